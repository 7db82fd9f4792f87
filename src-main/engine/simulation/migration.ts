import { TOLERANCE } from '@shared/basics/maths'
import type { ObjectTier } from '../array/design'
import type { Ranking } from './ranking'

export interface Move {
  object: number
  group: number
}

/** The size and the last phase's load on each group. */
class Rooms {
  private readonly sizes: Float64Array
  private readonly loads: Float64Array

  constructor(
    private readonly tier: ObjectTier,
    private readonly loadOf: Float64Array
  ) {
    this.sizes = new Float64Array(tier.groups)
    this.loads = new Float64Array(tier.groups)
    // An object that is split stays put.
    for (const [object, pieces] of tier.shelf.pieces)
      for (const { group, share } of pieces) this.add(object, group, share)
  }

  fits(object: number, group: number): boolean {
    return (
      this.sizes[group] + this.tier.items.sizes[object] <= 1 + TOLERANCE &&
      this.loads[group] + Math.min(1, this.loadOf[object]) <= 1 + TOLERANCE
    )
  }

  add(object: number, group: number, share: number): void {
    this.sizes[group] += this.tier.items.sizes[object] * share
    this.loads[group] += this.loadOf[object] * share
  }
}

/**
 * PDC's moves after a phase, in the order in which to make them. The objects requested in it belong on the first
 * groups, hottest first. Each that lies further back trades places with the coldest that do not belong there, so the
 * groups keep to their limits however few of the moves there is time for.
 */
export function planMoves(tier: ObjectTier, groupOf: Int32Array, ranking: Ranking, phaseSeconds: number): Move[] {
  const requested = ranking.order.subarray(0, ranking.fresh).filter((object) => groupOf[object] >= 0)
  const loadOf = new Float64Array(groupOf.length)
  for (const object of ranking.order.subarray(0, ranking.fresh)) loadOf[object] = ranking.load(object, phaseSeconds)

  const belongsOn = new Int32Array(groupOf.length).fill(tier.groups)
  const ideal = new Rooms(tier, loadOf)
  let filling = 0
  for (const object of requested) {
    while (filling < tier.groups && !ideal.fits(object, filling)) filling++
    if (filling === tier.groups) break
    ideal.add(object, (belongsOn[object] = filling), 1)
  }

  const rooms = new Rooms(tier, loadOf)
  const at = groupOf.slice()
  /** For each group, the objects that belong further back, coldest last. */
  const misplaced = Array.from({ length: tier.groups }, (): number[] => [])
  for (const object of ranking.order) {
    if (at[object] < 0) continue
    rooms.add(object, at[object], 1)
    if (belongsOn[object] > at[object]) misplaced[at[object]].push(object)
  }
  const shift = (object: number, group: number) => {
    rooms.add(object, at[object], -1)
    rooms.add(object, (at[object] = group), 1)
  }

  const moves: Move[] = []
  for (const object of requested) {
    const [home, group] = [at[object], belongsOn[object]]
    if (group >= home) continue
    rooms.add(object, home, -1)
    const traded: number[] = []
    for (
      let next = misplaced[group].at(-1);
      !rooms.fits(object, group) && next !== undefined;
      next = misplaced[group].at(-1)
    ) {
      const place = [home, tier.groups - 1].find((other) => rooms.fits(next, other))
      if (place === undefined) break
      shift(next, place)
      traded.push(misplaced[group].pop() as number)
    }
    const fits = rooms.fits(object, group)
    rooms.add(object, home, 1)
    if (fits) {
      shift(object, group)
      for (const moved of [...traded, object]) moves.push({ object: moved, group: at[moved] })
    } else
      for (const kept of traded.reverse()) {
        shift(kept, group)
        misplaced[group].push(kept)
      }
  }
  return moves
}
