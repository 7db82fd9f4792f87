import { SURE, type Input, type RequestFormat } from '../format'
import { DAMAGED, NOT_A_TRANSFER } from '../journal'
import { askTimeUnit } from '../questions'
import { compact } from '../table/header'
import { columnAt, NumberColumn } from '../table/numbers'
import { eachDataRow } from '../table/table'
import { TickReader, TICKS_PER_SECOND } from '../table/times'
import { shareOf, type Sample } from '../text/sample'
import { OperationColumn, UNKNOWN_OPERATION, type Operation } from './operations'
import { BAD_TIME, type RequestSink } from './sink'

/** A block trace whose columns stand in a fixed order, numbered from 0. */
interface Layout {
  id: string
  name: string
  /** The cells of a line, joined by single spaces. */
  shape: RegExp
  /** The column names of the format's own documentation, which some copies carry as a header. */
  header: RegExp
  time: number
  /** Null if files of this format differ. */
  ticksPerSecond: number | null
  host?: number
  device: number
  operation: number
  meaningOf?: (text: string) => Operation
  offset: [column: number, unitBytes: number]
  size: [column: number, unitBytes: number]
  /** The response time, in the format's own ticks. */
  response?: number
  /** The most cells that a line may have. */
  width: number
}

/** Drops the thousands separators and the ".0" that a spreadsheet may have added. */
const joined = (cells: string[]) =>
  cells.map((cell) => cell.replace(/[,.'](?=\d{3}(?!\d))|\s|(?<=\d)[.,]00?$/g, '')).join(' ')

function detect(layout: Layout, { rows }: Sample): number {
  const fits = rows.map(({ cells }) => layout.shape.test(joined(cells)))
  const first = fits.indexOf(true)
  const above = rows[first - 1]?.cells ?? []
  if (layout.header.test(above.map(compact).join(' '))) return SURE.signature
  // Any other header says that the columns are not this format's.
  if (
    first < 0 ||
    (above.length === rows[first].cells.length && !above.some((cell) => /^\d/.test(cell)) && !/^#/.test(above[0]))
  )
    return 0
  return SURE.shape * shareOf(fits, Boolean)
}

async function read(layout: Layout, input: Input, sink: RequestSink): Promise<void> {
  const { sample, options, journal } = input
  const ticks = options.timeUnit ? TICKS_PER_SECOND[options.timeUnit] : layout.ticksPerSecond
  if (!ticks) throw askTimeUnit(`A ${layout.name} does not say what its times count.`)
  const table = { rows: sample.rows.filter(({ cells }) => /^[\p{N}.+-]/u.test(cells[layout.time] ?? '')) }
  const times = new TickReader(input, table, columnAt(layout.time), ticks)
  const [offsets, sizes] = [layout.offset, layout.size].map(
    ([at, unit]) => new NumberColumn(input, table, columnAt(at), 'count', unit)
  )
  const responses =
    layout.response === undefined
      ? null
      : new NumberColumn(input, table, columnAt(layout.response), 'count', 1 / (layout.ticksPerSecond ?? ticks))
  const operations = new OperationColumn(layout.operation, layout.meaningOf)
  const least = 1 + Math.max(layout.time, layout.device, layout.operation, offsets.index, sizes.index)
  const { next, devices } = sink
  sink.begin('blocks')
  await eachDataRow(input, { firstLine: 0 }, (row) => {
    if (row.line < table.rows[0]?.line) return journal.skip('title or header', row.line)
    if (row.count < least || row.count > layout.width || row.isEmpty(layout.device))
      return journal.skip(DAMAGED, row.line)
    if (!times.read(row, next)) return journal.skip(BAD_TIME, row.line)
    const operation = operations.read(row)
    if (operation === 'other' || operation === 'unknown')
      return journal.skip(operation === 'other' ? NOT_A_TRANSFER : UNKNOWN_OPERATION, row.line)
    next.write = operation === 'write'
    next.offset = offsets.read(row)
    next.bytes = sizes.read(row)
    if (responses) next.responseSeconds = responses.read(row)
    next.device =
      layout.host === undefined ? devices.of(row, layout.device) : devices.spelled(row, layout.host, layout.device)
    sink.addBlock(row.line)
  })
}

export const blockFormat = (layout: Layout): RequestFormat => ({
  id: layout.id,
  name: layout.name,
  kind: 'requests',
  detect: (sample) => detect(layout, sample),
  read: (input, sink) => read(layout, input, sink)
})
