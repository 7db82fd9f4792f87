import type { Drive } from '@shared/project/drive'
import { ABSENT, DRIVE_ROLES } from '../importers/drives/drive-roles'
import { guard } from '@shared/basics/formula-guard'
import { tablesToCsv, type Cell } from './csv'
import { tablesToXlsx } from './xlsx'

const FIELDS = Object.keys(DRIVE_ROLES) as (keyof Drive)[]

function toCell(drive: Drive, field: keyof Drive): Cell {
  const value = drive[field]
  if (value === null) return ABSENT
  if (Array.isArray(value)) return value.join(' ')
  if (typeof value !== 'object') return typeof value === 'boolean' ? (value ? 'yes' : 'no') : value
  // Each source carries the value that it backs, so that a figure edited in a spreadsheet loses it on import.
  const sources = Object.entries(value).map(([name, source]) => [
    name,
    { ...source, value: drive[name as keyof Drive] }
  ])
  return JSON.stringify(Object.fromEntries(sources))
}

/** A file that imports as the same drives, with their sources. */
export async function exportCatalog(drives: Drive[], format: 'csv' | 'xlsx' | 'json'): Promise<Buffer> {
  if (format === 'json') return Buffer.from(`${JSON.stringify({ drives }, null, 2)}\n`)
  const header = FIELDS.map((field) => (DRIVE_ROLES[field].unit === 'fraction' ? `${field} (fraction)` : field))
  const rows = [header, ...drives.map((drive) => FIELDS.map((field) => toCell(drive, field)))]
  if (format === 'csv') return Buffer.from(tablesToCsv([{ name: 'Drives', rows }]))
  // A workbook needs no guard, but the import takes one off wherever it sees one.
  const keepApostrophe = (cell: Cell) => (typeof cell === 'string' && cell.startsWith("'") ? guard(cell) : cell)
  return tablesToXlsx([{ name: 'Drives', rows: rows.map((row) => row.map(keepApostrophe)) }])
}
