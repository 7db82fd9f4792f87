import { nullIfRefused } from '../basics/errors'
import { sumBy } from '../basics/maths'
import { driveName } from '../drives/drive-facts'
import type { Drive } from '../project/drive'
import { groupWidth, parseArrangement, type NamedArrangement } from '../project/layouts'
import type { Scenario } from '../project/scenario'
import { formatBytes, formatNumber, plural } from '../quantities/format'
import { HOUR, YEAR } from '../quantities/units'
import type { FleetModel, Pool, Pools } from './inspection'

/** What a pool listing and smartctl reports say of an array. Null is what they leave open. */
export interface OwnedFacts {
  platform: 'zfs' | 'ceph' | null
  layout: NamedArrangement | null
  /** Of that layout. */
  groups: number | null
  /** As the pool lists them, and as smartctl reports them, which may be only a sample. */
  listedDisks: number | null
  reportedDisks: number | null
  diskBytes: number | null
  drive: Drive | null
  ageYears: number | null
  rawBytes: number | null
  usableBytes: number | null
  storedBytes: number | null
  /** How full it is, where only raw space is listed. */
  usedShare: number | null
  notes: string[]
}

const largest = <T>(items: T[], size: (item: T) => number): T =>
  items.reduce((most, item) => (size(item) > size(most) ? item : most))

/** Ceph's pools share their disks. Of other pools, one is the array. */
function poolOf(listing: Pools, notes: string[]): Omit<Pool, 'name'> {
  const { pools, platform } = listing
  if (platform === 'ceph' || pools.length === 0) return { ...listing, groups: pools.flatMap(({ groups }) => groups) }
  const pool = largest(pools, ({ rawBytes, usableBytes, storedBytes }) => rawBytes ?? usableBytes ?? storedBytes ?? 0)
  // Datasets that are listed without their pool's own are parts of one array.
  if (platform === 'zfs' && pools.every(({ name }) => name.split('/')[0] === pool.name.split('/')[0]))
    return { ...listing, groups: pool.groups }
  if (pools.length > 1)
    notes.push(`Of ${plural(pools.length, 'pool')}, the largest is taken as the array: ${pool.name}.`)
  return pool
}

function vdevLayout({ kind, disks }: Pool['groups'][number]): NamedArrangement | null {
  const name = kind === 'disk' ? 'none' : kind.startsWith('draid') ? kind : `${kind}:${disks}`
  return disks > 0 ? nullIfRefused(() => parseArrangement(name)) : null
}

function vdevFacts(vdevs: Pool['groups'], notes: string[]): Partial<OwnedFacts> {
  const like = (vdev: (typeof vdevs)[0]) =>
    vdevs.filter(({ kind, disks }) => kind === vdev.kind && disks === vdev.disks)
  const usual = largest(vdevs, (vdev) => like(vdev).length * vdev.disks)
  const layout = vdevLayout(usual)
  if (!layout) return {}
  const groups = Math.max(1, Math.round(sumBy(vdevs, ({ disks }) => disks) / usual.disks))
  const sized = usual.kind === 'mirror' ? 1 : usual.disks - (layout.platform?.draidSpares ?? 0)
  const diskBytes = sumBy(vdevs, ({ rawBytes }) => rawBytes ?? NaN) / groups / sized || null
  const differs = ({ rawBytes }: (typeof vdevs)[0]) =>
    Math.abs((rawBytes ?? 0) - (usual.rawBytes ?? 0)) > 0.05 * (usual.rawBytes ?? 0)
  if (like(usual).length < vdevs.length || vdevs.some(differs))
    notes.push(
      `The vdevs differ. The pool is taken as ${plural(groups, 'vdev')} like the commonest, of ${plural(usual.disks, 'disk')} each.`
    )
  return { layout, groups, diskBytes }
}

function poolFacts(listing: Pools, notes: string[]): Partial<OwnedFacts> {
  const { groups, rawBytes, rawUsedBytes, storedBytes, usableBytes, disks } = poolOf(listing, notes)
  const { platform } = listing
  const facts = {
    ...{ platform, rawBytes, listedDisks: disks, storedBytes: storedBytes || null },
    usableBytes: platform === 'ceph' ? null : usableBytes,
    usedShare: !storedBytes && rawBytes && rawUsedBytes ? rawUsedBytes / rawBytes : null
  }
  if (groups.length === 0) return facts
  if (platform === 'zfs') return { ...facts, ...vdevFacts(groups, notes) }
  const osds = largest(groups, (group) => group.rawBytes ?? 0)
  if (groups.length > 1) notes.push(`Of the classes of OSD, only the largest is taken as the array: ${osds.kind}.`)
  return {
    ...facts,
    rawBytes: osds.rawBytes,
    listedDisks: osds.disks,
    diskBytes: osds.rawBytes && osds.rawBytes / osds.disks
  }
}

const count = (models: FleetModel[]) => sumBy(models, (model) => model.count)

/** Over the disks whose models report the figure. */
function meanOf(models: FleetModel[], figure: (model: FleetModel) => number | null | undefined): number | null {
  const known = models.filter((model) => typeof figure(model) === 'number')
  return known.length > 0 ? sumBy(known, (model) => model.count * figure(model)!) / count(known) : null
}

/** The array's own disks among a fleet. Boot and cache devices are told from them by their media and size. */
export function arrayDisksOf(fleet: FleetModel[]) {
  const { drive } = largest(fleet, (model) => model.count * model.drive.capacityBytes)
  const members = fleet.filter(
    (model) => model.drive.media === drive.media && model.drive.capacityBytes >= drive.capacityBytes / 2
  )
  return {
    drive,
    members,
    leftOut: count(fleet) - count(members),
    hours: meanOf(members, ({ powerOnHours }) => powerOnHours?.mean),
    celsius: meanOf(members, ({ temperatureCelsius }) => temperatureCelsius)
  }
}

function fleetFacts(fleet: FleetModel[], notes: string[]): Partial<OwnedFacts> {
  const { drive, members, leftOut, hours } = arrayDisksOf(fleet)
  const oldest = Math.max(...members.map(({ powerOnHours }) => powerOnHours?.most ?? 0))
  const years = (value: number) => Math.min(30, Number(((value * HOUR) / YEAR).toFixed(3)))
  if (leftOut > 0) notes.push(`Left out as no part of the array: ${plural(leftOut, 'disk')} of another size or media.`)
  if (members.length > 1)
    notes.push(`The disks are of ${members.length} models, and all are taken as ${driveName(drive)}.`)
  if (hours !== null && years(oldest) - years(hours) > 1)
    notes.push(`The mean age of the disks is used. The oldest has run for ${formatNumber(years(oldest))} years.`)
  return { drive, reportedDisks: count(members), ageYears: hours === null ? null : years(hours) }
}

export function ownedFacts(pools: Pools | null, fleet: FleetModel[] | null): OwnedFacts {
  const notes: string[] = []
  const facts: OwnedFacts = {
    ...{ platform: null, layout: null, groups: null, listedDisks: null, reportedDisks: null, diskBytes: null },
    ...{ drive: null, ageYears: null, rawBytes: null, usableBytes: null, storedBytes: null, usedShare: null, notes },
    ...(pools && poolFacts(pools, notes)),
    ...(fleet && fleetFacts(fleet, notes))
  }
  if (facts.drive && !isOfSize(facts.drive, facts))
    notes.push(
      `The pool’s disks come to about ${formatBytes(facts.diskBytes)} each, and smartctl reports ${formatBytes(facts.drive.capacityBytes)}. Check that the files are of the same array.`
    )
  return facts
}

export const isOfSize = ({ capacityBytes }: Drive, { diskBytes }: OwnedFacts): boolean =>
  diskBytes === null || Math.abs(capacityBytes / diskBytes - 1) < 0.05

/** The data stored, or where only raw space is listed, a figure of its order to start from. */
export const roughlyStored = ({ storedBytes, usedShare, rawBytes }: OwnedFacts): number | null =>
  storedBytes ?? (usedShare && rawBytes && Math.max(1, (usedShare * rawBytes) / 2))

/** The disks of one group; null for Ceph hosts of no stated size. */
export function disksInGroup({ platform, layout }: Pick<Scenario, 'platform' | 'layout'>): number | null {
  if (platform.kind === 'ceph') return platform.disksPerHost
  return (platform.kind === 'zfs' && platform.draidChildren) || groupWidth(layout)
}

/** The groups that the files come to on a scenario's layout and drive; null if they do not say. */
export function groupsFrom(facts: OwnedFacts, scenario: Scenario, { capacityBytes }: Drive): number | null {
  const { layout, platform } = scenario
  const width = disksInGroup(scenario)
  if (width === null) return null
  if (facts.listedDisks !== null) return Math.round(facts.listedDisks / width) || null
  // zpool list counts one side of a mirror, and no distributed spare.
  const counted =
    platform.kind !== 'zfs' ? width : layout.data === 1 && !platform.draidChildren ? 1 : width - platform.draidSpares
  if (facts.rawBytes !== null) return Math.round(facts.rawBytes / counted / capacityBytes) || null
  if (facts.usableBytes !== null)
    return (
      Math.round((facts.usableBytes * groupWidth(layout)) / layout.data / width / capacityBytes / USUAL_YIELD) || null
    )
  // Those left over are spares.
  return Math.floor((facts.reportedDisks ?? 0) / width) || null
}

/** About what padding and metadata leave of the data disks. */
const USUAL_YIELD = 0.97
