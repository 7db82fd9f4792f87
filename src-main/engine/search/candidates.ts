import { clamp, max } from '@shared/basics/maths'
import { canSpinDown } from '@shared/drives/drive-facts'
import { onPlatform } from '@shared/project/change-platform'
import type { Drive } from '@shared/project/drive'
import type { PlatformKind } from '@shared/project/platform'
import { canRest, placementsOf } from '@shared/project/platform-abilities'
import { driveById, scenarioById, type Project } from '@shared/project/project'
import { hotTierSchema, type Placement, type Power, type Scenario } from '@shared/project/scenario'
import { HOUR } from '@shared/quantities/units'
import { buildOf } from '../planning/hardware'
import type { Build } from '../platform/platform'
import { platformOf } from '../platform/registry'
import { boundByRoom, holding } from './bound'
import { modelOf } from './model'

const SSD_SHARES = [0.005, 0.03]
const ALWAYS_ON_SHARE = 0.2
/** The share of the data that MAID's cache disks hold. */
const CACHE_SHARE = 0.03
const USUAL_HOT_TIER = hotTierSchema.parse({ driveId: 'any' })

const OFF = { idleBSeconds: null, idleCSeconds: null, standbySeconds: null }
/** Some drives refuse a shorter timer. */
const SHORTEST_TIMER = 120
/** Policies that a drive's own timers can carry out, simplest first. None rests a disk sooner than the first. */
const RESTING: Partial<Power>[] = [
  { policy: 'timeout', timeoutSeconds: SHORTEST_TIMER },
  { policy: 'timeout', timeoutSeconds: 600 },
  { policy: 'timeout', timeoutSeconds: HOUR },
  { policy: 'epc', ...OFF, idleBSeconds: SHORTEST_TIMER },
  { policy: 'epc', ...OFF, idleBSeconds: SHORTEST_TIMER, idleCSeconds: 600 },
  { policy: 'epc', idleBSeconds: SHORTEST_TIMER, idleCSeconds: 600, standbySeconds: 1800 }
]

/**
 * Some candidates of one drive and layout.
 * - `plain`: the one that is always on, without a hot tier.
 * - `variants`: all the others, until they are worth telling apart into the next two kinds.
 * - `tiered`: always on, behind one hot tier.
 * - `resting`: one placement and hot tier, under each of the timers.
 */
export interface Branch {
  kind: 'plain' | 'variants' | 'tiered' | 'resting'
  scenario: Scenario
  count: number
  /** None of them can cost less. */
  leastCost: number
}

const timersOf = (drive: Drive) => RESTING.filter(({ policy }) => policy !== 'epc' || drive.idleBWatts !== null)

export const powersOf = ({ scenario: { power }, kind }: Branch, drive: Drive): Power[] =>
  kind === 'resting' ? timersOf(drive).map((timers) => ({ ...power, ...timers })) : [power]

/** What a search of one platform tries. */
export interface Scope {
  platform: PlatformKind
  driveIds: string[]
  fixed: Build['fixed']
  /** Leaves out the designs that are always on. */
  onlyResting: boolean
}

/** No platform moves data between tiers by itself, so a hot tier is for the owner's own software. */
function hotTiersOf(project: Project, scenario: Scenario, { driveIds }: Scope): NonNullable<Scenario['hotTier']>[] {
  const { driveId, layout, platform } = scenario
  if (platform.kind !== 'generic' || !canSpinDown(driveById(project.drives, driveId))) return []
  const { turnoverSeconds } = scenarioById(project, project.chosenId).hotTier ?? USUAL_HOT_TIER
  const ssds = driveIds.map((id) => driveById(project.drives, id)).filter(({ media }) => media === 'ssd')
  const onSsd = { ...layout, data: Math.min(layout.data, 6) }
  const flash = SSD_SHARES.flatMap((dataShare) => {
    const prices = ssds.map(
      (ssd) => holding(project, scenario, ssd.id, onSsd, dataShare, false)[0].groupsAt(1) * ssd.price
    )
    const cheapest = ssds[prices.indexOf(Math.min(...prices))]
    return cheapest ? [{ driveId: cheapest.id, layout: onSsd, dataShare, turnoverSeconds }] : []
  })
  return [{ driveId, layout, dataShare: ALWAYS_ON_SHARE, turnoverSeconds }, ...flash]
}

/** The placements under which the disks of a design without a hot tier may rest. */
function restingPlacements({ workload, drives }: Project, { driveId, platform, fillLimit }: Scenario) {
  const drive = driveById(drives, driveId)
  if (!canSpinDown(drive) || !canRest(platform.kind)) return []
  const shifts = workload.kind === 'described' && workload.described.popularityShift > 0
  const cacheDisks = clamp(
    Math.round((CACHE_SHARE * workload.storedBytes) / drive.capacityBytes / fillLimit),
    2,
    100_000
  )
  const all: (Partial<Placement> & Pick<Placement, 'kind'>)[] = [
    { kind: 'random' },
    { kind: 'energy-aware' },
    { kind: shifts && platform.kind === 'generic' ? 'pdc' : 'packdisks' },
    { kind: 'maid-2', cacheDisks }
  ]
  return all.filter(({ kind }) => placementsOf(platform.kind).includes(kind))
}

/** What a branch of `variants` stands for. Ids tell candidates apart, and put the simpler of two that cost the same first. */
export function variantsOf(project: Project, { scenario }: Branch, scope: Scope): Branch[] {
  const count = timersOf(driveById(project.drives, scenario.driveId)).length
  function resting(own: Scenario, placements: Partial<Placement>[]): Branch[] {
    const leastCost = boundByRoom(project, own, true)
    return placements.map((change) => {
      const placement = { ...own.placement, ...change }
      return { kind: 'resting', scenario: { ...own, placement }, count, leastCost }
    })
  }
  const behindHotTiers = hotTiersOf(project, scenario, scope).flatMap((hotTier): Branch[] => {
    const own = { ...scenario, hotTier }
    const awake = (): Branch => ({
      kind: 'tiered',
      scenario: own,
      count: 1,
      leastCost: boundByRoom(project, own, false)
    })
    return [...(scope.onlyResting ? [] : [awake()]), ...resting(own, [{ kind: 'energy-aware' }])]
  })
  return [...resting(scenario, restingPlacements(project, scenario)), ...behindHotTiers].map((branch, index) => ({
    ...branch,
    scenario: { ...branch.scenario, id: `${scenario.id}${index.toString(36)}` }
  }))
}

/** Where a search starts, cheapest bound first. Whatever it does not vary comes from the chosen scenario. */
export function branchesOf(project: Project, scope: Scope): Branch[] {
  const { platform, driveIds, fixed, onlyResting } = scope
  const chosen = onPlatform(scenarioById(project, project.chosenId), platform)
  const base: Scenario = {
    ...chosen,
    minGroups: 1,
    platform: { ...chosen.platform, draidChildren: null, draidSpares: 0 },
    placement: { ...chosen.placement, kind: 'random', width: 1 },
    power: { ...chosen.power, policy: 'always-on' },
    hotTier: null
  }
  const drives = driveIds.map((id) => driveById(project.drives, id))
  const flashTiers = drives.some(({ media }) => media === 'ssd') ? SSD_SHARES : []
  const designs = drives.flatMap((drive) =>
    platformOf(platform)
      .candidates({ ...buildOf(base, modelOf(project), drive, base.layout), fixed })
      .map(({ layout, settings }) => ({ drive, scenario: { ...base, driveId: drive.id, layout, platform: settings } }))
  )
  return designs
    .flatMap(({ drive, scenario }, index) => {
      const withId = (suffix: string) => ({ ...scenario, id: `${platform}-${String(index).padStart(5, '0')}${suffix}` })
      const hotTiers = platform === 'generic' && canSpinDown(drive) ? 1 + flashTiers.length : 0
      const count =
        (restingPlacements(project, scenario).length + hotTiers) * timersOf(drive).length + (onlyResting ? 0 : hotTiers)
      const branches: Branch[] = []
      if (!onlyResting)
        branches.push({
          kind: 'plain',
          scenario: withId('a'),
          count: 1,
          leastCost: boundByRoom(project, scenario, false)
        })
      // Of the hot tiers, only those on flash take data off this drive.
      const onDrive = 1 - (hotTiers > 0 ? max(flashTiers) : 0)
      if (count > 0)
        branches.push({
          kind: 'variants',
          scenario: withId('b'),
          count,
          leastCost: boundByRoom(project, scenario, true, onDrive)
        })
      return branches
    })
    .sort((a, b) => a.leastCost - b.leastCost)
}
