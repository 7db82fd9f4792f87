import { DURABLE, READ } from '../../disk/conventions'
import type { Build } from '../platform'
import { partlyCovered, spanned } from '../sizes'
import { Striping } from '../striping'
import { PIECE_BYTES, STRIPE_UNIT } from './pool'

/** Each 4 MiB piece costs a seek on every disk that it touches. An erasure pool deals it out in 4 KiB units. */
export class PieceStriping extends Striping {
  private readonly wholeObjects: boolean
  private readonly optimized: boolean

  constructor({ layout, settings, wholeObjects }: Build) {
    super(layout)
    this.wholeObjects = wholeObjects
    this.optimized = settings.ecOptimizations
  }

  cut(offset: number, size: number, write: boolean): number {
    const { wholeObjects, optimized } = this
    const { data, parity } = this.layout
    const from = wholeObjects ? 0 : offset
    const pieces = spanned(from, size, PIECE_BYTES)
    this.mode = write ? DURABLE : READ
    if (data === 1) {
      const copies = write ? parity + 1 : 1
      for (let i = 0; i < copies; i++) this.put(i, i, size, 0, pieces)
      return copies
    }

    const stripe = data * STRIPE_UNIT
    const stripes = spanned(from, size, stripe)
    const units = optimized ? spanned(from, size, STRIPE_UNIT) : stripes * data
    const columns = Math.min(data, units)
    const each = Math.floor(units / columns)
    const longer = units - each * columns
    const reread = write && !wholeObjects ? partlyCovered(from, size, stripe) * STRIPE_UNIT : 0
    const seeks = reread > 0 ? pieces + 1 : pieces
    let position = optimized ? Math.floor(from / STRIPE_UNIT) % data : 0
    for (let i = 0; i < columns; i++, position = position + 1 === data ? 0 : position + 1)
      this.put(i, position, (i < longer ? each + 1 : each) * STRIPE_UNIT, reread, seeks)
    // The shards that a small object does not reach are known to be zero.
    this.shardsNeeded = wholeObjects ? columns : data
    if (!write) return columns

    // An optimized overwrite updates the old parity; otherwise parity is computed afresh from the whole stripe.
    for (let i = 0; i < parity; i++)
      this.put(columns + i, data + i, stripes * STRIPE_UNIT, optimized ? reread : 0, optimized ? seeks : pieces)
    return columns + parity
  }
}
