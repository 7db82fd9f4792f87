import type { Drive } from '@shared/project/drive'
import { ABSENT, DRIVE_ROLES } from '../importers/drives/drive-roles'
import { guard } from '@shared/basics/formula-guard'
import type { Role } from '../importers/table/header'
import { tablesToCsv, type Cell } from './csv'
import { tablesToXlsx } from './xlsx'

export const CATALOG_FORMATS = ['csv', 'xlsx', 'json'] as const
export type CatalogFormat = (typeof CATALOG_FORMATS)[number]

function toCell(entry: Record<string, unknown>, field: string): Cell {
  const value = entry[field]
  if (value === null) return ABSENT
  if (Array.isArray(value)) return value.join(' ')
  if (typeof value !== 'object') return typeof value === 'boolean' ? (value ? 'yes' : 'no') : (value as Cell)
  // Each source carries the value that it backs, so that a figure edited in a spreadsheet loses it on import.
  const sources = Object.entries(value).map(([name, source]) => [name, { ...source, value: entry[name] }])
  return JSON.stringify(Object.fromEntries(sources))
}

/** A row for each entry, and a column for each role. */
export async function catalogTable(
  name: string,
  roles: Record<string, Role>,
  entries: Record<string, unknown>[],
  format: 'csv' | 'xlsx'
): Promise<Buffer> {
  const fields = Object.keys(roles)
  const header = fields.map((field) => (roles[field].unit === 'fraction' ? `${field} (fraction)` : field))
  const rows = [header, ...entries.map((entry) => fields.map((field) => toCell(entry, field)))]
  if (format === 'csv') return Buffer.from(tablesToCsv([{ name, rows }]))
  // A workbook needs no guard, but the import takes one off wherever it sees one.
  const keepApostrophe = (cell: Cell) => (typeof cell === 'string' && cell.startsWith("'") ? guard(cell) : cell)
  return tablesToXlsx([{ name, rows: rows.map((row) => row.map(keepApostrophe)) }])
}

/** A file that imports as the same drives, with their sources. */
export async function exportCatalog(drives: Drive[], format: CatalogFormat): Promise<Buffer> {
  if (format === 'json') return Buffer.from(`${JSON.stringify({ drives }, null, 2)}\n`)
  return catalogTable('Drives', DRIVE_ROLES, drives, format)
}
