// Sources: PGMap.cc and OSDMonitor.cc of Ceph, and its erasure-code guide.
import { groupWidth, type Shape } from '@shared/project/layouts'
import { MIB } from '@shared/quantities/units'
import type { Build } from '../platform'
import { KIB, up } from '../sizes'
import { usualPlacementGroups } from './balance'

export const FULL_RATIO = 0.95
export const STRIPE_UNIT = 4 * KIB
const MIN_ALLOC = 4 * KIB
/** The gateway, RBD and CephFS all cut data into RADOS objects of this size. */
export const PIECE_BYTES = 4 * MIB

/** `min_size`: with fewer shards up, reads and writes both stop. */
export const minSize = ({ data, parity }: Shape): number =>
  data === 1 ? Math.ceil((parity + 1) / 2) : data + Math.min(1, parity - 1)

export const placementGroupsOf = ({ layout, settings }: Build, osds: number): number =>
  settings.placementGroups ?? usualPlacementGroups(osds, groupWidth(layout))

/** MAX AVAIL of `ceph df`, for evenly filled OSDs. */
export const maxAvail = (sizeBytes: number, availBytes: number, shape: Shape): number =>
  Math.floor(
    (Math.max(0, availBytes - sizeBytes + Math.round(FULL_RATIO * sizeBytes)) * shape.data) / groupWidth(shape)
  )

/** The raw bytes that an object takes. */
export function allocatedBytes(objectBytes: number, shape: Shape, optimized = false, minAlloc = MIN_ALLOC): number {
  const { data, parity } = shape
  const ofPiece = (bytes: number) => {
    const shard = up(up(bytes, data * STRIPE_UNIT) / data, minAlloc)
    return (optimized ? up(bytes, minAlloc) : data * shard) + parity * shard
  }
  return Math.floor(objectBytes / PIECE_BYTES) * ofPiece(PIECE_BYTES) + ofPiece(objectBytes % PIECE_BYTES)
}

/**
 * Whether a failed disk's shards go to the other disks of its own host. An erasure rule tries there first, and with
 * no host to spare there is nowhere else.
 */
export const healsInHost = (shape: Shape, hosts: number, disksPerHost: number): boolean =>
  disksPerHost > 1 && (shape.data > 1 || hosts <= groupWidth(shape))
