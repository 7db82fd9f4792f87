import { groupWidth } from '@shared/project/layouts'
import type { PlatformKind } from '@shared/project/platform'
import { TB } from '@shared/quantities/units'
import type { Build } from './platform'

const GB = 1e9

/** The SSD that holds metadata. Its figures are estimates, and it takes no disk bay. */
export const METADATA_SSD = { bytes: 3.84 * TB, watts: 8 } as const
/** So that one failed SSD takes no more disks down with it. */
const MOST_DISKS_AN_SSD = 12

interface Needs {
  /** Of memory, for a host and for each disk that it runs. */
  hostBytes: number
  diskBytes: number
  memorySource: string
  /** The share of each hard disk's size that its metadata takes on flash. */
  flashShare(build: Build): number
}

const noFlash = () => 0
const RULE_OF_THUMB = 'a rule of thumb'
const PLAIN: Needs = { hostBytes: 8 * GB, diskBytes: GB / 4, memorySource: RULE_OF_THUMB, flashShare: noFlash }

/** What each platform asks of a host. */
export const NEEDS: Record<PlatformKind, Needs> = {
  generic: PLAIN,
  raid: PLAIN,
  zfs: { hostBytes: 16 * GB, diskBytes: GB, memorySource: RULE_OF_THUMB, flashShare: noFlash },
  minio: { hostBytes: 32 * GB, diskBytes: 2 * GB, memorySource: RULE_OF_THUMB, flashShare: noFlash },
  ceph: {
    hostBytes: 16 * GB,
    diskBytes: 8 * GB,
    memorySource: 'after Ceph’s hardware recommendations',
    // IBM's sizing guide for Ceph: 4% for objects and files, and 1% for block devices.
    flashShare: ({ media, wholeObjects }) => (media === 'ssd' ? 0 : wholeObjects ? 0.04 : 0.01)
  }
}

export function memoryFor({ settings }: Build, disks: number): number {
  const { hostBytes, diskBytes } = NEEDS[settings.kind]
  return hostBytes + disks * diskBytes
}

export function metadataSsdsFor(build: Build, disks: number): number {
  const share = NEEDS[build.settings.kind].flashShare(build)
  if (share === 0) return 0
  return Math.ceil(Math.max((disks * build.diskBytes * share) / METADATA_SSD.bytes, disks / MOST_DISKS_AN_SSD))
}

/** The bytes a second that all hosts together carry in their busier direction. In a cluster, shards cross the network too. */
export function networkTraffic({ layout }: Build, isCluster: boolean, read: number, written: number): number {
  const shards = isCluster ? (read * (layout.data - 1) + written * (groupWidth(layout) - 1)) / layout.data : 0
  return Math.max(read, written) + shards
}
