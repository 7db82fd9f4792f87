import { isDate } from '../table/dates'
import { takeSample, type Sample } from './sample'
import type { Source } from './source'

/** A short table with its dates along the top, turned so that they run down. Null for any other. */
export function transposed(source: Source, { rows, lines }: Sample): { source: Source; sample: Sample } | null {
  const at = rows.slice(0, 10).findIndex(({ cells }) => cells.length > 3 && cells.slice(-3).every(isDate))
  if (at < 0 || !source.short || lines.length >= 300 || rows[at + 1]?.cells.some(isDate) !== false) return null
  const [{ cells: top }, ...below] = rows.slice(at)
  const first = top.findIndex(isDate)
  const unit =
    /[([].*[)\]]/.exec(
      rows
        .slice(0, at + 1)
        .flatMap(({ cells }) => cells)
        .join(' ')
    )?.[0] ?? ''
  const header = ['Date', ...below.map(({ cells }) => `${cells.slice(0, first).join(' ')} ${unit}`)]
  const turned = top.slice(first).map((date, i) => [date, ...below.map(({ cells }) => cells[first + i] ?? '')])
  const head = Buffer.from(
    [header, ...turned].map((cells) => `${cells.map((cell) => cell.replace(/\s/g, ' ')).join('\t')}\n`).join('')
  )
  const table: Source = {
    ...source,
    head,
    notes: [...source.notes, 'The dates run along the top, so each row is read as a series.'],
    async *pieces() {
      yield Buffer.from(head)
    }
  }
  return { source: table, sample: takeSample(table) }
}
