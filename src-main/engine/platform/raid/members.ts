// Sources: super1.c and util.c of mdadm, for metadata 1.2; drive listings of MegaRAID controllers.
import { MIB } from '@shared/quantities/units'
import { down, GIB, KIB } from '../sizes'

/** RAID 1 has no chunks, and rounds to this instead. */
export const MIRROR_ROUNDING = 64 * KIB

/** Where md starts the data: after the superblock, and room for a later reshape. */
export function dataOffset(deviceBytes: number, chunkBytes: number): number {
  let headroom = 128 * MIB
  while (1024 * headroom > deviceBytes && headroom >= 4 * chunkBytes) headroom /= 2
  return headroom + MIB
}

export const mdMemberBytes = (deviceBytes: number, chunkBytes: number): number =>
  down(deviceBytes - dataOffset(deviceBytes, chunkBytes), chunkBytes)

/** What a controller keeps of each drive for its own records. */
export const CONTROLLER_METADATA = GIB / 2
/** It then rounds the drive down, by a rule of its own; this is the most that was seen. */
export const CONTROLLER_ROUNDING = GIB / 2
