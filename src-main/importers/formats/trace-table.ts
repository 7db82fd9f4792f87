import { SURE, type Input, type RequestFormat } from '../format'
import { NOT_A_TRANSFER } from '../journal'
import { askColumn, askReadFlag, NO_COLUMN, quote } from '../questions'
import { NO_DEVICE } from '../requests/objects'
import { flagMeaning, OperationColumn, operationOf, UNKNOWN_OPERATION } from '../requests/operations'
import { BAD_TIME } from '../requests/sink'
import { compact, SECTOR_BYTES, unitFactor, type Role } from '../table/header'
import { hasUnit, NumberColumn } from '../table/numbers'
import { cellsOf, eachDataRow, findTable, openTable, TOO_MANY_CELLS, type Table } from '../table/table'
import { timeReader } from '../table/times'

const MOST_ON_A_LINE = 1e6
const SECTOR_NAMES = 'lba lbn sector blkno startsector block blocknumber'

const ROLES = {
  time: {
    what: 'the time of each request',
    names:
      'time timestamp datetime eventtime requesttime arrivaltime arrival starttime accesstime unixtime epoch ts t when elapsed seconds ms us ns zeit',
    unit: 'seconds'
  },
  date: { what: 'the date of each request', names: 'date datum' },
  bytes: {
    what: 'the size of each request',
    names:
      'bytes requestsize iosize transfersize bytessent bytestransferred sent scbytes size length len nbytes request transferred objectsize objsize filesize sectors blocks kb kib mb mib',
    unit: 'bytes'
  },
  object: {
    what: 'the file or object of each request',
    names:
      'object objectid objid objectname objectkey key file filename filepath fileid path url uri csuristem blob name'
  },
  disk: {
    what: 'the disk of each request',
    names: 'disk diskid disknumber diskno device deviceid dev devno drive volume volumeid lun asu'
  },
  op: { what: 'the operation', names: 'op operation opcode rw readwrite iotype optype method csmethod iswrite isread' },
  offset: { what: 'the offset of each request', names: `offset byteoffset ${SECTOR_NAMES}`, unit: 'bytes' },
  count: { what: 'how many requests each line stands for', names: 'opcount requestcount' },
  response: {
    what: 'the response time of each request',
    names: 'responsetime response resptime latency lat iolatency iotime duration servicetime',
    unit: 'seconds'
  }
} satisfies Record<string, Role>

type TraceTable = Table<keyof typeof ROLES>

function unusedColumns(table: TraceTable): number[] {
  const used = Object.values(table.columns).map(({ index }) => index)
  return [...table.headers.keys()].filter((index) => !used.includes(index) && cellsOf(table, index).length > 0)
}

function operationColumn({ options, journal }: Input, table: TraceTable): OperationColumn | null {
  const { op } = table.columns
  if (op) {
    const flags = cellsOf(table, op.index).some(
      (cell) => operationOf(cell) === 'unknown' && flagMeaning(0)(cell) !== 'unknown'
    )
    const read = options.readFlag ?? ({ iswrite: '0', isread: '1' } as const)[compact(op.header)]
    if (flags && !read) throw askReadFlag(op.header)
    return new OperationColumn(op.index, read ? flagMeaning(read === '1' ? 1 : 0) : operationOf)
  }
  if (options.columns?.op === NO_COLUMN) return null
  // Under a header such as "type", only the cells can tell.
  const unused = unusedColumns(table)
  const found = unused.find((index) => {
    const cells = cellsOf(table, index)
    return cells.filter((cell) => !/^\d+$/.test(cell) && /read|write/.test(operationOf(cell))).length > cells.length / 2
  })
  const likely = unused
    .map((index) => table.headers[index])
    .filter((header) => /^(type|action|direction|mode|writes?|reads?|flags?)$/.test(compact(header)))
  if (found === undefined && likely.length > 0) throw askColumn('op', ROLES.op.what, likely, true)
  journal.note(
    found === undefined
      ? 'No column holds the operation, so all requests are reads.'
      : `The operation is in ${quote(table.headers[found])}.`
  )
  return found === undefined ? null : new OperationColumn(found)
}

/** Without a unit, the times could be wrong a thousandfold, and a plan does not need them. */
function responseColumn(input: Input, table: TraceTable): NumberColumn | null {
  const { response } = table.columns
  if (!response) return null
  if (unitFactor(response.unit, 'seconds') || (response.unit === '' && cellsOf(table, response.index).some(hasUnit)))
    return new NumberColumn(input, table, response, 'seconds')
  input.journal.note(`${quote(response.header)} is not used, since it has no unit such as (ms).`)
  return null
}

/** A trace can do without times or targets, but not silently while a column that may hold them is left over. */
function askAboutGaps({ options }: Input, table: TraceTable): void {
  const { time, date, object, disk, offset } = table.columns
  const unused = unusedColumns(table).map((index) => table.headers[index])
  if (!time && !date && options.columns?.time !== NO_COLUMN) throw askColumn('time', ROLES.time.what, unused, true)
  if (
    !object &&
    !disk &&
    !offset &&
    unused.length > 0 &&
    options.columns?.object !== NO_COLUMN &&
    options.columns?.disk !== NO_COLUMN
  )
    throw askColumn('object', `${ROLES.object.what} (for a disk, use the role "disk")`, unused, true)
}

/** Any CSV, TSV or xlsx table of requests. The plain trace has time, bytes, disk or object, and optionally op. */
export const traceTable: RequestFormat = {
  id: 'csv',
  name: 'Table of requests',
  kind: 'requests',

  detect(sample, options) {
    const { columns, rows } = findTable(sample, ROLES, options.columns)
    if (options.columns?.bytes) return SURE.answer
    // A table of rates has a column of times too.
    if (options.columns?.time) return 1.06 * SURE.header
    // Name, size and then a date is how a folder is listed.
    const listing = !columns.time && columns.date?.index && !columns.op && !columns.disk
    if ((columns.time ?? columns.date) && columns.bytes) return (listing ? 0.9 : 1) * SURE.header
    if (columns.bytes && (columns.op || columns.offset)) return 0.98 * SURE.header
    const isOfRequests =
      (columns.time ?? columns.date) && (columns.op ?? columns.offset ?? columns.disk ?? columns.object)
    return (isOfRequests && rows.length > 0) || options.holds ? SURE.guess : 0
  },

  async read(input, sink) {
    const { journal, options } = input
    const table = openTable(input, ROLES, ['bytes'])
    askAboutGaps(input, table)
    const { time, date, bytes, object, disk, offset } = table.columns
    const when = time ?? date
    const times = when ? await timeReader(input, table, when, date) : null
    const sizes = new NumberColumn(input, table, bytes, 'bytes')
    const inSectors = offset && SECTOR_NAMES.split(' ').includes(compact(offset.header))
    const offsets =
      offset && new NumberColumn(input, table, offset, 'bytes', inSectors ? (options.blockBytes ?? SECTOR_BYTES) : 1)
    if (inSectors) journal.note(`Offsets count blocks of ${offsets?.factor} bytes. If they do not, give --block-size.`)
    const operations = operationColumn(input, table)
    const responses = responseColumn(input, table)
    const counts = table.columns.count && new NumberColumn(input, table, table.columns.count, 'count')
    if (counts)
      journal.note(
        'A line stands for as many requests as its count says, each of its size. If not, give --column count=none.'
      )
    const [width, diskAt, objectAt] = [table.headers.length, disk?.index ?? -1, object?.index ?? -1]
    const { next, devices } = sink
    Object.assign(next, { device: NO_DEVICE, write: false, offset: 0 })
    sink.begin(object ? 'objects' : offset ? 'blocks' : 'devices', times !== null)

    await eachDataRow(input, table, (row) => {
      if (row.count > width) return journal.skip(TOO_MANY_CELLS, row.line)
      if (times && !times.read(row, next)) return journal.skip(BAD_TIME, row.line)
      if (operations) {
        const operation = operations.read(row)
        if (operation === 'other' || operation === 'unknown')
          return journal.skip(operation === 'other' ? NOT_A_TRANSFER : UNKNOWN_OPERATION, row.line)
        next.write = operation === 'write'
      }
      if (diskAt >= 0) {
        if (row.isEmpty(diskAt)) return journal.skip('no disk', row.line)
        next.device = devices.of(row, diskAt)
      }
      next.bytes = sizes.read(row)
      if (responses) next.responseSeconds = responses.read(row)
      if (offsets) next.offset = objectAt >= 0 && row.isEmpty(offsets.index) ? 0 : offsets.read(row)
      if (objectAt >= 0 && row.isEmpty(objectAt)) return journal.skip('no object', row.line)
      const count = counts ? counts.read(row) : 1
      if (!(count >= 0 && count <= MOST_ON_A_LINE)) return journal.skip('unreadable count', row.line)
      for (let i = 0, { offset } = next; i < count; i++, next.offset = offset) {
        if (objectAt >= 0) sink.addObject(row.line, row.buffer, row.starts[objectAt], row.ends[objectAt])
        else if (offsets) sink.addBlock(row.line)
        else sink.addToDevice(row.line)
      }
    })
  }
}
