import { max, roundUp } from '@shared/basics/maths'
import { packBest, packDisks } from './packing'
import type { Items, PlacementContext, PlacementMethod, Span } from '../array/placement'
import type { Shelf } from '../array/shelf'

type Packer = (sizes: Float64Array, loads: Float64Array) => { assignment: Int32Array }

/** Runs a packer on the given objects, after cutting up any that no one group could take. */
export function packOnto(shelf: Shelf, items: Items, chosen: Int32Array, packer: Packer): void {
  const owners: number[] = []
  for (const item of chosen) for (let part = shelf.partsOf(item); part > 0; part--) owners.push(item)
  const partOf = (values: Float64Array) =>
    Float64Array.from(owners, (item) => Math.min(1, values[item] / shelf.partsOf(item)))
  const { assignment } = packer(partOf(items.sizes), partOf(items.loads))
  owners.forEach((item, part) => shelf.put(item, assignment[part], 1 / shelf.partsOf(item)))
}

/**
 * PackDisks in the limit of small objects. The most load-heavy class is mixed with the most size-heavy one so that
 * both limits fill together, and what is left of either kind follows in order. It reaches the lower bound.
 */
function packClasses({ objects, sizes, loads, byHeat }: Items): { spans: Span[]; mixed: number } {
  const excess = (item: number) => Math.abs(sizes[item] - loads[item])
  const heap = (belongs: (item: number) => boolean) =>
    [...byHeat].filter(belongs).sort((a, b) => excess(a) / objects[a] - excess(b) / objects[b] || a - b)
  const [bulky, busy] = [heap((item) => sizes[item] >= loads[item]), heap((item) => sizes[item] < loads[item])]
  const left = new Float64Array(sizes.length).fill(1)
  const spans: Span[] = []
  let from = 0
  const lay = (parts: [item: number, share: number][], length: number) => {
    for (const [item, share] of parts) {
      spans.push({ item, share, from, to: from + length })
      left[item] -= share
    }
    from += length
  }
  while (bulky.length > 0 && busy.length > 0) {
    const [a, b] = [bulky[bulky.length - 1], busy[busy.length - 1]]
    const bulkyEnds = left[a] * excess(a) <= left[b] * excess(b)
    const shareA = bulkyEnds ? left[a] : (left[b] * excess(b)) / excess(a)
    const shareB = bulkyEnds ? (left[a] * excess(a)) / excess(b) : left[b]
    lay(
      [
        [a, shareA],
        [b, shareB]
      ],
      shareA * sizes[a] + shareB * sizes[b]
    )
    ;(bulkyEnds ? bulky : busy).pop()
  }
  const mixed = from
  for (const item of [...bulky, ...busy].reverse())
    lay([[item, left[item]]], left[item] * Math.max(sizes[item], loads[item]))
  return { spans, mixed }
}

/** PackDisks closes a group that mixes both kinds once it is within the largest object of full, if there are enough. */
function closedEarly(items: Items, { groups }: PlacementContext): Span[] {
  const { objects, sizes, loads, byHeat } = items
  const { spans, mixed } = packClasses(items)
  const partOf = (length: number) => length / Math.max(1, roundUp(length))
  const fill = 1 - max(Array.from(byHeat, (item) => partOf(Math.max(sizes[item], loads[item]) / objects[item])))
  const closed = Math.floor(mixed / fill)
  const moved = (at: number) => Math.min(at / fill, at + closed * (1 - fill))
  return closed > 0 && moved(spans[spans.length - 1].to) <= groups
    ? spans.map(({ item, share, from, to }) => ({ item, share, from: moved(from), to: moved(to) }))
    : spans
}

export const packed: PlacementMethod = {
  gathers: true,
  hasWidth: true,
  placeObjects: (items, shelf, { width }) =>
    packOnto(shelf, items, items.byHeat, (sizes, loads) => {
      // One large object can close so many groups early that the rest would have to be strewn over them.
      const packing = packDisks(sizes, loads, width)
      return packing.bins > shelf.groups ? packDisks(sizes, loads, width, true) : packing
    }),
  placeClasses: closedEarly
}

export const tightest: PlacementMethod = {
  gathers: true,
  placeObjects: (items, shelf) => packOnto(shelf, items, items.byHeat, packBest),
  placeClasses: (items) => packClasses(items).spans
}
