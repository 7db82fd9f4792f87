import { roundUp } from '@shared/basics/maths'
import { extended } from '@shared/basics/objects'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { wastesRoom, type ClassTier, type Design, type ObjectTier, type Tier } from '../array/design'
import type { PlacementContext } from '../array/placement'
import { safeBytesOf } from '../array/safe-bytes'
import { kindsOf, rowsOf } from '../array/rows'
import { Shelf } from '../array/shelf'
import { AS_SIZED, itemsOf, refuseIfTooLarge, sizeTier, type SizingLimits, type Tightening } from '../array/sizing'
import { PLACEMENT_METHODS } from '../placement/registry'
import { even } from '../placement/spread'
import type { Demand } from '../workload/demand'
import { Random } from '../workload/random'
import type { WorkloadModel } from '../workload/workload-model'
import { bestKit, remembering, sized } from './fitting'
import { splitIntoTiers } from './tiers'

export function limitsOf(
  { site, targets, reliability }: Project,
  { maxLoad }: Scenario,
  model: WorkloadModel,
  { latencyLoad, wearMargin }: Tightening
): SizingLimits {
  return {
    latencyLoad,
    wearMargin,
    maxLoad,
    peakFactor: model.rhythm.peakFactor,
    serviceYears: site.serviceYears,
    wear: targets.minWearYears ? { years: targets.minWearYears, scrubSeconds: reliability.scrubSeconds } : null,
    outlivesHost: targets.survive !== 'disk'
  }
}

function design<T extends Tier>(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  demand: Demand,
  tightening: Tightening,
  place: (tier: Tier, context: PlacementContext) => T
): Design<T> {
  const { placement, minGroups } = scenario
  const { tiers, memoryHitRate, uncached } = splitIntoTiers(project, scenario, model, demand, demand === model.classes)
  const limits = limitsOf(project, scenario, model, tightening)
  const leastGroups = (): number => {
    if (placement.kind !== 'maid-1') return minGroups
    // The cache disks come out of the array that would have been bought without them, as far as the data still fits.
    const without = Math.max(minGroups, sizeTier(uncached, { ...limits, ...AS_SIZED }).leastGroupsAt(1))
    return Math.max(1, Math.floor(without - placement.cacheDisks / uncached.geometry.width))
  }
  const fitted = tiers.map((plan) => sized(plan, project, scenario, model, limits))
  const { kits } = fitted[0]
  const placed = fitted.map(({ tier }, index) => {
    const { role, geometry } = tier
    const method = geometry.spreadsEvenly ? even : PLACEMENT_METHODS[role === 'main' ? placement.kind : 'random']
    const groups =
      role === 'cache'
        ? placement.cacheDisks
        : geometry.legalGroups(Math.max(role === 'main' ? leastGroups() : 1, tier.leastGroupsAt(1)))
    refuseIfTooLarge(groups * geometry.width)
    const usableGroupBytes = safeBytesOf(geometry, groups) / groups
    const items = itemsOf(tier, tier, usableGroupBytes, limits.peakFactor)
    const context = {
      groups,
      width: method.hasWidth ? placement.width : 1,
      random: new Random(project.seed, 10 + index)
    }
    return place(
      extended(tier, {
        kit: kits[0],
        groups,
        groupsAt: (): number => groups,
        usableGroupBytes,
        items,
        method,
        groupsInTurn: context.width
      }),
      context
    )
  })
  const [main] = placed
  for (const tier of placed) {
    // Groups that a placement wastes grow with the workload too; a stated minimum does not.
    const growing =
      tier.role === 'cache'
        ? tier.groups * Math.min(1, main.needed / main.groups)
        : wastesRoom(tier, scenario)
          ? tier.groups
          : null
    const least = remembering((growth) => (growing === null ? tier.leastGroupsAt(growth) : roundUp(growing * growth)))
    tier.groupsAt = (growth) => Math.max(tier.groups, least(growth))
  }
  const kit = bestKit(placed, kits, project, model)
  for (const tier of placed) tier.kit = kit
  return { tiers: placed, memoryHitRate, tightening }
}

export function designClasses(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  tightening = AS_SIZED
): Design<ClassTier> {
  return design(project, scenario, model, model.classes, tightening, (tier, context) => {
    const spans = tier.method.placeClasses(tier.items, context).filter((span) => span.share > 0)
    const groups = spans.reduce((most, span) => Math.max(most, roundUp(span.to)), tier.groups)
    const mix = kindsOf(tier.demand, tier.evenFlows)
    const rows = rowsOf(tier.demand, mix, spans, groups, context.width)
    return Object.assign(tier, { groups, spans, kinds: mix.kinds, rows })
  })
}

export function designObjects(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  demand: Demand,
  tightening: Tightening
): Design<ObjectTier> {
  const { kind } = scenario.placement
  return design(project, scenario, model, demand, tightening, (tier, context) => {
    const shelf = new Shelf(tier.items, tier.groups)
    if (tier.role !== 'cache') tier.method.placeObjects(tier.items, shelf, context)
    // The limits set the size, and not the luck of a packing, by which more data could come to need fewer groups.
    const leavesRoom = kind === 'pdc' && tier.role === 'main'
    shelf.trimTo(
      Math.max(tier.groups, leavesRoom ? designClasses(project, scenario, model, tightening).tiers[0].groups : 0)
    )
    return Object.assign(tier, { groups: shelf.groups, shelf })
  })
}
