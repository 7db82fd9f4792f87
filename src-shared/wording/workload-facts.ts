import {
  formatBytes,
  formatCount,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  plural
} from '../quantities/format'
import type { Skipped, TraceSummary } from '../project/trace'
import type { Workload } from '../project/workload'
import { DAY } from '../quantities/units'
import { highestFactor, sizedFactor } from '../workload/rates'
import { fileName } from './field-text'

export type Fact = [label: string, value: string]

const ADDRESSED = { objects: 'Objects touched', blocks: 'Extents touched', devices: 'Devices touched' }

export const recordedFacts = ({ recorded }: TraceSummary): Fact[] =>
  recorded
    ? [
        ['Recorded mean response', formatSeconds(recorded.meanSeconds)],
        ['Recorded median response', formatSeconds(recorded.medianSeconds)],
        ['Recorded p99 response', formatSeconds(recorded.p99Seconds)]
      ]
    : []

export function traceFacts(summary: TraceSummary): Fact[] {
  const { reads, writes, durationSeconds } = summary
  const requests = reads + writes
  return [
    ['Requests', formatCount(requests)],
    ['Length', durationSeconds === null ? 'no times' : formatSeconds(durationSeconds)],
    ['Mean rate', formatQuantity(durationSeconds ? requests / durationSeconds : null, 'perSecond')],
    ['Writes', formatPercent(writes / requests)],
    ['Data moved', formatBytes(summary.bytes)],
    ['Data touched', formatBytes(summary.touchedBytes)],
    [ADDRESSED[summary.addressing], formatCount(summary.objects)],
    ['Time resolution', formatSeconds(summary.resolutionSeconds || null)],
    ...recordedFacts(summary)
  ]
}

export function percentileName(share: number): string {
  const rank = Number((100 * share).toPrecision(4))
  return share === 1 ? 'the peak' : `the ${rank}${['st', 'nd', 'rd'][(rank % 10) - 1] ?? 'th'} percentile`
}

export function workloadFacts({ kind, trace, described, storedBytes }: Workload): Fact[] {
  if (kind === 'trace' && trace) return traceFacts(trace.summary)
  const { requestsPerSecond, objectBytes, requestBytes, writeBytes, writeShare, activeShare, measured } = described
  const times = (factor: number) => formatQuantity(requestsPerSecond * factor, 'perSecond')
  const peaks: Fact[] = measured
    ? [
        [`Sized for ${percentileName(measured.percentile)}`, times(sizedFactor(measured))],
        ['Highest sample', times(highestFactor(measured))],
        ['Mean read', formatBytes(Math.min(objectBytes, requestBytes ?? Infinity))],
        ['Mean write', formatBytes(Math.min(objectBytes, writeBytes ?? requestBytes ?? Infinity))]
      ]
    : []
  return [
    ['Mean rate', formatQuantity(requestsPerSecond, 'perSecond')],
    ...peaks,
    ['Requests a day', formatNumber(requestsPerSecond * DAY)],
    ['Writes', formatPercent(writeShare)],
    ['Objects', formatNumber(Math.max(1, storedBytes / objectBytes))],
    ['Mean object size', formatBytes(objectBytes)],
    ['Data ever requested', formatBytes(storedBytes * activeShare)]
  ]
}

export const skippedText = ({ reason, count, firstLine, file }: Skipped): string =>
  `${plural(count, 'line')} skipped: ${reason} (${count > 1 ? 'first at ' : ''}line ${formatCount(firstLine)}${file ? ` of ${fileName(file)}` : ''}).`
