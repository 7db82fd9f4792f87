import type { Input } from '../format'
import type { Role } from '../table/header'
import { NumberColumn } from '../table/numbers'
import type { Table } from '../table/table'
import type { TimeReader } from '../table/times'
import type { RowVisitor } from '../text/lines'
import { httpNote, takeHttp, unsigned } from './http'
import { BAD_TIME, type RequestSink } from './sink'

/** The fields of a web log that names them: W3C, and the JSON or CSV of nginx, Caddy, Traefik, Envoy and Cloudflare. */
export const WEB_ROLES = {
  time: {
    what: 'the time of each request',
    names: 'timeiso8601 timelocal startutc edgestarttimestamp starttime timestamp time datetime ts msec',
    unit: 'seconds'
  },
  date: { what: 'the date of each request', names: 'date' },
  status: {
    what: 'the HTTP status',
    names:
      'scstatus status statuscode httpstatus downstreamstatus edgeresponsestatus responsecode responsestatus response code'
  },
  bytes: {
    what: 'the bytes sent',
    names:
      'scbytes bodybytessent bytessent sentbytes downstreamcontentsize edgeresponsebytes responsesize responsebytes bytesout bytes size length',
    unit: 'bytes'
  },
  received: {
    what: 'the bytes received',
    names: 'csbytes bytesread bytesreceived receivedbytes requestlength requestcontentsize requestsize bytesin',
    unit: 'bytes'
  },
  op: { what: 'the method', names: 'csmethod method requestmethod httpmethod clientrequestmethod verb' },
  object: {
    what: 'the path of each request',
    names: 'csuristem requesturi clientrequesturi requestpath csuri uri path url requesturl key object'
  },
  query: { what: 'the query', names: 'csuriquery' },
  host: {
    what: 'the virtual host',
    names: 'cshost host httphost requesthost clientrequesthost vhost servername authority',
    pattern: /^cs\(host\)$/i
  },
  line: { what: 'the request line', names: 'request requestline' }
} satisfies Record<string, Role>

export type WebTable = Pick<Table<keyof typeof WEB_ROLES>, 'columns' | 'rows'>

/** Reads the rows of such a log. Without a method, every request is taken as a GET. */
export function webRows(
  input: Input,
  table: WebTable,
  sent: NumberColumn,
  times: TimeReader,
  sink: RequestSink
): RowVisitor {
  const { journal } = input
  const { status, received, op, object, query, host, line } = table.columns
  const uploads = received && new NumberColumn(input, table, received, 'bytes')
  journal.note(httpNote(uploads !== undefined))
  if (!op && !line) journal.note('The log names no method, so every request is taken as a GET.')
  return (row) => {
    if (status && row.isEmpty(status.index)) return journal.skip('other message', row.line)
    const code = status ? row.wholes[status.index] : 200
    if (Number.isNaN(code)) return journal.skip('unreadable status', row.line)
    const [verb = 'GET', target = ''] = line ? row.text(line.index).split(' ') : []
    if (
      !takeHttp(
        sink,
        journal,
        row.line,
        op ? row.text(op.index) : verb,
        code,
        sent.read(row),
        uploads?.read(row) ?? null
      )
    )
      return
    if (!times.read(row, sink.next)) return journal.skip(BAD_TIME, row.line)
    const search = query && row.text(query.index) !== '-' ? `?${row.text(query.index)}` : ''
    const name = Buffer.from(
      (host ? row.text(host.index).toLowerCase() : '') +
        unsigned((target || (object ? row.text(object.index) : '')) + search)
    )
    sink.addObject(row.line, name, 0, name.length)
  }
}
