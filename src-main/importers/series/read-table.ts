import type { Unit } from '@shared/quantities/units'
import type { Input } from '../format'
import { firstFew, quote } from '../questions'
import { KeyTable } from '../requests/key-table'
import { BAD_TIME } from '../requests/sink'
import { NumberColumn } from '../table/numbers'
import { eachDataRow, isTotalLabel, TOO_MANY_CELLS } from '../table/table'
import { oncePerRun, timeReader, type TimeReader } from '../table/times'
import type { Row } from '../text/row'
import { isBlank, isYears, seriesOf, type Layout, type ValueColumn } from './layout'
import { isMultiplier, type Meaning } from './meaning'
import { keyOf, type Place } from './members'
import { checkSeriesCount, type Feed, type SeriesSink } from './sink'
import type { Verdict } from './survey'

/** A column, as `base + factor × cell`. */
interface Multiplier {
  numbers: NumberColumn
  base: number
  factor: number
}

interface Tap {
  feed: Feed
  numbers: NumberColumn
  /** A request size that turns requests into bytes, or a share that splits them. */
  by: Multiplier[]
  sign: number
}

interface Found {
  place: Place
  meaning: Meaning
  numbers: NumberColumn
  sign: number
}

function unitOf({ cellUnit, column, meaning }: ValueColumn): Unit {
  if (column.unit === '%') return 'fraction'
  if (cellUnit?.unitBytes) return cellUnit.form ? 'bytesPerSecond' : 'bytes'
  return meaning.unitBytes === 1 && meaning.form !== 'rate' ? 'count' : 'perSecond'
}

/** The series of one device, with those that follow from a request size or a share of reads beside them. */
function tapsOf(found: Found[], sink: SeriesSink): Tap[] {
  const beside = (measure: Meaning['measure'], side?: Meaning['side']) =>
    found.find(({ meaning }) => meaning.measure === measure && (side === undefined || meaning.side === side))
  const mix = beside('mix')
  return found.flatMap(({ place, meaning, numbers, sign }) => {
    if (isMultiplier(meaning)) return []
    const splits =
      mix &&
      meaning.measure === 'requests' &&
      !meaning.side &&
      !beside('requests', 'read') &&
      meaning.form !== 'counter'
    const parts = splits
      ? (['read', 'write'] as const).map((side) => {
          const own = side === mix.meaning.side
          return { side, by: [{ numbers: mix.numbers, base: own ? 0 : 1, factor: own ? 0.01 : -0.01 }] }
        })
      : [{ side: meaning.side, by: [] }]
    return parts.flatMap(({ side, by }): Tap[] => {
      const tap = { feed: sink.open(place, { ...meaning, side }), numbers, by, sign }
      const size = beside('requestSize', side) ?? beside('requestSize', null)
      if (meaning.measure !== 'requests' || meaning.form === 'counter' || !size || beside('bytes')) return [tap]
      const feed = sink.open(place, { ...meaning, side, measure: 'bytes', unitBytes: size.meaning.unitBytes })
      return [tap, { feed, numbers, sign, by: [...by, { numbers: size.numbers, base: 0, factor: 1 }] }]
    })
  })
}

async function timesOf(input: Input, { table, time, date, timeUnit }: Layout): Promise<TimeReader> {
  if (isYears(time))
    return { read: (row, into) => !Number.isNaN((into.seconds = Date.UTC(row.wholes[time.index], 0) / 1000)) }
  const reader = await timeReader({ ...input, options: { timeUnit, ...input.options } }, table, time, date)
  return oncePerRun(reader, [time.index, (date ?? time).index])
}

/** Feeds the series of a wide or a long table to a sink. */
export async function readTable(input: Input, layout: Layout, verdict: Verdict, sink: SeriesSink): Promise<void> {
  const { journal } = input
  const { table, keys, values } = layout
  const times = await timesOf(input, layout)
  const columns = values.map((value) => {
    const unit = unitOf(value)
    // Shares stay in percent, whether or not the cells say so.
    const numbers = new NumberColumn(input, table, { ...value.column, unit: '' }, unit === 'fraction' ? 'number' : unit)
    return Object.assign(numbers, { binary: unit === 'bytes' })
  })
  const used = new Set<string>()

  function plan(row: Row): Tap[] {
    const cells = keys.map(({ index }) => row.text(index))
    // sadf notes a reboot where the name of a device stands.
    if (cells.some((cell) => cell.startsWith('LINUX-RESTART'))) return []
    const devices = new Map<string, Found[]>()
    const all = values.map((value, i) => ({ ...seriesOf(layout, value, cells), i }))
    for (const { place, meaning: stated, i } of all.sort((a, b) => +a.meaning.extreme - +b.meaning.extreme)) {
      const meaning = verdict.settle(stated)
      const found = devices.get(keyOf(place)) ?? []
      if (
        !meaning ||
        found.some((other) => other.meaning.measure === meaning.measure && other.meaning.side === meaning.side)
      )
        continue
      if (
        meaning.extreme &&
        layout.series.some((other) => !other.meaning.extreme && other.meaning.measure === meaning.measure)
      )
        continue
      devices.set(keyOf(place), [...found, { place, meaning, numbers: columns[i], sign: values[i].sign }])
      used.add(values[i].column.header)
    }
    return [...devices.values()].flatMap((found) => tapsOf(found, sink))
  }

  const names = new KeyTable()
  const plans: Tap[][] = []
  const keyCells = keys.map(({ index }) => index)
  const moment = { seconds: NaN, fraction: 0 }
  const header = table.headers[layout.time.index]
  let foreign = false
  await eachDataRow(input, table, (row) => {
    if (!times.read(row, moment)) {
      const text = row.text(layout.time.index)
      if (text === header)
        foreign = row.cells().some((cell, i) => cell !== '' && i > 0 && !table.headers[i]?.startsWith(cell))
      const isTitle = text === header || isTotalLabel(text) || /^(#|average|mean|m(ax|in))/i.test(row.text(0))
      return journal.skip(isTitle ? 'header or summary' : BAD_TIME, row.line)
    }
    if (foreign) return journal.skip('in a table with other columns', row.line)
    if (row.count > table.headers.length) return journal.skip(TOO_MANY_CELLS, row.line)
    let key = -1
    for (let i = 0; i < keyCells.length; i++) {
      const cell = keyCells[i]
      key =
        cell < row.count
          ? names.intern(key, row.buffer, row.starts[cell], row.ends[cell])
          : names.intern(key, row.buffer, 0, 0)
    }
    let taps = plans[key + 1]
    if (!taps) {
      checkSeriesCount(names.count / (6 * keyCells.length || 1))
      taps = plans[key + 1] = plan(row)
    }
    const time = moment.seconds + moment.fraction
    for (let i = 0; i < taps.length; i++) {
      const { feed, numbers, by, sign } = taps[i]
      let value = sign * numbers.read(row)
      if (value !== value && isBlank(row.text(numbers.index))) continue
      for (let j = 0; j < by.length && value !== 0; j++) value *= by[j].base + by[j].factor * by[j].numbers.read(row)
      feed.add(time, value, row.line)
    }
  })
  const unused = values.map(({ column }) => column.header).filter((each) => !used.has(each))
  if (used.size > 0) journal.note(`Columns: ${firstFew([...used].map(quote))}.`)
  if (unused.length > 0) journal.note(`Not used: ${firstFew(unused.map(quote))}.`)
}
