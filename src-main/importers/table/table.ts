import { InputError } from '@shared/basics/errors'
import { oncePer } from '@shared/basics/objects'
import type { Input } from '../format'
import { askColumn, NO_COLUMN, quote } from '../questions'
import { eachRow, type RowVisitor } from '../text/lines'
import { SPACE, type Row } from '../text/row'
import { usualWidth, type Sample, type SampleRow } from '../text/sample'
import { compact, parseHeading, rankOf, statedUnit, unitFactor, type Role } from './header'

export interface Column {
  index: number
  header: string
  /** As the header states it, or empty. */
  unit: string
}

export interface Table<R extends string = string> {
  /** "Column 1" and so on where the table has none. */
  headers: string[]
  /** The first rows below the header. */
  rows: SampleRow[]
  /** Where those rows begin. */
  firstLine: number
  /** Rows above the header. */
  titles: number
  columns: Partial<Record<R, Column>>
  /** Roles that two columns claim equally. */
  contested: R[]
}

const HEADER_WITHIN_ROWS = 60
const looksLikeData = (cell: string) => /^[-+.]?\d/.test(cell)

/** An answer is a header, or the number of a column. */
function chosenIndex(headers: string[], answer: string): number {
  const found = [headers.indexOf(answer), headers.map(compact).indexOf(compact(answer)), Number(answer) - 1]
  return found.find((index) => index in headers) ?? -1
}

const namesOf = oncePer(({ names }: Role) => names.split(' '))

/** A quick test of whether a cell could name any of the roles. Most that a format is shown could not. */
const sieveOf = oncePer((roles: Record<string, Role>) => {
  const names = new Set(Object.values(roles).flatMap(namesOf))
  const patterns = Object.values(roles).flatMap(({ pattern }) => pattern ?? [])
  return (cell: string) =>
    parseHeading(cell).stems.some((stem) => names.has(stem)) || patterns.some((p) => p.test(cell))
})

export function matchRoles<R extends string>(
  headers: string[],
  roles: Record<R, Role>,
  chosen: Record<string, string>
) {
  const columns: Table<R>['columns'] = {}
  const contested: R[] = []
  const taken = new Set<number>()
  const isChosen = (role: R) => Number(Object.hasOwn(chosen, role))
  const candidates = headers.flatMap((header, index) => (sieveOf(roles)(header) ? index : []))
  if (candidates.length === 0 && Object.keys(chosen).length === 0) return { columns, contested }
  for (const role of (Object.keys(roles) as R[]).sort((a, b) => isChosen(b) - isChosen(a))) {
    const { unit, pattern } = roles[role]
    const names = namesOf(roles[role])
    const rankAt = (at: number) => (pattern?.test(headers[at]) ? 0 : rankOf(parseHeading(headers[at]), names, unit))
    const fitting = candidates.filter((at) => !taken.has(at) && rankAt(at) >= 0).sort((a, b) => rankAt(a) - rankAt(b))
    const index = isChosen(role) ? chosenIndex(headers, chosen[role]) : (fitting[0] ?? -1)
    if (index < 0) continue
    if (!isChosen(role) && fitting.length > 1 && rankAt(fitting[1]) === rankAt(index)) contested.push(role)
    taken.add(index)
    columns[role] = { index, header: headers[index], unit: statedUnit(parseHeading(headers[index]), unit) }
  }
  return { columns, contested }
}

/** A second header row that holds only units. */
function unitsOf(row: SampleRow | undefined): string[] | null {
  if (!row || row.cells.some((cell) => /\d/.test(cell))) return null
  const units = row.cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, ''))
  const kinds = ['bytes', 'seconds', 'watts', 'fraction', 'bytesPerSecond'] as const
  const known = units.some((unit) => kinds.some((kind) => unitFactor(unit, kind) !== undefined))
  return known || row.cells.every((cell) => /^([([].*[)\]]|-*)$/.test(cell))
    ? units.map((unit) => unit.replace(/^-+$/, ''))
    : null
}

/** The row that names the most roles; failing that, the row of words above the first row of data. */
function findHeaderRow<R extends string>(rows: SampleRow[], roles: Record<R, Role>): { at: number; named: boolean } {
  const top = rows.slice(0, HEADER_WITHIN_ROWS)
  const scores = top.map(({ cells }) => {
    const words = cells.filter((cell) => cell !== '' && !looksLikeData(cell))
    return words.length <= cells.filter(looksLikeData).length
      ? 0
      : Object.keys(matchRoles(words.slice(0, 100), roles, {}).columns).length
  })
  const best = Math.max(0, ...scores)
  if (best >= 2) return { at: scores.indexOf(best), named: true }
  const { width } = usualWidth(rows)
  const data = Math.max(
    0,
    top.findIndex(({ cells }) => cells.length >= width && cells.some(looksLikeData))
  )
  const above = rows[data - 1]?.cells ?? []
  return data > 0 && above.length >= width ? { at: data - 1, named: true } : { at: data, named: false }
}

/** In "# time disk bytes", the mark is not a column. */
const withoutCommentMark = ({ delimiter }: Sample, cells: string[]) =>
  delimiter === SPACE && /^(#+|#fields:|%)$/i.test(cells[0]) ? cells.slice(1) : [...cells]

/** Where blanks part the cells, a date and its time are two cells under one header. */
function partDateFromTime(headers: string[], rows: SampleRow[]): void {
  const cells = rows[0]?.cells ?? []
  const at = cells.findIndex((cell, i) => /^\d+[-/.]\d+[-/.]\d+$/.test(cell) && /^\d\d?:\d\d/.test(cells[i + 1] ?? ''))
  if (at >= 0 && cells.length === headers.length + 1 && /time|date/i.test(headers[at]))
    headers.splice(at, 1, 'date', 'time')
}

/** Finds the header below any titles, and the column of each role. `chosen` holds the user's own answers. */
export function findTable<R extends string>(
  sample: Sample,
  roles: Record<R, Role>,
  chosen: Record<string, string> = {}
): Table<R> {
  const { at, named } = findHeaderRow(sample.rows, roles)
  return tableAt(sample, at, named, roles, chosen)
}

/** The table whose header, or whose first row if it is not `named`, is the sample's row `at`. */
export function tableAt<R extends string>(
  sample: Sample,
  at: number,
  named: boolean,
  roles: Record<R, Role>,
  chosen: Record<string, string>
): Table<R> {
  const units = named ? unitsOf(sample.rows[at + 1]) : null
  const below = sample.rows.slice(at + Number(named) + Number(units !== null))
  // In a sorted file the header can land among the data, and the rows above it are then no titles.
  const shape = (row?: SampleRow) => row?.cells.map(looksLikeData).join()
  const above = named
    ? sample.rows
        .slice(0, at)
        .filter(
          (row) =>
            row.cells.length > 2 && shape(row) === shape(below[0] ?? sample.rows[0]) && row.cells.some(looksLikeData)
        )
    : []
  const rows = [...above, ...below]
  const cells = named
    ? withoutCommentMark(sample, sample.rows[at].cells)
    : Array<string>(usualWidth(rows).width).fill('')
  if (named && sample.delimiter === SPACE) partDateFromTime(cells, rows)
  const headers = cells.map(
    (cell, i) =>
      ((i === 0 ? cell.replace(/^# +/, '') : cell) || `Column ${i + 1}`) + (units?.[i] ? ` (${units[i]})` : '')
  )
  const firstLine = rows[0]?.line ?? (sample.rows.at(-1)?.line ?? 0) + 1
  return {
    headers,
    rows,
    firstLine,
    titles: above.length > 0 ? sample.rows.indexOf(above[0]) : at,
    ...matchRoles(headers, roles, chosen)
  }
}

/** As `findTable`, and asks about each of the `needed` roles that is missing and any that is in doubt. */
export function openTable<R extends string, N extends R>(input: Input, roles: Record<R, Role>, needed: N[]) {
  const chosen = input.options.columns ?? {}
  const unknown = Object.keys(chosen).find((role) => !Object.hasOwn(roles, role))
  if (unknown !== undefined)
    throw new InputError(`--column: ${quote(unknown)} is not a role here. Use one of ${Object.keys(roles).join(', ')}.`)
  const table = findTable(input.sample, roles, chosen)
  if (table.headers.length === 0) throw new InputError('It is not a table. Check --format, or save it as CSV.')
  const notFound = (Object.keys(chosen) as R[]).filter((role) => chosen[role] !== NO_COLUMN)
  const [open] = [...[...needed, ...notFound].filter((role) => !table.columns[role]), ...table.contested]
  if (open) throw askColumn(open, roles[open].what, table.headers)
  const matched = (Object.entries(table.columns) as [R, Column][]).map(
    ([role, { header }]) => `${role} = ${quote(header)}`
  )
  input.journal.note(`Columns: ${matched.join(', ')}.`)
  if (table.titles > 0) input.journal.note(`The table starts on line ${input.sample.rows[table.titles].line}.`)
  return table as Table<R> & { columns: Record<N, Column> }
}

export const cellsOf = (table: Pick<Table, 'rows'>, index: number): string[] =>
  table.rows.map(({ cells }) => cells[index] ?? '').filter((cell) => cell !== '')

export const eachDataRow = (input: Input, table: Pick<Table, 'firstLine'>, visit: RowVisitor): Promise<void> =>
  eachRow(input.source, input.sample.delimiter, table.firstLine, visit)

/** Surplus cells mean that a separator inside a value has shifted the columns. */
export const TOO_MANY_CELLS = 'more cells than the header has'

/** For a table of which no row may be left out. */
export function refuseSurplusCells(row: Row, { headers }: Pick<Table, 'headers'>): void {
  if (row.count > headers.length)
    throw new InputError(`Line ${row.line} has ${TOO_MANY_CELLS}. Put quotes around cells that hold the separator.`)
}

export const isTotalLabel = (text: string): boolean =>
  /^((grand |sub-?)?totals?|sum|summe|(ins)?gesamt|totale|all( drives| models)?|合计|合計|итого)\s*:?$/i.test(text)
