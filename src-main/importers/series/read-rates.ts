import { InputError } from '@shared/basics/errors'
import { max, sum, sumBy } from '@shared/basics/maths'
import type { Rates } from '@shared/project/measured'
import {
  formatBytes,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  plural
} from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'
import type { Member } from '@shared/workload/inspection'
import { profileOf, type Series } from '../../engine/workload/profile'
import type { FileSet } from '../file-set'
import type { RateFormat } from '../format'
import { Journal } from '../journal'
import { GridFull, type Grid } from './grid'
import { IS_TOTAL, isDisk, noteMembers, someNames } from './members'
import { ALL, BYTES, RateTally, READ, REQUESTS, totalOf, WRITE, type RateDevice } from './rate-tally'
import { checkOverlap } from './sink'

/** For the simulation of reports that have no times. */
const NOMINAL_STEP_SECONDS = 60

function totalsOf(grid: Grid, slot: number, first = -Infinity, last = Infinity) {
  const totals = { count: 0, sum: 0, peak: 0, first: NaN, last: NaN }
  grid.each(slot, first, last, (step, value) => {
    if (totals.count++ === 0) totals.first = step
    totals.last = step
    totals.sum += value
    totals.peak = Math.max(totals.peak, value)
  })
  return { ...totals, mean: totals.count > 0 ? totals.sum / totals.count : null }
}

/** The `count` steps of a slot, without a few that lie months from all the rest, as an unset clock leaves them. */
function soundPart(grid: Grid, slot: number, count: number) {
  const few = Math.ceil(count / 100)
  let [low, high, at] = [0, 0, 0]
  grid.each(slot, -Infinity, Infinity, (step) => {
    if (at === few) low = step
    if (at++ === count - 1 - few) high = step
  })
  const reach = high > low ? Math.max(10 * (high - low), (365 * DAY) / grid.stepSeconds) : Infinity
  return totalsOf(grid, slot, low - reach, high + reach)
}

/** The slot of the requests, or without those of the bytes. */
function leadOf(grid: Grid): { slot: number; count: number } | null {
  for (const slot of [REQUESTS + ALL, BYTES + ALL]) {
    const { count } = totalsOf(grid, slot)
    if (count > 0) return { slot, count }
  }
  return null
}

/** A side that was not measured is what the other leaves of the total. */
function figuresOf(grid: Grid, measure: number, first: number, last: number) {
  const [read, write, all] = [READ, WRITE, ALL].map((side) => totalsOf(grid, measure + side, first, last))
  const rest = (side: number | null) =>
    all.mean !== null && side !== null && all.mean - side > 1e-9 * all.mean ? all.mean - side : null
  return {
    read: read.mean ?? rest(write.mean),
    write: write.mean ?? rest(read.mean),
    all: all.mean,
    peak: all.count > 0 ? all.peak : null
  }
}

function summarize(grid: Grid, timed: boolean, source: string, journal: Journal): Rates | null {
  const lead = leadOf(grid)
  if (!lead) return null
  const { first, last, count } = soundPart(grid, lead.slot, lead.count)
  const [requests, bytes] = [REQUESTS, BYTES].map((measure) => figuresOf(grid, measure, first, last))
  const missing = last - first + 1 - count
  if (count < lead.count) journal.note('Samples with a wild time, far from all the others, are left out.')
  if (timed && missing > count / 100)
    journal.note(
      `Gaps make up ${formatSeconds(missing * grid.stepSeconds)}. They are left out, and not taken as idle time.`
    )
  const loads: Series = (visit) => grid.each(lead.slot, first, last, (step, load) => visit(step - first, load))
  const profile = profileOf(loads, timed ? grid.stepSeconds : NOMINAL_STEP_SECONDS)
  if (!timed) for (const point of profile.outline) point.at /= NOMINAL_STEP_SECONDS
  const stepped = timed && count > 1
  return {
    source,
    readIops: requests.read,
    writeIops: requests.write,
    totalIops: requests.all,
    readBytesPerSecond: bytes.read,
    writeBytesPerSecond: bytes.write,
    bytesPerSecond: bytes.all,
    peakIops: requests.peak,
    peakBytesPerSecond: bytes.peak,
    durationSeconds: stepped ? (last - first) * grid.stepSeconds : null,
    stepSeconds: stepped ? grid.stepSeconds : null,
    samples: count,
    ...profile
  }
}

function refuseAbsurd({ totalIops, bytesPerSecond }: Rates): void {
  const size = totalIops && bytesPerSecond ? bytesPerSecond / totalIops : 4096
  const figure =
    (totalIops ?? 0) > 1e8
      ? `${formatNumber(totalIops)} requests a second`
      : (bytesPerSecond ?? 0) > 1e13
        ? formatQuantity(bytesPerSecond, 'bytesPerSecond')
        : (size < 16 || size > 1e11) && `requests of ${formatBytes(size)} each`
  if (figure)
    throw new InputError(
      `It comes to ${figure}, which cannot be right. Check the units in its header, and whether its numbers are running counters.`
    )
}

function describeMembers(tally: RateTally, samples: number, journal: Journal): Member[] {
  const { devices } = tally
  const meanOf = (device: RateDevice, measure: number) => {
    const channels = totalOf(device, measure)
    return channels.length > 0 ? sumBy(channels, (channel) => channel.sum / Math.max(samples, channel.steps)) : null
  }
  const members = tally.members().map((member, i) => {
    const [requests, bytes] = [REQUESTS, BYTES].map((measure) => meanOf(devices[i], measure))
    const figures = [
      requests !== null && `${formatNumber(requests)} IOPS`,
      bytes !== null && formatQuantity(bytes, 'bytesPerSecond')
    ]
    return { ...member, figure: figures.filter(Boolean).join(', ') }
  })
  const counted = members.flatMap(({ name, counted }, i) => (counted ? [{ name, device: devices[i] }] : []))
  const coverage = ({ device }: (typeof counted)[number]) =>
    max(device.channels.map((channel) => channel?.steps ?? 0)) / samples
  const patchy = counted.filter((each) => coverage(each) < 0.9)
  if (patchy.length > 0)
    journal.note(
      `These have samples for as little as ${formatPercent(1 - max(patchy.map((each) => 1 - coverage(each))))} of the time, and count as idle in the rest: ${someNames(patchy)}.`
    )
  const loads = counted.map(({ device }) => meanOf(device, REQUESTS) ?? meanOf(device, BYTES) ?? 0)
  const all = sum(loads)
  const total = members.findIndex(
    ({ reason }, i) =>
      reason === IS_TOTAL && (meanOf(devices[i], REQUESTS) ?? meanOf(devices[i], BYTES) ?? 0) > 1.1 * all
  )
  if (total >= 0 && !members[total].counted)
    journal.note(
      `The total, ${members[total].name}, is more than the devices that count. If some are missing, choose it in their place.`
    )
  const half = loads.findIndex((load) => Math.abs(2 * load - all) < 0.002 * all)
  if (loads.filter(Boolean).length > 2 && half >= 0)
    journal.note(
      `${counted[half].name} carries as much as all the others together. If it is their total, leave it out.`
    )
  if (counted.filter(({ device }) => isDisk(device.name)).length > 1)
    journal.note(
      'Disks under a mirror or software RAID also count its copies and parity. If so, choose the md device in their place.'
    )
  return members
}

/** Which devices repeat others is known only at the end. If that changes the choice, the files are read again. */
export async function readRates(files: FileSet): Promise<{ rates: Rates; members: Member[]; journal: Journal }> {
  const tally = new RateTally(new Journal(), files.options)
  for (let widened = false; ;) {
    try {
      await files.each<RateFormat>(tally.journal, async (input, format) => {
        await format.read(input, tally)
        tally.flush()
      })
    } catch (error) {
      if (!(error instanceof GridFull)) throw error
      tally.restart(new Journal(), 5)
      widened = true
      continue
    }
    tally.choose()
    if (tally.stale) {
      tally.restart(new Journal(), 1)
      continue
    }
    const { grid, journal } = tally
    return files.asWhole(() => {
      const rates = grid && summarize(grid, tally.timed, files.source, journal)
      const members = describeMembers(tally, rates?.samples ?? 1, journal)
      if (grid) noteMembers(members, files.options.devices, journal)
      if (!rates) throw journal.nothingFound('rates')
      const used = sumBy(tally.devices, ({ channels }) => sumBy(channels, (channel) => channel?.steps ?? 0))
      journal.refuseIfMostlyLost(used)
      checkOverlap(journal, used, files.options)
      refuseAbsurd(rates)
      if (tally.resets > 0)
        journal.note(
          `Counters were reset ${plural(tally.resets, 'time')}. The rate before each reset stands in for it.`
        )
      if (widened)
        journal.note(`The series is so long that its samples are averaged over ${formatSeconds(grid.stepSeconds)}.`)
      return { rates, members, journal }
    })
  }
}
