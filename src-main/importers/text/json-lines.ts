import { isRecord } from './json'
import { wholeLines } from './lines'
import { numberCell } from './row'
import { takeSample, type Sample } from './sample'
import type { Source } from './source'

/** Where Docker and journald keep the line that a program logged. */
const WRAPPERS = ['log', 'MESSAGE', 'message', 'textPayload']
const [MOST_FIELDS, MOST_DEPTH] = [200, 3]
/** What a line that is no JSON becomes: a row with too many cells, which every table skips and counts. */
const NO_RECORD = '?\t'.repeat(MOST_FIELDS + 2)

/** A line may end with a comma, as in a list that has one entry on each line. */
function recordIn(line: string): Record<string, unknown> | null {
  try {
    const value: unknown = JSON.parse(line.slice(line.indexOf('{'), line.lastIndexOf('}') + 1))
    return isRecord(value) ? value : null
  } catch {
    return null
  }
}

function fieldsOf(records: Record<string, unknown>[]): string[][] {
  const found = new Map<string, string[]>()
  const walk = (record: Record<string, unknown>, above: string[]) => {
    for (const [key, value] of Object.entries(record)) {
      const path = [...above, key]
      if (isRecord(value) && path.length < MOST_DEPTH && !/headers$/i.test(key)) walk(value, path)
      else if (typeof value !== 'object') found.set(path.join('.'), path)
    }
  }
  for (const record of records) walk(record, [])
  return [...found.values()].sort((a, b) => a.length - b.length).slice(0, MOST_FIELDS)
}

function cellOf(value: unknown): string {
  if (typeof value === 'number') return numberCell(value)
  return typeof value === 'string' || typeof value === 'boolean' ? String(value).replace(/[\t\n\r]|^"/g, ' ') : ''
}

function convert(source: Source): { source: Source; sample: Sample } | null {
  const lines = source.head
    .toString()
    .split('\n')
    .slice(0, source.short ? 300 : -1)
    .slice(0, 300)
  const filled = lines.filter((line) => /[^\s[\]]/.test(line))
  const records = filled.map(recordIn).filter((record) => record !== null)
  if (records.length <= filled.length / 2) return null
  const wrapped = WRAPPERS.find(
    (key) => records.filter((record) => /\] "/.test(String(record[key]))).length > records.length / 2
  )
  if (wrapped)
    return rewritten(source, lines, '', (line) => String(recordIn(line)?.[wrapped] ?? '').replace(/\s+/g, ' '))
  const fields = fieldsOf(records)
  // An inner field goes by its own name, unless an outer one has it.
  const headers = fields.map((path, i) =>
    (fields.findIndex((other) => other.at(-1) === path.at(-1)) === i ? path.slice(-1) : path).join(' ')
  )
  const header = `${headers.map(cellOf).join('\t')}\n`
  const rowOf = (line: string) => {
    const record = /[^\s[\]]/.test(line) ? recordIn(line) : {}
    if (!record) return NO_RECORD
    return fields
      .map((path) => cellOf(path.reduce<unknown>((inner, key) => (isRecord(inner) ? inner[key] : undefined), record)))
      .join('\t')
  }
  return rewritten(source, lines, header, rowOf)
}

function rewritten(source: Source, lines: string[], header: string, rowOf: (line: string) => string) {
  const table: Source = {
    ...source,
    firstLine: header ? 0 : 1,
    head: Buffer.from(`${header}${lines.map(rowOf).join('\n')}\n`),
    async *pieces() {
      yield Buffer.from(header)
      for await (const piece of wholeLines(source))
        if (piece.length > 0) yield Buffer.from(`${piece.toString().slice(0, -1).split('\n').map(rowOf).join('\n')}\n`)
    }
  }
  return { source: table, sample: takeSample(table) }
}

/** JSON lines as a table with a column for each field, so that any table's reader takes them. Null for other text. */
export function jsonLinesAsTable(source: Source): ReturnType<typeof convert> {
  return /\{\s*"/.test(source.head.toString('latin1', 0, 4096)) ? convert(source) : null
}
