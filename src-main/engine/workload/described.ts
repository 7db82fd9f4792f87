import { sum } from '@shared/basics/maths'
import type { Described, Workload } from '@shared/project/workload'
import { Random } from './random'
import { readsAndWrites, type Demand } from './demand'

/** The ranks that stand alone, before the classes start to widen by a fifth each. */
const SINGLES = 24
const WIDENING = 1.2

/** Σ i^−exponent for i from `first` to `last`: term by term at the steep end, then as an integral. */
export function powerSum(first: number, last: number, exponent: number): number {
  let total = 0
  let i = first
  for (; i <= last && (i < 200 || last - i < 4); i++) total += i ** -exponent
  if (i > last) return total
  const growth = Math.log1p((last + 1 - i) / (i - 0.5))
  const power = 1 - exponent
  return total + (i - 0.5) ** power * (Math.abs(power) < 1e-9 ? growth : Math.expm1(power * growth) / power)
}

/** What a read or a write moves of an object. */
export const bytesMoved = ({ requestBytes, writeBytes }: Described, objectBytes: number, write: boolean): number =>
  Math.min(objectBytes, (write ? writeBytes : null) ?? requestBytes ?? Infinity)

const activeBytes = ({ storedBytes, described }: Workload) => storedBytes * described.activeShare

/** Capped where doubles stop counting in ones; the last class then takes up the rest. */
export const activeObjects = (workload: Workload): number =>
  Math.min(2 ** 52, Math.max(1, Math.floor(activeBytes(workload) / workload.described.objectBytes + 1e-4)))

/** The last rank of each class. */
function classEnds(count: number, { sizes }: Described): number[] {
  const fromTop: number[] = []
  for (let end = 1; end < count; end = end < SINGLES ? end + 1 : Math.ceil(end * WIDENING)) fromTop.push(end)
  // With inverse-Zipf sizes the last ranks differ as steeply in size as the first do in popularity.
  const fromBottom = sizes === 'inverse-zipf' ? fromTop.filter((end, i) => end < count / 4 && i % 4 === 0) : []
  return [...new Set([...fromTop, ...fromBottom.map((end) => count - end), count])].sort((a, b) => a - b)
}

function demandOf(
  workload: Workload,
  objects: Float64Array,
  popularity: Float64Array,
  sizeWeights: Float64Array
): Demand {
  const { requestsPerSecond, writeShare, objectBytes } = workload.described
  const bytesInUse = Math.min(activeBytes(workload), sum(objects) * objectBytes)
  const [allPopularity, allSizes] = [sum(popularity), sum(sizeWeights)]
  const storedBytes = sizeWeights.map((weight) => (weight / allSizes) * bytesInUse)
  function stream(share: number, write: boolean) {
    const [bytes, rates] = [new Float64Array(objects.length), new Float64Array(objects.length)]
    for (let item = 0; item < objects.length; item++) {
      bytes[item] = bytesMoved(workload.described, storedBytes[item] / objects[item], write)
      rates[item] = (popularity[item] / allPopularity) * requestsPerSecond * share
    }
    return { bytes, rates }
  }
  const streams = readsAndWrites(stream(1 - writeShare, false), stream(writeShare, true))
  return { objects, storedBytes, streams, sizeSigma: 0, coldBytes: Math.max(0, workload.storedBytes - bytesInUse) }
}

/** A described workload as popularity classes, hottest first. */
export function describedClasses(workload: Workload): Demand {
  const { zipfExponent, sizes, sizeSigma, requestBytes } = workload.described
  const count = activeObjects(workload)
  const ends = Float64Array.from(classEnds(count, workload.described))
  const over = (value: (first: number, last: number) => number) =>
    ends.map((last, i) => value((ends[i - 1] ?? 0) + 1, last))
  const objects = over((first, last) => last + 1 - first)
  const popularity = over((first, last) => powerSum(first, last, zipfExponent))
  const sizeWeights =
    sizes === 'inverse-zipf'
      ? over((first, last) => powerSum(count + 1 - last, count + 1 - first, zipfExponent))
      : objects
  const demand = demandOf(workload, objects, popularity, sizeWeights)
  return { ...demand, sizeSigma: sizes === 'log-normal' && requestBytes === null ? sizeSigma : 0 }
}

/** The same workload object by object, in order of rank. */
export function describedObjects(workload: Workload, seed: number): Demand {
  const { zipfExponent, sizes, sizeSigma } = workload.described
  const count = activeObjects(workload)
  const random = new Random(seed, 1)
  const ones = new Float64Array(count).fill(1)
  const popularity = ones.map((_, i) => (i + 1) ** -zipfExponent)
  const sizeOf = {
    fixed: () => 1,
    'log-normal': () => Math.exp(sizeSigma * random.normal()),
    'inverse-zipf': (_: number, i: number) => (count - i) ** -zipfExponent
  }
  return demandOf(workload, ones, popularity, ones.map(sizeOf[sizes]))
}
