import { roundUp, TOLERANCE } from '@shared/basics/maths'
import { packOnto } from './packed'
import { packDisks } from './packing'
import type { Items, PlacementMethod, Span } from '../array/placement'
import type { Shelf } from '../array/shelf'

/** Puts each object on the first of the last `window` groups that has room for it. */
function fillInOrder(shelf: Shelf, order: Int32Array, firstUnused: number, window: number): void {
  let last = Math.max(0, firstUnused - 1)
  for (let at = 0; at < order.length; at++) {
    const item = order[at]
    const parts = shelf.partsOf(item)
    for (let part = 0; part < parts; part++) {
      let group = Math.max(0, last + 1 - window)
      while (!shelf.fits(item, group, 1 / parts)) group++
      shelf.put(item, group, 1 / parts)
      last = Math.max(last, group)
    }
  }
}

/** `fillInOrder` for classes. A group is full when either its size or its load is, whichever classes share it. */
function layInOrder(
  { objects, sizes, loads }: Items,
  order: Iterable<number>,
  start: number,
  shareOf: (item: number) => number
): Span[] {
  const spans: Span[] = []
  let group = Math.floor(start)
  let [size, load] = [start - group, start - group]
  for (const item of order) {
    const length = Math.max(sizes[item], loads[item])
    const lay = (share: number) => {
      const from = group + Math.max(size, load)
      size += share * sizes[item]
      load += share * loads[item]
      // A span of no length would be lost at the edge of a group.
      const to = group + Math.min(1, Math.max(size, load))
      if (share > 0) spans.push({ item, share, from: Math.min(from, (group + to) / 2), to })
    }
    let left = shareOf(item)
    const room = (used: number, need: number) => (need > 0 ? Math.max(0, 1 - used) / need : Infinity)
    const fitting = Math.min(room(size, sizes[item]), room(load, loads[item]))
    if (left > fitting + TOLERANCE) {
      // Objects lie whole, or in equal parts.
      const pieces = objects[item] * Math.max(1, roundUp(length / objects[item]))
      const here = Math.floor(fitting * pieces) / pieces
      lay(here)
      left -= here
      const each = Math.max(1, Math.floor(pieces / length + TOLERANCE)) / pieces
      const whole = Math.max(0, roundUp(left / each) - 1)
      if (whole > 0) spans.push({ item, share: whole * each, from: group + 1, to: group + 1 + whole })
      left -= whole * each
      ;[group, size, load] = [group + 1 + whole, 0, 0]
    }
    lay(left)
  }
  return spans
}

/** Popular data concentration (Pinheiro and Bianchini, 2004): hottest first, up to each group's size or load limit. */
export const pdc: PlacementMethod = {
  gathers: true,
  placeObjects: (items, shelf) => fillInOrder(shelf, items.byHeat, 0, 1),
  placeClasses: (items) => layInOrder(items, items.byHeat, 0, () => 1)
}

/** How many of the hottest items it takes for their size to catch up with their load. */
function hotSet({ sizes, loads, byHeat }: Items): { count: number; size: number; load: number } {
  let [count, size, load] = [0, 0, 0]
  while (count < byHeat.length && (count === 0 || size < load)) {
    size += sizes[byHeat[count]]
    load += loads[byHeat[count++]]
  }
  return { count, size, load }
}

/**
 * A group's power rises steeply with its first few requests and hardly at all after that, so the least energy goes
 * with the most requests on the fewest groups. A plain sort by heat leaves the hottest groups at their load limit
 * with space to spare. Here the hot set is balanced over groups that are full in both, and the rest follows by heat.
 */
export const energyAware: PlacementMethod = {
  gathers: true,

  placeObjects(items, shelf) {
    const hot = hotSet(items)
    const count = hot.load > 1 ? hot.count : 0
    packOnto(shelf, items, items.byHeat.subarray(0, count), (sizes, loads) => packDisks(sizes, loads, 1, true))
    const used = shelf.loads.filter((load, group) => load + shelf.sizes[group] > 0).length
    fillInOrder(shelf, items.byHeat.subarray(count), used, 32)
  },

  placeClasses(items) {
    const { sizes, loads, byHeat } = items
    const { count, size, load } = hotSet(items)
    const last = byHeat[count - 1]
    // The hot set takes only as much of its last class as it needs.
    const spare = size > load ? Math.min(1, (size - load) / (sizes[last] - loads[last])) : 0
    const to = load - spare * loads[last]
    const hot = Array.from(byHeat.subarray(0, count), (item) => ({
      item,
      share: item === last ? 1 - spare : 1,
      from: 0,
      to
    }))
    return [...hot, ...layInOrder(items, byHeat.subarray(count - 1), to, (item) => (item === last ? spare : 1))]
  }
}
