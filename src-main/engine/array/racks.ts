import { roundUp, sumBy } from '@shared/basics/maths'
import type { Chassis } from '@shared/project/chassis'
import { USUAL_RACK, type Site } from '@shared/project/site'
import { isPlain, type Kit } from './kit'

/** `count` like chassis. The other figures are of one, with its disks. */
export interface Box {
  chassis: Chassis
  count: number
  disks: number
  /** At the wall: without its disks, and with all of them working. */
  ownWatts: number
  busyWatts: number
  kg: number
}

/** `count` places that each get `each[i]` things of the ith kind. */
export interface Hand {
  count: number
  each: number[]
}

/** Deals things of several kinds round some places, each kind going on from where the last one stopped. */
export function deal(things: readonly number[], places: number): Hand[] {
  if (places === 1) return [{ count: 1, each: [...things] }]
  if (things.length === 1) {
    const [each, more] = [Math.floor(things[0] / places), things[0] % places]
    const rest = { count: places - more, each: [each] }
    return more > 0 ? [{ count: more, each: [each + 1] }, rest] : [rest]
  }
  let end = 0
  const starts = things.map((count) => {
    const start = end
    end = (end + count) % places
    return start
  })
  const cuts = [...new Set([...starts, end, places])].sort((a, b) => a - b)
  return cuts.slice(1).map((to, cut) => ({
    count: to - cuts[cut],
    each: things.map(
      (count, i) => Math.floor(count / places) + Number((cuts[cut] - starts[i] + places) % places < count % places)
    )
  }))
}

export interface RackLimits {
  units: number
  watts: number
  kg: number
  chassis: number
}

/** The site's own enclosure goes by the count that the site gives, and by other limits only where they are stated. */
export function rackLimits(site: Site, kit: Kit): RackLimits {
  const usual = isPlain(kit) ? null : USUAL_RACK
  return {
    units: site.rackUnits ?? usual?.units ?? Infinity,
    watts: site.rackWatts ?? usual?.watts ?? Infinity,
    kg: site.rackKg ?? usual?.kg ?? Infinity,
    chassis: usual ? Infinity : site.enclosuresPerRack
  }
}

export const isRacked = ({ chassis }: Box): boolean => chassis.rackUnits > 0

/** The share of a rack's tightest limit that so many of each box take. */
export function shareOfRack(boxes: readonly Box[], limits: RackLimits, countOf: (box: Box) => number): number {
  let [units, watts, kg, chassis] = [0, 0, 0, 0]
  for (const box of boxes) {
    const count = countOf(box)
    units += count * box.chassis.rackUnits
    watts += count * box.busyWatts
    kg += count * box.kg
    chassis += count
  }
  return Math.max(units / limits.units, watts / limits.watts, kg / limits.kg, chassis / limits.chassis)
}

/** The fewest racks over which the boxes can be dealt. A box that is too much for any rack gets one to itself. */
export function racksFor(racked: readonly Box[], limits: RackLimits): number {
  const all = sumBy(racked, ({ count }) => count)
  const counts = racked.map(({ count }) => count)
  const fits = (racks: number) =>
    deal(counts, racks).every(({ each }) => shareOfRack(racked, limits, (box) => each[racked.indexOf(box)]) <= 1 + 1e-9)
  const least = Math.min(all, Math.max(1, roundUp(shareOfRack(racked, limits, ({ count }) => count))))
  if (least <= 1 || Math.min(limits.units, limits.watts, limits.kg) === Infinity || fits(least)) return least
  let [short, enough] = [least, Math.min(all, least + 1)]
  for (let step = 2; enough < all && !fits(enough); step *= 2) [short, enough] = [enough, Math.min(all, enough + step)]
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2)
    if (fits(middle)) enough = middle
    else short = middle
  }
  return enough
}
