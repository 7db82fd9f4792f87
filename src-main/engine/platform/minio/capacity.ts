import { groupWidth } from '@shared/project/layouts'
import type { Capacity } from '@shared/results/capacity'
import type { Allowances } from '../allowances'
import type { Build } from '../platform'
import { up } from '../sizes'
import { Waterfall } from '../waterfall'
import { FILE_BLOCK_BYTES, INLINE_BYTES, shardBytes } from './sets'

/** An estimate of an object's metadata file, without any shard inside it. */
const METADATA_BYTES = 512

/** What the file system gives to a shard and its metadata. */
export const storedBytes = (shard: number): number =>
  shard <= INLINE_BYTES ? up(shard + METADATA_BYTES, FILE_BLOCK_BYTES) : up(shard, FILE_BLOCK_BYTES) + FILE_BLOCK_BYTES

export function capacityOf(build: Build, allowances: Allowances): (sets: number) => Capacity {
  const { layout, diskBytes, settings } = build
  const objectBytes = Math.max(1, build.objectBytes)
  const plainShard = shardBytes(objectBytes, layout.data)
  const shard = shardBytes(objectBytes / settings.compressionRatio, layout.data)

  return (sets) => {
    const rawBytes = sets * groupWidth(layout) * diskBytes
    const fall = new Waterfall(rawBytes)
    const usableBytes = fall.to(sets * layout.data * diskBytes, 'Parity')
    const objectBytesPerShard = objectBytes / layout.data
    fall.to(Math.floor(usableBytes * (objectBytesPerShard / plainShard)), 'Checksums', '32 bytes a drive for each MiB')
    const dataBytes = allowances.compress(fall, usableBytes * (objectBytesPerShard / shard))
    fall.to(
      Math.floor(dataBytes * (shard / storedBytes(shard))),
      'Object files',
      'An estimate: a metadata file on every drive, and whole 4 KiB blocks'
    )
    const safeBytes = allowances.holdBack(fall, 'File system')
    return { rawBytes, poolBytes: null, usableBytes, dataBytes, safeBytes, imbalance: 1, steps: fall.steps }
  }
}
