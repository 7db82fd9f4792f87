import { z } from 'zod'
import { MIB } from '../quantities/units'
import { choice, optionalQuantity, quantity, text, toggle } from './field'

export const PLATFORMS = {
  zfs: 'OpenZFS',
  ceph: 'Ceph',
  minio: 'MinIO',
  raid: 'RAID',
  generic: 'Generic groups'
} as const
export type PlatformKind = keyof typeof PLATFORMS
export const PLATFORM_IDS = Object.keys(PLATFORMS) as [PlatformKind, ...PlatformKind[]]

export const platformSchema = z.object({
  kind: choice('Platform', PLATFORMS, 'The software that runs the disks.').default('generic'),
  /** Of the pool or the volume, in the commands. */
  name: text().default('data'),
  fillLimit: optionalQuantity('Fill limit', 'fraction', [0.01, 1], 'as the platform advises', 'How full it may get.'),
  overhead: optionalQuantity(
    'Metadata allowance',
    'fraction',
    [0, 0.9],
    'as the platform advises',
    'Held back for metadata, beyond what the platform itself reserves.'
  ),
  compressionRatio: quantity(
    'Compression ratio',
    'number',
    [1, 100],
    'Your own assumption: 1.5 stores 3 TB in 2 TB. Spindle cannot check it.'
  ).default(1),
  ashift: quantity('Sector size (ashift)', 'count', [9, 16], 'Sectors are 2 to this power: 12 is 4 KiB.').default(12),
  recordBytes: quantity(
    'Record size',
    'bytes',
    [512, 2 ** 24],
    'ZFS reads and writes a file in records of this size.'
  ).default(2 ** 17),
  draidChildren: optionalQuantity(
    'Disks in a dRAID vdev',
    'count',
    [2, 255],
    'RAIDZ or mirror',
    'dRAID spreads its stripes and spares over these, and rebuilds sooner.'
  ),
  draidSpares: quantity('Distributed spares', 'count', [0, 100], 'Disks’ worth of spare room in each vdev.').default(0),
  hosts: optionalQuantity('Hosts, at least', 'count', [1, 1e5], 'as needed', 'Servers that hold disks.'),
  disksPerHost: optionalQuantity('Disks in a host', 'count', [1, 1000], 'the cheapest', 'Each host has this many.'),
  placementGroups: optionalQuantity(
    'Placement groups',
    'count',
    [1, 2 ** 24],
    'about 100 a disk',
    'Ceph deals data to disks in this many lots; more of them fill the disks more evenly.'
  ),
  balancer: toggle('Balancer', 'Ceph moves placement groups to even out the disks.').default(true),
  ecOptimizations: toggle(
    'Erasure-code optimizations',
    'From Ceph Tentacle: small reads touch fewer disks, and stripes are not padded.'
  ).default(false),
  controller: choice('Controller', { md: 'Linux md', hardware: 'Hardware RAID' }, 'What computes the parity.').default(
    'md'
  )
})

export type PlatformSettings = z.infer<typeof platformSchema>

/** The chunk size to use where none is given. Only RAID and generic groups have one. */
export const usualChunkBytes = (kind: PlatformKind): number => (kind === 'raid' ? MIB / 2 : MIB)

const REAL: PlatformKind[] = ['zfs', 'ceph', 'minio', 'raid']
const USED_BY: Record<keyof PlatformSettings, readonly PlatformKind[]> = {
  kind: PLATFORM_IDS,
  name: REAL,
  fillLimit: REAL,
  overhead: REAL,
  compressionRatio: PLATFORM_IDS,
  ashift: ['zfs'],
  recordBytes: ['zfs'],
  draidChildren: ['zfs'],
  draidSpares: ['zfs'],
  hosts: ['ceph', 'minio'],
  disksPerHost: ['ceph', 'minio'],
  placementGroups: ['ceph'],
  balancer: ['ceph'],
  ecOptimizations: ['ceph'],
  controller: ['raid']
}

/** Whether a setting has any effect on a platform. */
export const settingApplies = (kind: PlatformKind, key: keyof PlatformSettings): boolean => USED_BY[key].includes(kind)
