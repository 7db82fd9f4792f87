import { breakEvenSeconds } from '@shared/drives/drive-facts'
import type { Project } from '@shared/project/project'
import type { Described } from '@shared/project/workload'
import { formatBytes, formatCount, formatQuantity, formatSeconds, plural } from '@shared/quantities/format'
import { DAY, YEAR } from '@shared/quantities/units'
import { growthText, rateLimits } from '@shared/wording/measured-text'
import { describeHistory, latestOf } from '@shared/workload/history'
import { highestFactor, sizedFactor } from '@shared/workload/rates'
import type { Note } from '@shared/wording/sentences'
import { horizonSeconds } from '../placement/horizon'
import { hasCacheDisks } from '../placement/registry'
import { policyFor } from '../power/registry'
import { traceSeconds } from '../workload/rhythm'
import type { Findings } from './findings'

function measuredWarnings({ measured, requestsPerSecond }: Described): Note[] {
  if (!measured) return []
  const { durationSeconds, samples, peakBytesPerSecond, bytesPerSecond, totalIops } = measured
  const [highest, sized] = [highestFactor(measured), sizedFactor(measured)]
  const rate = (factor: number) => formatQuantity(requestsPerSecond * factor, 'perSecond')
  return [
    durationSeconds === null
      ? `The rates are ${plural(samples, 'sample')} without times, so they may miss the busy hours.`
      : durationSeconds < 0.95 * DAY &&
        `The rates cover only ${formatSeconds(durationSeconds)}, so they may miss the busy hours, and say little of a year’s energy. A week or more is best.`,
    highest > 1.5 * sized &&
      `The highest measured sample is ${rate(highest)}, and the disks are sized for ${rate(sized)}. Requests may queue at such peaks; to cover them, size for the 100th percentile.`,
    totalIops !== null &&
      bytesPerSecond !== null &&
      (peakBytesPerSecond ?? 0) > Math.max(1e8, 2 * highest * bytesPerSecond) &&
      `Throughput peaked at ${formatQuantity(peakBytesPerSecond, 'bytesPerSecond')}, with larger requests than usual. The plan keeps requests at their mean size, so it understates that peak.`
  ]
}

function historyWarnings({ workload: { history, storedBytes }, site }: Project): Note[] {
  const seconds = history ? latestOf(history).at - history.points[0].at : 0
  return [
    history &&
      Math.abs(storedBytes / latestOf(history).bytes - 1) > 0.1 &&
      `The plan is for ${formatBytes(storedBytes)}, but the capacity history ends at ${formatBytes(latestOf(history).bytes)}.`,
    Boolean(history?.fit) &&
      seconds < 0.9 * YEAR &&
      `The capacity history covers only ${formatSeconds(seconds)}, so its growth may be seasonal, and is a weak guide to ${formatQuantity(site.serviceYears, 'years')}.`
  ]
}

export const workloadWarnings = (findings: Findings): Note[] => [
  ...requestWarnings(findings),
  ...historyWarnings(findings.project)
]

function requestWarnings({
  project: { workload },
  scenario,
  design,
  model: { summary, described, cacheable }
}: Findings): Note[] {
  const { placement, power, hotTier } = scenario
  const [{ drive, method }] = design.tiers
  if (!summary)
    return [
      ...measuredWarnings(workload.described),
      described &&
        described.objectBytes > workload.storedBytes * described.activeShare &&
        `The object size of ${formatBytes(described.objectBytes)} is more than all the active data, which is taken as one object.`,
      described &&
        described.popularityShift > 0 &&
        (hotTier || (method.gathers && placement.kind !== 'pdc')) &&
        `Popularity shifts, but this placement does not follow it. The figures cover the first ${formatSeconds(horizonSeconds(described, placement))}, so the data must be placed again about that often; those moves are not counted.`
    ]
  const seconds = traceSeconds(summary)
  const rests = power.policy !== 'always-on' && drive.media === 'hdd'
  const timeout = policyFor(drive, power).timeoutSeconds ?? breakEvenSeconds(drive) ?? 0
  const touched = summary.touchedBytes * workload.traceCopies
  const requests = summary.reads + summary.writes
  return [
    seconds < Math.max(DAY, rests ? 20 * timeout : 0) &&
      `The trace covers only ${formatSeconds(summary.durationSeconds)}, which is too short to support a conclusion about idle time or a year’s energy. A week or more is best.`,
    requests < 1000 && `The trace has only ${plural(requests, 'request')}, too few for a dependable p99.`,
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

export function workloadAssumptions({ project: { workload }, scenario, design, model: { summary } }: Findings): Note[] {
  const [main] = design.tiers
  const measured = summary ? null : workload.described.measured
  const { history } = workload
  const fitted = history?.fit ? describeHistory(history) : null
  return [
    measured &&
      'The measured rates are taken to repeat through the whole service life; yearly figures are extrapolated from them.',
    ...(measured ? rateLimits(measured) : []),
    fitted &&
      (fitted.growthPerYear === workload.growthPerYear && fitted.growthBytesPerYear === workload.growthBytesPerYear
        ? 'The growth is extrapolated from the capacity history.'
        : `The plan’s growth is not that of the capacity history, which is ${growthText({ ...workload, ...fitted })}.`),
    summary && 'The trace is taken to be typical of the whole service life; yearly figures are extrapolated from it.',
    summary &&
      main.demand.coldBytes > 0 &&
      `The ${formatBytes(main.demand.coldBytes)} that the trace does not touch is taken to be cold.`,
    summary &&
      (main.method.gathers || scenario.hotTier) &&
      'Data is first placed by its popularity over the whole trace, which a real system could not know in advance.',
    summary &&
      workload.traceCopies > 1 &&
      `The load is ${formatCount(workload.traceCopies)} copies of the trace at random time shifts, so their peaks do not coincide.`
  ]
}
