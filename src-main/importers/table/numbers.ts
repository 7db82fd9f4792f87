import { InputError } from '@shared/basics/errors'
import type { Unit } from '@shared/quantities/units'
import type { Input } from '../format'
import { askBlockSize, askDecimalMark, quote } from '../questions'
import type { Row } from '../text/row'
import { unitFactor } from './header'
import { cellsOf, type Column, type Table } from './table'

type Mark = '.' | ','

const NUMBER = /^([+-]?[\d.,]+)(e[+-]?\d+)?\s*(\D*)$/i
const IN_DOUBT = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/
const IP_ADDRESS = /^([12]?\d\d?\.){3}\d+$/
const WITH_DECIMAL: Record<Mark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/
}
const other = (mark: Mark): Mark => (mark === '.' ? ',' : '.')

function cut(cell: string): { digits: string; exponent: string; suffix: string } | null {
  if (cell.length > 64) return null
  const plain = cell
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/(?<=\d)[\s'’_](?=\d{3}(?!\d))|^['$€£¥]\s*|\s*[$€£¥]$/g, '')
  const match = NUMBER.exec(plain.trim())
  return match && /\d/.test(match[1]) ? { digits: match[1], exponent: match[2] ?? '', suffix: match[3] } : null
}

/** The decimal mark that a cell proves, if it can be read only one way. */
function provenMark(cell: string): Mark | undefined {
  const number = cut(cell)
  if (!number) return undefined
  if (number.exponent) return /[.,]/.exec(number.digits)?.[0] as Mark | undefined
  const fits = (['.', ','] as const).filter((mark) => WITH_DECIMAL[mark].test(number.digits))
  return fits.length === 1 ? fits[0] : undefined
}

function commonMark(cells: string[]): Mark | undefined {
  const proven = new Set(cells.map(provenMark).filter(Boolean))
  return proven.size === 1 ? [...proven][0] : undefined
}

/** Bytes and counts are whole, so 4.096 in such a column is four thousand; 4.000 proves nothing. */
function markOfWholeNumbers(cells: string[]): Mark | undefined {
  const grouped = cells.map((cell) => IN_DOUBT.exec(cell)).find((match) => match && !match[0].endsWith('000'))
  return grouped ? other(grouped[1] as Mark) : undefined
}

/** The column's own cells decide, then its neighbours'. Undefined if nothing does. */
function findMark({ sample }: Input, table: Pick<Table, 'rows'>, { index }: Column, whole: boolean): Mark | undefined {
  const cells = cellsOf(table, index)
  const own = commonMark(cells) ?? (whole ? markOfWholeNumbers(cells) : undefined)
  if (own) return own
  // Where commas or blanks part the cells, a point is the decimal mark; a quoted 1,234 still has to be proven.
  if (', '.includes(String.fromCharCode(sample.delimiter)) && (whole || !cells.some((cell) => cell.includes(','))))
    return '.'
  const neighbours = table.rows.slice(0, 50).flatMap((row) => row.cells.slice(0, 50))
  return commonMark(neighbours.filter((cell) => !IP_ADDRESS.test(cell)))
}

function headerFactor({ options }: Input, { header, unit: stated }: Column, unit: Unit): number | undefined {
  if (stated === '' || unit === 'money' || unit === 'count' || unit === 'number') return undefined
  if (unit === 'bytes' && /^(blocks?|sectors?)$/i.test(stated) && options.blockBytes) return options.blockBytes
  if (unit === 'bytes' && /^blocks?$/i.test(stated)) throw askBlockSize(`The column ${quote(header)} counts blocks.`)
  const factor = unitFactor(stated, unit)
  if (factor === undefined)
    throw new InputError(`The unit in the header ${quote(header)} is not known. Rename the column.`)
  return factor
}

/** Reads a column of quantities, whatever its decimal mark and thousands separator, with units in the header or the cells. */
export class NumberColumn {
  readonly index: number
  /** What a number without a unit is multiplied by. */
  readonly factor: number
  private readonly mark: Mark | undefined
  private readonly markCode: number
  /** Whether a bare K, M, G or T is binary, as storage tools print it. */
  binary = false

  constructor(
    input: Input,
    table: Pick<Table, 'rows'>,
    column: Column,
    private readonly unit: Unit,
    bareFactor = 1
  ) {
    this.index = column.index
    this.factor = headerFactor(input, column, unit) ?? bareFactor
    const whole = unit === 'count' || (unit === 'bytes' && this.factor === 1)
    this.mark = input.options.decimalMark ?? findMark(input, table, column, whole)
    this.markCode = this.mark?.charCodeAt(0) ?? 0
  }

  /** Whether the row's own reading of the cell holds. */
  isPlain(row: Row): boolean {
    const mark = row.marks[this.index]
    return this.index < row.count && row.wholes[this.index] >= 0 && (mark === 0 || mark === this.markCode)
  }

  /** NaN if the cell is not such a quantity. */
  read(row: Row): number {
    if (this.isPlain(row)) return (row.wholes[this.index] + row.fractions[this.index]) * this.factor
    return this.parse(row.text(this.index), row.line)
  }

  parse(cell: string, line: number): number {
    if (/^\d{1,15}$/.test(cell)) return Number(cell) * this.factor
    const number = cut(cell)
    if (!number) return NaN
    const mark = provenMark(cell) ?? this.mark
    if (!mark && IN_DOUBT.test(number.digits)) throw askDecimalMark(cell, line)
    const decimal = mark ?? '.'
    if (!WITH_DECIMAL[decimal].test(number.digits)) return NaN
    const value = Number(number.digits.replaceAll(other(decimal), '').replace(',', '.') + number.exponent)
    const suffix = this.binary && /^[KMGTPE]$/.test(number.suffix) ? `${number.suffix}iB` : number.suffix
    return value * (suffix ? (unitFactor(suffix, this.unit) ?? NaN) : this.factor)
  }
}

/** The digits of a whole number too long for a double, however it is grouped or raised; else null. */
export function longDigits(cell: string): string | null {
  const number = cut(cell)
  if (!number || number.suffix) return null
  const [whole, decimals = ''] = number.digits.split(/[.,]/)
  const places = Math.min(24, Number(number.exponent.slice(1)))
  const digits = number.exponent
    ? whole + decimals.padEnd(places, '0').slice(0, Math.max(0, places))
    : number.digits.replace(/(?<=\d{4})[.,]\d*$/, '').replace(/[.,](?=\d{3})/g, '')
  return /^\d{16,24}$/.test(digits) && places >= 0 && (number.exponent || !/^\d{1,15}[.,]\d*$/.test(number.digits))
    ? digits
    : null
}

export const hasUnit = (cell: string): boolean => Boolean(cut(cell)?.suffix)
export const suffixOf = (cell: string): string => cut(cell)?.suffix ?? ''

/** A cell's number without its unit, by the likelier decimal mark: for telling what a file is, not for reading it. */
export function roughNumber(cell: string): number {
  if (/^\d+(\.\d+)?$/.test(cell)) return Number(cell)
  const number = cut(cell)
  if (!number || !/^[\p{L}%/ .]{0,12}$/u.test(number.suffix)) return NaN
  const mark = provenMark(cell) ?? '.'
  return Number(number.digits.replaceAll(other(mark), '').replace(',', '.') + number.exponent)
}

export const isQuantity = (cell: string): boolean => cut(cell) !== null

/** A column of a format that has no header. */
export const columnAt = (index: number): Column => ({ index, header: `Column ${index + 1}`, unit: '' })
