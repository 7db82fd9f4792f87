import { grown } from '@shared/basics/maths'
import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { inFile, openInput } from './file-set'
import { FILE_ROLES } from './formats/inventory-table'
import { Journal } from './journal'
import { askEncoding, quote } from './questions'
import type { Role } from './table/header'
import { NumberColumn } from './table/numbers'
import { eachDataRow, isTotalLabel, openTable, refuseSurplusCells } from './table/table'
import type { Row } from './text/row'

const ROLES = {
  ...FILE_ROLES,
  load: { what: 'the load of each file', names: 'load utilisation utilization share heat', unit: 'fraction' }
} satisfies Record<string, Role>

export interface PackList {
  names: string[]
  sizes: Float64Array
  /** Shares of one disk's time. */
  loads: Float64Array
}

function amount(column: NumberColumn, row: Row, what: string): number {
  const value = column.read(row)
  if (value >= 0 && value < Infinity) return value
  throw new InputError(
    `Line ${row.line}: the ${what} ${quote(row.text(column.index))} is not a number of 0 or more. Correct it.`
  )
}

/** Reads a table of name, size and load. Every row must be placed, so a bad one is refused and not skipped. */
export const readPackList = (path: string, options: ImportOptions): Promise<PackList> =>
  inFile(path, async () => {
    const input = { ...(await openInput(path, options)), journal: new Journal() }
    if (input.sample.lines.length === 0) throw new InputError('The file is empty. It needs the header name,size,load.')
    if (!input.source.encoding.sure) throw askEncoding()
    const table = openTable(input, ROLES, ['size', 'load', 'name'])
    const sizeColumn = new NumberColumn(input, table, table.columns.size, 'bytes')
    const loadColumn = new NumberColumn(input, table, table.columns.load, 'fraction')
    const names: string[] = []
    let [sizes, loads] = [new Float64Array(1024), new Float64Array(1024)]
    let sum = 0
    // Without a header, a bad first row would pass for a title.
    if (table.titles > 0 && table.headers.every((header) => /^Column \d+$/.test(header))) table.firstLine = 0
    await eachDataRow(input, table, (row) => {
      refuseSurplusCells(row, table)
      const name = row.text(table.columns.name.index)
      const size = amount(sizeColumn, row, 'size')
      if (names.length > 1 && Math.abs(size - sum) <= 0.01 * sum && (name === '' || isTotalLabel(name)))
        throw new InputError(`Line ${row.line} is a total of the lines above it, not a file. Remove it.`)
      if (names.length === sizes.length)
        [sizes, loads] = [grown(sizes, 2 * names.length), grown(loads, 2 * names.length)]
      sum += sizes[names.length] = size
      loads[names.length] = amount(loadColumn, row, 'load')
      names.push(name)
    })
    if (names.length === 0) throw new InputError('It has a header but no files. Add a row for each file.')
    return { names, sizes: sizes.slice(0, names.length), loads: loads.slice(0, names.length) }
  })
