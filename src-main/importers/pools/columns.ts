import { DAMAGED, type Journal } from '../journal'
import { decodeText } from '../text/encoding'
import { eachLine } from '../text/lines'
import type { Source } from '../text/source'

/** A size as storage tools print it: K, M, G and T are binary, with or without "iB". NaN if it is none. */
export function toolBytes(text = '', bareBytes = 1, base = 1024): number {
  const match = /^(\d+(?:[.,]\d+)?) ?(?:([KMGTPE])(i?B?)|(B)i?)?$/i.exec(text)
  if (!match) return NaN
  const [, digits, prefix, rest, plain] = match
  const unit = prefix
    ? (rest.startsWith('i') ? 1024 : rest ? 1000 : base) ** (1 + 'KMGTPE'.indexOf(prefix.toUpperCase()))
    : plain
      ? 1
      : bareBytes
  return Number(digits.replace(',', '.')) * unit
}

/** The cells of a line of aligned text, where "900 TiB" and "RAW USED" are one cell each. */
const cellsIn = (line: string): string[] =>
  line.match(/[\d.]+ (?:[KMGTPE]i)?B(?!\S)|%?RAW USED?|MAX AVAIL|QUOTA \w+|(?:USED|UNDER) COMPR|Mounted on|\S+/g) ?? []

/** A cell by its header, or by the first of several that the table has. */
type Cell = (...headers: string[]) => string | undefined

const cellReader =
  (headers: string[], cells: string[]): Cell =>
  (...wanted) =>
    cells[wanted.map((header) => headers.indexOf(header)).find((index) => index >= 0) ?? -1]

export interface ToolRow {
  cell: Cell
  cells: string[]
  headers: string[]
  text: string
  line: number
}

/** A prompt, or the header of another command. */
const OTHER_OUTPUT = /^\s*(\S*[#$] |\[[^\]]*\][#$] |pool: |NAME +[A-Z]+ +[A-Z]+\b)/

/** Visits the rows below each line that `isHeader` accepts. The rest of a terminal’s text is passed over. */
export function eachToolRow(
  source: Source,
  isHeader: (line: string) => boolean,
  visit: (row: ToolRow) => void,
  headers: string[] = []
): Promise<void> {
  let margin = 0
  return eachLine(source, (bytes, line, buffer, start) => {
    const text = decodeText(buffer, start, start + Math.min(bytes.length, 4096))
    const cells = cellsIn(text)
    if (isHeader(text)) [headers, margin] = [cells.map((cell) => cell.toUpperCase()), text.search(/\S/)]
    else if (OTHER_OUTPUT.test(text)) headers = []
    else if (headers.length > 0)
      visit({
        cell: cellReader(headers, cells),
        cells,
        headers,
        text: text.slice(Math.min(margin, text.search(/\S/))),
        line
      })
  })
}

/** A prompt or a title between two tables is no damage. */
export const skipRow = (journal: Journal, { text, line }: ToolRow): void =>
  /\s\d+([.,]\d+)?[KMGTP]?\s/.test(text) ? journal.skip(DAMAGED, line) : undefined
