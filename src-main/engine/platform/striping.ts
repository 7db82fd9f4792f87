import { groupWidth } from '@shared/project/layouts'
import type { Layout } from '@shared/project/scenario'

/**
 * Cuts one request into an operation for each disk that it occupies. Position 0 is the disk with the object's first
 * chunk, and positions k to k + m − 1 hold its parity. The arrays are reused, so nothing is allocated.
 */
export abstract class Striping {
  readonly positions: Int32Array
  /** Bytes that the disk transfers; of these, `rereadBytes` are read first, for a write. */
  readonly bytes: Float64Array
  readonly rereadBytes: Float64Array
  /** Positionings, that of a reread included. Writes that are gathered share one, and so have a fraction. */
  readonly seeks: Float64Array
  /** How the request is answered: one of the modes of an operation. */
  mode = 0
  /** How many shards must be read to make up for one of this request's that is lost. */
  shardsNeeded: number
  readonly layout: Layout

  constructor(layout: Layout) {
    // A copy, since `cut` is several times slower on layouts that were put together in many ways.
    this.layout = { data: layout.data, parity: layout.parity, chunkBytes: layout.chunkBytes }
    const width = groupWidth(layout)
    this.positions = new Int32Array(width)
    this.bytes = new Float64Array(width)
    this.rereadBytes = new Float64Array(width)
    this.seeks = new Float64Array(width)
    this.shardsNeeded = layout.data
  }

  /**
   * Returns the number of operations, with at most one for each position. A read of a mirror takes position 0, which
   * stands for any one copy.
   */
  abstract cut(offset: number, size: number, write: boolean): number

  /** Fills in one operation. `rereadBytes` come on top of `bytes`. */
  protected put(index: number, position: number, bytes: number, rereadBytes: number, seeks: number): void {
    this.positions[index] = position
    this.bytes[index] = bytes + rereadBytes
    this.rereadBytes[index] = rereadBytes
    this.seeks[index] = seeks
  }
}
