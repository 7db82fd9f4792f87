import { DURABLE, READ } from '../../disk/conventions'
import type { Build } from '../platform'
import { spanned } from '../sizes'
import { Striping } from '../striping'
import { BLOCK_BYTES, FILE_BLOCK_BYTES, INLINE_BYTES, shardBytes } from './sets'

/** Every drive of the set has the object's metadata file. A shard too large to fit inside it is a second file. */
export class ShardStriping extends Striping {
  private readonly wholeObjects: boolean
  private readonly objectBytes: number

  constructor({ layout, wholeObjects, objectBytes }: Build) {
    super(layout)
    this.wholeObjects = wholeObjects
    this.objectBytes = objectBytes
  }

  cut(offset: number, size: number, write: boolean): number {
    const { data, parity } = this.layout
    const isRange = !write && !this.wholeObjects
    const objectBytes = isRange ? Math.max(size, this.objectBytes) : size
    const wholeShard = shardBytes(Math.max(1, objectBytes), data)
    const isInline = wholeShard <= INLINE_BYTES
    // A checksum covers a drive's part of a block, so a range is read in whole blocks.
    const shard =
      isRange && !isInline
        ? Math.min(wholeShard, shardBytes(spanned(offset, size, BLOCK_BYTES) * BLOCK_BYTES, data))
        : wholeShard
    this.mode = write ? DURABLE : READ
    const count = write || data > 1 ? data + parity : 1
    for (let i = 0; i < count; i++)
      if (isInline) this.put(i, i, shard, 0, 1)
      else if (write || i < data) this.put(i, i, shard + FILE_BLOCK_BYTES, 0, 2)
      else this.put(i, i, FILE_BLOCK_BYTES, 0, 1)
    return count
  }
}
