import { identity, sum, sumBy } from '@shared/basics/maths'

/** One kind of request to each item: how many a second, and their mean size. */
export interface Stream {
  write: boolean
  background: boolean
  rates: Float64Array
  bytes: Float64Array
}

/**
 * Data and the requests for it. An item is one object or a popularity class of many, so that a billion objects cost
 * no more than a million. An item with no objects belongs to another tier.
 */
export interface Demand {
  objects: Float64Array
  storedBytes: Float64Array
  /** Reads, then writes, then any background work. */
  streams: Stream[]
  /** Request sizes within an item are log-normal with this spread. */
  sizeSigma: number
  /** The share of the requests that follow on from the one before. */
  sequentialShare?: number
  /** Data that is never requested. */
  coldBytes: number
}

export const readsAndWrites = (reads: Omit<Stream, 'write' | 'background'>, writes: typeof reads): Stream[] => [
  { ...reads, write: false, background: false },
  { ...writes, write: true, background: false }
]

function timesEach(values: Float64Array, factor: (item: number) => number): Float64Array {
  const products = new Float64Array(values.length)
  for (let item = 0; item < values.length; item++) products[item] = values[item] * factor(item)
  return products
}

export const scaled = (stream: Stream, factor: (item: number) => number): Stream => ({
  ...stream,
  rates: timesEach(stream.rates, factor)
})

export function bytesPerSecond({ rates, bytes }: Stream): number {
  let total = 0
  for (let item = 0; item < rates.length; item++) total += rates[item] * bytes[item]
  return total
}

export const totalBytes = (demand: Demand): number => sum(demand.storedBytes) + demand.coldBytes

export const foregroundRate = (demand: Demand): number =>
  sumBy(demand.streams, (stream) => (stream.background ? 0 : sum(stream.rates)))

/** Requests a second for each byte stored: what it costs in sleep to put an item on a group. */
export function heatOf({ storedBytes, streams: [reads, writes] }: Demand): Float64Array {
  const heat = new Float64Array(storedBytes.length)
  for (let item = 0; item < heat.length; item++)
    heat[item] = (reads.rates[item] + writes.rates[item]) / Math.max(1, storedBytes[item])
  return heat
}

export function hottestFirst(heat: Float64Array): Int32Array {
  const order = identity(heat.length)
  // Described objects of one size come in this order already.
  let sorted = 1
  while (sorted < heat.length && heat[sorted] <= heat[sorted - 1]) sorted++
  return sorted >= heat.length ? order : order.sort((a, b) => heat[b] - heat[a] || a - b)
}

/** The part of each item given by `share`. */
export function partOf(demand: Demand, share: (item: number) => number, coldBytes: number): Demand {
  const cut = (values: Float64Array) => timesEach(values, share)
  const streams = demand.streams.map((stream) => scaled(stream, share))
  return { ...demand, objects: cut(demand.objects), storedBytes: cut(demand.storedBytes), streams, coldBytes }
}

/** The demand after a share of the objects has traded ranks at random, while the data stayed where it was. */
export function afterShift(demand: Demand, share: number): Demand {
  const objects = sum(demand.objects)
  const streams = demand.streams.map((stream) => {
    const perObject = sum(stream.rates) / objects
    return { ...stream, rates: stream.rates.map((rate, i) => rate + share * (perObject * demand.objects[i] - rate)) }
  })
  return { ...demand, streams }
}

const SIZE_POINTS = 12

/** A log-normal distribution with mean 1 as a few weighted points, reaching far enough up to hold its mean. */
export function sizeFactors(sigma: number): { factor: number; share: number }[] {
  if (sigma === 0) return [{ factor: 1, share: 1 }]
  const zs = Array.from({ length: SIZE_POINTS }, (_, i) => -2.5 + ((sigma + 6) * i) / (SIZE_POINTS - 1))
  const weight = (z: number) => Math.exp((-z * z) / 2)
  const weights = sumBy(zs, weight)
  const mean = sumBy(zs, (z) => weight(z) * Math.exp(sigma * z)) / weights
  return zs.map((z) => ({ factor: Math.exp(sigma * z) / mean, share: weight(z) / weights }))
}
