import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { LIMITS } from '../limits'
import { decodeText } from './encoding'

const TAB = 9
const LF = 10
const QUOTE = 34
const COMMA = 44
const POINT = 46
const ZERO = 48
/** As a delimiter: any run of spaces and tabs. */
export const SPACE = 32
/** A quote that stays open for longer is taken as a plain character. */
const QUOTED_BYTES = 65_536
const POWERS = Float64Array.from({ length: 23 }, (_, i) => Number(`1e${i}`))

/** One line cut into cells where it lies. Plain numbers are read on the way, so that most cells never become strings. */
export class Row {
  buffer: Buffer = Buffer.alloc(0)
  line = 0
  count = 0
  readonly starts: Int32Array
  readonly ends: Int32Array
  /** The digits before the decimal mark; NaN for a cell that is not a plain number. */
  readonly wholes: Float64Array
  readonly fractions: Float64Array
  /** The mark of a cell such as 1.234, where it may also be a thousands separator; else 0. */
  readonly marks: Uint8Array
  private quotedLines = 0
  private escaped: number[] = []

  /** A short text needs room for fewer cells, which is quicker to make. */
  constructor(
    private readonly delimiter: number,
    private nextLine = 1,
    textBytes = Infinity
  ) {
    const room = Math.min(LIMITS.columns, textBytes + 1)
    this.starts = new Int32Array(room)
    this.ends = new Int32Array(room)
    this.wholes = new Float64Array(room)
    this.fractions = new Float64Array(room)
    this.marks = new Uint8Array(room)
  }

  /** Reads the row at `at`, and returns where the next starts, or -1 if a quoted cell may go on in text still to come. */
  split(at: number, last: boolean): number {
    const { buffer, delimiter, starts, ends, wholes, fractions, marks } = this
    let cell = 0
    for (; ; cell++, at++) {
      let byte = buffer[at]
      while (byte === SPACE || (byte === TAB && delimiter !== TAB)) byte = buffer[++at]
      if (cell === LIMITS.columns) throw this.tooWide()
      const start = at
      let whole = 0
      let fraction = 0
      let mark = 0
      for (; byte >= ZERO && byte <= ZERO + 9; byte = buffer[++at]) whole = whole * 10 + (byte - ZERO)
      if (at === start) whole = NaN
      else if (byte === POINT || (byte === COMMA && delimiter !== COMMA)) {
        const point = at
        for (byte = buffer[++at]; byte >= ZERO && byte <= ZERO + 9; byte = buffer[++at])
          fraction = fraction * 10 + (byte - ZERO)
        const places = at - point - 1
        if (places < POWERS.length) fraction /= POWERS[places]
        else whole = NaN
        if (places === 3 && point - start <= 3 && buffer[start] !== ZERO) mark = buffer[point]
      }
      starts[cell] = start
      ends[cell] = at
      if (byte !== delimiter && byte !== LF) {
        const digitsEnd = at
        at = this.finishText(cell, at, last)
        if (at < 0) return -1
        if (ends[cell] !== digitsEnd) whole = NaN
        byte = buffer[at]
      }
      wholes[cell] = whole
      fractions[cell] = fraction
      marks[cell] = mark
      if (byte === LF) break
    }
    while (cell >= 0 && starts[cell] === ends[cell]) cell--
    this.count = cell + 1
    this.line = this.nextLine
    this.nextLine += 1 + this.quotedLines
    this.quotedLines = 0
    if (this.escaped.length > 0) this.unescape()
    return at + 1
  }

  /** Empty past the last cell. */
  text(cell: number): string {
    return cell < this.count ? decodeText(this.buffer, this.starts[cell], this.ends[cell]) : ''
  }

  isEmpty(cell: number): boolean {
    return cell >= this.count || this.starts[cell] === this.ends[cell]
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell))
  }

  private tooWide(): InputError {
    return new InputError(
      `Line ${this.nextLine} is past the limit of ${formatCount(LIMITS.columns)} columns. Remove the columns that are not needed.`
    )
  }

  private finishText(cell: number, at: number, last: boolean): number {
    const { buffer, delimiter } = this
    const start = this.starts[cell]
    if (buffer[start] === QUOTE) {
      const next = this.finishQuoted(cell, last)
      if (next !== 0) return next
    }
    const other = delimiter === SPACE ? TAB : delimiter
    for (let byte = buffer[at]; byte !== delimiter && byte !== LF && byte !== other;) byte = buffer[++at]
    this.trim(cell, start, at)
    return at
  }

  /** Returns 0 if the quote is not closed at the end of a cell. */
  private finishQuoted(cell: number, last: boolean): number {
    const { buffer, delimiter } = this
    const start = this.starts[cell] + 1
    const limit = Math.min(buffer.length, start + QUOTED_BYTES)
    let lines = 0
    let doubled = false
    for (let at = start; at < limit; at++) {
      if (buffer[at] === LF) lines++
      if (buffer[at] !== QUOTE) continue
      if (buffer[at + 1] === QUOTE) {
        doubled = true
        at++
        continue
      }
      let next = at + 1
      while (buffer[next] === SPACE && delimiter !== SPACE) next++
      if (buffer[next] !== delimiter && buffer[next] !== LF) return 0
      this.trim(cell, start, at)
      this.quotedLines += lines
      if (doubled) this.escaped.push(cell)
      return next
    }
    if (last || limit < buffer.length) return 0
    this.quotedLines = 0
    this.escaped = []
    return -1
  }

  private trim(cell: number, start: number, end: number): void {
    while (start < end && this.buffer[start] <= SPACE) start++
    while (end > start && this.buffer[end - 1] <= SPACE) end--
    this.starts[cell] = start
    this.ends[cell] = end
  }

  private unescape(): void {
    const { buffer, starts, ends } = this
    for (const cell of this.escaped) {
      let to = starts[cell]
      for (let from = to; from < ends[cell]; from += buffer[to++] === QUOTE ? 2 : 1) buffer[to] = buffer[from]
      ends[cell] = to
    }
    this.escaped = []
  }
}

/** A number as a cell that `Row` reads one way only: a fourth decimal keeps 1.234 from passing for thousands. */
export const numberCell = (value: number): string =>
  Number.isInteger(value) ? String(value) : String(value).replace(/\.\d{3}$/, '$&0')
