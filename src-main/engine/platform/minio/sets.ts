// Source: endpoint-ellipses.go, storage-class.go and erasure-object.go of MinIO.
import { groupWidth, type Shape } from '@shared/project/layouts'
import { MIB } from '@shared/quantities/units'
import { KIB } from '../sizes'

export const MOST_SET_SIZE = 16
export const BLOCK_BYTES = MIB
const CHECKSUM_BYTES = 32
/** A shard up to this size is kept inside the object's metadata file. */
export const INLINE_BYTES = 128 * KIB
export const FILE_BLOCK_BYTES = 4 * KIB

/** The set that MinIO chooses for a pool; null if it refuses the pool. */
export function ownShape(hosts: number, disksPerHost: number): Shape | null {
  for (let size = MOST_SET_SIZE; size >= 2; size--)
    if ((hosts * disksPerHost) % size === 0 && (hosts % size === 0 || size % hosts === 0)) {
      const parity = Math.min(4, Math.floor(size / 2))
      return { data: size - parity, parity }
    }
  return null
}

export const writeQuorum = ({ data, parity }: Shape): number => (data === parity ? data + 1 : data)

export const hostsThatMayBeDown = (shape: Shape, hosts: number, quorum: number): number =>
  Math.floor((groupWidth(shape) - quorum) / Math.ceil(groupWidth(shape) / hosts))

/** What an object puts on each drive of its set. */
export function shardBytes(objectBytes: number, data: number): number {
  const blocks = Math.floor(objectBytes / BLOCK_BYTES)
  const rest = objectBytes - blocks * BLOCK_BYTES
  const ofBlock = Math.ceil(BLOCK_BYTES / data) + CHECKSUM_BYTES
  return blocks * ofBlock + (rest > 0 ? Math.ceil(rest / data) + CHECKSUM_BYTES : 0)
}
