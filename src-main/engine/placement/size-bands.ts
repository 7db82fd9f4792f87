import { sum } from '@shared/basics/maths'
import type { Described } from '@shared/project/workload'
import type { Demand } from '../workload/demand'
import { bytesMoved } from '../workload/described'

/** Standard deviations from the median, at which a class is cut. */
const BANDS = [-2, -1, 0, 1, 2, 3]
/** A smaller class is left whole. */
const LEAST_OBJECTS = 24

const weightOf = (z: number) => Math.exp((-z * z) / 2)

/**
 * Cuts classes of log-normal sizes into bands of like size. A placement by requests a byte sends the large objects of
 * a class further back than the small ones, so a cold group holds fewer objects and gets fewer requests.
 */
export function inSizeBands(demand: Demand, described: Described): Demand {
  const { sizes, sizeSigma } = described
  if (sizes !== 'log-normal' || sizeSigma === 0) return demand
  // The bytes lie further up than the objects do.
  const zs = [...BANDS, ...(sizeSigma > 1.5 ? [4, 5] : [])]
  const all = sum(zs.map(weightOf))
  const mean = sum(zs.map((z) => weightOf(z) * Math.exp(sizeSigma * z))) / all
  const bands = zs.map((z) => ({ share: weightOf(z) / all, factor: Math.exp(sizeSigma * z) / mean }))
  const parts = [...demand.objects].flatMap((objects, item) =>
    (objects < LEAST_OBJECTS ? [{ share: 1, factor: 1 }] : bands).map((band) => ({ item, ...band }))
  )
  const cut = (values: Float64Array) => Float64Array.from(parts, ({ item, share }) => values[item] * share)
  const objects = cut(demand.objects)
  const storedBytes = cut(demand.storedBytes).map((bytes, i) => bytes * parts[i].factor)
  const streams = demand.streams.map((stream) => ({
    ...stream,
    rates: cut(stream.rates),
    bytes: storedBytes.map((stored, i) => bytesMoved(described, stored / objects[i], stream.write))
  }))
  return { ...demand, objects, storedBytes, streams, sizeSigma: 0 }
}

/** How many of the most popular objects have the mean size. */
const EVEN_HEAD = 128

/**
 * Gives the most popular objects the mean size, and each doubling of rank after them that size on average. The
 * luck of the sizes drawn would otherwise decide how many disks are bought.
 */
export function withEvenHead(demand: Demand, described: Described): Demand {
  const { storedBytes: drawn } = demand
  if (described.sizes !== 'log-normal' || drawn.length < 8 * EVEN_HEAD) return demand
  const mean = sum(drawn) / drawn.length
  const storedBytes = drawn.slice().fill(mean, 0, EVEN_HEAD)
  for (let from = EVEN_HEAD; from < drawn.length; from *= 2) {
    const ranks = storedBytes.subarray(from, 2 * from)
    const scale = (mean * ranks.length) / sum(ranks)
    ranks.forEach((bytes, i) => (ranks[i] = bytes * scale))
  }
  return {
    ...demand,
    storedBytes,
    streams: demand.streams.map((stream) => ({
      ...stream,
      bytes: storedBytes.map((stored) => bytesMoved(described, stored, stream.write))
    }))
  }
}
