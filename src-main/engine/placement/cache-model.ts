import { lastThatHolds } from '@shared/basics/maths'
import { scaled, type Demand } from '../workload/demand'

/**
 * The share of each item's reads that an LRU cache serves, by the approximation of Che, Tung and Wang (2002): a
 * cache holds what was read within some time, and that time is the one at which it is just full. `warmSeconds`
 * bounds it, since a cache knows nothing from before it was switched on.
 */
export function hitShares(
  { objects, storedBytes, streams: [reads] }: Demand,
  capacityBytes: number,
  warmSeconds: number
): Float64Array {
  // What is cached is what a request reads: an object, or a range of one.
  const unitRates = reads.rates.map((rate, i) =>
    rate > 0 ? rate / Math.max(objects[i], storedBytes[i] / Math.max(1, reads.bytes[i])) : 0
  )
  const fits = (seconds: number) => {
    let bytes = 0
    for (let i = 0; i < unitRates.length; i++) bytes -= storedBytes[i] * Math.expm1(-unitRates[i] * seconds)
    return bytes <= capacityBytes
  }
  const seconds = fits(warmSeconds) ? warmSeconds : lastThatHolds(1e-9, warmSeconds, 16, fits)
  return unitRates.map((rate) => -Math.expm1(-rate * seconds))
}

/** What reaches the disks behind a cache. Writes go through. */
export function missesOf(demand: Demand, hits: Float64Array): Demand {
  const [reads, ...others] = demand.streams
  return { ...demand, streams: [scaled(reads, (item) => 1 - hits[item]), ...others] }
}

/** What MAID's cache disks do: serve the hits, take a copy of each miss, and keep their copies current. */
export function cacheDiskDemand(demand: Demand, hits: Float64Array): Demand {
  const [reads, writes] = demand.streams
  const copies = { ...scaled(reads, (item) => 1 - hits[item]), write: true, background: true }
  const updates = { ...scaled(writes, (item) => hits[item]), background: true }
  return {
    ...demand,
    storedBytes: demand.storedBytes.map((bytes, item) => bytes * hits[item]),
    streams: [scaled(reads, (item) => hits[item]), scaled(writes, () => 0), copies, updates],
    coldBytes: 0
  }
}
