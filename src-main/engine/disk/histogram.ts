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
  /** Whole numbers are quicker to count; 2 billion is the most requests that a run may have. */
  private readonly served = new Int32Array(BINS)
  private readonly weighted = new Float64Array(BINS)
  private sum = 0
  count = 0

  /** Takes over what the kernel has counted so far. */
  replace(served: Int32Array, count: number, sum: number): void {
    this.served.set(served)
    this.count = count
    this.sum = sum
  }

  add(seconds: number): void {
    this.served[binOf(seconds)]++
    this.sum += seconds
    this.count++
  }

  /** Requests that took no time, such as hits in a memory cache. */
  addInstant(count: number): void {
    this.weighted[0] += count
    this.count += count
  }

  merge(other: Histogram, weight: number): void {
    for (let bin = 0; bin < BINS; bin++) this.weighted[bin] += (other.served[bin] + other.weighted[bin]) * weight
    this.sum += other.sum * weight
    this.count += other.count * weight
  }

  get mean(): number | null {
    return this.count > 0 ? this.sum / this.count : null
  }

  /** The share of the requests that took longer. It leaves out those within 0.8% of that time. */
  shareSlowerThan(seconds: number): number {
    let slower = 0
    for (let bin = binOf(seconds) + 1; bin < BINS; bin++) slower += this.served[bin] + this.weighted[bin]
    return slower / this.count || 0
  }

  /** Nearest rank; null without requests. */
  quantile(share: number): number | null {
    if (this.count === 0) return null
    let [bin, left] = [0, share * this.count * (1 - 1e-12)]
    while ((left -= this.served[bin] + this.weighted[bin]) > 0 && bin < BINS - 1) bin++
    // The mean stands for its own bin, so that equal requests have equal percentiles.
    if (bin === binOf(this.sum / this.count)) return this.sum / this.count
    return bin === 0 ? 0 : 2 ** ((bin >> 7) - OCTAVES_BELOW_ONE) * (1 + ((bin & 127) + 0.5) / 128)
  }
}
