// Source: vdev.c, vdev_raidz.c, vdev_draid.c, spa_misc.c and libzfs_pool_os.c of OpenZFS 2.1 and later.
import { MIB } from '@shared/quantities/units'
import type { Arrangement } from '../platform'
import { down, gcd, GIB, KIB, up } from '../sizes'

export interface Vdev {
  /** A lone disk is a mirror of one. */
  kind: 'mirror' | 'raidz' | 'draid'
  width: number
  data: number
  parity: number
  spares: number
  sectorBytes: number
}

export function vdevOf({ layout: { data, parity }, settings }: Arrangement): Vdev {
  const sectorBytes = 2 ** settings.ashift
  if (settings.draidChildren !== null)
    return { kind: 'draid', width: settings.draidChildren, data, parity, spares: settings.draidSpares, sectorBytes }
  return { kind: data === 1 ? 'mirror' : 'raidz', width: data + parity, data, parity, spares: 0, sectorBytes }
}

/** As `zpool create` takes it. */
export function vdevKeyword({ kind, width, data, parity, spares }: Vdev): string {
  if (kind === 'draid') return `draid${parity}:${data}d:${width}c:${spares}s`
  return kind === 'raidz' ? `raidz${parity}` : width > 1 ? 'mirror' : ''
}

/** The partition that ZFS makes on a whole disk, on Linux. */
export const partitionBytes = (diskBytes: number): number => down(diskBytes - 33 * 512 - 9 * MIB, MIB)

/** What is left of a disk after its partitions, labels and boot area. */
export const leafBytes = (diskBytes: number): number => down(partitionBytes(diskBytes), 256 * KIB) - 4.5 * MIB

const DRAID_REFLOW_RESERVE = 32 * MIB
const DRAID_ROW = 16 * MIB

function allocatableBytes({ kind, width, data, parity, spares }: Vdev, leaf: number): number {
  if (kind !== 'draid') return kind === 'raidz' ? width * leaf : leaf
  return down(down(leaf - DRAID_REFLOW_RESERVE, DRAID_ROW) * (width - spares), (data + parity) * DRAID_ROW)
}

function powerOfTwoAbove(value: number): number {
  let power = 1
  while (power <= value) power *= 2
  return power
}

function metaslabBytes(allocatable: number): number {
  const halfGibs = Math.floor(allocatable / (GIB / 2))
  if (halfGibs < 16) return Math.max(16 * MIB, powerOfTwoAbove(allocatable / 16))
  if (halfGibs <= 200) return GIB / 2
  if (Math.floor(allocatable / (16 * GIB)) > 2 ** 17) return powerOfTwoAbove(allocatable / 2 ** 17)
  return Math.min(16 * GIB, powerOfTwoAbove(allocatable / 200))
}

/** The vdev's part of `zpool list` SIZE, and how much of that the intent log takes. */
export function vdevSpace(vdev: Vdev, diskBytes: number): { sizeBytes: number; logBytes: number } {
  const allocatable = allocatableBytes(vdev, leafBytes(diskBytes))
  const slab = metaslabBytes(allocatable)
  const count = Math.floor(allocatable / slab)
  // A dRAID metaslab holds whole stripes, so each border that falls inside a stripe loses that stripe.
  const stripe = vdev.kind === 'draid' ? (vdev.data + vdev.parity) * vdev.sectorBytes : 1
  const borders = count - 1
  const cutStripes = borders - Math.floor(borders / (stripe / gcd(stripe, slab)))
  return { sizeBytes: down(count * slab, stripe) - cutStripes * stripe, logBytes: count > 64 ? down(slab, stripe) : 0 }
}

/** What a block takes of SIZE, with its parity and padding. */
export function allocatedBytes({ kind, data, parity, sectorBytes }: Vdev, blockBytes: number): number {
  const sectors = Math.ceil(blockBytes / sectorBytes)
  if (kind === 'mirror') return sectors * sectorBytes
  const rows = Math.ceil(sectors / data)
  return sectorBytes * (kind === 'raidz' ? up(sectors + parity * rows, parity + 1) : rows * (data + parity))
}

/** Bytes of SIZE as datasets count them: by a ratio that is fixed at 128 KiB, whatever the record size. */
export const deflated = (vdev: Vdev, bytes: number): number =>
  Math.floor(bytes / 512) * Math.floor((128 * KIB) / (allocatedBytes(vdev, 128 * KIB) / 512))

/** What a pool keeps back so that it can still free space when full. Both arguments are deflated. */
export function slopBytes(spaceBytes: number, logBytes: number): number {
  const slop = Math.min(Math.floor(spaceBytes / 32), 128 * GIB)
  return Math.max(slop - Math.min(logBytes, Math.floor(slop / 2)), Math.min(Math.floor(spaceBytes / 2), 128 * MIB))
}
