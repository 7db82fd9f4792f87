import { InputError } from '@shared/basics/errors'
import { unguard } from '@shared/basics/formula-guard'
import { chassisSchema, MOST_CHASSIS, type Chassis } from '@shared/project/chassis'
import type { ImportOptions } from '@shared/project/trace'
import { completeChassis } from '../../catalog/chassis'
import { cellFault, knownFields, NOT_A_NUMBER, noteUnusedColumns } from '../catalog-entries'
import { checkedEntry } from '../checked-entry'
import { currentSources } from '../drives/drive-records'
import { ABSENT } from '../drives/drive-roles'
import { idFor } from '../drives/make-drive'
import { inFile, openInput } from '../file-set'
import type { Input } from '../format'
import { Journal } from '../journal'
import { quote } from '../questions'
import { NumberColumn } from '../table/numbers'
import { eachDataRow, isTotalLabel, openTable, refuseSurplusCells, type Column, type Table } from '../table/table'
import { isRecord, parseJson, readDocument } from '../text/json'
import { isJson } from '../text/sample'
import { CHASSIS_ROLES } from './chassis-roles'

type Known = Record<string, unknown>

/** Checks what is known of one, and estimates the rest. `where` starts the message of a fault. */
function addChassis(list: Chassis[], given: Known, where: string): void {
  if (list.length >= MOST_CHASSIS) throw new InputError(`It is past the limit of ${MOST_CHASSIS} entries. Split it.`)
  if (given.model === undefined || given.bays === undefined)
    throw new InputError(`${where}: it needs a model and a number of bays. Add what is missing, or remove the entry.`)
  const isServer = Boolean(given.memoryBytes || given.externalDisks) || /server|\bnas\b/i.test(String(given.model))
  const known: Known = {
    id: idFor([given.vendor, given.model].filter(Boolean).join(' ')),
    kind: isServer ? 'server' : 'enclosure',
    ...given,
    sources: currentSources(given)
  }
  const data = checkedEntry(chassisSchema, known, completeChassis, where)
  if (list.some(({ id }) => id === data.id))
    throw new InputError(`${where}: the id ${quote(data.id)} is used twice. Give each entry its own.`)
  list.push(data)
}

async function readJson({ source, journal }: Input, list: Chassis[]): Promise<void> {
  const document = parseJson(await readDocument(source))
  const entries = isRecord(document) ? [document.enclosures ?? [], document.servers ?? []].flat() : document
  if (!Array.isArray(entries) || !entries.every(isRecord))
    throw new InputError('It is not a list of enclosures and servers. Export the catalog to see the form.')
  const servers: unknown[] = isRecord(document) ? [document.servers].flat() : []
  entries.forEach((entry, i) => {
    const known = knownFields(entry, CHASSIS_ROLES, journal)
    addChassis(list, servers.includes(entry) ? { kind: 'server', ...known } : known, `Entry ${i + 1}`)
  })
}

const TEXT_READERS: Partial<Record<keyof Chassis, (cell: string) => unknown>> = {
  kind: (cell) =>
    /^(jbod|shelf)$/i.test(cell) ? 'enclosure' : /^(nas|host)$/i.test(cell) ? 'server' : cell.toLowerCase(),
  automatic: (cell) => (/^(true|yes|1)$/i.test(cell) ? true : /^(false|no|0)$/i.test(cell) ? false : cell),
  sources: (cell) => parseJson(cell)
}

/** Networks are sold in bits, which differ from bytes only by the case of a letter. */
const GIGABITS = /\s*(Gb\/s|[Gg]bit(\/s)?|[Gg]bps|G[Bb]?E)\b/
/** A bare number below this must have lost its unit. */
const LEAST_BYTES = 1e5

function cellReader(input: Input, table: Table, field: keyof Chassis, column: Column) {
  const { unit } = CHASSIS_ROLES[field]
  if (!unit) return TEXT_READERS[field] ?? unguard
  const isNetwork = field === 'networkBytesPerSecond'
  const isBare = column.header === field || unit === 'number' || unit === 'count' || GIGABITS.test(column.header)
  const numbers = new NumberColumn(input, table, isBare ? { ...column, unit: '' } : column, unit)
  if (field === 'kg' && /\b(lbs?|pounds)\b/i.test(column.header))
    throw new InputError(`${quote(column.header)} is in pounds. Give the weight in kg.`)
  return (cell: string, line: number) => {
    if (cell.toLowerCase() === ABSENT) return null
    const inBits = isNetwork && (GIGABITS.test(cell) || (GIGABITS.test(column.header) && /\d$/.test(cell)))
    const plain = (inBits ? cell.replace(GIGABITS, '') : cell).replace(/\s*(u|kg|usd|eur|gbp)$/i, '')
    const value = numbers.parse(plain, line) * (inBits ? 1.25e8 / numbers.factor : 1)
    if (!Number.isFinite(value)) throw cellFault(line, cell, column, NOT_A_NUMBER)
    if (unit.startsWith('bytes') && value > 0 && value < LEAST_BYTES)
      throw cellFault(line, cell, column, `has no unit. Add one, such as ${isNetwork ? 'Gb/s' : 'GB'}.`)
    return value
  }
}

async function readTable(input: Input, list: Chassis[]): Promise<void> {
  const table = openTable(input, CHASSIS_ROLES, ['model', 'bays'])
  const columns = Object.entries(table.columns) as [keyof Chassis, Column][]
  noteUnusedColumns(table, input.journal)
  const readers = columns.map(([field, column]) => ({ field, column, read: cellReader(input, table, field, column) }))
  await eachDataRow(input, table, (row) => {
    if (isTotalLabel(row.text(0))) return
    refuseSurplusCells(row, table)
    const known: Known = {}
    for (const { field, column, read } of readers)
      if (row.text(column.index) !== '') known[field] = read(row.text(column.index), row.line)
    addChassis(list, known, `Line ${row.line}`)
  })
}

/** Enclosures and servers from CSV, xlsx or JSON: Spindle's own export, or a few columns of the user's. */
export const readChassis = (
  path: string,
  options: ImportOptions = {}
): Promise<{ chassis: Chassis[]; notes: string[] }> =>
  inFile(path, async () => {
    const input = { ...(await openInput(path, options)), journal: new Journal() }
    const chassis: Chassis[] = []
    await (isJson(input.sample.text) ? readJson : readTable)(input, chassis)
    if (chassis.length === 0)
      throw new InputError('It has no enclosures or servers. Export the catalog to see the form.')
    return { chassis, notes: input.journal.notes }
  })
