import { groupWidth } from '@shared/project/layouts'
import { roundUp } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { wastesRoom, type ClassTier, type Design, type ObjectTier, type Tier } from '../array/design'
import type { PlacementContext } from '../array/placement'
import { PLACEMENT_METHODS } from '../placement/registry'
import { kindsOf, rowsOf } from '../array/rows'
import { Shelf } from '../array/shelf'
import { Random } from '../workload/random'
import type { Demand } from '../workload/demand'
import { refuseIfTooLarge, sizeTier } from '../array/sizing'
import { splitIntoTiers } from './tiers'
import type { WorkloadModel } from '../workload/workload-model'

function design<T extends Tier>(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  demand: Demand,
  latencyLoad: number | null,
  place: (tier: Tier, context: PlacementContext) => T
): Design<T> {
  const { placement, maxLoad } = scenario
  const { tiers, memoryHitRate, uncached } = splitIntoTiers(project, scenario, model, demand, demand === model.classes)
  const limits = { maxLoad, peakFactor: model.rhythm.peakFactor, serviceYears: project.site.serviceYears }
  const leastGroups = (): number => {
    if (placement.kind !== 'maid-1') return scenario.minGroups
    // The cache disks come out of the array that would have been bought without them, as far as the data still fits.
    const without = Math.max(
      scenario.minGroups,
      roundUp(sizeTier(uncached, { ...limits, latencyLoad: null }, false).needed)
    )
    return Math.max(1, Math.floor(without - placement.cacheDisks / groupWidth(scenario.layout)))
  }
  const placed = tiers.map((tier, index) => {
    const isMain = tier.role === 'main'
    const method = PLACEMENT_METHODS[isMain ? placement.kind : 'random']
    const sizing = sizeTier(tier, { ...limits, latencyLoad }, method.gathers)
    const groups =
      tier.role === 'cache' ? placement.cacheDisks : Math.max(isMain ? leastGroups() : 1, roundUp(sizing.needed))
    refuseIfTooLarge(groups, tier.layout)
    const context = {
      groups,
      width: method.hasWidth ? placement.width : 1,
      random: new Random(project.seed, 10 + index)
    }
    return place({ ...tier, ...sizing, groups, groupsAt: () => groups, method, groupsInTurn: context.width }, context)
  })
  const [main] = placed
  for (const tier of placed) {
    // Groups that a placement wastes grow with the workload too; a stated minimum does not.
    const needed =
      tier.role === 'cache'
        ? tier.groups * Math.min(1, main.needed / main.groups)
        : wastesRoom(tier, scenario)
          ? tier.groups
          : tier.needed
    tier.groupsAt = (growth) => Math.max(tier.groups, roundUp(needed * growth))
  }
  return { tiers: placed, memoryHitRate, latencyLoad }
}

export function designClasses(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  latencyLoad: number | null
): Design<ClassTier> {
  return design(project, scenario, model, model.classes, latencyLoad, (tier, context) => {
    const spans = tier.method.placeClasses(tier.items, context).filter((span) => span.share > 0)
    const groups = Math.max(tier.groups, ...spans.map((span) => roundUp(span.to)))
    const mix = kindsOf(tier.demand)
    return { ...tier, groups, spans, kinds: mix.kinds, rows: rowsOf(tier.demand, mix, spans, groups, context.width) }
  })
}

export function designObjects(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  demand: Demand,
  latencyLoad: number | null
): Design<ObjectTier> {
  const { kind } = scenario.placement
  return design(project, scenario, model, demand, latencyLoad, (tier, context) => {
    const shelf = new Shelf(tier.items, tier.groups)
    if (tier.role !== 'cache') tier.method.placeObjects(tier.items, shelf, context)
    // The limits set the size, and not the luck of a packing, by which more data could come to need fewer groups.
    const leavesRoom = kind === 'pdc' && tier.role === 'main'
    shelf.trimTo(
      Math.max(tier.groups, leavesRoom ? designClasses(project, scenario, model, latencyLoad).tiers[0].groups : 0)
    )
    return { ...tier, groups: shelf.groups, shelf }
  })
}
