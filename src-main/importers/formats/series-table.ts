import { max } from '@shared/basics/maths'
import { DAY } from '@shared/quantities/units'
import { SURE } from '../format'
import { kindHeld, REQUESTS_CHOICE } from '../questions'
import { operationOf } from '../requests/operations'
import { layoutOf, type Layout } from '../series/layout'
import type { Meaning } from '../series/meaning'
import { readTable } from '../series/read-table'
import { seriesFormats, type SeriesReader } from '../series/series-formats'
import { isSmooth, isSpace, isTraffic, judge } from '../series/survey'
import { compact } from '../table/header'
import { cellsOf } from '../table/table'

const OFFSETS = /^(byte)?offset$|^(lba|lbn|sector|blkno)$/
const OBJECTS = /^(object|obj|file|blob)(id|name|key|path)?$|^(key|path|url|uri)$/
const FLOWS = /added|ingest|transfer|moved|new|daily|backup|backed|delta|sent|received|upload|download|traffic/
const LARGEST_REQUEST_BYTES = 64 * 2 ** 20

/** What tells a series from a list of requests or files: the names of its figures, even steps, and repeated keys. */
function evidence({ table, keys, series, dated, even, stepSeconds }: Layout): 'rates' | 'capacity' | 'unclear' | null {
  const headers = table.headers.map(compact)
  const meanings = series.map(({ meaning }) => meaning)
  const hasOffsets = headers.some((header) => OFFSETS.test(header))
  const hasObjects = headers.some((header) => OBJECTS.test(header))
  const hasOperations =
    headers.some((header) => /^(op|opcode|operation|rw|method|is(read|write))$/.test(header)) ||
    keys.some(
      ({ index }) =>
        cellsOf(table, index).length > 0 &&
        cellsOf(table, index)
          .slice(0, 20)
          .every((cell) => operationOf(cell) !== 'unknown')
    )
  const ofRequests = hasOffsets || hasObjects || hasOperations
  if (meanings.some((meaning) => isTraffic(meaning) && meaning.form) && (!ofRequests || (even && !hasOffsets)))
    return 'rates'
  if (hasOffsets || hasOperations || !(even || stepSeconds > 0)) return null
  const counts = meanings.some(({ measure, side }) => measure === 'requests' || (side !== null && measure !== 'other'))
  const sided = meanings.some(({ measure, side }) => side !== null && measure !== 'other')
  if (dated && !sided && meanings.some((meaning) => isSpace(meaning) && meaning.measure !== 'space')) return 'capacity'
  const sizes = series.filter(({ meaning }) => meaning.measure === 'space' || meaning.measure === 'bytes')
  const largest = max(sizes.map(({ meaning, values }) => max(values) * (meaning.unitBytes ?? 1)))
  const isStock = dated && !counts && largest >= 1e10 && isSmooth(sizes) && (even || !hasObjects)
  const isFlow = headers.some((header) => FLOWS.test(header))
  const isSlow = stepSeconds >= 0.9 * DAY
  const isNamed = sizes.some(({ meaning }) => meaning.measure === 'space')
  if (
    isStock &&
    !isFlow &&
    (even || series.length === 1) &&
    (isNamed ? isSlow || largest >= 1e12 : isSlow && largest >= 1e12)
  )
    return 'capacity'
  if (hasObjects) return isStock ? 'unclear' : null
  if (counts && (even || sizes.length === 0 || sided)) return 'rates'
  if (!dated || !(even || isStock)) return null
  // A made-up trace has even steps too, but its sizes are those of requests, or all alike.
  const values = sizes.flatMap((each) => each.values.map((value) => value * (each.meaning.unitBytes ?? 1)))
  const isTrace =
    sizes.length > 0 &&
    keys.length > 0 &&
    (stepSeconds < 5 || values.every((bytes) => bytes % 512 === 0 || bytes < 1e4) || new Set(values).size === 1) &&
    (largest <= LARGEST_REQUEST_BYTES ||
      (headers.includes('time') &&
        headers.includes('disk') &&
        largest < 1e10 &&
        !(stepSeconds >= 60 && new Set(values).size > 1)))
  return isTrace ? null : 'unclear'
}

const reader: SeriesReader = {
  survey(sample, options, kind) {
    const layout = layoutOf(sample, options)
    if (!layout || (!kind && ['bytes', 'size', 'object', 'op', 'offset'].some((role) => options.columns?.[role])))
      return null
    const found = evidence(layout)
    const held = options.holds && kindHeld(options.holds)
    const told = kind ?? (held === 'rates' || held === 'capacity' ? held : undefined)
    if (!found && !told) return null
    const mayBeTrace =
      found === 'unclear' &&
      layout.series.some(({ meaning }) => meaning.measure === 'bytes' || meaning.measure === 'space')
    const lean = told ?? (found === 'capacity' ? found : 'rates')
    // A size that may be a request's, a step's or a volume's is asked about like any amount of bytes.
    const asAsked = (meaning: Meaning): Meaning =>
      lean === 'rates' && found === 'unclear' && meaning.measure === 'space'
        ? { ...meaning, measure: 'bytes' }
        : meaning
    const series = layout.series.map((each) => ({ ...each, meaning: asAsked(each.meaning) }))
    const verdict = judge(series, sample, options.holds, lean, mayBeTrace ? [REQUESTS_CHOICE] : [])
    return { ...verdict, settle: (meaning) => verdict.settle(asAsked(meaning)), score: 1.07 * SURE.header }
  },

  async read(input, verdict, sink) {
    const layout = layoutOf(input.sample, input.options)
    if (layout) await readTable(input, layout, verdict, sink)
  }
}

/** Any CSV, TSV or xlsx table of figures over time, as sadf -d, PerfMon, Grafana and CloudWatch export them. */
export const [rateTable, capacityTable] = seriesFormats(
  reader,
  ['rates', 'Table of rates over time'],
  ['capacity', 'Table of capacity over time']
)
