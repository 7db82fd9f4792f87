import type { Ages, GrowthFit, History, Rates } from '../project/measured'
import type { Workload } from '../project/workload'
import {
  formatBytes,
  formatCapacity,
  formatCount,
  formatPercent,
  formatQuantity,
  formatSeconds,
  plural
} from '../quantities/format'
import { DAY, HOUR, MONTH, YEAR } from '../quantities/units'
import { latestOf } from '../workload/history'
import type { FleetModel, InspectionOf, Space } from '../workload/inspection'
import { olderThan } from '../workload/listing'
import { needsRequestSize, writeShareOf } from '../workload/rates'
import type { Fact } from './workload-facts'

export const dateText = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(0, 10)

const stated = (facts: [string, number | null, (value: number) => string][]): Fact[] =>
  facts.flatMap(([label, value, format]): Fact[] => (value === null ? [] : [[label, format(value)]]))
const perSecond = (value: number) => formatQuantity(value, 'perSecond')
const speed = (value: number) => formatQuantity(value, 'bytesPerSecond')

export const rateFacts = (rates: Rates): Fact[] =>
  stated([
    ['Requests', rates.totalIops, perSecond],
    ['Reads', rates.readIops, perSecond],
    ['Writes', rates.writeIops, perSecond],
    ['Peak requests', rates.peakIops, perSecond],
    ['Throughput', rates.bytesPerSecond, speed],
    ['Read', rates.readBytesPerSecond, speed],
    ['Written', rates.writeBytesPerSecond, speed],
    ['Peak throughput', rates.peakBytesPerSecond, speed],
    ['Length', rates.durationSeconds, formatSeconds],
    [
      'Samples',
      rates.samples,
      (count) => formatCount(count) + (rates.stepSeconds ? ` of ${formatSeconds(rates.stepSeconds)}` : '')
    ]
  ])

/** What averages cannot show, and what these rates leave out besides. */
export function rateLimits(rates: Rates): string[] {
  const step = rates.stepSeconds ? formatSeconds(rates.stepSeconds) : 'one sample'
  const split = rates.readIops !== null || rates.writeIops !== null
  const sides =
    rates.totalIops === null ? [rates.readBytesPerSecond, rates.writeBytesPerSecond] : [rates.readIops, rates.writeIops]
  const oneSide = sides.some((side) => side !== null) ? sides.indexOf(null) : -1
  return [
    `Averages do not show which data is hot, nor bursts and idle gaps shorter than ${step}. The skew and the arrivals are assumed, so savings from spinning down are estimates.`,
    writeShareOf(rates) === null
      ? 'The rates do not tell reads from writes, so the share of writes is assumed.'
      : oneSide >= 0
        ? `The rates hold only ${oneSide === 0 ? 'writes' : 'reads'}, so the ${oneSide === 0 ? 'reads' : 'writes'} are missing from the load.`
        : !split && 'The share of writes is estimated from the bytes, as if reads and writes were of one size.',
    rates.totalIops === null &&
      'The rates count no requests, so these are estimated from the throughput and the request size.',
    rates.totalIops !== null &&
      needsRequestSize(rates) &&
      'The rates lack the bytes of their requests, so the request size is assumed.'
  ].filter((line) => line !== false)
}

export function growthText({
  growthPerYear,
  growthBytesPerYear
}: Pick<Workload, 'growthPerYear' | 'growthBytesPerYear'>): string {
  const parts = [
    growthPerYear > 0 && formatPercent(growthPerYear),
    growthBytesPerYear > 0 && formatBytes(growthBytesPerYear)
  ]
  return parts.some(Boolean) ? `growing ${parts.filter(Boolean).join(' and ')} a year` : 'with no growth'
}

const signed = (value: number, format: (size: number) => string) => `${value < 0 ? '−' : ''}${format(Math.abs(value))}`
export const fitText = (fit: GrowthFit, model = fit.model): string =>
  `${model === 'linear' ? signed(fit.bytesPerYear, formatBytes) : signed(fit.perYear, formatPercent)} a year`

const spanOf = (history: History) => latestOf(history).at - history.points[0].at
const lengthText = (seconds: number) =>
  seconds < 2 * MONTH
    ? plural(seconds / DAY, 'day')
    : seconds < 3 * YEAR
      ? plural(seconds / MONTH, 'month')
      : plural(seconds / YEAR, 'year')

export const historyFacts = (history: History): Fact[] => [
  [`Stored on ${dateText(latestOf(history).at)}`, formatCapacity(latestOf(history).bytes)],
  ['Growth, as fitted', history.fit ? fitText(history.fit) : 'not known'],
  ['Length', lengthText(spanOf(history))],
  ['Readings', formatCount(history.readings)]
]

/** How the growth was found. */
export function historyNotes(history: History): string[] {
  const { fit } = history
  if (!fit) return ['The history is shorter than four weeks, so it gives no growth.']
  const { heldOut, model, oneOffs } = fit
  const miss = (share: number) => (share < 0.001 ? 'under 0.1%' : formatPercent(share))
  return [
    heldOut
      ? `Fitted without the last ${lengthText(heldOut.seconds)}, steady growth missed them by ${miss(heldOut.linear)} and compound growth by ${miss(heldOut.compound)}. ${model === 'linear' ? 'Steady' : 'Compound'} growth is used; the other fit is ${fitText(fit, model === 'linear' ? 'compound' : 'linear')}.`
      : 'There are too few readings to test the fit, so growth is taken to be steady.',
    ...oneOffs.map(
      ({ at, bytes }) =>
        `A ${bytes < 0 ? 'drop' : 'jump'} of ${formatBytes(Math.abs(bytes))} by ${dateText(at)} is taken as a one-off, and left out of the growth.`
    ),
    ...(fit.bytesPerYear < 0 && model === 'linear'
      ? ['The data shrinks. It is planned as steady, since today’s must fit.']
      : [])
  ]
}

const UNUSED = { read: 'was not read for', changed: 'was not changed for', dated: 'has a date older than' }
const AGE_NAMES: [number, string][] = [
  [DAY, 'a day'],
  [7 * DAY, 'a week'],
  [30 * DAY, 'a month'],
  [90 * DAY, '3 months'],
  [YEAR / 2, '6 months'],
  [YEAR, 'a year']
]
export const ageName = (seconds: number): string =>
  AGE_NAMES.find(([age]) => age === seconds)?.[1] ?? plural(seconds / YEAR, 'year')

/** "62% was not read for a year" */
export function ageText(ages: Ages, seconds = YEAR): string {
  const share = olderThan(ages, seconds)
  return `${formatPercent(share > 0.01 && share < 0.99 ? Math.round(100 * share) / 100 : share)} ${UNUSED[ages.basis]} ${ageName(seconds)}`
}

export const AGE_LIMITS: Record<Ages['basis'], string> = {
  read: 'Backups and scans can renew access times, and a filesystem with noatime never does.',
  changed: 'Data that is not changed may still be read.',
  dated: 'The listing does not say whether these are times of access or of change.'
}

/** Sparse or compressed files take less than their length, and small ones more. */
export const sizesDiffer = ({ storedBytes, allocatedBytes }: InspectionOf<'inventory'>): string | null =>
  allocatedBytes !== null && Math.abs(allocatedBytes - storedBytes) > 0.1 * storedBytes
    ? `The files are ${formatBytes(storedBytes)} long, but take ${formatBytes(allocatedBytes)} on disk, as ${allocatedBytes < storedBytes ? 'sparse or compressed' : 'small'} files do.`
    : null

export const spaceFacts = (space: Space): Fact[] =>
  stated([
    ['Stored', space.storedBytes, formatCapacity],
    ['Usable', space.usableBytes, formatCapacity],
    ['Raw used', space.rawUsedBytes, formatCapacity],
    ['Raw', space.rawBytes, formatCapacity],
    ['Disks', space.disks, formatCount]
  ])

export const NO_STORED =
  'This listing gives raw space, which includes parity and replicas. For the data stored, import the output of “zfs list”, “ceph df” or “df”.'

export const FLEET_COLUMNS = [
  'Model',
  'Disks',
  'Capacity',
  'Mean age',
  'Oldest',
  'Start/stop cycles',
  'Load/unload cycles'
]
export function fleetRow({ drive, count, powerOnHours, startStopCycles, loadUnloadCycles }: FleetModel): string[] {
  const age = (hours: number | undefined) => formatQuantity(hours === undefined ? null : (hours * HOUR) / YEAR, 'years')
  return [
    drive.model,
    formatCount(count),
    formatBytes(drive.capacityBytes),
    age(powerOnHours?.mean),
    age(powerOnHours?.most),
    formatQuantity(startStopCycles, 'count'),
    formatQuantity(loadUnloadCycles, 'count')
  ]
}
