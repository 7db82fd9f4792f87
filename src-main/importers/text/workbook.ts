import { Unzip, UnzipInflate, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { LIMITS } from '../limits'
import { askSheet, quote } from '../questions'
import { numberCell } from './row'

const tooLarge = (limit: string) => new InputError(`The workbook is past the limit of ${limit}. Save the sheet as CSV.`)
const tooManyBytes = () => tooLarge(`${LIMITS.workbookBytes / MIB} MiB unpacked`)

/** The XML parts. The sizes that a zip states can lie, so the bytes are counted as they come. */
function unpack(zip: Buffer): Record<string, Buffer> {
  const parts: Record<string, Buffer> = {}
  let total = 0
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return
    if ((file.originalSize ?? 0) > LIMITS.workbookBytes) throw tooManyBytes()
    const pieces: Uint8Array[] = []
    file.ondata = (error, piece, last) => {
      if (error) throw error
      total += piece.length
      pieces.push(piece)
      if (last) parts[file.name] = Buffer.concat(pieces)
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  const step = 16_384
  for (let at = 0; at < zip.length; at += step) {
    unzip.push(zip.subarray(at, at + step), at + step >= zip.length)
    if (total > LIMITS.workbookBytes || (total > LIMITS.gzipGraceBytes && total > LIMITS.gzipRatio * at))
      throw tooManyBytes()
  }
  return parts
}

/** Cells and rows that hold only a style can reach to the end of a sheet. */
function dropEmptyCells(parts: Record<string, Buffer>): void {
  for (const name of Object.keys(parts).filter((each) => each.includes('worksheets/')))
    parts[name] = Buffer.from(
      parts[name]
        .toString('latin1')
        .replace(/<dimension [^<>]*\/>|<c (?=[^<>]*\br=)[^<>]*(\/>|><\/c>)/g, '')
        .replace(/<row [^<>]*(\/>|>\s*<\/row>)/g, ''),
      'latin1'
    )
}

/** The reader fills the whole rectangle up to the furthest cell, however few cells there are. */
function refuseVastSheets(parts: Record<string, Buffer>): void {
  let cells = 0
  for (const part of Object.values(parts)) {
    let [rows, columns] = [0, 1]
    for (const [, letters, row] of part.toString('latin1').matchAll(/\sr\s?=\s?["']([A-Z]*)(\d+)["']/g)) {
      rows = Math.max(rows, Number(row))
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)
      )
    }
    cells += rows * columns
  }
  if (cells > LIMITS.workbookCells) throw tooLarge(`${formatCount(LIMITS.workbookCells)} cells`)
}

function csvCell(cell: unknown): string {
  if (cell instanceof Date) {
    if (Number.isNaN(cell.getTime())) return ''
    // The reader rounds down to the millisecond, which turns 10:00:02 into 10:00:01.999.
    const date = new Date(cell.getTime() + (cell.getUTCMilliseconds() % 100 === 99 ? 1 : 0))
    const iso = date.toISOString()
    // Excel keeps a time of day as a date at the very start of its calendar.
    return date.getUTCFullYear() <= 1900 ? iso.slice(11, -1) : iso.replace('T00:00:00.000Z', '')
  }
  if (typeof cell === 'number') return numberCell(cell)
  return cell === null ? '' : `"${String(cell).replaceAll('"', '""')}"`
}

async function readSheets(zip: Buffer) {
  try {
    if (zip.length > LIMITS.workbookBytes) throw tooManyBytes()
    const parts = unpack(zip)
    if (!parts['xl/workbook.xml'])
      throw new InputError('This is a zip archive, not an xlsx workbook. Unpack it, or save it as xlsx or CSV.')
    dropEmptyCells(parts)
    refuseVastSheets(parts)
    // Packed again, so that the reader sees only what was checked.
    return await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })))
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('The workbook is damaged. Open it and save it again, as xlsx or CSV.')
  }
}

/** One sheet as CSV, so that a workbook is read by the same code as any other table. */
export async function sheetAsCsv(zip: Buffer, wanted: string | undefined): Promise<{ name: string; csv: Buffer }> {
  const sheets = await readSheets(zip)
  if (sheets.length === 0) throw new InputError('The workbook has no sheets. Save it again.')
  const tables = sheets.filter(({ data }) => data.length > 1 && data[0].length > 1)
  const names = (list: typeof sheets) => list.map(({ sheet }) => sheet)
  if (wanted === undefined && tables.length > 1) throw askSheet('The workbook has several tables.', names(tables))
  const chosen =
    wanted === undefined
      ? (tables[0] ?? sheets[0])
      : sheets.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase())
  if (!chosen) throw askSheet(`There is no sheet ${quote(wanted ?? '')}.`, names(sheets))
  return { name: chosen.sheet, csv: Buffer.from(chosen.data.map((row) => `${row.map(csvCell).join(',')}\n`).join('')) }
}
