import { SURE, type RequestFormat } from '../format'
import { WEB_ROLES, webRows } from '../requests/web-rows'
import { NumberColumn } from '../table/numbers'
import { cellsOf, eachDataRow, findTable, openTable, TOO_MANY_CELLS } from '../table/table'
import { timeReader } from '../table/times'

/** A table of requests with HTTP statuses, where only those that succeeded moved data. */
export const webTable: RequestFormat = {
  id: 'web-table',
  name: 'Table of web requests',
  kind: 'requests',

  detect(sample, options) {
    const table = findTable(sample, WEB_ROLES, options.columns)
    const { time, date, status, object, line } = table.columns
    const codes = status ? cellsOf(table, status.index) : []
    const isHttp = codes.filter((code) => /^[1-5]\d\d$/.test(code)).length > codes.length / 2
    const hasOwnRoles = Object.keys(options.columns ?? {}).every((role) => Object.hasOwn(WEB_ROLES, role))
    const methods = cellsOf(table, table.columns.op?.index ?? -1)
    return isHttp &&
      (time ?? date) &&
      (object ?? line) &&
      hasOwnRoles &&
      !methods.some((method) => /^(r|w|read|write)$/i.test(method))
      ? 0.995 * SURE.signature
      : 0
  },

  async read(input, sink) {
    const { columns } = findTable(input.sample, WEB_ROLES, input.options.columns)
    const table = openTable(input, WEB_ROLES, columns.date ? ['bytes'] : ['bytes', 'time'])
    const { time, date, bytes } = table.columns
    const times = await timeReader(input, table, time ?? date, date)
    const visit = webRows(input, table, new NumberColumn(input, table, bytes, 'bytes'), times, sink)
    sink.begin('objects')
    await eachDataRow(input, table, (row) =>
      row.count > table.headers.length ? input.journal.skip(TOO_MANY_CELLS, row.line) : visit(row)
    )
  }
}
