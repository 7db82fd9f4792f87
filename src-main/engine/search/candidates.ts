import { canSpinDown } from '@shared/drives/drive-facts'
import { roundUp, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { driveById, scenarioById, type Project } from '@shared/project/project'
import type { Placement, Power, Scenario } from '@shared/project/scenario'
import { HOUR } from '@shared/quantities/units'
import { leastLifeCost } from '../cost/cost'
import { geometriesOf } from '../platform/registry'

/** Layouts in common use. Every one has redundancy. */
const LAYOUTS = [
  [1, 1],
  [1, 2],
  [4, 1],
  [4, 2],
  [6, 2],
  [8, 2],
  [14, 2],
  [6, 3],
  [8, 3],
  [12, 3],
  [17, 3],
  [8, 4],
  [12, 4],
  [16, 4],
  [15, 5]
]
/** Shares of the load that a design has under the scenario's own limit, so that each adds groups or spreads load. */
const FINE_LOADS = Array.from({ length: 20 }, (_, step) => 0.1 ** ((step + 1) / 20))
const COARSE_LOADS = [0.7, 0.4]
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

/** The candidates that share their hardware. */
export interface Family extends Pick<Scenario, 'driveId' | 'layout' | 'hotTier'> {
  /** No member can cost less. */
  leastCost: number
}

/** The fill limit, overhead, chunk size, spares, memory cache, wake-ups and stagger come from the chosen scenario. */
const baseOf = (project: Project): Scenario => ({ ...scenarioById(project, project.chosenId), minGroups: 1 })

function groupsForCapacity(project: Project, drive: Drive, layout: Scenario['layout'], share: number): number {
  const { fillLimit, overhead } = baseOf(project)
  return (project.workload.storedBytes * share) / (layout.data * drive.capacityBytes * fillLimit * (1 - overhead))
}

/** Just enough disks for the data, drawing no power, with no spares and no failures. */
function leastCost(project: Project, { driveId, layout, hotTier }: Omit<Family, 'leastCost'>): number {
  const tier = (id: string, shape: Scenario['layout'], share: number) => {
    const drive = driveById(project.drives, id)
    const neededGroups = groupsForCapacity(project, drive, shape, share)
    const base = baseOf(project)
    const [geometry] = geometriesOf({
      ...base,
      layout: shape,
      settings: base.platform,
      diskBytes: drive.capacityBytes,
      objectBytes: 4e6,
      requestBytes: 4e6,
      wholeObjects: true,
      separate: false
    })
    return {
      drive,
      geometry,
      groupsAt: (growth: number) => Math.max(1, roundUp(neededGroups * growth)),
      wattsPerDisk: 0
    }
  }
  const main = tier(driveId, layout, 1 - (hotTier?.dataShare ?? 0))
  // Objects that do not fit the hot tier whole can leave it short of its share, so half of it is counted on.
  return leastLifeCost(hotTier ? [main, tier(hotTier.driveId, hotTier.layout, hotTier.dataShare / 2)] : [main], project)
}

/** Cheapest bound first. The drives must be in the project. */
export function familiesOf(project: Project, drives: Drive[]): Family[] {
  const { chunkBytes } = baseOf(project).layout
  const ssds = drives.filter((drive) => drive.media === 'ssd')
  const families = drives.flatMap((drive) =>
    LAYOUTS.flatMap(([data, parity]) => {
      const layout = { data, parity, chunkBytes }
      const hotTiers = [
        { driveId: drive.id, layout, dataShare: ALWAYS_ON_SHARE, turnoverSeconds: 2592000 },
        ...SSD_SHARES.map((dataShare) => {
          const onSsd = (ssd: Drive) => ({
            driveId: ssd.id,
            layout: { ...layout, data: Math.min(data, 6) },
            dataShare,
            turnoverSeconds: 2592000
          })
          const cost = (ssd: Drive) =>
            Math.ceil(groupsForCapacity(project, ssd, onSsd(ssd).layout, dataShare)) * ssd.price
          const [cheapest] = [...ssds].sort((a, b) => cost(a) - cost(b))
          return cheapest && onSsd(cheapest)
        })
      ].filter((hotTier) => hotTier && canSpinDown(drive))
      return [null, ...hotTiers].map((hotTier) => ({ driveId: drive.id, layout, hotTier }))
    })
  )
  return families
    .map((family) => ({ ...family, leastCost: leastCost(project, family) }))
    .sort((a, b) => a.leastCost - b.leastCost)
}

/** One placement of a family, with the policies to try under the scenario's own load limit and under lower ones. */
export interface Branch {
  scenario: Scenario
  loadShares: number[]
  powersAt(step: number): Power[]
}

export function branchesOf(project: Project, { driveId, layout, hotTier }: Family): Branch[] {
  const base = { ...baseOf(project), driveId, layout, hotTier }
  const drive = driveById(project.drives, driveId)
  const offered = RESTING.filter(({ policy }) => canSpinDown(drive) && (policy !== 'epc' || drive.idleBWatts !== null))
  const resting = offered.map((power) => ({ ...base.power, ...power }))
  const on = [{ ...base.power, policy: 'always-on' as const }]
  const branch = (placement: Partial<Placement>, lower: number[], first: Power[], later = first): Branch => ({
    scenario: { ...base, placement: { ...base.placement, width: 1, ...placement } },
    loadShares: [1, ...lower],
    powersAt: (step) => (step === 0 ? first : later)
  })
  if (hotTier) return [branch({ kind: 'random' }, COARSE_LOADS, on), branch({ kind: 'energy-aware' }, [], resting)]
  const cacheDisks = Math.min(
    100_000,
    Math.max(2, Math.round(0.03 * groupsForCapacity(project, drive, layout, 1) * layout.data))
  )
  const shifts = project.workload.kind === 'described' && project.workload.described.popularityShift > 0
  return [
    branch({ kind: 'random' }, FINE_LOADS, [...on, ...resting], on),
    branch({ kind: 'energy-aware' }, COARSE_LOADS, resting),
    branch({ kind: shifts ? 'pdc' : 'packdisks' }, [], resting),
    branch({ kind: 'maid-2', cacheDisks }, [], resting)
  ].filter((each) => each.powersAt(0).length > 0)
}

/** Those under the scenario's own load limit. Whether there are more shows only once the family is sized. */
export const leastCandidatesIn = (project: Project, family: Family): number =>
  sumBy(branchesOf(project, family), ({ powersAt }) => powersAt(0).length)
