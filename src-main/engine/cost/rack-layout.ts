import { sum, sumBy } from '@shared/basics/maths'
import type { Site } from '@shared/project/site'
import type { Rack } from '@shared/results/cost'
import type { Housing } from '../array/housing'
import { rackLimits, deal, isRacked, type Box, type Hand } from '../array/racks'
import { boxName } from './bill'

/** Fills each place with `room` things before starting the next. */
function inTurn(things: readonly number[], room: number): Hand[] {
  const left = [...things]
  const hands: Hand[] = []
  while (sum(left) > 0) {
    let free = room
    const each = left.map((count) => {
      const taken = Math.min(count, free)
      free -= taken
      return taken
    })
    const count = Math.min(...each.map((taken, i) => (taken > 0 ? Math.floor(left[i] / taken) : Infinity)))
    each.forEach((taken, i) => (left[i] -= taken * count))
    hands.push({ count, each })
  }
  return hands
}

/** What stands in each rack. `diskWatts` is the average of one disk at the wall. */
export function rackLayout(housing: Housing, site: Site, diskWatts: number): Rack[] {
  function rackOf(boxes: Box[], { count, each }: Hand, isRack: boolean): Rack {
    const items = boxes
      .map(({ chassis, disks, ownWatts, kg }, i) => ({
        kind: chassis.kind,
        name: boxName(chassis, housing),
        count: each[i],
        rackUnits: chassis.rackUnits,
        bays: chassis.bays,
        disks,
        watts: ownWatts + disks * diskWatts,
        kg
      }))
      .filter((item) => item.count > 0)
    const total = (key: 'rackUnits' | 'watts' | 'kg') => sumBy(items, (item) => item.count * item[key])
    const busyWatts = sumBy(boxes, (box, i) => each[i] * box.busyWatts)
    return { count, isRack, units: total('rackUnits'), watts: total('watts'), busyWatts, kg: total('kg'), items }
  }
  const [racked, towers] = [housing.boxes.filter(isRacked), housing.boxes.filter((box) => !isRacked(box))]
  const countsOf = (boxes: Box[]) => boxes.map(({ count }) => count)
  const { chassis, units, watts, kg } = rackLimits(site, housing.kit)
  // Racks that go by a count alone are filled in turn, unless more were bought to spread over.
  const byCount =
    Math.min(units, watts, kg) === Infinity && housing.racks === Math.ceil(sum(countsOf(racked)) / chassis)
  const hands = byCount
    ? inTurn(countsOf(racked), chassis)
    : racked.length > 0
      ? deal(countsOf(racked), housing.racks)
      : []
  return [
    ...hands.map((hand) => rackOf(racked, hand, true)),
    ...(towers.length > 0 ? [rackOf(towers, { count: 1, each: countsOf(towers) }, false)] : [])
  ]
}
