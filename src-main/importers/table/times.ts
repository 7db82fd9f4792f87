import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { DAY } from '@shared/quantities/units'
import { median } from '../../engine/workload/growth-fit'
import type { Input } from '../format'
import { askDateOrder, askTimeUnit, quote } from '../questions'
import type { Row } from '../text/row'
import { isDate, orderShownBy, parseDate, parseTimeOfDay, type DateOrder, type Moment } from './dates'
import { compact, unitFactor } from './header'
import { hasUnit, isQuantity, longDigits, NumberColumn } from './numbers'
import { cellsOf, eachDataRow, type Column, type Table } from './table'

export interface TimeReader {
  /** False if the row has no readable time. */
  read(row: Row, into: Moment): boolean
}

export const TICKS_PER_SECOND: Record<NonNullable<ImportOptions['timeUnit']>, number> = {
  s: 1,
  ms: 1e3,
  us: 1e6,
  ns: 1e9,
  d: 1 / DAY
}

/** Times that are counted in ticks. */
export class TickReader implements TimeReader {
  private readonly numbers: NumberColumn

  constructor(
    input: Input,
    table: Pick<Table, 'rows'>,
    column: Column,
    private readonly ticksPerSecond: number
  ) {
    const rounded = cellsOf(table, column.index).filter((cell) => /^\d[.,]\d{1,5}E\+1[1-9]$/i.test(cell))
    if (rounded.length > table.rows.length / 2 && new Set(rounded).size < rounded.length)
      throw new InputError(`A spreadsheet has rounded the times to ${rounded[0]}. Import the original file.`)
    this.numbers = new NumberColumn(input, table, { ...column, unit: '' }, 'seconds', 1 / ticksPerSecond)
  }

  read(row: Row, into: Moment): boolean {
    const { index } = this.numbers
    if (!this.numbers.isPlain(row)) return this.readText(row.text(index), row.line, into)
    const whole = row.wholes[index]
    if (whole > Number.MAX_SAFE_INTEGER) return this.readLong(row.buffer, row.starts[index], into)
    into.seconds = Math.floor(whole / this.ticksPerSecond)
    into.fraction = (whole - into.seconds * this.ticksPerSecond + row.fractions[index]) / this.ticksPerSecond
    return true
  }

  /** Ticks past 2^53 are divided a digit at a time, so that none is lost. */
  private readLong(digits: Buffer, start: number, into: Moment): boolean {
    const { ticksPerSecond } = this
    let seconds = 0
    let rest = 0
    for (let at = start; digits[at] >= 48 && digits[at] <= 57; at++) {
      rest = 10 * rest + digits[at] - 48
      const carry = rest < ticksPerSecond ? 0 : Math.floor(rest / ticksPerSecond)
      seconds = 10 * seconds + carry
      rest -= carry * ticksPerSecond
    }
    into.seconds = seconds
    into.fraction = rest / ticksPerSecond
    return true
  }

  private readText(text: string, line: number, into: Moment): boolean {
    const digits = text.length > 15 ? longDigits(text) : null
    if (digits) return this.readLong(Buffer.from(digits), 0, into)
    const seconds = this.numbers.parse(text, line)
    into.seconds = Math.floor(seconds)
    into.fraction = seconds - into.seconds
    return Number.isFinite(seconds)
  }
}

/** A spreadsheet's dates of this century, with their format lost: days whose long fractions are whole seconds. */
function areDaySerials(cells: string[]): boolean {
  const seconds = cells.map((cell) => Number(cell.replace(',', '.')) * DAY)
  const fits = (value: number) =>
    value > 36_526 * DAY && value < 73_050 * DAY && Math.abs(value - Math.round(value)) < 0.05
  return seconds.every(fits) && cells.some((cell) => /[.,]\d{5}/.test(cell))
}

function ticksPerSecond({ options, journal }: Input, column: Column, cells: string[]): number {
  if (options.timeUnit) return TICKS_PER_SECOND[options.timeUnit]
  const stated = unitFactor(column.unit, 'seconds')
  if (stated) return stated < 1 ? Math.round(1 / stated) : 1 / stated
  const bare = cells.filter((cell) => isQuantity(cell) && !hasUnit(cell))
  if (bare.length === 0) return 1
  const usual = median(bare.map((cell) => parseFloat(cell.replace(/[,.' ](?=\d{3}[,.' ])/g, ''))))
  const unixSeconds = usual > 6e8 && usual < 4e9
  // The plain trace defines `time` as seconds. Under another name, only a fraction or a Unix time suggests them.
  const likely =
    compact(column.header) === 'time' || unixSeconds || (column.unit === '' && bare.some((cell) => /[.,]/.test(cell)))
  if (!likely || usual >= 1e10 || areDaySerials(bare))
    throw askTimeUnit(`The column ${quote(column.header)} holds numbers such as ${bare[bare.length >> 1]}.`)
  journal.note('Times are read as seconds. If they are not, give --time-unit.')
  return 1
}

/** Looks through the whole file if need be: the 13th of a month settles it. */
async function dateOrder(input: Input, table: Table, index: number): Promise<DateOrder> {
  if (input.options.dateOrder) return input.options.dateOrder
  const seen = new Map<ReturnType<typeof orderShownBy>, string>()
  const cells = cellsOf(table, index)
  for (const cell of cells) seen.set(orderShownBy(cell), cell)
  if (!seen.has('dmy') && !seen.has('mdy') && cells.some((cell) => /^\d\d?[-/]/.test(cell)))
    await eachDataRow(input, table, (row) => void seen.set(orderShownBy(row.text(index)), row.text(index)))
  const proven = (['dmy', 'mdy'] as const).filter((order) => seen.has(order))
  const example = seen.get('open') ?? seen.get('mdy')
  if (proven.length !== 1 && example) throw askDateOrder(example)
  if (proven.length === 1) input.journal.note(`Dates have the ${proven[0] === 'dmy' ? 'day' : 'month'} first.`)
  return proven[0] ?? 'dmy'
}

/** Without dates, a clock that falls back by more than half a day has passed midnight. */
function timeOfDayReader(index: number): TimeReader {
  let previous = NaN
  return {
    read(row, into) {
      if (!parseTimeOfDay(row.text(index), into)) return false
      if (into.seconds < previous - DAY / 2) into.seconds += DAY * Math.round((previous - into.seconds) / DAY)
      previous = into.seconds
      return true
    }
  }
}

const [ZERO, COLON] = [48, 58]

/** Reads dates. One that differs from the last only in its minutes and seconds is not parsed again. */
export class DateReader implements TimeReader {
  private readonly last = new Uint8Array(64)
  private length = -1
  /** Where "mm:ss" stands in it. */
  private clockAt = 0
  private hourStart = NaN
  private fraction = NaN

  constructor(
    private readonly index: number,
    private readonly order: DateOrder
  ) {}

  read(row: Row, into: Moment): boolean {
    const { index, last, length, clockAt } = this
    const { buffer } = row
    const start = row.starts[index]
    if (index < row.count && row.ends[index] - start === length) {
      let i = 0
      while (i < clockAt && buffer[start + i] === last[i]) i++
      if (i === clockAt) for (i += 5; i < length && buffer[start + i] === last[i];) i++
      const seconds = i === length ? clockSeconds(buffer, start + clockAt) : NaN
      into.seconds = this.hourStart + seconds
      into.fraction = this.fraction
      if (seconds >= 0) return true
    }
    const text = row.text(index)
    if (!parseDate(text, this.order, into)) return false
    const at = text.search(/(?<=[ T]\d\d?:)\d\d:\d\d/)
    this.length = at > 0 && row.ends[index] - start === text.length ? text.length : -1
    if (this.length < 0) return true
    buffer.copy(last, 0, start, start + text.length)
    this.clockAt = at
    this.hourStart = into.seconds - clockSeconds(buffer, start + at)
    this.fraction = into.fraction
    if (Number.isNaN(this.hourStart)) this.length = -1
    return true
  }
}

/** The seconds of "mm:ss", or NaN. */
function clockSeconds(buffer: Buffer, at: number): number {
  const a = buffer[at] - ZERO
  const b = buffer[at + 1] - ZERO
  const c = buffer[at + 3] - ZERO
  const d = buffer[at + 4] - ZERO
  return (a | b | c | d) >= 0 && a < 6 && b < 10 && c < 6 && d < 10 && buffer[at + 2] === COLON
    ? 600 * a + 60 * b + 10 * c + d
    : NaN
}

/** Where many rows in turn have one time, as the devices of a long table do, reads it once. `cells` hold the time. */
export function oncePerRun(reader: TimeReader, cells: number[]): TimeReader {
  const [from, to] = [Math.min(...cells), Math.max(...cells)]
  const last = new Uint8Array(128)
  const moment = { seconds: NaN, fraction: NaN }
  let length = -1
  return {
    read(row, into) {
      const { buffer } = row
      const start = row.starts[from]
      const size = to < row.count ? row.ends[to] - start : Infinity
      let same = 0
      if (size === length) while (same < size && buffer[start + same] === last[same]) same++
      if (size !== length || same < size) {
        length = -1
        if (!reader.read(row, moment)) return false
        if (size <= last.length) for (length = 0; length < size; length++) last[length] = buffer[start + length]
      }
      into.seconds = moment.seconds
      into.fraction = moment.fraction
      return true
    }
  }
}

/** Reads a column of numbers, dates or times of day. The last may have their dates in a column of their own. */
export async function timeReader(input: Input, table: Table, time: Column, date?: Column): Promise<TimeReader> {
  const cells = cellsOf(table, time.index)
  const share = (fits: (cell: string) => boolean) => cells.filter(fits).length / cells.length
  const dated = share(isDate)
  const clocks = share((cell) => /^\d\d?:\d\d/.test(cell))
  if (!(Math.max(dated, clocks) > share(isQuantity) - dated))
    return new TickReader(input, table, time, ticksPerSecond(input, time, cells))
  if (clocks > dated && !date) {
    input.journal.note('The times have no dates, so a step back of over 12 hours is read as a new day.')
    return timeOfDayReader(time.index)
  }
  const apart = clocks > dated ? date : undefined
  const order = await dateOrder(input, table, (apart ?? time).index)
  if (apart) return { read: (row, into) => parseDate(`${row.text(apart.index)} ${row.text(time.index)}`, order, into) }
  return new DateReader(time.index, order)
}
