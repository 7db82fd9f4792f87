import { InputError, nullIfRefused } from '@shared/basics/errors'
import type { OwnedArray } from '@shared/project/owned-array'
import { groupWidth } from '@shared/project/layouts'
import { PLATFORMS } from '@shared/project/platform'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Workload } from '@shared/project/workload'
import { plural } from '@shared/quantities/format'
import { disksOf, type ClassTier, type Design } from '../array/design'
import { isSitesOwn } from '../array/kit'
import { kindsOf, rowsOf } from '../array/rows'
import { safeBytesOf } from '../array/safe-bytes'
import { itemsOf } from '../array/sizing'
import { even } from '../placement/spread'
import { workloadAfter } from '../planning/ahead'
import { designClasses } from '../planning/design'
import { estimateDesign, type Estimate } from '../planning/evaluate'
import { FULL_RATIO } from '../platform/ceph/pool'
import { Random } from '../workload/random'
import { workloadModel, type WorkloadModel } from '../workload/workload-model'

/** An owned array as the planning functions take it, with nothing left for them to choose. */
export interface FixedArray {
  /** With the disks' age, and only the chassis that the array is taken to have. */
  project: Project
  scenario: Scenario
  /** At today's workload. `asks` may be more than `groups`. */
  main: ClassTier
  /** The size that the pool shows, against the one that is worked out. */
  roomFactor: number
  safeBytes: number
  /** The data that would use all of its raw space. */
  brimBytes: number
}

const NO_GROWTH = { growthPerYear: 0, growthBytesPerYear: 0 }

/** The data and the requests at a multiple of today's, and no longer growing. */
const atMultiple = (workload: Workload, multiple: number): Workload => ({
  ...workloadAfter({ ...workload, ...NO_GROWTH, growthPerYear: multiple - 1 }, 1),
  ...NO_GROWTH
})

/** A cluster with the hosts that its size comes to. */
function withHosts(scenario: Scenario): Scenario {
  const { platform, layout, minGroups } = scenario
  const { kind, disksPerHost } = platform
  if (kind !== 'ceph' && kind !== 'minio') return scenario
  if (disksPerHost === null)
    throw new InputError(
      `How many disks has each ${PLATFORMS[kind]} host? Give the disks in a host (--disks-per-host).`
    )
  const hosts = kind === 'ceph' ? minGroups : Math.ceil((minGroups * groupWidth(layout)) / disksPerHost)
  return { ...scenario, platform: { ...platform, hosts } }
}

/** A design on just so many groups. Where the workload asks for more, it is spread evenly over those that there are. */
function heldTo(design: Design<ClassTier>, groups: number, { rhythm }: WorkloadModel): Design<ClassTier> {
  const [sized, ...others] = design.tiers
  let main = sized
  if (sized.groups !== groups) {
    const usableGroupBytes = safeBytesOf(sized.geometry, groups) / groups
    const items = itemsOf(sized, sized, usableGroupBytes, rhythm.peakFactor)
    const spans = even.placeClasses(items, { groups, width: 1, random: new Random(0, 0) })
    const rows = rowsOf(sized.demand, kindsOf(sized.demand, sized.evenFlows), spans, groups, 1)
    main = { ...sized, groups, usableGroupBytes, items, method: even, groupsInTurn: 1, spans, rows }
  }
  return { ...design, tiers: [main, ...others] }
}

/** The scenario with the enclosure and the server that fit it today, so that they stay the same as it grows. */
function withKit(project: Project, scenario: Scenario, { kit }: ClassTier): Pick<FixedArray, 'project' | 'scenario'> {
  const chassis = project.site.chassis.filter(({ id }) => id === kit.server?.id || id === kit.enclosure?.id)
  const enclosure = kit.ownBays > 0 || !kit.enclosure ? 'auto' : isSitesOwn(kit.enclosure) ? 'site' : kit.enclosure.id
  return {
    project: { ...project, site: { ...project.site, chassis } },
    scenario: { ...scenario, hardware: { enclosure, server: kit.server?.id ?? 'none' } }
  }
}

/** A server that holds all its disks has no enclosure yet, so it gets the one that suits its growth. */
function withLaterEnclosure(project: Project, scenario: Scenario, main: ClassTier): ClassTier {
  const { kit, geometry, groups } = main
  const { server, ownBays } = kit
  if (!server || geometry.spread(groups).hosts !== null || disksOf(main) > ownBays) return main
  const same = { ...scenario, hardware: { ...scenario.hardware, server: server.id } }
  const grown = nullIfRefused(() => designClasses(project, same, workloadModel(project)).tiers[0].kit)
  return { ...main, kit: { ...kit, enclosure: (grown ?? kit).enclosure } }
}

export function fixedArray(given: Project, { owned, scenario: described }: OwnedArray): FixedArray {
  const groups = described.minGroups
  const aged = { ...given, reliability: { ...given.reliability, ageYears: owned.ageYears } }
  const today = { ...aged, workload: atMultiple(given.workload, 1) }
  const model = workloadModel(today)
  const hosted = withHosts(described)
  const [held] = heldTo(designClasses(today, hosted, model), groups, model).tiers
  const main = withLaterEnclosure(aged, hosted, held)
  const { geometry } = main
  if (geometry.legalGroups(groups) !== groups)
    throw new InputError(
      `${geometry.name} cannot be built of ${plural(groups, geometry.groupName)}; the next size is ${geometry.legalGroups(groups)}. Check the layout and the size (--groups).`
    )
  const { usableBytes, dataBytes, safeBytes } = geometry.capacity(groups)
  const roomFactor = (owned.usableBytes ?? usableBytes) / usableBytes
  const brimBytes = (dataBytes * roomFactor) / (hosted.platform.kind === 'ceph' ? FULL_RATIO : 1)
  return { ...withKit(aged, hosted, main), main, roomFactor, safeBytes: safeBytes * roomFactor, brimBytes }
}

/**
 * The array under a multiple of today's workload, never resized. Data beyond what is safe to store is left out, as
 * capacity is a limit of its own.
 */
export function estimateAt(
  array: FixedArray,
  multiple: number,
  groups = array.main.groups,
  own = array.scenario
): Estimate {
  const grown = atMultiple(array.project.workload, multiple)
  const mainShare = 1 - (own.hotTier?.dataShare ?? 0)
  const storedBytes = Math.min(grown.storedBytes, safeBytesOf(array.main.geometry, groups) / mainShare)
  const project = { ...array.project, workload: { ...grown, storedBytes } }
  const scenario = { ...own, minGroups: groups }
  const model = workloadModel(project)
  const design = heldTo(designClasses(project, scenario, model), groups, model)
  for (const tier of design.tiers) tier.kit = { ...array.main.kit, networkHosts: 0 }
  return estimateDesign(project, scenario, model, design)
}
