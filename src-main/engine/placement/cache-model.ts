import { clamp, lastThatHolds, sum, sumBy } from '@shared/basics/maths'
import type { Described } from '@shared/project/workload'
import { scaled, type Demand } from '../workload/demand'
import type { WorkloadModel } from '../workload/workload-model'

/** What is cached is what a request reads: an object, or a range of one. */
const unitRatesOf = ({ objects, storedBytes, streams: [reads] }: Demand): Float64Array =>
  reads.rates.map((rate, i) =>
    rate > 0 ? rate / Math.max(objects[i], storedBytes[i] / Math.max(1, reads.bytes[i])) : 0
  )

/**
 * The share of each item's reads that an LRU cache serves, by the approximation of Che, Tung and Wang (2002): a
 * cache holds what was read within some time, and that time is the one at which it is just full. `warmSeconds`
 * bounds it, since a cache knows nothing from before it was switched on.
 */
export function hitShares(demand: Demand, capacityBytes: number, warmSeconds: number): Float64Array {
  const { storedBytes } = demand
  const unitRates = unitRatesOf(demand)
  const fits = (seconds: number) => {
    let bytes = 0
    for (let i = 0; i < unitRates.length; i++) bytes -= storedBytes[i] * Math.expm1(-unitRates[i] * seconds)
    return bytes <= capacityBytes
  }
  const seconds = fits(warmSeconds) ? warmSeconds : lastThatHolds(1e-9, warmSeconds, 16, fits)
  return unitRates.map((rate) => -Math.expm1(-rate * seconds))
}

const MOST_STEPS = 16

/**
 * The same, averaged over the `seconds` after it is warm. A cache with room goes on filling; and an object that takes
 * a new rank is no likelier to be cached than any other, until it is read.
 */
export function meanHitShares(
  demand: Demand,
  capacityBytes: number,
  warmSeconds: number,
  seconds: number,
  { popularityShift, phaseSeconds }: Described
): Float64Array {
  const { objects, storedBytes } = demand
  const held = hitShares(demand, capacityBytes, warmSeconds)
  const isFull = sum(held.map((share, item) => share * storedBytes[item])) > 0.99 * capacityBytes
  if (isFull && popularityShift === 0) return held
  const settled = isFull ? held.slice() : hitShares(demand, capacityBytes, 100 * (warmSeconds + seconds))
  const unitRates = unitRatesOf(demand)
  const steps = popularityShift > 0 ? clamp(Math.round(seconds / phaseSeconds), 1, MOST_STEPS) : 1
  const shifted = 1 - (1 - popularityShift) ** (seconds / steps / phaseSeconds)
  const hits = new Float64Array(held.length)
  for (let step = 0; step < steps; step++) {
    const anyHeld = sum(held.map((share, item) => share * objects[item])) / sum(objects)
    for (let item = 0; item < held.length; item++) {
      if (!(settled[item] > 0)) continue
      const short = settled[item] - held[item] - (step > 0 ? shifted * (anyHeld - held[item]) : 0)
      const turns = (unitRates[item] * seconds) / steps / settled[item]
      hits[item] += (settled[item] + (short * Math.expm1(-turns)) / turns) / steps
      held[item] = settled[item] - short * Math.exp(-turns)
    }
  }
  return hits
}

/** What reaches the disks behind a cache. Writes go through. */
export function missesOf(demand: Demand, hits: Float64Array): Demand {
  const [reads, ...others] = demand.streams
  // A run that a cache has broken up is no longer sequential on the disk.
  return { ...demand, sequentialShare: 0, streams: [scaled(reads, (item) => 1 - hits[item]), ...others] }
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

/**
 * The share of each stream of `cacheDiskDemand` that cache disks take on within their load limit. Copies give way
 * first, and then hits. A cache that starts empty, as a trace's does, has hits only as far as it takes copies.
 */
export function admittedShares(loads: number[], maxLoad: number, { described, rhythm }: WorkloadModel): number[] {
  if (!described) return loads.map(() => Math.min(1, maxLoad / (sum(loads) * rhythm.peakFactor)))
  const [hits, , copies, updates] = loads
  const within = (load: number, before: number) =>
    load > 0
      ? sumBy(rhythm.regimes, ({ share, factor }) => share * clamp(maxLoad - before * factor, 0, load * factor)) / load
      : 1
  return [within(hits, updates), 1, within(copies, hits + updates), within(updates, 0)]
}
