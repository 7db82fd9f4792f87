import type { Option } from 'commander'
import { InputError } from '@shared/basics/errors'
import { choice, quantity } from '@shared/project/field'
import { groupWidth, parseArrangement, type NamedArrangement, type Shape } from '@shared/project/layouts'
import { PLATFORMS, platformSchema, usualChunkBytes, type PlatformKind } from '@shared/project/platform'
import { plural } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { CATALOG } from '../catalog/catalog'
import { ownShape } from '../engine/platform/minio/sets'
import type { Geometry } from '../engine/platform/platform'
import { geometriesOf } from '../engine/platform/registry'
import { parsedOption } from './command'
import { idleFlags, platformFrom, platformKindOf, platformOptions, type PlatformFlags } from './platform-flags'
import { findDrive, override } from './shared-flags'

export interface CapacityFlags extends PlatformFlags {
  platform?: Exclude<PlatformKind, 'generic'>
  diskSize?: number
  layout?: NamedArrangement
  groups?: number
  objectSize?: number
  drive?: string
}

const { zfs, ceph, minio, raid } = PLATFORMS

export const capacityOptions = (): Option[] => [
  override('--platform <name>', choice('Platform', { zfs, ceph, minio, raid }, 'zfs, ceph, minio or raid.')),
  parsedOption('--drive <id>', 'A drive of the catalog.', String),
  override('--disk-size <size>', quantity('Disk size', 'bytes', [1e6, 1e16], 'The whole disk, in place of --drive.')),
  parsedOption('--layout <k+m>', 'Such as 8+2, mirror, raid6:10, raidz2:10 or draid2:8d:24c:2s.', parseArrangement),
  override('--groups <count>', quantity('Groups', 'count', [1, 1e6], 'ZFS vdevs or RAID spans; 1 by default.')),
  override(
    '--object-size <size>',
    quantity('Object size', 'bytes', [1, 1e15], 'Of a file or object; large by default.')
  ),
  ...platformOptions().filter(({ long }) => long !== '--pool-name')
]

function diskBytesOf({ drive, diskSize }: CapacityFlags): number {
  if (drive !== undefined && diskSize !== undefined) throw new InputError('Give --drive or --disk-size, not both.')
  if (drive !== undefined) return findDrive(CATALOG, drive).capacityBytes
  if (diskSize === undefined) throw new InputError('Give the disk: --drive with an id, or --disk-size such as 20TB.')
  return Math.floor(diskSize)
}

/** The nearest counts on either side of `from` that pass, as "8 or 12". */
function nearestCounts(from: number, passes: (count: number) => boolean): string {
  let [below, above] = [from - 1, from + 1]
  while (below > 0 && !passes(below)) below--
  while (!passes(above)) above++
  return below > 0 ? `${below} or ${above}` : `${above}`
}

function usualShape(kind: PlatformKind, { hosts = 1, disksPerHost = 1 }: CapacityFlags): Shape {
  if (kind !== 'minio') return kind === 'ceph' ? { data: 1, parity: 2 } : { data: 8, parity: 2 }
  const shape = ownShape(hosts, disksPerHost)
  if (shape) return shape
  throw new InputError(
    `MinIO finds no set of 2 to 16 drives that spreads evenly over ${plural(hosts, 'host')} of ${plural(disksPerHost, 'drive')}. ` +
      `Use --hosts ${nearestCounts(hosts, (count) => ownShape(count, disksPerHost) !== null)}, or choose the set with --layout.`
  )
}

/** Unlike a plan, this takes the number of hosts as exact. */
function groupsOf({ build, legalGroups }: Geometry, flags: CapacityFlags): number {
  const { kind } = build.settings
  const shards = groupWidth(build.layout)
  if (kind === 'ceph') {
    const hosts = flags.hosts ?? legalGroups(1)
    if (hosts >= shards) return hosts
    throw new InputError(
      `--hosts: this Ceph pool needs a host for each of its ${shards} ${build.layout.data === 1 ? 'copies' : 'shards'}, and there ` +
        `${hosts === 1 ? 'is 1' : `are ${hosts}`}. Use ${shards}, or ${shards + 1} so that it can heal, or a narrower --layout.`
    )
  }
  if (kind !== 'minio') return flags.groups ?? flags.layout?.groups ?? 1
  const { hosts = 1, disksPerHost = 1 } = flags
  const divides = (count: number) => (count * disksPerHost) % shards === 0
  if (divides(hosts)) return (hosts * disksPerHost) / shards
  throw new InputError(
    `--layout: ${plural(hosts * disksPerHost, 'drive')} cannot be divided into MinIO sets of ${shards}. ` +
      `Use --hosts ${nearestCounts(hosts, divides)}, or leave out --layout for MinIO’s own choice.`
  )
}

/** The array that the flags describe, and a note for each flag that does not do what it seems to. */
export function arrayFrom(typed: CapacityFlags): { geometry: Geometry; groups: number; notes: string[] } {
  // To write none is to leave the flag out.
  const flags = { ...typed, hosts: typed.hosts || undefined, disksPerHost: typed.disksPerHost || undefined }
  const kind = platformKindOf(flags.platform, flags.layout)
  if (!kind) throw new InputError('Give --platform: zfs, ceph, minio or raid.')
  const diskBytes = diskBytesOf(flags)
  const hasHosts = kind === 'ceph' || kind === 'minio'
  if (hasHosts && flags.disksPerHost === undefined)
    throw new InputError(`${PLATFORMS[kind]} needs --disks-per-host, and --hosts for the size of the cluster.`)
  const { data, parity } = flags.layout ?? usualShape(kind, flags)
  const settings = platformSchema.parse({ ...flags.layout?.platform, ...platformFrom(flags), kind })
  const objectBytes = flags.objectSize ?? (kind === 'zfs' ? settings.recordBytes : 4 * MIB)
  const [geometry] = geometriesOf({
    layout: { data, parity, chunkBytes: flags.chunk ?? usualChunkBytes(kind) },
    settings,
    diskBytes,
    objectBytes,
    requestBytes: objectBytes,
    wholeObjects: true,
    separate: false,
    fillLimit: 1,
    overhead: 0
  })
  const groups = groupsOf(geometry, flags)

  const idle = idleFlags(flags, [kind])
  if (hasHosts && flags.groups !== undefined) idle.push('--groups')
  if (kind === 'raid' && flags.objectSize !== undefined) idle.push('--object-size')
  const notes = idle.map((flag) => `${flag} has no effect on ${PLATFORMS[kind]}.`)
  if (!hasHosts && (flags.layout?.groups ?? groups) !== groups)
    notes.push(`--groups ${groups} takes the place of the ${flags.layout?.groups} that --layout implies.`)
  if (flags.layout?.platform?.draidChildren === null && data === 1)
    notes.push('RAIDZ with one data disk is planned as a mirror, which holds about as much.')
  return { geometry, groups, notes }
}
