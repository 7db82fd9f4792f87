import { InputError } from '@shared/basics/errors'
import { SURE, type Input, type RequestFormat } from '../format'
import { DAMAGED } from '../journal'
import type { RequestSink } from '../requests/sink'
import { WEB_ROLES, webRows } from '../requests/web-rows'
import { parseDate } from '../table/dates'
import { NumberColumn } from '../table/numbers'
import { matchRoles } from '../table/table'
import type { TimeReader } from '../table/times'
import { eachRow, type RowVisitor } from '../text/lines'
import { SPACE } from '../text/row'

const HASH = 35

function readerFor(input: Input, fields: string[], day: () => string, sink: RequestSink): RowVisitor {
  const { columns } = matchRoles(fields, WEB_ROLES, input.options.columns ?? {})
  const { time, date, bytes } = columns
  if (!time || !bytes || !columns.object)
    throw new InputError(
      'This is a W3C log without the fields time, cs-uri-stem and sc-bytes. In IIS, add Bytes Sent and Bytes Received under Logging, Select Fields.'
    )
  const table = { columns, rows: [] }
  const times: TimeReader = {
    read: (row, into) => parseDate(`${date ? row.text(date.index) : day()} ${row.text(time.index)}`, 'dmy', into)
  }
  const visit = webRows(input, table, new NumberColumn(input, table, bytes, 'bytes'), times, sink)
  return (row) => (row.count < fields.length ? input.journal.skip(DAMAGED, row.line) : visit(row))
}

/** The W3C extended log format, of IIS and CloudFront. Its fields may change part of the way through. */
export const w3c: RequestFormat = {
  id: 'w3c',
  name: 'W3C web log',
  kind: 'requests',
  detect: ({ lines }) => (lines.slice(0, 20).some((line) => /^#Fields:.*\s(cs|sc)-/i.test(line)) ? SURE.signature : 0),

  read(input, sink) {
    let visit: RowVisitor = (row) => input.journal.skip(DAMAGED, row.line)
    let day = ''
    sink.begin('objects')
    return eachRow(input.source, SPACE, 0, (row) => {
      if (row.buffer[row.starts[0]] !== HASH) return visit(row)
      const [directive, ...rest] = row.cells()
      if (/^#Date:/i.test(directive)) day = rest[0]
      if (/^#Fields:/i.test(directive)) visit = readerFor(input, rest, () => day, sink)
    })
  }
}
