import { nullIfRefused } from '@shared/basics/errors'
import { visitRows } from './lines'
import { Row, SPACE } from './row'
import type { Source } from './source'

export interface SampleRow {
  line: number
  cells: string[]
}

/** The start of a file, as text, as lines and as a table. */
export interface Sample {
  text: string
  /** Not blank, and cut short if long. */
  lines: string[]
  delimiter: number
  rows: SampleRow[]
}

const LINES = 300
const LINE_BYTES = 16_384
/** On a tie the earlier wins, since commas also occur inside numbers. */
const DELIMITERS = [...'\t;|,'].map((mark) => mark.charCodeAt(0))

function splitRows(text: string, delimiter: number): SampleRow[] {
  const rows: SampleRow[] = []
  const buffer = Buffer.from(text)
  visitRows(new Row(delimiter, 1, buffer.length), buffer, true, 0, (row) =>
    rows.push({ line: row.line, cells: row.cells() })
  )
  return rows
}

/** The number of cells that most rows have. */
export function usualWidth(rows: SampleRow[]): { width: number; rows: number } {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const [width, most] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0]
  return { width, rows: most }
}

function splitTable(text: string): Pick<Sample, 'delimiter' | 'rows'> {
  const stated = /^"?sep=([,;|\t])/i.exec(text)?.[1].charCodeAt(0)
  if (stated) return { delimiter: stated, rows: splitRows(text, stated).slice(1) }
  const [best] = DELIMITERS.filter((delimiter) => text.includes(String.fromCharCode(delimiter)))
    .map((delimiter) => {
      const rows = splitRows(text, delimiter)
      const cut = rows.filter(({ cells }) => cells.length > 1)
      return { delimiter, rows, cut: cut.length, score: cut.length + usualWidth(cut).rows }
    })
    .sort((a, b) => b.score - a.score)
  if (best && best.cut >= best.rows.length / 4) return { delimiter: best.delimiter, rows: best.rows }
  return { delimiter: SPACE, rows: splitRows(text, SPACE) }
}

export function takeSample({ head, short, firstLine = 1 }: Source): Sample {
  const text = head.toString()
  const all = text.split('\n')
  if (!short && all.length > 1) all.pop()
  let filled = 0
  const first = all.filter((line) => (line.trim() === '' ? filled : filled++) < LINES)
  const lines = first.filter((line) => line.trim() !== '').map((line) => line.slice(0, 2000))
  // The header of a wide export is long. Lines are cut only where they would pass the limit on columns.
  const textOf = (most: number) => `${first.map((line) => line.slice(0, most)).join('\n')}\n`
  const { delimiter, rows } = isJson(text)
    ? { delimiter: SPACE, rows: [] }
    : (nullIfRefused(() => splitTable(textOf(Infinity))) ?? splitTable(textOf(LINE_BYTES)))
  return { text, lines, delimiter, rows: rows.map(({ line, cells }) => ({ line: line + firstLine - 1, cells })) }
}

export const isJson = (text: string): boolean => /^\s*(\{\s*["}]|\[\s*([[{\]]|\d+\s*,))/.test(text)

/** The share of `items` that fit, or 0 if too few do for it to be more than chance. */
export function shareOf<T>(items: T[], fits: (item: T) => boolean): number {
  const share = items.filter(fits).length / Math.max(1, items.length)
  return share < 0.2 ? 0 : 0.5 + share / 2
}
