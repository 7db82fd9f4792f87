import { guard } from '@shared/basics/formula-guard'

export type Cell = string | number | null

export interface ExportTable {
  name: string
  rows: Cell[][]
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : ''
  const text = guard(cell)
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** One row, with its line end. */
export const csvLine = (cells: Cell[]): string => `${cells.map(csvCell).join(',')}\n`

/** Several tables each stand under their name, a blank line apart. Excel needs a byte-order mark to read UTF-8. */
export function tablesToCsv(tables: ExportTable[]): string {
  const text = tables
    .map(({ name, rows }) => (tables.length > 1 ? [[name], ...rows] : rows).map(csvLine).join(''))
    .join('\n')
  return /[\u0080-\uffff]/.test(text) ? `\uFEFF${text}` : text
}
