import { packOnto } from './packed'
import { packDisks } from './packing'
import type { Items, PlacementMethod, Span } from '../array/placement'
import type { Shelf } from '../array/shelf'

/** Puts each object on the first of the last `window` groups that has room for it. */
function fillInOrder(shelf: Shelf, order: Int32Array, firstUnused: number, window: number): void {
  let last = Math.max(0, firstUnused - 1)
  for (const item of order) {
    const parts = shelf.partsOf(item)
    for (let part = 0; part < parts; part++) {
      let group = Math.max(0, last + 1 - window)
      while (!shelf.fits(item, group, 1 / parts)) group++
      shelf.put(item, group, 1 / parts)
      last = Math.max(last, group)
    }
  }
}

function layInOrder(
  { sizes, loads }: Items,
  order: Iterable<number>,
  start: number,
  shareOf: (item: number) => number
): Span[] {
  let to = start
  return Array.from(order, (item) => {
    const [from, share] = [to, shareOf(item)]
    to += share * Math.max(sizes[item], loads[item])
    return { item, share, from, to }
  })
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
    packOnto(shelf, items, items.byHeat.subarray(0, count), packDisks)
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
