import { InputError } from '@shared/basics/errors'
import { MIB } from '@shared/quantities/units'
import { LIMITS } from '../limits'
import { Row } from './row'
import type { Source } from './source'

const LF = 10
const LINE_END = Buffer.of(LF)

export const lineTooLong = (): InputError =>
  new InputError(
    `A line is longer than the limit of ${LIMITS.lineBytes / MIB} MiB. Check that the file is a log or a table, with one record on each line.`
  )

/** Runs of whole lines, each with its line end. */
export async function* wholeLines(source: Source): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0)
  for await (const piece of source.pieces()) {
    const first = piece.indexOf(LF) + 1
    if (rest.length + (first || piece.length) > LIMITS.lineBytes) throw lineTooLong()
    rest = Buffer.concat([rest, piece.subarray(0, first || piece.length)])
    if (first === 0) continue
    const end = piece.lastIndexOf(LF) + 1
    yield rest
    yield piece.subarray(first, end)
    rest = piece.subarray(end)
  }
  if (rest.length > 0) yield Buffer.concat([rest, LINE_END])
}

export type RowVisitor = (row: Row) => void

/** Visits the rows of a buffer that are not blank, and returns how far it got. */
export function visitRows(row: Row, buffer: Buffer, last: boolean, firstLine: number, visit: RowVisitor): number {
  row.buffer = buffer
  let at = 0
  while (at < buffer.length) {
    const next = row.split(at, last)
    if (next < 0) break
    at = next
    if (row.count > 0 && row.line >= firstLine) visit(row)
  }
  return at
}

export async function eachRow(source: Source, delimiter: number, firstLine: number, visit: RowVisitor): Promise<void> {
  const row = new Row(delimiter, source.firstLine)
  let open: Buffer = Buffer.alloc(0)
  for await (const lines of wholeLines(source)) {
    const buffer = open.length > 0 ? Buffer.concat([open, lines]) : lines
    open = buffer.subarray(visitRows(row, buffer, false, firstLine, visit))
    if (open.length > LIMITS.lineBytes) throw lineTooLong()
  }
  visitRows(row, open, true, firstLine, visit)
}

/** `text` has one character for each byte, so a place in it is `start` plus that place in `buffer`. */
export type LineVisitor = (text: string, line: number, buffer: Buffer, start: number) => void

/** Visits the lines that are not blank. */
export async function eachLine(source: Source, visit: LineVisitor): Promise<void> {
  let line = 0
  for await (const buffer of wholeLines(source)) {
    const lines = buffer.toString('latin1')
    for (let start = 0; start < lines.length;) {
      const end = lines.indexOf('\n', start)
      const text = lines.slice(start, end)
      line++
      if (text.trim() !== '') visit(text, line, buffer, start)
      start = end + 1
    }
  }
}
