import { nullIfRefused } from '@shared/basics/errors'
import { clamp } from '@shared/basics/maths'
import { canSpinDown } from '@shared/drives/drive-facts'
import { onPlatform } from '@shared/project/change-platform'
import type { Drive } from '@shared/project/drive'
import type { PlatformKind } from '@shared/project/platform'
import { canRest, placementsOf } from '@shared/project/platform-abilities'
import { driveById, scenarioById, type Project } from '@shared/project/project'
import { hotTierSchema, type Layout, type Placement, type Power, type Scenario } from '@shared/project/scenario'
import { HOUR } from '@shared/quantities/units'
import { groupsToHold } from '../array/room'
import { leastLifeCost } from '../cost/cost'
import { buildOf, geometriesFor } from '../planning/hardware'
import type { Build } from '../platform/platform'
import { platformOf } from '../platform/registry'
import type { WorkloadModel } from '../workload/workload-model'

const SSD_SHARES = [0.005, 0.03]
const ALWAYS_ON_SHARE = 0.2

const OFF = { idleBSeconds: null, idleCSeconds: null, standbySeconds: null }
/** Some drives refuse a shorter timer. */
export const SHORTEST_TIMER = 120
/** Policies that a drive's own timers can carry out, simplest first. None rests a disk sooner than the first. */
const RESTING: Partial<Power>[] = [
  { policy: 'timeout', timeoutSeconds: SHORTEST_TIMER },
  { policy: 'timeout', timeoutSeconds: 600 },
  { policy: 'timeout', timeoutSeconds: HOUR },
  { policy: 'epc', ...OFF, idleBSeconds: SHORTEST_TIMER },
  { policy: 'epc', ...OFF, idleBSeconds: SHORTEST_TIMER, idleCSeconds: 600 },
  { policy: 'epc', idleBSeconds: SHORTEST_TIMER, idleCSeconds: 600, standbySeconds: 1800 }
]

/** The candidates that differ only in their timers, or the one that is always on. */
export interface Branch {
  scenario: Scenario
  resting: boolean
  /** None of them can cost less. */
  leastCost: number
}

export function powersOf({ scenario: { power }, resting }: Branch, drive: Drive): Power[] {
  if (!resting) return [{ ...power, policy: 'always-on' }]
  return RESTING.filter(({ policy }) => policy !== 'epc' || drive.idleBWatts !== null).map((each) => ({
    ...power,
    ...each
  }))
}

/** The least that a disk draws. */
export const leastWatts = (drive: Drive, rests: boolean): number =>
  Math.min(drive.activeWatts, drive.seekWatts, rests ? drive.standbyWatts : drive.idleWatts)

/** What a search of one platform tries. */
export interface Scope {
  platform: PlatformKind
  drives: Drive[]
  fixed: Build['fixed']
  /** Leaves out the designs that are always on. */
  onlyResting: boolean
}

/** Every branch, cheapest bound first. Whatever the search does not vary comes from the chosen scenario. */
export function branchesOf(
  project: Project,
  model: WorkloadModel,
  { platform: kind, drives, fixed, onlyResting }: Scope
): Branch[] {
  const chosen = onPlatform(scenarioById(project, project.chosenId), kind)
  const base: Scenario = {
    ...chosen,
    minGroups: 1,
    platform: { ...chosen.platform, draidChildren: null, draidSpares: 0 },
    placement: { ...chosen.placement, kind: 'random', width: 1 },
    hotTier: null
  }
  const { storedBytes, kind: source, described } = project.workload
  const shifts = source === 'described' && described.popularityShift > 0
  const ssds = drives.filter((drive) => drive.media === 'ssd')

  /** Just enough of each tier for its data, in each size of host. */
  const bare = (scenario: Scenario, drive: Drive, layout: Layout, share: number, rests: boolean) =>
    geometriesFor(buildOf(scenario, model, drive, layout)).map((geometry) => ({
      drive,
      geometry,
      groupsAt: (growth: number) => groupsToHold(geometry, storedBytes * share * growth),
      wattsPerDisk: leastWatts(drive, rests)
    }))

  function leastCost(scenario: Scenario, rests: boolean): number {
    const { driveId, layout, hotTier } = scenario
    // Objects that do not fit the hot tier whole can leave it short of its share, so half of it is counted on.
    const hot = hotTier
      ? bare(scenario, driveById(project.drives, hotTier.driveId), hotTier.layout, hotTier.dataShare / 2, false)
      : []
    const mains = bare(scenario, driveById(project.drives, driveId), layout, 1 - (hotTier?.dataShare ?? 0), rests)
    return Math.min(...mains.map((main) => nullIfRefused(() => leastLifeCost([main, ...hot], project)) ?? Infinity))
  }

  function hotTiersFor(drive: Drive, layout: Layout): Scenario['hotTier'][] {
    const { turnoverSeconds } = chosen.hotTier ?? hotTierSchema.parse({ driveId: drive.id })
    const onSsd = { ...layout, data: Math.min(layout.data, 6) }
    const flash = SSD_SHARES.flatMap((dataShare) => {
      const cost = (ssd: Drive) => bare(base, ssd, onSsd, dataShare, false)[0].groupsAt(1) * ssd.price
      const [cheapest] = [...ssds].sort((a, b) => cost(a) - cost(b))
      return cheapest ? [{ driveId: cheapest.id, layout: onSsd, dataShare, turnoverSeconds }] : []
    })
    return [{ driveId: drive.id, layout, dataShare: ALWAYS_ON_SHARE, turnoverSeconds }, ...flash]
  }

  const branches = drives.flatMap((drive) =>
    platformOf(kind)
      .candidates({ ...buildOf(base, model, drive, base.layout), fixed })
      .flatMap(({ layout, settings }) => {
        const own = { ...base, driveId: drive.id, layout, platform: settings }
        const rests = canSpinDown(drive) && canRest(kind)
        const cacheDisks = clamp(Math.round((0.03 * storedBytes) / drive.capacityBytes / base.fillLimit), 2, 100_000)
        const placements: Partial<Placement>[] = [
          {},
          { kind: 'energy-aware' },
          { kind: shifts && kind === 'generic' ? 'pdc' : 'packdisks' },
          { kind: 'maid-2', cacheDisks }
        ]
        // No platform moves data between tiers by itself, so a hot tier is for the owner's own software.
        const hotTiers = kind === 'generic' && canSpinDown(drive) ? hotTiersFor(drive, layout) : []
        return [null, ...hotTiers].flatMap((hotTier) => {
          const tiered = { ...own, hotTier }
          const resting = rests ? leastCost(tiered, true) : 0
          const onPlacement = (placement: Partial<Placement>) => ({
            ...tiered,
            placement: { ...base.placement, ...placement }
          })
          return [
            ...(onlyResting ? [] : [{ scenario: tiered, resting: false, leastCost: leastCost(tiered, false) }]),
            ...(rests ? (hotTier ? [placements[1]] : placements) : [])
              .filter((placement) => placementsOf(kind).includes(placement.kind ?? 'random'))
              .map((placement) => ({ scenario: onPlacement(placement), resting: true, leastCost: resting }))
          ]
        })
      })
  )
  // Ids tell candidates apart, and put the simpler of two that cost the same first.
  return branches
    .map((branch, index) => ({
      ...branch,
      scenario: { ...branch.scenario, id: `${kind}-${String(index).padStart(6, '0')}` }
    }))
    .sort((a, b) => a.leastCost - b.leastCost)
}
