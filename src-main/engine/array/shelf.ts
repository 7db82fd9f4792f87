import { roundUp, TOLERANCE } from '@shared/basics/maths'
import type { Items } from './placement'

export const UNPLACED = -1
const SPLIT = -2
/** For an object that lies on every group. */
export const EVERYWHERE = -3

const MOST_STRAIN = 0.1

export interface Piece {
  group: number
  share: number
}

/** Which group holds each object, and the room that each group has left. */
export class Shelf {
  readonly groupOf: Int32Array
  /** The pieces of the objects whose group is `SPLIT`. */
  readonly pieces = new Map<number, Piece[]>()
  readonly sizes: number[]
  readonly loads: number[]

  constructor(
    private readonly items: Items,
    groups: number
  ) {
    this.groupOf = new Int32Array(items.sizes.length).fill(UNPLACED)
    this.sizes = new Array<number>(groups).fill(0)
    this.loads = new Array<number>(groups).fill(0)
  }

  get groups(): number {
    return this.sizes.length
  }

  /** The equal parts that an object must be cut into so that each fits one group. */
  partsOf(item: number, loadCeiling = 1): number {
    return Math.max(1, roundUp(this.items.sizes[item]), roundUp(this.items.loads[item] / loadCeiling))
  }

  fits(item: number, group: number, share = 1): boolean {
    const { sizes, loads } = this.items
    return (
      (this.sizes[group] ?? 0) + sizes[item] * share <= 1 + TOLERANCE &&
      (this.loads[group] ?? 0) + loads[item] * share <= 1 + TOLERANCE
    )
  }

  put(item: number, group: number, share = 1): void {
    while (this.groups <= group) {
      this.sizes.push(0)
      this.loads.push(0)
    }
    this.sizes[group] += this.items.sizes[item] * share
    this.loads[group] += this.items.loads[item] * share
    this.groupOf[item] = share === 1 ? group : SPLIT
    if (share === 1) return
    if (!this.pieces.has(item)) this.pieces.set(item, [])
    this.pieces.get(item)?.push({ group, share })
  }

  spreadEvenly(items: Int32Array): void {
    let [size, load] = [0, 0]
    for (const item of items) {
      this.groupOf[item] = EVERYWHERE
      size += this.items.sizes[item]
      load += this.items.loads[item]
    }
    this.sizes.fill(size / this.groups)
    this.loads.fill(load / this.groups)
  }

  /** Puts an object on the first group from `first` on, wrapping round, that has room for it. */
  putNear(item: number, first: number, share: number, mayStrain = false): void {
    for (let tried = 0; tried < this.groups; tried++)
      if (this.fits(item, (first + tried) % this.groups, share))
        return this.put(item, (first + tried) % this.groups, share)
    if (!mayStrain || !this.strain(item, share)) this.spill(item, share)
  }

  /** Moves whatever lies past the first `groups` into the room that those have left, or adds empty groups. */
  trimTo(groups: number): void {
    const homeless: [item: number, share: number][] = []
    if (this.groups > groups)
      this.groupOf.forEach((group, item) => {
        if (group >= groups) homeless.push([item, 1])
        if (group !== SPLIT) return
        const pieces = this.piecesOf(item)
        for (const piece of pieces) if (piece.group >= groups) homeless.push([item, piece.share])
        this.pieces.set(
          item,
          pieces.filter((piece) => piece.group < groups)
        )
      })
    for (const used of [this.sizes, this.loads]) {
      while (used.length < groups) used.push(0)
      used.length = groups
    }
    for (const [item, share] of homeless) this.putNear(item, item, share, true)
  }

  /**
   * The groups that have space left may all be at their load limit, though the array as a whole is within it. The
   * least loaded of them then takes the object, if that leaves it only a little over.
   */
  private strain(item: number, share: number): boolean {
    const { sizes, loads } = this
    let best = -1
    for (let group = 0; group < sizes.length; group++)
      if (sizes[group] + this.items.sizes[item] * share <= 1 + TOLERANCE && (best < 0 || loads[group] < loads[best]))
        best = group
    if (best < 0 || loads[best] + this.items.loads[item] * share > 1 + MOST_STRAIN) return false
    this.put(item, best, share)
    return true
  }

  /** Cuts what fits nowhere whole into the room that is left, and opens new groups only after that. */
  private spill(item: number, share: number): void {
    const { sizes, loads } = this.items
    for (let group = 0, left = share; left > 0; group++) {
      const room = (used: number | undefined, need: number) => (need > 0 ? (1 - (used ?? 0)) / need : Infinity)
      const fitting = Math.min(room(this.sizes[group], sizes[item]), room(this.loads[group], loads[item]))
      const taken = this.fits(item, group, left) ? left : fitting
      if (taken < left && taken < TOLERANCE * share) continue
      this.put(item, group, taken)
      left -= taken
    }
  }

  piecesOf(item: number): Piece[] {
    const group = this.groupOf[item]
    return group >= 0 || group === EVERYWHERE ? [{ group, share: 1 }] : (this.pieces.get(item) ?? [])
  }
}
