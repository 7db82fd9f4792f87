import { RESPONSES } from './operations'

/** A double's exponent and first seven mantissa bits: 128 bins to a doubling, so a bin's middle is within 0.4%. */
const SHIFT = 13
/** From a quarter of a nanosecond to 136 years. */
const OCTAVES_BELOW_ONE = 32
const FIRST_BIN = (1023 - OCTAVES_BELOW_ONE) << 7
const BINS = 64 << 7

/** The upper half of each response time is the second word, on the little-endian machines that Node and Electron run on. */
const RESPONSE_WORDS = new Int32Array(RESPONSES.buffer)

const ONE = new Float64Array(1)
const ONE_WORDS = new Int32Array(ONE.buffer)

const within = (bin: number): number => (bin >>> 0 < BINS ? bin : bin < 0 ? 0 : BINS - 1)

function binOf(seconds: number): number {
  ONE[0] = seconds
  return within((ONE_WORDS[1] >> SHIFT) - FIRST_BIN)
}

const binAt = (index: number): number => within((RESPONSE_WORDS[(index << 1) | 1] >> SHIFT) - FIRST_BIN)

/** Returns the sum of the times. It takes four at a time, since going round the loop costs as much as counting one. */
function countServed(counts: Int32Array, requests: number): number {
  let sum = 0
  let i = 0
  for (; i < (requests & ~3); i += 4) {
    sum += RESPONSES[i] + RESPONSES[i | 1] + (RESPONSES[i | 2] + RESPONSES[i | 3])
    counts[binAt(i)]++
    counts[binAt(i | 1)]++
    counts[binAt(i | 2)]++
    counts[binAt(i | 3)]++
  }
  for (; i < requests; i++) {
    sum += RESPONSES[i]
    counts[binAt(i)]++
  }
  return sum
}

/** Response times in constant memory. */
export class Histogram {
  /** Whole numbers are quicker to count; 2 billion is the most requests that a run may have. */
  private readonly served = new Int32Array(BINS)
  private readonly weighted = new Float64Array(BINS)
  private sum = 0
  count = 0

  /** Counts the first operations in hand, each as one request. */
  addServed(requests: number): void {
    this.sum += countServed(this.served, requests)
    this.count += requests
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
