import { sum } from '@shared/basics/maths'
import { LIMIT, descending } from './packing'

/** The conflict bound compares items in pairs, so longer lists go without it. */
const MAX_COMPARED_ITEMS = 2000

const binsFor = (amount: number): number => Math.ceil(amount / LIMIT)

/** No packing has fewer bins than the total size or the total load fills. */
export const lowerBound = (sizes: Float64Array, loads: Float64Array): number =>
  Math.max(Math.min(1, sizes.length), binsFor(sum(sizes)), binsFor(sum(loads)))

/** Martello and Toth's L2: items over a half need a bin each, and those from `least` up cannot use every gap. */
function gapBound(values: Float64Array): number {
  const sorted = values.slice().sort()
  const firstLarge = sorted.findIndex((value) => value > LIMIT / 2)
  if (firstLarge < 0) return 0
  let [most, small, gaps, large] = [0, 0, 0, firstLarge]
  for (let least = firstLarge - 1; least >= 0; least--) {
    small += sorted[least]
    while (large < sorted.length && sorted[large] + sorted[least] <= LIMIT) gaps += LIMIT - sorted[large++]
    most = Math.max(most, binsFor(small - gaps))
  }
  return sorted.length - firstLarge + most
}

/** Items of which no two fit together, gathered greedily. */
function conflictBound(sizes: Float64Array, loads: Float64Array, keys: Float64Array): number {
  const apart: number[] = []
  for (const item of descending(keys))
    if (apart.every((other) => sizes[item] + sizes[other] > LIMIT || loads[item] + loads[other] > LIMIT))
      apart.push(item)
  return apart.length
}

/** A bound that also counts large items, and so proves more packings optimal. */
export function tightBound(sizes: Float64Array, loads: Float64Array): number {
  const keys = sizes.length > MAX_COMPARED_ITEMS ? [] : [sizes, loads, sizes.map((size, item) => size + loads[item])]
  const conflicts = keys.map((key) => conflictBound(sizes, loads, key))
  return Math.max(lowerBound(sizes, loads), gapBound(sizes), gapBound(loads), ...conflicts)
}
