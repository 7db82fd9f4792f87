import type { Drive } from '@shared/project/drive'
import { unguard } from '@shared/basics/formula-guard'
import { cellFault, NOT_A_NUMBER, noteUnusedColumns } from '../catalog-entries'
import { ABSENT, DRIVE_ROLES } from '../drives/drive-roles'
import { figuresOfType, PRICE_LIST_ROLES, pricedPer } from '../drives/price-list'
import { SURE, type CatalogFormat, type Input } from '../format'
import { TOTAL_LINE } from '../journal'
import { compact, unitFactor } from '../table/header'
import { hasUnit, NumberColumn } from '../table/numbers'
import {
  eachDataRow,
  findTable,
  isTotalLabel,
  openTable,
  refuseSurplusCells,
  type Column,
  type Table
} from '../table/table'
import { parseJson } from '../text/json'

const ROLES = { ...PRICE_LIST_ROLES, ...DRIVE_ROLES }

type CellReader = (cell: string, line: number) => unknown

/** A bare 8.5 or 0.35 could be in several units. Under these headers, it needs one unless it reaches the given size. */
const NEEDS_UNIT: Partial<Record<keyof Drive, [example: string, plainFrom: number]>> = {
  capacityBytes: ['TB', 1e9],
  bytesPerSecond: ['MB/s', 1e6],
  seekSeconds: ['ms', Infinity],
  latencySeconds: ['ms', Infinity],
  afr: ['%', Infinity],
  ratedAfr: ['%', Infinity],
  workloadBytesPerYear: ['TB', 1e9],
  enduranceBytes: ['TB', 1e9]
}

function numberReader(input: Input, table: Table, field: keyof Drive, column: Column): CellReader {
  const { unit = 'number' } = DRIVE_ROLES[field]
  const ownName = compact(column.header) === field.toLowerCase() && unit !== 'fraction'
  const numbers = new NumberColumn(input, table, ownName ? { ...column, unit: '' } : column, unit)
  const [example, plainFrom] = (!ownName && column.unit === '' && NEEDS_UNIT[field]) || ['', 0]
  return (cell, line) => {
    if (cell.toLowerCase() === ABSENT) return null
    const value = numbers.parse(cell.replace(/\s*(rpm|usd|eur|gbp)$|(?<=B)\/y(ea)?r?$/i, ''), line)
    if (!Number.isFinite(value)) throw cellFault(line, cell, column, NOT_A_NUMBER)
    if (value > 0 && value < plainFrom && !hasUnit(cell))
      throw cellFault(
        line,
        cell,
        column,
        `has no unit. Add one to the cell or the header, as in "${column.header} (${example})".`
      )
    return Number.isInteger(value) || (numbers.factor === 1 && !hasUnit(cell)) ? value : Number(value.toPrecision(15))
  }
}

const NO_FIGURE = /^(n\/?a|[-–?]|unknown)$/i

const toggle: CellReader = (cell) =>
  /^(true|yes|y|1|wahr|vrai)$/i.test(cell) ? true : /^(false|no|n|0|falsch|faux)$/i.test(cell) ? false : cell
const READERS: Partial<Record<keyof Drive, CellReader>> = {
  hypothetical: toggle,
  legacy: toggle,
  speedLevelsRpm: (cell) => cell.split(/[\s;,/]+/).map(Number),
  sources: (cell) => parseJson(cell)
}

/** A CSV, TSV or xlsx table with a row for each drive: Spindle's own export, or a few columns of the user's. */
export const catalogTable: CatalogFormat = {
  id: 'catalog',
  name: 'Table of drives',
  kind: 'catalog',

  detect(sample, options) {
    const { model, capacityBytes, id, sources, type, ...rest } = findTable(sample, ROLES, options.columns).columns
    const telling =
      Object.keys(rest).length > 1 ||
      rest.pricePerUnit ||
      (type && rest.price) ||
      /model/i.test(model?.header ?? '') ||
      /capacity/i.test(capacityBytes?.header ?? '')
    if (model && capacityBytes && (telling || rest.rpm || rest.idleWatts || (id && sources))) return 1.05 * SURE.header
    return (model ?? capacityBytes) && (rest.rpm ?? rest.idleWatts) ? SURE.shape : 0
  },

  async read(input, drives) {
    const table = openTable(input, ROLES, ['model', 'capacityBytes'])
    const { pricePerUnit, type, ...figures } = table.columns
    const columns = Object.entries(figures) as [keyof Drive, Column][]
    noteUnusedColumns(table, input.journal)
    const readers = columns.map(([field, column]) => ({
      field,
      index: column.index,
      read: DRIVE_ROLES[field].unit
        ? numberReader(input, table, field, column)
        : (READERS[field] ?? ((cell: string) => unguard(cell).normalize().replaceAll('\u00a0', ' ')))
    }))
    const readPrice = numberReader(input, table, 'price', pricePerUnit ?? figures.price ?? figures.model)
    const { addDrive } = await import('../drives/drive-records')
    await eachDataRow(input, table, (row) => {
      if (isTotalLabel(row.text(0))) return input.journal.skip(TOTAL_LINE, row.line)
      if (row.count === 1) return input.journal.skip('a line with one cell', row.line)
      refuseSurplusCells(row, table)
      const known: Record<string, unknown> = {}
      for (const { field, index, read } of readers) {
        const cell = row.text(index)
        // A list of disks and SSDs together often has one column for the speed or the kind.
        if ((field === 'rpm' || field === 'media') && figuresOfType(cell).media)
          Object.assign(known, figuresOfType(cell))
        else if (
          cell !== '' &&
          !(DRIVE_ROLES[field].unit && NO_FIGURE.test(cell)) &&
          !(field === 'price' && pricedPer(cell))
        )
          known[field] = read(cell, row.line)
      }
      for (const [field, value] of Object.entries(figuresOfType(type ? row.text(type.index) : '')))
        known[field] ??= value
      const priced = [pricePerUnit, figures.price].find(
        (column) => column && !row.isEmpty(column.index) && !NO_FIGURE.test(row.text(column.index))
      )
      if (priced && known.price === undefined) {
        const per = pricedPer(row.text(priced.index))
        const unitBytes = unitFactor((per ?? pricedPer(priced.header))?.unit ?? 'TB', 'bytes') ?? NaN
        const price =
          (Number(readPrice(per?.rest ?? row.text(priced.index), row.line)) * Number(known.capacityBytes)) / unitBytes
        if (price >= 0) known.price = Math.round(100 * price) / 100
        input.journal.note('Prices for a TB or a GB are multiplied by the capacity of each drive.')
      }
      addDrive(drives, known, `Line ${row.line}`)
    })
  }
}
