import { InputError } from '@shared/basics/errors'
import { DAY } from '@shared/quantities/units'
import { SURE, type Input, type InventoryFormat } from '../format'
import { Folders } from '../inventory/folders'
import { TOTAL_LINE } from '../journal'
import { toolBytes } from '../pools/columns'
import { quote } from '../questions'
import { dateSeconds } from '../table/dates'
import { compact, type Role } from '../table/header'
import { NumberColumn } from '../table/numbers'
import {
  cellsOf,
  eachDataRow,
  findTable,
  isTotalLabel,
  openTable,
  TOO_MANY_CELLS,
  type Column,
  type Table
} from '../table/table'
import { timeReader, type TimeReader } from '../table/times'
import type { Row } from '../text/row'

export const FILE_ROLES = {
  name: {
    what: 'the name of each file',
    names: 'name filename file path filepath fullname fullpath key object objectname dataset item id'
  },
  size: {
    what: 'the size of each file',
    names: 'size filesize objectsize bytes length kb kib mb mib gb gib tb tib größe taille',
    unit: 'bytes'
  }
} satisfies Record<string, Role>

const ROLES = {
  ...FILE_ROLES,
  accesses: {
    what: 'the accesses of each file',
    names: 'accesses accesscount hits requests reads readcount downloads views popularity'
  },
  accessed: {
    what: 'when each file was last read',
    names:
      'lastaccesstime lastaccesstimeutc lastaccess lastaccessed lastaccessdate accesstime accessed dateaccessed accessdate atime lastread lastused letzterzugriff'
  },
  changed: {
    what: 'when each file was last changed',
    names:
      'lastwritetime lastwritetimeutc lastmodified lastmodifieddate lastmod lastchange modified datemodified modifiedtime modificationtime modifytime modtime mtime changed updated ctime geändert änderungsdatum'
  },
  date: { what: 'the date of each file', names: 'date datetime timestamp time datum' },
  allocated: {
    what: 'the space that each file takes',
    names: 'allocated allocatedsize sizeondisk spcused diskusage',
    unit: 'bytes'
  },
  type: {
    what: 'whether each is a file or a folder',
    names: 'isdir isdirectory isfolder psiscontainer type kind mode'
  },
  folder: { what: 'the folder of each file', names: 'directory directoryname folder dir parent' }
} satisfies Record<string, Role>

type FileTable = Table<keyof typeof ROLES>
/** A word, or a mode as ls and PowerShell print it. */
const FOLDER = /^(d|dir|directory|folder|file folder|ordner|true|d[-rwxstahl]{4,9})$/i

/** With a time, a name and a size, a table is a listing if no name comes twice, and the times are not those of a log. */
function isListing({ columns: { name, accessed, changed, date }, rows, headers }: FileTable): boolean {
  const names = name ? cellsOf({ rows }, name.index) : []
  if (headers.some((header) => /^(op|operation|method|rw|offset|lba|disk)$/.test(compact(header)))) return false
  if (changed || /^last|^atime/.test(compact(accessed?.header ?? ''))) return true
  const times = cellsOf({ rows }, (accessed ?? date)?.index ?? -1)
    .map((cell) => (Number(cell) > 3e8 && Number(cell) < 4e9 ? Number(cell) : dateSeconds(cell, 'dmy', 'mdy')))
    .filter((seconds) => !Number.isNaN(seconds))
  const isPlainTrace = ['time', 'bytes', 'object'].every((role) => headers.map(compact).includes(role))
  return (
    !isPlainTrace &&
    names.length > 2 &&
    new Set(names).size === names.length &&
    Math.max(...times) - Math.min(...times) > 30 * DAY
  )
}

/** Ages are an extra, so a column of times that cannot be settled is left unread and raises no question. */
async function timesOf(input: Input, table: FileTable, column: Column | undefined): Promise<TimeReader[]> {
  if (!column) return []
  try {
    return [await timeReader(input, table, column)]
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    input.journal.note(`${quote(column.header)} is not used. ${error.message}`)
    return []
  }
}

/** Any CSV, TSV or xlsx table of name and size, as WizTree, TreeSize, PowerShell and Robinhood write it. */
export const inventoryTable: InventoryFormat = {
  id: 'inventory',
  name: 'Table of files',
  kind: 'inventory',

  detect(sample, options) {
    if (options.columns?.size || options.columns?.accesses) return SURE.answer
    const table = findTable(sample, ROLES, options.columns)
    const { name, size, accesses } = table.columns
    return name && size ? (accesses || isListing(table) ? 1.02 : 0.95) * SURE.header : 0
  },

  async read(input, tally) {
    const { journal, sample } = input
    const table = openTable(input, ROLES, ['size'])
    const { size, accesses, accessed, changed, date, allocated, type, folder } = table.columns
    // Beside a bare name there may be a whole path, which alone shows what lies in what.
    const paths = table.headers.findIndex((header) => /^(full(name|path)|(file)?path)$/.test(compact(header)))
    const isWhole = (index: number) =>
      table.rows.every(({ cells }) =>
        (cells[index] ?? '').replace(/[/\\]$/, '').endsWith(cells[table.columns.name?.index ?? index] ?? '')
      )
    const nameAt = paths >= 0 && isWhole(paths) ? paths : (table.columns.name?.index ?? -1)
    // Robinhood writes TB for 1,024 GB.
    const binary =
      /^ +type, +\w+, /m.test(sample.text) && table.headers.some((header) => /^last_(access|mod)$/.test(header))
    const sizes = new NumberColumn(input, table, size, 'bytes')
    const bytesOf = (row: Row) =>
      binary ? toolBytes(row.text(size.index).replace(/(?<=[KMGTP])B/, 'iB')) : sizes.read(row)
    const counts = accesses && new NumberColumn(input, table, accesses, 'count')
    const spaces = allocated && !binary ? new NumberColumn(input, table, allocated, 'bytes') : undefined
    const [read, written] = [await timesOf(input, table, accessed), await timesOf(input, table, changed)]
    const clocks = read.length + written.length > 0 ? [...read, ...written] : await timesOf(input, table, date)
    tally.ages.basis = read.length > 0 ? 'read' : written.length > 0 ? 'changed' : 'dated'
    const moment = { seconds: 0, fraction: 0 }
    const pathOf = (row: Row) =>
      (folder && nameAt !== paths ? `${row.text(folder.index)}/` : '') + (nameAt < 0 ? '' : row.text(nameAt))
    const folders = new Folders()
    const hasPaths = folder !== undefined || cellsOf(table, nameAt).some((cell) => /[/\\]/.test(cell))
    if (hasPaths) await eachDataRow(input, table, (row) => folders.learn(pathOf(row)))

    const before = tally.storedBytes
    await eachDataRow(input, table, (row) => {
      if (row.count > table.headers.length) return journal.skip(TOO_MANY_CELLS, row.line)
      const bytes = bytesOf(row)
      const sum = tally.storedBytes - before
      const isTotal =
        bytes >= 0.9 * sum && sum > 0
          ? row.cells().some(isTotalLabel) || (nameAt >= 0 && row.isEmpty(nameAt) && bytes <= 1.1 * sum)
          : Number.isNaN(bytes) && /^total\b/i.test(row.text(0))
      if (isTotal) return journal.skip(TOTAL_LINE, row.line)
      const marked = type !== undefined && FOLDER.test(row.text(type.index))
      if ((hasPaths || marked) && folders.take(pathOf(row), bytes, row.line, marked)) return
      // PowerShell gives a folder no length.
      if (row.isEmpty(size.index) && hasPaths) return journal.skip('no size, as of a folder', row.line)
      tally.addFile(row.line, () => pathOf(row), bytes, {
        accesses: counts && (row.isEmpty(counts.index) ? 0 : counts.read(row)),
        seconds: clocks.reduce(
          (latest, clock) => (clock.read(row, moment) && !(latest > moment.seconds) ? moment.seconds : latest),
          NaN
        ),
        allocatedBytes: spaces?.read(row)
      })
    })
    folders.finish(tally, journal)
  }
}
