import type { Random } from '../workload/random'
import type { Shelf } from './shelf'

/** What is to be placed. A size or a load of 1 fills one group to its limit. */
export interface Items {
  objects: Float64Array
  sizes: Float64Array
  loads: Float64Array
  /** The items of this tier, by requests for each byte, hottest first. */
  byHeat: Int32Array
}

/** A share of a class, lying evenly along the groups from `from` to `to`. The ends need not be whole. */
export interface Span {
  item: number
  share: number
  from: number
  to: number
}

export interface PlacementContext {
  /** The groups that sizing asks for. A placement may leave some empty, or need more. */
  groups: number
  /** PackDisks' v. */
  width: number
  random: Random
}

/** A placement works object by object where the objects can be listed, and on popularity classes where they cannot. */
export interface PlacementMethod {
  /** Whether like objects end up side by side. */
  gathers: boolean
  /** Whether it fills `width` groups in turn. */
  hasWidth?: boolean
  placeObjects(items: Items, shelf: Shelf, context: PlacementContext): void
  placeClasses(items: Items, context: PlacementContext): Span[]
}
