import { breakEvenSeconds, driveName } from '@shared/drives/drive-facts'
import { max, roundUp, sum, sumBy } from '@shared/basics/maths'
import { inputKey } from '@shared/project/input-key'
import { POWER_STATE_IDS, type ScenarioResult, type TierResult } from '@shared/results/plan'
import { busyShare } from '../array/work'
import { serviceOf } from '../disk/service'
import { costOf } from '../cost/cost'
import { policyFor } from '../power/registry'
import { assess } from '../planning/final-figures'
import type { Run } from '../simulation/run'
import { foregroundRate } from '../workload/demand'
import { disksOf, nameOf, powerOf } from '../array/design'
import { assumptionsOf } from '../explanation/assumptions'
import { designName } from '../explanation/design-name'
import { sizedBy, verdict } from '../explanation/verdict'
import { pollsOf, spinDownVerdict } from '../explanation/spin-down'
import type { Tested } from '../planning/evaluate'
import { busiestOf } from '../planning/upkeep'
import { compareWithRecorded } from '@shared/wording/recorded'
import { warningsOf } from '../explanation/warnings'
import { workingsOf } from '../explanation/workings'
import { asGiven } from '../planning/ahead'
import { fillDate, firstOrderOf } from '../planning/first-order'
import { costTiers, figuresOf, meanPerDisk, wattsOf, type Evaluation } from '../planning/figures'
import type { WorkloadModel } from '../workload/workload-model'

const PERCENTILES = [1, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 98, 99, 99.5, 99.9, 99.99]
const MAX_PHASES_SHOWN = 200

/** A scenario, and the variants that it is compared with. */
export interface Study {
  own: Tested
  /** One of these two is `own`: the same design always on, and with disks that may rest. */
  awake: Evaluation
  resting: Evaluation
  /** The same groups and policy with random placement. */
  scattered: Evaluation | null
  /** For a simulation: the runs of `own` and `awake`. */
  runs: [own: Run, awake: Run] | null
  splitObjects: string[]
}

function fourDigits(value: number): number {
  const scale = 10 ** (3 - Math.floor(Math.log10(value)))
  return value > 1e-9 ? Math.round(value * scale) / scale : 0
}

function perDisk({ measurement: { tiers } }: Evaluation, afrPerEntry: Float64Array[]): ScenarioResult['perDisk'] {
  const joined = (entries: Float64Array[]) => entries.flatMap((values) => Array.from(values, fourDigits))
  return {
    counts: tiers.flatMap(({ duty: { load, weights, disksPerRow, geometry } }) =>
      Array.from(load, (_, entry) => (weights[Math.floor(entry / disksPerRow)] * geometry.width) / disksPerRow)
    ),
    load: joined(tiers.map(({ duty }) => duty.load)),
    asleep: joined(tiers.map(({ asleep }) => asleep)),
    spinUpsPerDay: joined(tiers.map(({ duty }) => duty.spinUpsPerDay)),
    afr: joined(afrPerEntry)
  }
}

function tierResults({ scenario, design }: Evaluation, spares: number[]): TierResult[] {
  const whole = (groups: number | null) => (groups === null ? null : Math.max(1, roundUp(groups)))
  return design.tiers.map((tier, index) => {
    const { role, drive, layout, geometry, groups, asks, limitedBy } = tier
    const ask = (groupsAsked: number | null) => (role === 'cache' ? null : whole(groupsAsked))
    return {
      role,
      driveId: drive.id,
      driveName: driveName(drive),
      data: layout.data,
      parity: layout.parity,
      groups,
      width: geometry.width,
      groupName: geometry.groupName,
      layoutName: nameOf({ geometry, groups }),
      hosts: geometry.spread(groups).hosts,
      firstDisk: sumBy(design.tiers.slice(0, index), disksOf),
      spares: spares[index],
      groupsFor: {
        capacity: ask(asks.capacity),
        load: ask(asks.load),
        latency: ask(asks.latency),
        'workload-rating': ask(asks['workload-rating']),
        network: ask(asks.network)
      },
      limitedBy,
      timeoutSeconds: policyFor(drive, powerOf(tier, scenario.power)).timeoutSeconds,
      breakEvenSeconds: breakEvenSeconds(drive)
    }
  })
}

function utilisationOf(own: Evaluation, run: Run | undefined): ScenarioResult['utilisation'] {
  const { tiers } = own.design
  const phases = run?.phases ?? []
  const meanOf = (some: typeof phases, key: 'analytic' | 'simulated') =>
    sumBy(some, (p) => p[key] * p.seconds) / sumBy(some, (p) => p.seconds)
  const merged = Math.ceil(phases.length / MAX_PHASES_SHOWN)
  const steady =
    sumBy(tiers, (tier) => disksOf(tier) * busyShare(serviceOf(tier.drive), tier.effort, 1 / disksOf(tier))) /
    sumBy(tiers, disksOf)
  return {
    analytic: phases.length > 0 ? meanOf(phases, 'analytic') : steady,
    simulated: run ? meanPerDisk(own, ({ duty }) => duty.load) - meanPerDisk(own, ({ scrubbing }) => scrubbing) : null,
    busiest: max(own.measurement.tiers.map(busiestOf)),
    phases: phases.flatMap((_, i) => {
      const some = i % merged === 0 ? phases.slice(i, i + merged) : []
      return some.length > 0 ? [{ analytic: meanOf(some, 'analytic'), simulated: meanOf(some, 'simulated') }] : []
    })
  }
}

function predictionOf([own, awake]: [Run, Run]): ScenarioResult['prediction'] {
  if (own.prediction.periods === 0) return null
  const { periods, busyPeriods, performanceMisses, energyMisses } = own.prediction
  return {
    accuracy: 1 - (performanceMisses + energyMisses) / periods,
    alwaysOnAccuracy: busyPeriods / periods,
    performanceMisses: performanceMisses / periods,
    energyMisses: energyMisses / periods,
    performancePenalty: Math.max(0, own.lastCompletion / awake.lastCompletion - 1) || 0
  }
}

function cacheHitShares(
  { scenario, design }: Evaluation,
  model: WorkloadModel,
  run: Run | undefined
): ScenarioResult['cacheHitShare'] {
  const reads = sum(model.classes.streams[0].rates)
  const cache = design.tiers.find((tier) => tier.role === 'cache')
  const share = (hitRate: number) => Math.min(1, hitRate / reads) || 0
  return {
    memory: scenario.placement.memoryCacheBytes > 0 ? share((run ?? design).memoryHitRate) : null,
    disks: cache ? share(run?.cacheHitRate ?? foregroundRate(cache.demand)) : null
  }
}

export function resultOf(
  { own, awake, resting, scattered, runs, splitObjects }: Study,
  model: WorkloadModel
): ScenarioResult {
  const { project, scenario, design, measurement } = own
  const { reliability, afrPerEntry, headline } = assess(own)
  const figures = figuresOf(
    { ...own, degraded: own.degraded === undefined ? own.during('disk') : own.degraded },
    headline
  )
  const tiers = costTiers(own, headline)
  const { averageWatts, p99ResponseSeconds, afr, totalCost } = awake === own ? figures : figuresOf(awake)
  const run = runs?.[0]
  const holding = design.tiers.filter((tier) => tier.role !== 'cache')
  const [main] = design.tiers
  const { scrubSeconds } = project.reliability
  const failureDomain = project.targets.survive === 'rack' ? ('rack' as const) : ('host' as const)
  const cost = costOf(tiers, project, fillDate(own))
  const worked = {
    platform: scenario.platform.kind,
    commands: holding.flatMap(({ role, geometry, groups, drive }) => [
      ...(role === 'hot' && geometry.build.settings.kind !== 'generic' ? ['# The hot tier, on disks of its own'] : []),
      ...geometry.commands(groups, { media: drive.media, scrubSeconds, failureDomain })
    ]),
    capacity: main.geometry.capacity(main.groups),
    hostDown: own.during('host'),
    scrubs: scrubSeconds
      ? {
          timeShare: meanPerDisk(own, ({ scrubbing }) => scrubbing),
          bytesPerDiskYear: meanPerDisk(own, ({ duty }) => duty.scrubbedBytesPerYear)
        }
      : null,
    polls: pollsOf(own, awake, model),
    recorded:
      model.summary &&
      compareWithRecorded(model.summary, figures.p99ResponseSeconds, scenario.placement.writeCacheBytes > 0),
    energy: {
      states: POWER_STATE_IDS.map((state, i) => ({
        state,
        timeShare:
          Math.max(
            0,
            sumBy(measurement.tiers, ({ totals }) => totals.seconds[i])
          ) / sumBy(design.tiers, disksOf),
        watts: Math.max(
          0,
          sumBy(measurement.tiers, ({ totals }) => totals.joules[i])
        )
      })),
      alwaysOn: { averageWatts, p99ResponseSeconds, afr, totalCost },
      randomPlacementWatts: scattered && wattsOf(scattered.measurement)
    },
    percentiles:
      figures.p99ResponseSeconds === null
        ? []
        : PERCENTILES.map((percentile) => ({
            percentile,
            seconds: measurement.responses.quantile(percentile / 100) ?? 0
          })),
    utilisation: utilisationOf(own, run),
    run: run ? { requests: run.requests, seconds: run.seconds, sampled: run.sampled } : null,
    cost,
    firstOrder: firstOrderOf(own, figures, cost)
  }
  const given = asGiven(project)
  const findings = { ...own, project: given, model, figures, reliability, ...worked, splitObjects }
  return {
    scenarioId: scenario.id,
    name: scenario.name,
    inputKey: inputKey(given, scenario),
    design: designName(scenario, project.drives, design.tiers.map(nameOf)),
    sizedBy: sizedBy(design.tiers[0], scenario),
    verdict: verdict(own, figures, reliability.loss.model),
    spinDownVerdict: spinDownVerdict(resting, awake, resting === own),
    ...figures,
    warnings: warningsOf(findings),
    assumptions: assumptionsOf(findings, run?.sampled ?? false),
    workings: workingsOf(findings, worked),
    tiers: tierResults(
      own,
      tiers.map((tier) => tier.spares)
    ),
    ...worked,
    cacheHitShare: cacheHitShares(own, model, run),
    prediction: runs && predictionOf(runs),
    reliability,
    timeline: run?.timeline ?? null,
    perDisk: perDisk(own, afrPerEntry)
  }
}
