import { InputError } from '@shared/basics/errors'
import { driveName } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import { groupWidth } from '@shared/project/layouts'
import { ownedSchema, type Owned } from '@shared/project/owned'
import { ownedArrayOf } from '@shared/project/owned-array'
import { driveById, parseProject, scenarioById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { formatBytes, formatPercent, plural } from '@shared/quantities/format'
import { groupsFrom, isOfSize, roughlyStored, type OwnedFacts } from '@shared/workload/owned-facts'
import { CATALOG } from '../catalog/catalog'
import { estimateScenario } from '../engine/answers/plan'
import { fixedArray } from '../engine/runway/fixed-array'
import { onDrive, withDrive } from '../engine/runway/replacement'
import { idFor, makeDrive } from '../importers/drives/make-drive'
import { tell } from './command'
import { withDesign, type DesignFlags } from './design-flags'
import { withHardware } from './hardware-flags'
import { importOptionsFrom } from './import-flags'
import { readOwnedFiles } from './owned-files'
import { isFromFlags, projectFrom, type ProjectFlags } from './project-flags'
import { withSettings } from './set-flag'
import { findListed, given } from './shared-flags'

export interface OwnedFlags extends ProjectFlags, DesignFlags {
  age?: number
  diskSize?: number
  warranty?: number
  retireAt?: number
  growthSpread?: number
  support?: number
  replaceWith?: string
  migration?: number
  migrationPrice?: number
}

const EXAMPLE = 'ageing-array'

/** A drive of which only the size is known. */
function driveOfSize(bytes: number): Drive {
  const model = `${formatBytes(bytes)} hard disk`
  tell(`The drive is taken to be a ${model} with estimated figures. For its own, give --drive or a smartctl report.`)
  return makeDrive({ id: idFor(model), model, media: 'hdd', capacityBytes: bytes }, '--disk-size')
}

/** The drive that the flags or the files give, unless `--drive` names one. */
function driveFrom(flags: OwnedFlags, facts: OwnedFacts | null, before: Drive | null): Drive | null {
  if (flags.drive !== undefined && flags.diskSize !== undefined)
    throw new InputError('Give --drive or --disk-size, not both.')
  if (flags.drive !== undefined) return null
  if (flags.diskSize !== undefined) return driveOfSize(flags.diskSize)
  if (!facts || facts.drive) return facts?.drive ?? null
  if (before && isOfSize(before, facts)) return null
  if (facts.diskBytes) return driveOfSize(Number(facts.diskBytes.toPrecision(2)))
  throw new InputError(
    'The files do not say which drive it has. Add a smartctl report, or give --drive or --disk-size.'
  )
}

/** The size that the flags or the files give; null if they give none. */
function groupsOf(scenario: Scenario, drive: Drive, flags: OwnedFlags, facts: OwnedFacts | null): number | null {
  const { kind, disksPerHost } = scenario.platform
  const stated = flags.groups ?? flags.layout?.groups
  if (kind === 'ceph' && stated !== undefined && (flags.hosts ?? stated) !== stated)
    throw new InputError('--groups counts the hosts of a Ceph cluster, and differs from --hosts. Give one of them.')
  if (stated !== undefined) return stated
  if (flags.hosts !== undefined && kind === 'ceph') return flags.hosts
  if (flags.hosts !== undefined && kind === 'minio' && disksPerHost !== null) {
    const sets = (flags.hosts * disksPerHost) / groupWidth(scenario.layout)
    if (Number.isInteger(sets)) return sets
    throw new InputError(
      `--layout: ${plural(flags.hosts * disksPerHost, 'disk')} cannot be divided into sets of ${groupWidth(scenario.layout)}.`
    )
  }
  const found = facts && groupsFrom(facts, scenario, drive)
  if (found)
    tell(
      `The files give the size: ${plural(found, kind === 'ceph' ? 'host' : 'group')} of ${driveName(drive)}. If that is wrong, give --groups.`
    )
  return found
}

/** A cluster's hosts have the disks that its listing comes to, unless a flag says how many. */
function withHostSize(flags: OwnedFlags, facts: OwnedFacts | null): OwnedFlags {
  const hosts = flags.groups ?? flags.hosts
  if (facts?.platform !== 'ceph' || !facts.listedDisks || !hosts) return flags
  return { ...flags, disksPerHost: flags.disksPerHost ?? Math.max(1, Math.round(facts.listedDisks / hosts)) }
}

/** A scenario that was never given a size is taken as it would be bought today. */
function asPlanned(project: Project, scenario: Scenario): Scenario {
  const [{ groups, groupName, width = 1, hosts }] = estimateScenario(project, scenario).tiers
  tell(`No --groups was given, so the array is taken to be the ${plural(groups, groupName)} that its plan buys.`)
  const disksPerHost = scenario.platform.disksPerHost ?? (hosts && Math.ceil((groups * width) / hosts))
  return { ...scenario, minGroups: groups, platform: { ...scenario.platform, disksPerHost } }
}

function withReplacement(project: Project, scenario: Scenario, wanted: string): Project {
  const matches = (...names: string[]) => names.some((name) => name.toLowerCase() === wanted.toLowerCase())
  const named = project.scenarios.find(({ id, name }) => id !== scenario.id && matches(id, name))
  const drive = findListed([...project.drives, ...CATALOG], wanted)
  const replacement = named ?? (drive && onDrive(scenario, drive))
  if (!replacement)
    throw new InputError(
      `--replace-with: "${wanted}" is no other scenario of the project, and no drive. Run "spindle drives" for the ids.`
    )
  return {
    ...(named || !drive ? project : withDrive(project, drive)),
    scenarios: named
      ? project.scenarios
      : [...project.scenarios.filter(({ id }) => id !== replacement.id), replacement],
    owned: project.owned && { ...project.owned, replacementId: replacement.id }
  }
}

const withScenario = (project: Project, scenario: Scenario): Project => ({
  ...project,
  scenarios: project.scenarios.map((each) => (each.id === scenario.id ? scenario : each))
})

function ownedFrom(before: Partial<Owned>, flags: OwnedFlags, facts: OwnedFacts | null): Owned {
  const ageYears = flags.age ?? facts?.ageYears ?? before.ageYears
  if (ageYears === undefined) tell('No --age was given, so the disks are taken to be new.')
  const isResized = [flags.groups, flags.layout, flags.drive, flags.diskSize, flags.platform, flags.hosts].some(
    (flag) => flag !== undefined
  )
  return ownedSchema.parse({
    ...before,
    usableBytes: facts?.usableBytes ?? (isResized || facts?.rawBytes ? null : before.usableBytes),
    ...given({
      ageYears,
      retireYears: flags.retireAt,
      growthSpread: flags.growthSpread,
      supportPerYear: flags.support
    }),
    ...given({ migrationSeconds: flags.migration, migrationPricePerTb: flags.migrationPrice })
  })
}

/** The design flags and what the files show, laid over the owned scenario alone. */
async function described(
  project: Project,
  before: Scenario,
  flags: OwnedFlags,
  facts: OwnedFacts | null,
  isBlank: boolean
) {
  const drive = driveFrom(flags, facts, isBlank ? null : driveById(project.drives, before.driveId))
  const layout = flags.layout ?? facts?.layout ?? undefined
  if (facts && !layout && isBlank)
    throw new InputError(
      `The files do not say how the disks are laid out. Give --layout, such as ${facts.platform === 'ceph' ? '3-way or 4+2' : 'raidz2:10 or 8+2'}${facts.platform === 'ceph' ? '' : ', or add the output of zpool list -v'}.`
    )
  const platform = flags.platform ?? facts?.platform ?? undefined
  const drives = [...project.drives.filter(({ id }) => id !== drive?.id), ...(drive ? [drive] : [])]
  const alone = { ...project, drives, scenarios: [{ ...before, driveId: drive?.id ?? before.driveId }] }
  const designed = withSettings(withDesign(alone, { ...flags, layout, platform }), flags.set)
  const housed = await withHardware(designed, flags, platform ? [platform] : [])
  const [scenario] = housed.scenarios
  if (flags.warranty !== undefined) driveById(housed.drives, scenario.driveId).warrantyYears = flags.warranty
  return { project: withScenario({ ...housed, scenarios: project.scenarios }, scenario), scenario }
}

/** The project that the files and flags of `runway` come to. It has an owned array. */
export async function ownedProject(paths: string[], typed: OwnedFlags): Promise<Project> {
  const [path, ...rivals] = paths.filter((each) => /\.spindle$/i.test(each))
  if (rivals.length > 0) throw new InputError(`Give one project, and not both ${path} and ${rivals[0]}.`)
  const files = [...paths.filter((each) => each !== path), ...(typed.workload ?? [])]
  const { facts, others, chosePools } = await readOwnedFiles(files, importOptionsFrom(typed))
  const flags = withHostSize({ ...typed, chosePools, workload: others.length > 0 ? others : undefined }, facts)
  const hasData = flags.data !== undefined || Boolean(facts?.storedBytes)
  // How much a listing of raw space holds is worked out once the array is known.
  flags.data ??= (facts && roughlyStored(facts)) ?? undefined
  if (typed.data === undefined && facts?.storedBytes && others.length > 0)
    tell(
      `The pool listing gives the data stored today, whatever the other files say: ${formatBytes(facts.storedBytes)}.`
    )
  const isBlank = isFromFlags(path, flags)
  if (!isBlank && path === undefined && flags.example === undefined) {
    if (
      facts ||
      [flags.groups, flags.layout, flags.drive, flags.platform, flags.diskSize].some((flag) => flag !== undefined)
    )
      throw new InputError('How much does it hold? Give --data, a pool listing or a capacity history.')
    flags.example = EXAMPLE
  }
  const start = await projectFrom(path, flags)
  const before = ownedArrayOf(start)
  const laid = await described(start, before?.scenario ?? scenarioById(start, start.chosenId), flags, facts, isBlank)
  let { project, scenario } = laid

  const groups = groupsOf(scenario, driveById(project.drives, scenario.driveId), flags, facts)
  if (groups !== null) scenario = { ...scenario, minGroups: groups }
  else if (!before && scenario.minGroups === 1) {
    if (isBlank)
      throw new InputError(
        scenario.platform.kind === 'ceph'
          ? 'How large is the cluster? Give its hosts with --groups, and --disks-per-host.'
          : 'How large is the array? Give --groups: its vdevs, spans or sets.'
      )
    scenario = asPlanned(project, scenario)
  }
  if (isBlank) scenario = { ...scenario, name: 'The array that you own' }
  const ageYears = project.reliability.ageYears || undefined
  const owned = ownedFrom(before?.owned ?? { scenarioId: scenario.id, ageYears }, flags, facts)
  project = { ...withScenario(project, scenario), owned }

  if (!hasData && facts?.usedShare) {
    const storedBytes = Math.max(
      1,
      Math.round(facts.usedShare * fixedArray(project, { owned, scenario, replacement: null }).brimBytes)
    )
    tell(
      `The listing gives only raw space, ${formatPercent(facts.usedShare)} of it used. That is an estimated ${formatBytes(storedBytes)} of data.`
    )
    project = { ...project, workload: { ...project.workload, storedBytes } }
  }
  return parseProject(flags.replaceWith === undefined ? project : withReplacement(project, scenario, flags.replaceWith))
}
