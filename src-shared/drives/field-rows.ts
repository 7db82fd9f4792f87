import { z } from 'zod'
import { InputError } from '../basics/errors'
import { fieldAt, optionalQuantity, quantity } from '../project/field'
import { DAY, YEAR, parseQuantity } from '../quantities/units'

/** What one set of like disks went through, and how many failed. */
export const fieldRowSchema = z.object({
  diskYears: quantity('Disk-years', 'number', [0.001, 1e9], 'Disks × the years that they were watched.'),
  failures: quantity('Failures', 'count', [0, 1e9], 'Seen in that time.'),
  load: quantity('Busy %', 'fraction', [0, 1], 'The share of time busy.'),
  spinUpsPerDay: quantity('Spin-ups a day', 'number', [0, 1e4], 'Of one disk.'),
  celsius: optionalQuantity('Temperature', 'celsius', [0, 100], 'the site’s', 'Of the disks.'),
  ageYears: optionalQuantity('Age', 'years', [0, 30], 'any age', 'Of the disks, on average.')
})
export type FieldRow = z.infer<typeof fieldRowSchema>
export const MAX_FIELD_ROWS = 10_000

/** In their order when there is no header. */
const HEADINGS: Record<keyof FieldRow, RegExp> = {
  diskYears: /(disk|drive).?(year|day)|exposure/i,
  failures: /^(?!.*(rate|%)).*fail/i,
  load: /busy|\bload|util/i,
  spinUpsPerDay: /spin|start/i,
  celsius: /temp|°|celsius/i,
  ageYears: /\bage/i
}
const KEYS = Object.keys(HEADINGS) as (keyof FieldRow)[]
const fieldOf = (key: keyof FieldRow) => fieldAt(fieldRowSchema, [key])!

/** Where each figure is, and what a bare number there is multiplied by. */
function columnsOf(header: string[] | null) {
  return KEYS.map((key, place) => {
    const index = header ? header.findIndex((name) => HEADINGS[key].test(name)) : place
    if (index < 0 && !fieldOf(key).empty)
      throw new InputError(`The header has no column for “${fieldOf(key).label}”. Add one, or rename it so.`)
    const name = header?.[index] ?? ''
    const isInDays = key === 'diskYears' && /day/i.test(name)
    return { key, index, factor: key === 'load' ? 0.01 : isInDays ? DAY / YEAR : 1 }
  })
}

function readCell(key: keyof FieldRow, text: string, factor: number): unknown {
  const { label, unit, empty, schema } = fieldOf(key)
  if (!text && !empty) throw new InputError(`${label} is missing.`)
  const parsed = schema.safeParse(text ? parseQuantity(text, unit!, factor) : null)
  if (!parsed.success) throw new InputError(`${label} ${parsed.error.issues[0].message}.`)
  return parsed.data
}

/** Reads rows as they are typed or pasted from a spreadsheet, with or without a header. */
export function parseFieldRows(text: string): FieldRow[] {
  const separator = [/\t/, /;/, /,/].find((candidate) => candidate.test(text)) ?? /(?<=\S) +/
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ number: index + 1, cells: line.split(separator).map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean))
  const hasHeader = lines[0]?.cells.some((cell) => HEADINGS.failures.test(cell))
  const columns = columnsOf(hasHeader ? lines.shift()!.cells : null)
  if (lines.length > MAX_FIELD_ROWS) throw new InputError(`Give at most ${MAX_FIELD_ROWS} rows: add up like disks.`)
  return lines.map(({ number, cells }) => {
    try {
      const entries = columns.map(({ key, index, factor }) => [key, readCell(key, cells[index] ?? '', factor)])
      return Object.fromEntries(entries) as FieldRow
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${number}: ${error.message}`) : error
    }
  })
}
