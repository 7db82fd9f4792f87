import { InputError } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import type { History } from '@shared/project/measured'
import type { ImportOptions } from '@shared/project/trace'
import { formatBytes, formatCount } from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'
import type { Member } from '@shared/workload/inspection'
import { fitGrowth, median } from '../../engine/workload/growth-fit'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import { BAD_VALUE } from './channel'
import type { Meaning, Measure } from './meaning'
import { chooseMembers, keyOf, noteMembers, reasonsToLeaveOut, someNames, type Place } from './members'
import { checkOverlap, checkSeriesCount, SECOND_SAMPLE, type Feed, type SeriesSink } from './sink'

/** The last reading of each day. */
type Days = Map<number, { at: number; value: number }>
type Volume = Place & { series: Partial<Record<Measure, Days>> }
type Readings = [day: number, bytes: number][]

const KEPT_POINTS = 200
/** 1990 to 2100. */
const [EARLIEST, LATEST] = [6.3e8, 4.1e9]

function usedOf({ series: { used, space, free, usedShare } }: Volume): Readings {
  const days = used ?? (space && (free ?? usedShare)) ?? []
  const readings = [...days].map(([day, { value }]): [number, number] => {
    const size = space?.get(day)?.value ?? NaN
    return [day, used ? value : free ? size - value : size * value]
  })
  return readings.filter(([, bytes]) => bytes >= 0).sort(([a], [b]) => a - b)
}

/** A volume's size on each of the days. It holds for a little before its first reading and after its last. */
function onDays(readings: Readings, days: number[]): number[] {
  const reach = median(readings.slice(1).map(([day], i) => day - readings[i][0])) ?? 1
  let next = 0
  return days.map((day) => {
    while (next < readings.length && readings[next][0] < day) next++
    const [before, after] = [readings[next - 1], readings[next]]
    if (before && after) return before[1] + ((after[1] - before[1]) * (day - before[0])) / (after[0] - before[0])
    if (after) return after[0] - day < 0.85 * reach ? after[1] : 0
    return day - before[0] <= 1.2 * reach ? before[1] : 0
  })
}

/** Sums used capacity over volumes, a reading a day. */
export class CapacityTally implements SeriesSink {
  private readonly volumes = new Map<string, Volume>()
  private kept = 0
  private accepted = 0

  constructor(private readonly journal: Journal) {}

  open(place: Place, { measure, unitBytes }: Meaning): Feed {
    const volume = this.volumes.get(keyOf(place)) ?? { ...place, series: {} }
    checkSeriesCount(this.volumes.set(keyOf(place), volume).size)
    const days: Days = (volume.series[measure ?? 'used'] ??= new Map())
    const factor = measure === 'usedShare' ? 0.01 : (unitBytes ?? 1)
    return {
      add: (at, value, line) => {
        if (!(value >= 0 && value * factor <= 1e20)) return this.journal.skip(BAD_VALUE, line)
        if (!(at > EARLIEST && at < LATEST)) return this.journal.skip('wild timestamp', line)
        const day = Math.floor(at / DAY)
        const known = days.get(day)
        if (known?.at === at && known.value !== value * factor) return this.journal.skip(SECOND_SAMPLE, line)
        this.accepted++
        if (!known || at > known.at) days.set(day, { at, value: value * factor })
        if (!known && ++this.kept > LIMITS.readings)
          throw new InputError(
            `It is past the limit of ${formatCount(LIMITS.readings)} daily readings. Export their sum.`
          )
      }
    }
  }

  result(source: string, options: ImportOptions): { history: History; members: Member[] } {
    const { journal } = this
    const wanted = options.devices
    const volumes = [...this.volumes.values()]
      .map((volume) => ({ ...volume, measures: ['used'], readings: usedOf(volume) }))
      .filter(({ readings }) => readings.length > 0)
    if (volumes.length === 0) throw journal.nothingFound('dated readings of used capacity')
    journal.refuseIfMostlyLost(this.accepted)
    checkOverlap(journal, this.accepted, options)
    const members = chooseMembers(volumes, reasonsToLeaveOut(volumes, 'space'), wanted).map((member, i) => ({
      ...member,
      figure: formatBytes(volumes[i].readings[volumes[i].readings.length - 1][1])
    }))
    noteMembers(members, wanted, journal)
    const counted = volumes.flatMap(({ readings }, i) =>
      members[i].counted ? [{ name: members[i].name, readings }] : []
    )
    const days = [...new Set(counted.flatMap(({ readings }) => readings.map(([day]) => day)))].sort((a, b) => a - b)
    const totals = days.map(() => 0)
    const gone = counted.filter(({ readings }) => {
      const sizes = onDays(readings, days)
      sizes.forEach((bytes, i) => (totals[i] += bytes))
      return sizes[days.length - 1] === 0 && sumBy(readings, ([, bytes]) => bytes) > 0
    })
    if (gone.length > 0)
      journal.note(`These are empty or have no readings at the end, and count as gone: ${someNames(gone)}.`)
    const all = days.map((day, i) => ({ at: day * DAY, bytes: Math.round(totals[i]) }))
    const latest = all[all.length - 1].bytes
    if (!(latest >= 1e6 && latest <= 1e20))
      throw new InputError(
        `Its latest reading comes to ${formatBytes(latest)}, which cannot be right. Check the last line, and put the unit in the header, as in "Used (TB)".`
      )
    const every = Math.ceil(all.length / KEPT_POINTS)
    const points = all.filter((_, i) => i === 0 || (all.length - 1 - i) % every === 0)
    return { history: { source, readings: all.length, points, fit: fitGrowth(all) }, members }
  }
}
