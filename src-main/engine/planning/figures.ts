import { sum, sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import { checkTargets } from '@shared/results/targets'
import { DAY, YEAR } from '@shared/quantities/units'
import { kwhPerYear, lifeCost, type CostTier } from '../cost/spending'
import { reliabilityFigures, type ReliabilityFigures } from '../reliability/assess'
import type { ReliabilityInput } from '../reliability/input'
import { disksOf, type Design, type Tier } from '../array/design'
import { safeBytesOf } from '../array/safe-bytes'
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

/** The spares that the scenario states, which are all of the main tier's drive; null if it leaves them open. */
const statedSpares = ({ spares }: Scenario, { role }: Tier) => (spares === null || role === 'main' ? spares : 0)

export const reliabilityInput = ({ project, scenario, design, measurement }: Evaluation): ReliabilityInput => ({
  tiers: design.tiers.map((tier, i) => ({
    duty: measurement.tiers[i].duty,
    groups: tier.groups,
    groupsAt: tier.groupsAt,
    kit: tier.kit,
    usableGroupBytes: tier.usableGroupBytes,
    spares: statedSpares(scenario, tier)
  })),
  settings: project.reliability,
  site: project.site,
  targets: project.targets,
  growth: project.workload,
  seed: project.seed
})

export const wattsOf = ({ tiers }: Measurement): number => sumBy(tiers, ({ totals }) => sum(totals.joules))

/** The mean over all powered disks of a figure that each entry of a measurement has. */
export function meanPerDisk(
  { design, measurement }: Evaluation,
  figure: (tier: TierMeasurement) => Float64Array
): number {
  const total = sumBy(measurement.tiers, (tier) => {
    const { weights, disksPerRow, geometry } = tier.duty
    const disksEach = geometry.width / disksPerRow
    return figure(tier).reduce(
      (all, value, entry) => all + value * weights[Math.floor(entry / disksPerRow)] * disksEach,
      0
    )
  })
  return total / sumBy(design.tiers, disksOf)
}

/** Disks and their days differ, so a rating is taken to be reached at anything from 75% to 125% of the mean use. */
function timesUsedUp(ratings: number): number {
  const floorArea = (to: number) => Math.floor(to) * (to - (Math.floor(to) + 1) / 2)
  return ratings > 0 ? (floorArea(1.25 * ratings) - floorArea(0.75 * ratings)) / (0.5 * ratings) : 0
}

/** A disk is replaced each time that it uses up its start/stop or its load/unload rating. */
function wearOutRate({ duty }: TierMeasurement, serviceYears: number): number {
  const { drive, spinUpsPerDay, unloadsPerDay, weights, disksPerRow } = duty
  const replacements = spinUpsPerDay.reduce((total, spinUps, entry) => {
    const usedADay = Math.max(
      spinUps / (drive.startStopCycles ?? Infinity),
      unloadsPerDay[entry] / (drive.loadUnloadCycles ?? Infinity)
    )
    return total + timesUsedUp((usedADay * serviceYears * YEAR) / DAY) * weights[Math.floor(entry / disksPerRow)]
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
    groups: tier.groups,
    geometry: tier.geometry,
    groupsAt: tier.groupsAt,
    kit: tier.kit,
    holdsOnlyCopy: tier.role !== 'cache',
    spares: statedSpares(scenario, tier) ?? reliability.tiers[i].sparesFor99,
    sparesGrow: scenario.spares === null,
    watts: sum(measurement.tiers[i].totals.joules),
    afrByYear: reliability.tiers[i].afrByYear,
    newAfrByYear: reliability.tiers[i].newAfrByYear,
    wearOutRate: wearOutRate(measurement.tiers[i], project.site.serviceYears),
    startsAtOnce: staggerSeconds > 0 ? Math.max(1, Math.ceil(tier.drive.spinUpSeconds / staggerSeconds)) : Infinity
  }))
}

/** The cost that a result shows, with its parts. */
export const lifeCostOf = (evaluation: Evaluation) =>
  lifeCost(costTiers(evaluation, reliabilityFigures(reliabilityInput(evaluation))), evaluation.project)

/** Where stripes take any of a group's disks, data and parity are shares of them, rounded to whole disks. */
function countDisks({ tiers }: Design, shelfSpares: number): Figures['disks'] {
  const disks = { total: shelfSpares, data: 0, parity: 0, cache: 0, spare: shelfSpares, limitedBy: tiers[0].limitedBy }
  for (const tier of tiers) {
    const { role, layout, geometry, groups } = tier
    const all = disksOf(tier)
    disks.total += all
    if (role === 'cache') {
      disks.cache += all
      continue
    }
    const spare = groups * geometry.spread(groups).sparesInGroup
    const data = Math.round(((all - spare) * layout.data) / (layout.data + layout.parity))
    disks.spare += spare
    disks.data += data
    disks.parity += all - spare - data
  }
  return disks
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
  const averageWatts = wattsOf(measurement)
  const figures: Figures = {
    basis,
    disks: countDisks(
      design,
      sumBy(tiers, (tier) => tier.spares)
    ),
    usableBytes: Math.round(sumBy(holding, (tier) => safeBytesOf(tier.geometry, tier.groups))),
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
    targetNines: reliability.targetNines,
    survives: {
      enclosure: reliability.survivesEnclosureLoss,
      host: reliability.survivesHostLoss,
      rack: reliability.survivesRackLoss
    },
    wearYears: reliability.wear.shortestYears,
    siteWatts,
    racks,
    totalCost,
    costPerTbMonth,
    targets: [],
    meetsTargets: false
  }
  // Set in place: a search makes tens of thousands of these, and copying each one is slow.
  figures.targets = checkTargets(project.targets, figures)
  figures.meetsTargets = !overloaded && figures.targets.every((check) => check.met)
  return figures
}
