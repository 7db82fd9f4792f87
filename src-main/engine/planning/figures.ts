import { groupWidth } from '@shared/project/layouts'
import { sum, sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import { checkTargets } from '@shared/results/targets'
import { DAY, YEAR } from '@shared/quantities/units'
import { kwhPerYear, lifeCost, type CostTier } from '../cost/cost'
import { reliabilityFigures, type ReliabilityFigures } from '../reliability/assess'
import type { ReliabilityInput } from '../reliability/input'
import { disksOf, type Design } from '../array/design'
import type { Measurement, TierMeasurement } from '../array/measurement'

/** A design with what it does. */
export interface Evaluation {
  project: Project
  scenario: Scenario
  design: Design
  measurement: Measurement
  basis: Figures['basis']
  degraded?: Figures['degraded']
}

export const reliabilityInput = ({ project, measurement }: Evaluation): ReliabilityInput => ({
  tiers: measurement.tiers.map(({ duty }) => duty),
  settings: project.reliability,
  site: project.site,
  seed: project.seed
})

export const wattsOf = ({ tiers }: Measurement): number => sumBy(tiers, ({ totals }) => sum(totals.joules))

/** The mean over all powered disks of a figure that each entry of a measurement has. */
export function meanPerDisk(
  { design, measurement }: Evaluation,
  figure: (tier: TierMeasurement) => Float64Array
): number {
  const total = sumBy(measurement.tiers, (tier) => {
    const { weights, disksPerRow, layout } = tier.duty
    const disksEach = groupWidth(layout) / disksPerRow
    return figure(tier).reduce(
      (all, value, entry) => all + value * weights[Math.floor(entry / disksPerRow)] * disksEach,
      0
    )
  })
  return total / sumBy(design.tiers, disksOf)
}

/** A disk is replaced each time that it uses up its start/stop or its load/unload rating. */
function wearOutRate({ duty }: TierMeasurement, serviceYears: number): number {
  const { drive, spinUpsPerDay, unloadsPerDay, weights, disksPerRow } = duty
  const replacements = spinUpsPerDay.reduce((total, spinUps, entry) => {
    const usedADay = Math.max(
      spinUps / (drive.startStopCycles ?? Infinity),
      unloadsPerDay[entry] / (drive.loadUnloadCycles ?? Infinity)
    )
    return total + Math.floor((usedADay * serviceYears * YEAR) / DAY) * weights[Math.floor(entry / disksPerRow)]
  }, 0)
  return replacements / disksPerRow / sum(weights) / serviceYears
}

export function costTiers(
  { project, scenario, design, measurement }: Evaluation,
  reliability: ReliabilityFigures
): CostTier[] {
  const { staggerSeconds } = scenario.power
  return design.tiers.map((tier, i) => ({
    drive: tier.drive,
    layout: tier.layout,
    groups: tier.groups,
    geometry: tier.geometry,
    groupsAt: tier.groupsAt,
    usableGroupBytes: tier.role === 'cache' ? 0 : tier.usableGroupBytes,
    spares: scenario.spares === null ? reliability.tiers[i].sparesFor99 : tier.role === 'main' ? scenario.spares : 0,
    sparesGrow: scenario.spares === null,
    watts: sum(measurement.tiers[i].totals.joules),
    afrByYear: reliability.tiers[i].afrByYear,
    wearOutRate: wearOutRate(measurement.tiers[i], project.site.serviceYears),
    startsAtOnce: staggerSeconds > 0 ? Math.max(1, Math.ceil(tier.drive.spinUpSeconds / staggerSeconds)) : Infinity
  }))
}

export function figuresOf(
  evaluation: Evaluation,
  reliability = reliabilityFigures(reliabilityInput(evaluation))
): Figures {
  const { project, design, measurement, basis } = evaluation
  const { overloaded, responses } = measurement
  const tiers = costTiers(evaluation, reliability)
  const { totalCost, costPerTbMonth, siteWatts, racks } = lifeCost(tiers, project)
  const holding = design.tiers.filter((tier) => tier.role !== 'cache')
  const data = sumBy(holding, (tier) => tier.groups * tier.layout.data)
  const parity = sumBy(holding, (tier) => tier.groups * tier.layout.parity)
  const cache = sumBy(design.tiers, disksOf) - data - parity
  const spare = sumBy(tiers, (tier) => tier.spares)
  const averageWatts = wattsOf(measurement)
  const figures = {
    basis,
    disks: { total: data + parity + cache + spare, data, parity, cache, spare, limitedBy: design.tiers[0].limitedBy },
    usableBytes: Math.round(sumBy(holding, (tier) => tier.groups * tier.usableGroupBytes)),
    averageWatts,
    kwhPerYear: kwhPerYear(averageWatts),
    overloaded,
    meanResponseSeconds: overloaded ? null : responses.mean,
    p99ResponseSeconds: overloaded ? null : responses.quantile(0.99),
    degraded: evaluation.degraded ?? null,
    spinUpsPerDiskPerDay: meanPerDisk(evaluation, ({ duty }) => duty.spinUpsPerDay),
    afr: reliability.afr,
    annualLossProbability: reliability.annualLossProbability,
    nines: reliability.nines,
    wearYears: reliability.wear.shortestYears,
    siteWatts,
    racks,
    totalCost,
    costPerTbMonth
  }
  const targets = checkTargets(project.targets, figures)
  return { ...figures, targets, meetsTargets: !overloaded && targets.every((check) => check.met) }
}
