import type { ImportOptions } from '@shared/project/trace'
import { median } from '../../engine/workload/growth-fit'
import { isDate, parseDate, parseTimeOfDay } from '../table/dates'
import { compact, type Role } from '../table/header'
import { roughNumber, suffixOf } from '../table/numbers'
import { cellsOf, findTable, tableAt, type Column, type Table } from '../table/table'
import type { Sample, SampleRow } from '../text/sample'
import { fromLabel, type Labelled } from './labels'
import { filled, meaningOf, UNKNOWN, type Meaning } from './meaning'
import { isSpace, type Surveyed } from './survey'

const ROLES = {
  time: {
    what: 'the time of each sample',
    names:
      'time timestamp datetime ts sampletime starttime endtime unixtime epoch clock t elapsed seconds minute minutes hour hours zeit zeitstempel uhrzeit',
    pattern: /^\(PDH-[CT]SV|^(time|timestamp|date ?time)\b.{0,3}\(?(utc|gmt|local)/i,
    unit: 'seconds'
  },
  date: {
    what: 'the date of each sample',
    names: 'date day month week quarter year period snapshotdate reportdate datum monat'
  }
} satisfies Record<string, Role>

const HOSTS = /^(host|hostname|instance|server|node|nodename|system|array|cluster)$/
const DEVICES = /^(disk|dev|device|drive|volume|vol|lun|ldev|osd|pool|port|vm)(id|no|number|name|device)?$|^(item)?id$/
/** Text that changes from row to row of one device. */
const REMARKS = /^(remarks?|comments?|notes?|status|state|health|description|severity|alerts?|events?|reason|trend)$/
const NO_VALUE = /^(|-|–|n\/?a|null|nan|none|undefined|no data|#n\/a)$/i
export const isBlank = (cell: string): boolean => NO_VALUE.test(cell)

export interface ValueColumn extends Labelled {
  column: Column
  /** What the unit in its cells says, where they have one. */
  cellUnit: Meaning | null
  /** -1 where a dashboard has turned it over, to draw it below the axis. */
  sign: number
}

/** A table with a time in each row: wide, with a column for each series, or long, with keys that name it. */
export interface Layout {
  table: Table
  time: Column
  date: Column | undefined
  keys: Column[]
  values: ValueColumn[]
  series: Surveyed[]
  /** Whether the times are dates or Unix times, and not counted from the start. */
  dated: boolean
  /** The usual time between the rows of one series; NaN if no series has two. */
  stepSeconds: number
  even: boolean
  /** Set where numbers are Unix times in a unit smaller than seconds. */
  timeUnit: ImportOptions['timeUnit']
}

const moment = { seconds: 0, fraction: 0 }

/** Under a header that names the time, or else where a column of dates begins. */
function findTimes(sample: Sample, chosen: Record<string, string>): Table<keyof typeof ROLES> | null {
  const { rows } = sample
  const named = findTable(sample, ROLES, chosen)
  const holdsTimes = ({ columns: { time, date }, rows: below }: typeof named) =>
    below.slice(0, 3).filter(({ cells }) => /\d/.test(cells[(time ?? date)?.index ?? -1] ?? '')).length >=
    Math.min(2, below.length || 1)
  if (holdsTimes(named) && !named.rows[0].cells.every((cell) => /^\p{L}/u.test(cell))) return named
  for (let at = 0; at < Math.min(30, rows.length - 1); at++) {
    const table =
      rows[at].cells.length > 1 && !/^\d/.test(rows[at].cells[0]) ? tableAt(sample, at, true, ROLES, chosen) : null
    if (table && holdsTimes(table)) return table
    const index = rows[at].cells.slice(0, 4).findIndex((cell, i) => isDate(cell) && isDate(rows[at + 1].cells[i]))
    if (index < 0) continue
    const found = tableAt(sample, Math.max(0, at - 1), at > 0 && rows[at - 1].cells.length > 1, ROLES, chosen)
    return { ...found, columns: { time: { index, header: found.headers[index] ?? '', unit: '' } } }
  }
  return null
}

/** Near enough to tell whether the steps are even. */
function roughTimes(rows: SampleRow[], time: Column, date: Column | undefined) {
  const texts = rows.map(({ cells }) => {
    const text = cells[time.index] ?? ''
    return date && parseTimeOfDay(text, moment)
      ? `${cells[date.index]} ${text}`
      : isYears(time)
        ? `${text}-01-01`
        : text
  })
  const read = (order: 'dmy' | 'mdy') =>
    texts.map((text) =>
      parseDate(text, order, moment) || parseTimeOfDay(text, moment) ? moment.seconds + moment.fraction : NaN
    )
  const [dmy, mdy] = [read('dmy'), read('mdy')].map((times) => ({
    times,
    count: times.filter((each) => !Number.isNaN(each)).length
  }))
  if (Math.max(dmy.count, mdy.count) > rows.length / 2)
    return { times: (mdy.count > dmy.count ? mdy : dmy).times, dated: true, timeUnit: undefined }
  const numbers = texts.map(roughNumber)
  const usual = median(numbers.filter((number) => number >= 0))
  const power = [0, 1, 2, 3].find((each) => usual / 1000 ** each > 6e8 && usual / 1000 ** each < 4e9)
  return {
    times: numbers.map((number) => number / 1000 ** (power ?? 0)),
    dated: power !== undefined,
    timeUnit: ([undefined, 'ms', 'us', 'ns'] as const)[power ?? 0]
  }
}

export const isYears = ({ header }: Column): boolean => compact(header) === 'year'

/** The series that one value column holds in the rows with these keys. */
export function seriesOf({ keys }: Pick<Layout, 'keys'>, value: ValueColumn, cells: string[]): Labelled {
  const [hosts, names] = [[value.place.host], [] as string[]]
  // A column such as "Value" leaves it to the keys to say what is measured.
  const generic = value.meaning.measure === null
  let said = ''
  keys.forEach(({ header }, i) => {
    const [title, cell] = [compact(header), cells[i]]
    if (HOSTS.test(title)) return void hosts.push(cell)
    if (/^(read|write)s?$/i.test(cell)) return void (said += ` ${cell.replace(/s$/i, '')}`)
    if (/^(units?|stat|statistic)$/.test(title)) return void (said += ` ${cell}`)
    const label = generic && !DEVICES.test(title) ? fromLabel(cell) : null
    if (!label || (label.meaning.measure === null && label.meaning.side === null)) return void names.push(cell)
    value = { ...value, meaning: filled(value.meaning, label.meaning) }
    hosts.push(label.place.host)
    names.push(label.place.name)
  })
  const stated = said ? filled(value.meaning, meaningOf(said)) : value.meaning
  const { cellUnit } = value
  const meaning = cellUnit
    ? {
        ...filled(stated, cellUnit),
        form: cellUnit.form ?? stated.form,
        perSeconds: cellUnit.form ? 1 : stated.perSeconds,
        unitBytes: cellUnit.unitBytes ? 1 : stated.unitBytes
      }
    : stated
  if (cellUnit?.measure === 'bytes' && stated.measure === 'requests') meaning.measure = 'bytes'
  if (cellUnit?.measure === 'other' && stated.measure !== 'mix' && stated.measure !== 'usedShare')
    meaning.measure = value.column.unit === '%' && stated.measure === 'used' ? 'usedShare' : 'other'
  // Where keys name the device, further words in a header name another figure of it, such as "Snapshot used".
  return {
    place: { host: hosts.filter(Boolean).join(' '), name: [...names, value.place.name].filter(Boolean).join(' ') },
    meaning
  }
}

function sortColumns(table: Table, times: (Column | undefined)[]): Pick<Layout, 'keys' | 'values'> {
  const [keys, values]: [Column[], ValueColumn[]] = [[], []]
  table.headers.forEach((header, index) => {
    if (times.some((column) => column?.index === index)) return
    const cells = cellsOf(table, index).filter((cell) => !isBlank(cell))
    const numbers = cells.filter((cell) => !Number.isNaN(roughNumber(cell)))
    if (cells.length > 0 && cells.slice(0, 5).every((cell) => isDate(cell) || parseTimeOfDay(cell, moment))) return
    if (REMARKS.test(compact(header))) return
    const isKey = HOSTS.test(compact(header)) || DEVICES.test(compact(header)) || numbers.length < cells.length / 2
    if (isKey) return void keys.push({ index, header, unit: '' })
    const own = fromLabel(header)
    const suffixes = numbers.map(suffixOf)
    // As from df -h or zfs list.
    const letter = suffixes.find((each) => /^[GTP]$/.test(each) || (/^[KM]$/.test(each) && isSpace(own.meaning)))
    const suffix =
      suffixes.find((each) => each.length > 1 || each === '%' || each === 'B') ?? (letter ? `${letter}iB` : '')
    const sign =
      numbers.some((cell) => roughNumber(cell) < 0) && !numbers.some((cell) => roughNumber(cell) > 0) ? -1 : 1
    if (
      cells.length === 0 &&
      own.meaning.measure === null &&
      own.meaning.side === null &&
      keys.length + values.length === 0
    )
      return
    const label = /^Column \d+$/.test(header)
      ? { place: { host: '', name: table.headers.length > 2 ? header : '' }, meaning: UNKNOWN }
      : own
    const twins = table.headers.slice(0, index).filter((other) => other === header).length
    if (twins > 0) label.place = { ...label.place, name: `${label.place.name || header} (${twins + 1})` }
    else if (!label.place.name && table.headers.lastIndexOf(header) > index)
      label.place = { ...label.place, name: header }
    values.push({
      ...label,
      column: { index, header, unit: suffix },
      sign,
      cellUnit: suffix ? meaningOf(suffix) : null
    })
  })
  // Beside a column called "value", or the last of a long table without a header, other numbers are ids and intervals.
  const isUnnamed = ({ meaning }: ValueColumn) => meaning.measure === null && meaning.side === null
  const main =
    values.find(({ column }) => compact(column.header) === 'value') ??
    (keys.length > 0 && values.every(({ column }) => /^Column \d+$/.test(column.header)) ? values.at(-1) : undefined)
  if (main) main.place = { host: '', name: '' }
  return { keys, values: values.filter((value) => !main || value === main || !isUnnamed(value)) }
}

function roughValue({ sign, cellUnit }: ValueColumn, cell: string): number {
  const unitBytes = cellUnit?.unitBytes ? (meaningOf(suffixOf(cell)).unitBytes ?? cellUnit.unitBytes) : 1
  return sign * roughNumber(cell) * unitBytes
}

function survey(sample: Sample, options: ImportOptions): Layout | null {
  const table = findTimes(sample, options.columns ?? {})
  const time = table?.columns.time ?? table?.columns.date
  if (!table || !time) return null
  const date = table.columns.time && table.columns.date
  const { keys, values } = sortColumns(table, [time, date])
  if (values.length === 0) return null
  const { times, dated, timeUnit } = roughTimes(table.rows, time, date)
  const groups = new Map<string, number[]>()
  table.rows.forEach(({ cells }, row) => {
    const key = keys.map(({ index }) => cells[index] ?? '').join('\n')
    if (!Number.isNaN(times[row]) && !groups.get(key)?.push(row)) groups.set(key, [row])
  })
  const ordered = [...groups.values()].map((rows) => rows.sort((a, b) => times[a] - times[b]))
  const steps = ordered.flatMap((rows) => rows.slice(1).map((row, i) => times[row] - times[rows[i]]))
  const stepSeconds = median(steps) ?? NaN
  const steady = steps.filter((step) => Math.abs(step - stepSeconds) <= 0.12 * stepSeconds).length
  // With hundreds of devices, the start of the file holds a single time.
  const isWall = groups.size >= 100 && steps.length === 0 && new Set(times).size <= 2
  const series = ordered.slice(0, Math.ceil(2000 / values.length)).flatMap((rows) => {
    const cells = keys.map(({ index }) => table.rows[rows[0]].cells[index] ?? '')
    return values.map((value) => ({
      meaning: seriesOf({ keys }, value, cells).meaning,
      values: rows
        .map((row) => roughValue(value, table.rows[row].cells[value.column.index] ?? ''))
        .filter((number) => number >= 0)
    }))
  })
  const even = isWall || (stepSeconds > 0 && steps.length >= 2 && steady >= 0.75 * steps.length)
  return { table, time, date, keys, values, series, dated, stepSeconds, even, timeUnit }
}

const surveyed = new WeakMap<Sample, { key: string; layout: Layout | null }>()

/** Null if the sample is no table of times and numbers. Several formats ask, so the answer is kept. */
export function layoutOf(sample: Sample, options: ImportOptions): Layout | null {
  const key = JSON.stringify(options.columns ?? {})
  if (surveyed.get(sample)?.key !== key) surveyed.set(sample, { key, layout: survey(sample, options) })
  return surveyed.get(sample)?.layout ?? null
}
