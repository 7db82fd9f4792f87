import { BIN_SHIFT, BINS, FIRST_BIN, OCTAVES_BELOW_ONE } from './conventions'

const ONE = new Float64Array(1)
/** The upper half of a double is its second word, on the little-endian machines that Node and Electron run on. */
const ONE_WORDS = new Int32Array(ONE.buffer)

function binOf(seconds: number): number {
  ONE[0] = seconds
  const bin = (ONE_WORDS[1] >> BIN_SHIFT) - FIRST_BIN
  return bin >>> 0 < BINS ? bin : bin < 0 ? 0 : BINS - 1
}

/** Response times in constant memory. */
export class Histogram {
  private readonly counts = new Float64Array(BINS)
  /** Every bin outside these is empty. */
  private lowest = BINS
  private highest = -1
  private sum = 0
  count = 0

  /** Takes over what the kernel has counted so far, which lies in the bins from `lowest` on. */
  replace(counts: Int32Array, lowest: number, count: number, sum: number): void {
    this.counts.set(counts, lowest)
    this.reach(lowest, lowest + counts.length - 1)
    this.count = count
    this.sum = sum
  }

  add(seconds: number): void {
    const bin = binOf(seconds)
    this.counts[bin]++
    this.reach(bin, bin)
    this.sum += seconds
    this.count++
  }

  /** Requests that took no time, such as hits in a memory cache. */
  addInstant(count: number): void {
    this.counts[0] += count
    if (count > 0) this.reach(0, 0)
    this.count += count
  }

  merge(other: Histogram, weight: number): void {
    for (let bin = other.lowest; bin <= other.highest; bin++) this.counts[bin] += other.counts[bin] * weight
    this.reach(other.lowest, other.highest)
    this.sum += other.sum * weight
    this.count += other.count * weight
  }

  private reach(lowest: number, highest: number): void {
    if (lowest < this.lowest) this.lowest = lowest
    if (highest > this.highest) this.highest = highest
  }

  get mean(): number | null {
    return this.count > 0 ? this.sum / this.count : null
  }

  /** The share of the requests that took longer. It leaves out those within 0.8% of that time. */
  shareSlowerThan(seconds: number): number {
    let slower = 0
    for (let bin = binOf(seconds) + 1; bin <= this.highest; bin++) slower += this.counts[bin]
    return slower / this.count || 0
  }

  /** Nearest rank; null without requests. */
  quantile(share: number): number | null {
    if (this.count === 0) return null
    let [bin, left] = [this.lowest, share * this.count * (1 - 1e-12)]
    while ((left -= this.counts[bin]) > 0 && bin < this.highest) bin++
    // The mean stands for its own bin, so that equal requests have equal percentiles.
    if (bin === binOf(this.sum / this.count)) return this.sum / this.count
    return bin === 0 ? 0 : 2 ** ((bin >> 7) - OCTAVES_BELOW_ONE) * (1 + ((bin & 127) + 0.5) / 128)
  }
}
