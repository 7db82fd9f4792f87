import { TOLERANCE } from '@shared/basics/maths'

export interface Move {
  object: number
  group: number
}

/** Where things stand after a period. A size or a load of 1 fills one group to its limit. */
export interface Standing {
  /** For each place: how many groups it is, and the size and load of what never moves. */
  widths: Float64Array
  fixedSizes: Float64Array
  fixedLoads: Float64Array
  /** For each object. Its group is negative if it never moves. */
  sizes: Float64Array
  loads: Float64Array
  groupOf: Int32Array
  /** The `fresh` objects requested in the period by heat, then the rest as they were ranked before. */
  order: Int32Array
  fresh: number
}

/** The size and the last period's load on each group. */
class Rooms {
  private readonly sizes: Float64Array
  private readonly loads: Float64Array

  constructor(private readonly standing: Standing) {
    this.sizes = standing.fixedSizes.slice()
    this.loads = standing.fixedLoads.slice()
  }

  bears(object: number, group: number): boolean {
    const { widths, loads } = this.standing
    return this.loads[group] + Math.min(widths[group], loads[object]) <= widths[group] + TOLERANCE
  }

  fits(object: number, group: number): boolean {
    const { widths, sizes } = this.standing
    return this.sizes[group] + sizes[object] <= widths[group] + TOLERANCE && this.bears(object, group)
  }

  add(object: number, group: number, share: number): void {
    this.sizes[group] += this.standing.sizes[object] * share
    this.loads[group] += this.standing.loads[object] * share
  }
}

/**
 * PDC's moves after a period, in the order in which to make them. The objects requested in it belong on the first
 * groups, hottest first. Each that lies further back trades places with the coldest that do not belong there, so the
 * groups keep to their limits however few of the moves there is time for.
 */
export function planMoves(standing: Standing): Move[] {
  const { groupOf, order, loads } = standing
  const groups = standing.widths.length
  const requested = order.subarray(0, standing.fresh).filter((object) => groupOf[object] >= 0)

  const belongsOn = new Int32Array(groupOf.length).fill(groups)
  const ideal = new Rooms(standing)
  let filling = 0
  for (const object of requested) {
    while (filling < groups && !ideal.fits(object, filling)) filling++
    if (filling === groups) break
    ideal.add(object, (belongsOn[object] = filling), 1)
  }

  const rooms = new Rooms(standing)
  const at = groupOf.slice()
  /** For each group, the objects that belong further back, coldest last: those with a load, and those without. */
  const [busy, idle] = [0, 1].map(() => Array.from({ length: groups }, (): number[] => []))
  const misplaced = (object: number) => (loads[object] > 0 ? busy : idle)[at[object]]
  for (let rank = 0; rank < order.length; rank++) {
    const object = order[rank]
    if (at[object] < 0) continue
    rooms.add(object, at[object], 1)
    if (at[object] <= filling && belongsOn[object] > at[object]) misplaced(object).push(object)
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
    while (!rooms.fits(object, group)) {
      // Moving an idle object out frees no load.
      const leaving = rooms.bears(object, group) && idle[group].length > 0 ? idle[group] : busy[group]
      const next = leaving.at(-1)
      if (next === undefined) break
      const place = [home, groups - 1].find((other) => rooms.fits(next, other))
      if (place === undefined) break
      shift(next, place)
      traded.push(leaving.pop() as number)
    }
    const fits = rooms.fits(object, group)
    rooms.add(object, home, 1)
    if (fits) {
      shift(object, group)
      for (const moved of [...traded, object]) moves.push({ object: moved, group: at[moved] })
    } else
      for (const kept of traded.reverse()) {
        shift(kept, group)
        misplaced(kept).push(kept)
      }
  }
  return moves
}
