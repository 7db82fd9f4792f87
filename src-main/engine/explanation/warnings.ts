import { breakEvenSeconds, driveName, isHostManaged } from '@shared/drives/drive-facts'
import { formatBytes, formatCount, formatNumber, formatPercent, formatSeconds, plural } from '@shared/quantities/format'
import { max, roundUp } from '@shared/basics/maths'
import type { Cost, Figures } from '@shared/results/plan'
import type { ReliabilityResult } from '@shared/results/reliability'
import { DAY } from '@shared/quantities/units'
import { hasCacheDisks } from '../placement/registry'
import { policyFor } from '../power/registry'
import { traceSeconds } from '../workload/rhythm'
import type { Evaluation } from '../planning/figures'
import { SHIFT_PHASES } from '../planning/tiers'
import type { WorkloadModel } from '../workload/workload-model'

/** All that an explanation can draw on. */
export interface Findings extends Evaluation {
  model: WorkloadModel
  figures: Figures
  reliability: ReliabilityResult
  cost: Cost
  /** The names of the objects that are spread wider than the layout would put them. */
  splitObjects: string[]
}

/** A sentence, or something false where it does not apply. */
export type Note = string | false | null | 0
export const sentences = (notes: Note[]): string[] => notes.filter((note): note is string => Boolean(note))

function aboutLoad({ scenario, measurement, figures, design, splitObjects }: Findings): Note[] {
  const busiest = max(measurement.tiers.map(({ duty }) => max(duty.load)))
  const [main] = design.tiers
  const slow = figures.targets.some((check) => check.target === 'maxP99Seconds' && !check.met) && !figures.overloaded
  const waits = figures.spinUpsPerDiskPerDay > 0 && (figures.p99ResponseSeconds ?? 0) > main.drive.spinUpSeconds / 2
  return [
    figures.overloaded &&
      'Some disks get more work than they have time for, so their queues grow without end. Add a cache, choose a faster drive, or spread the busiest data with a smaller chunk or more copies.',
    !figures.overloaded &&
      busiest > scenario.maxLoad * 1.1 &&
      `The busiest disk is busy ${formatPercent(busiest)} of the time, above the load limit of ${formatPercent(scenario.maxLoad)}: a few objects take many of the requests. A cache would even this out.`,
    waits &&
      `More than 1 request in 100 waits for a spin-up, which takes ${formatSeconds(main.drive.spinUpSeconds)}. Check that clients will wait that long.`,
    slow &&
      !waits &&
      'More groups, up to ten times as many, were not found to meet the p99 target: the time goes on the transfer itself, on waking, or on bursts to one place. Try a faster drive, another layout, a cache, or a lower load limit, which splits the busiest data.',
    splitObjects.length > 0 &&
      `${plural(splitObjects.length, 'object')} too large or too busy for one place ${splitObjects.length === 1 ? 'is' : 'are'} taken to be split over more disks, which your storage software must then do: ${splitObjects.slice(0, 3).join(', ')}${splitObjects.length > 3 ? ' and others' : ''}.`,
    scenario.placement.kind === 'maid-1' &&
      main.groups === roundUp(main.needed) &&
      main.limitedBy === 'capacity' &&
      'The data fills the array, so MAID-1 cannot give up enough disks for its cache, and they are added as in MAID-2.'
  ]
}

function aboutRisk({ project, design, reliability }: Findings): Note[] {
  const { serviceYears } = project.site
  const { startStopYears, loadUnloadYears, workloadYears, enduranceYears } = reliability.wear
  const ratings = {
    'start/stop': startStopYears,
    'load/unload': loadUnloadYears,
    workload: workloadYears,
    'write endurance': enduranceYears
  }
  const unprotected = design.tiers.some((tier) => tier.role !== 'cache' && tier.layout.parity === 0)
  return [
    unprotected && 'This layout has no redundancy: any disk that fails loses data.',
    ...Object.entries(ratings).map(
      ([name, years]) =>
        years !== null &&
        years < serviceYears * 0.995 &&
        `The hardest-worked disk uses up its ${name} rating in ${formatNumber(years)} years, within the ${formatNumber(serviceYears)}-year service life.`
    ),
    reliability.extrapolated &&
      'Some disks change state more than 500 times a month, beyond the data behind the failure model. Their AFR is extrapolated.'
  ]
}

function aboutGrowth({ project, cost, figures }: Findings): Note[] {
  const more = cost.years[0].disksBought - figures.disks.total
  const soon = cost.fillsOn !== null && Date.parse(cost.fillsOn) - Date.parse(project.startDate) < 60 * DAY * 1000
  return [
    soon &&
      more > 0 &&
      `The day-one array holds today’s data, and is full on ${cost.fillsOn}. Order some of the first year’s ${plural(more, 'further disk')} with it.`
  ]
}

function aboutDrives({ scenario: { power }, design }: Findings): Note[] {
  const [{ drive }] = design.tiers
  return [
    ...[...new Set(design.tiers.map((tier) => tier.drive))].flatMap((each): Note[] => [
      each.hypothetical && `The ${driveName(each)} is hypothetical, and cannot be bought.`,
      isHostManaged(each) &&
        `The ${driveName(each)} is host-managed SMR. It needs software that writes sequentially, and the cost of rewriting zones is not modelled.`
    ]),
    drive.media === 'ssd' &&
      power.policy !== 'always-on' &&
      'An SSD has no spindle, so the power policy has no effect.',
    drive.media === 'hdd' &&
      power.policy === 'epc' &&
      drive.idleBWatts === null &&
      drive.idleCWatts === null &&
      `The ${driveName(drive)} declares no Idle_B or Idle_C power, so only the Standby_Z timer acts.`,
    (power.policy === 'clairvoyant' || power.policy === 'drpm') &&
      'This policy knows when the next request will come. It shows what could be saved at best, and cannot be deployed.'
  ]
}

function aboutWorkload({
  project: { workload },
  scenario,
  design,
  model: { summary, described, cacheable }
}: Findings): Note[] {
  const { placement, power, hotTier } = scenario
  const [{ drive, method }] = design.tiers
  if (!summary)
    return [
      described &&
        described.objectBytes > workload.storedBytes * described.activeShare &&
        `The object size of ${formatBytes(described.objectBytes)} is more than all the active data, which is taken as one object.`,
      described &&
        described.popularityShift > 0 &&
        (hotTier || (method.gathers && placement.kind !== 'pdc')) &&
        `Popularity shifts, but this placement does not follow it. The figures cover the first ${SHIFT_PHASES} phases, so the data must be placed again about that often; those moves are not counted.`
    ]
  const seconds = traceSeconds(summary)
  const rests = power.policy !== 'always-on' && drive.media === 'hdd'
  const timeout = policyFor(drive, power).timeoutSeconds ?? breakEvenSeconds(drive) ?? 0
  const touched = summary.touchedBytes * workload.traceCopies
  const requests = summary.reads + summary.writes
  return [
    seconds < Math.max(DAY, rests ? 20 * timeout : 0) &&
      `The trace covers only ${formatSeconds(summary.durationSeconds)}, which is too short to support a conclusion about idle time or a year’s energy. A week or more is best.`,
    requests < 1000 &&
      `The trace has only ${formatCount(requests)} request${requests === 1 ? '' : 's'}, too few for a dependable p99.`,
    summary.resolutionSeconds >= 0.5 &&
      requests >= 1000 &&
      `The trace’s times go in steps of ${formatSeconds(summary.resolutionSeconds)}, so requests seem to arrive together and queues are overstated${rests && summary.resolutionSeconds > timeout / 10 ? '; that is also too coarse to judge this timeout' : ''}.`,
    touched > workload.storedBytes * 1.001 &&
      `The trace touches ${formatBytes(touched)}, more than the ${formatBytes(workload.storedBytes)} given as stored. The array is sized for the larger.`,
    !cacheable &&
      (method.gathers || hotTier || rests) &&
      'The trace names devices but no places on them. Each device’s requests are taken to reach one group, which leaves the others idle and flatters spinning down.',
    !cacheable &&
      (placement.memoryCacheBytes > 0 || hasCacheDisks(placement.kind)) &&
      'The trace does not say which data a request reads, so the caches are given no hits.'
  ]
}

export const warningsOf = (findings: Findings): string[] =>
  sentences([aboutLoad, aboutRisk, aboutGrowth, aboutDrives, aboutWorkload].flatMap((about) => about(findings)))
