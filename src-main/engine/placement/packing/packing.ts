import { identity, TOLERANCE } from '@shared/basics/maths'

/** Items are a size and a load, each a share of its limit. `assignment` gives each item's bin, counted from 0. */
export interface Packing {
  bins: number
  assignment: Int32Array
}

/** A sum may equal its limit, whatever rounding did to it. */
export const LIMIT = 1 + TOLERANCE

/** The indices of `keys`, largest key first; ties keep their order. */
export const descending = (keys: Float64Array): Int32Array =>
  identity(keys.length).sort((a, b) => keys[b] - keys[a] || a - b)
