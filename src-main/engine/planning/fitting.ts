import { InputError } from '@shared/basics/errors'
import { max } from '@shared/basics/maths'
import { extended, kept } from '@shared/basics/objects'
import { chassisName, type HardwareChoice } from '@shared/project/chassis'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { plural } from '@shared/quantities/format'
import type { Tier } from '../array/design'
import { lacksMemory, outgrowsRack } from '../array/housing'
import { disksAHost, isPlain, kitsOf, NETWORK_LOAD_LIMIT, networkSpeed, type Kit } from '../array/kit'
import { orderYears } from '../array/orders'
import { sizeTier, withNetwork, type Sizing, type SizingLimits, type TierPlan } from '../array/sizing'
import { loadOf } from '../array/traffic'
import { bareTier, spending } from '../cost/spending'
import { networkTraffic } from '../platform/needs'
import type { Geometry } from '../platform/platform'
import { bytesPerSecond } from '../workload/demand'
import type { WorkloadModel } from '../workload/workload-model'
import { geometriesFor } from './hardware'

/** What holds for one workload at one site. A search asks for the same choices again and again. */
interface Known {
  site: Project['site']
  /** Bytes a second in the busiest hour, cache hits included. */
  read: number
  written: number
  kits: Map<string, Kit[]>
  best: Map<string, number>
}

const known = new WeakMap<WorkloadModel, Known>()

function knownOf(model: WorkloadModel, { site }: Project): Known {
  const last = known.get(model)
  if (last?.site === site) return last
  const [read, written] = model.classes.streams.map((stream) => model.rhythm.peakFactor * bytesPerSecond(stream))
  const fresh = { site, read, written, kits: new Map(), best: new Map() }
  known.set(model, fresh)
  return fresh
}

/** Each policy that is tried on a design asks for its size in the same few years. */
export function remembering(groupsAt: (growth: number) => number): (growth: number) => number {
  const sizes = new Map<number, number>()
  return (growth) => kept(sizes, growth, () => groupsAt(growth))
}

/** Null on a platform without hosts. */
function disksPerHostOf(geometry: Geometry): number | null {
  const groups = geometry.legalGroups(1)
  const { hosts } = geometry.spread(groups)
  return hosts && Math.ceil((groups * geometry.width) / hosts)
}

/** Those that pass a test, or all if none does. */
function preferring<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test)
  return passing.length > 0 ? passing : items
}

/** The kits that can run a geometry, each with its share of the network. */
function kitsFor(geometry: Geometry, choice: HardwareChoice, project: Project, model: WorkloadModel): Kit[] {
  const { site, targets } = project
  const { read, written, kits } = knownOf(model, project)
  const disks = disksPerHostOf(geometry)
  let able = kept(kits, `${choice.enclosure}\n${choice.server}`, () => kitsOf(choice, site)).filter(
    (kit) => disksAHost(kit) >= (disks ?? geometry.width)
  )
  if (disks === null) {
    if (targets.survive === 'enclosure' || targets.survive === 'rack')
      able = preferring(able, ({ enclosure }) => enclosure !== null)
  } else {
    able = preferring(able, ({ server }) => server?.rackUnits !== 0)
    able = preferring(able, (kit) => isOneChassis(kit, disks))
    // Where a server holds all its disks, its pairings are alike.
    able = able.filter((kit, i) => kit.ownBays < disks || kit.server !== able[i - 1]?.server)
  }
  const traffic = networkTraffic(geometry.build, disks !== null, read, written)
  return able.map((kit) => ({ ...kit, networkHosts: traffic / networkSpeed(kit, site) / NETWORK_LOAD_LIMIT }))
}

const isOneChassis = ({ server, enclosure, ownBays }: Kit, disks: number): boolean =>
  disks <= (server ? ownBays : (enclosure?.bays ?? 0))

type Sketch = Pick<Tier, 'drive' | 'geometry' | 'groupsAt'> & Partial<Pick<Tier, 'role'>>

/**
 * Lower is better, and an earlier entry outweighs all later ones. A platform without hosts is kept on as few servers as
 * can be, since each server is a separate pool. The cost leaves out only what is the same for every kit.
 */
function rankOf(tiers: Sketch[], kit: Kit, project: Project): number[] {
  const bare = tiers.map((tier) => bareTier(tier, tier.drive.idleWatts, project, kit))
  const {
    totalCost,
    racks,
    last: { housing: last }
  } = spending(bare, project)
  return [
    Number(lacksMemory(last)) + Number(outgrowsRack(last, project.site)),
    last.shelving.servers,
    Number(racks > (project.targets.maxRacks ?? Infinity)),
    totalCost
  ]
}

function indexOfBest(ranks: number[][]): number {
  function isBetter(a: number[], b: number[]): boolean {
    const first = a.findIndex((value, i) => value !== b[i])
    return a[first] < b[first]
  }
  return ranks.reduce((best, rank, index) => (isBetter(rank, ranks[best]) ? index : best), 0)
}

function refuse(geometry: Geometry, choice: HardwareChoice, { site }: Project): never {
  const kits = kitsOf(choice, site)
  const most = max(kits.map(disksAHost))
  const { server } = kits.find((kit) => disksAHost(kit) === most) as Kit
  const disks = disksPerHostOf(geometry)
  throw new InputError(
    `${server ? `“${chassisName(server)}”` : 'The server'} runs at most ${plural(most, 'disk')}, and ${disks === null ? `one ${geometry.groupName}` : 'a host'} has ${disks ?? geometry.width}. Choose a larger server, or ${disks === null ? 'a narrower layout' : 'fewer disks in a host'}.`
  )
}

/**
 * Sizes a tier, and gives the kits that are left to choose from. A cluster's kit is settled here, with the size of its
 * hosts if that is open, since the two decide how many hosts there are.
 */
export function sized(
  plan: TierPlan,
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  limits: SizingLimits
): { tier: TierPlan & Sizing; kits: Kit[] } {
  const { hardware, platform, minGroups } = scenario
  const { build } = plan.geometry
  const { effort } = loadOf(plan)
  if (disksPerHostOf(plan.geometry) === null) {
    const kits = kitsFor(plan.geometry, hardware, project, model)
    if (kits.length === 0) refuse(plan.geometry, hardware, project)
    // Each server that the network takes needs a group of its own.
    const servers = plan.role === 'main' && kits[0].server ? Math.min(...kits.map((kit) => kit.networkHosts)) : 0
    return { tier: extended(plan, withNetwork(sizeTier(plan, limits, effort), plan.geometry, servers)), kits }
  }
  const isOpen = build.settings.disksPerHost !== platform.disksPerHost
  const all = isOpen
    ? geometriesFor({ ...build, settings: { ...build.settings, disksPerHost: null } })
    : [plan.geometry]
  const pairs = all.flatMap((geometry) => {
    const disks = disksPerHostOf(geometry) as number
    return kitsFor(geometry, hardware, project, model).map((kit) => ({ geometry, disks, kit }))
  })
  if (pairs.length === 0) refuse(plan.geometry, hardware, project)
  // The site's own enclosure is always a whole host, however many disks that has.
  const possible = pairs.filter(({ kit, disks }) => !isPlain(kit) || isOneChassis(kit, disks))
  const sizings = new Map<Geometry, Sizing>()
  const options = (possible.length > 0 ? possible : [pairs[0]]).map(({ geometry, disks, kit }) => {
    const own = kept(sizings, geometry, () => {
      const sizing = sizeTier({ ...plan, geometry }, limits, effort)
      return { ...sizing, leastGroupsAt: remembering(sizing.leastGroupsAt) }
    })
    return { geometry, kit, sizing: withNetwork(own, geometry, (kit.networkHosts * disks) / geometry.width) }
  })
  const rank = ({ geometry, kit, sizing }: (typeof options)[0]) => {
    const groupsAt = (growth: number) => geometry.legalGroups(Math.max(minGroups, sizing.leastGroupsAt(growth)))
    return rankOf([{ drive: plan.drive, geometry, groupsAt }], kit, project)
  }
  const { geometry, kit, sizing } = options[options.length === 1 ? 0 : indexOfBest(options.map(rank))]
  return { tier: extended({ ...plan, geometry }, sizing), kits: [kit] }
}

/** The kit that fits some placed tiers, over the whole service life. */
export function bestKit(tiers: Tier[], kits: Kit[], project: Project, model: WorkloadModel): Kit {
  const able = preferring(kits, (kit) => tiers.every(({ geometry }) => geometry.width <= disksAHost(kit)))
  if (able.length === 1) return able[0]
  const growths = [1, ...orderYears(project.site, project.workload).map(({ boughtFor }) => boughtFor)]
  const key = [
    ...able.map(({ server, enclosure, ownBays }) => `${server?.id} ${enclosure?.id} ${ownBays}`),
    ...tiers.map(({ drive, geometry: { width, build }, role, groupsAt }) =>
      [drive.id, role, build.settings.kind, width, build.layout.parity, ...growths.map(groupsAt)].join()
    )
  ].join('\n')
  const choose = () => indexOfBest(able.map((kit) => rankOf(tiers, kit, project)))
  return able[kept(knownOf(model, project).best, key, choose)]
}
