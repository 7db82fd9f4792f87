import { InputError } from '@shared/basics/errors'
import { MIB } from '@shared/quantities/units'
import { LIMITS } from '../limits'
import { tooDeep } from './json'
import { CLOSE, CLOSE_LIST, COMMA, objectEnd, OPEN, OPEN_LIST, QUOTE, stringEnd } from './json-structure'
import type { Source } from './source'

const COLON = ':'.charCodeAt(0)

/** `depth` is 1 for the outermost list or object, and for what is in it. In a text, each character is one byte. */
export interface TokenVisitor {
  /** A list or an object starts, or ends. */
  open?(depth: number): void
  close?(depth: number): void
  /** A key, a string without its quotes and with its escapes, or a number. */
  text?(text: string, depth: number, line: number): void
  /** If there is this, objects come to it whole, with the line on which they end, and only lists are entered. */
  object?(text: string, depth: number, line: number): void
}

/** Where a number, or a word such as null, ends. */
function wordEnd(text: string, start: number): number {
  let end = start + 1
  for (let next; (next = text.charCodeAt(end)) > 32 && next !== COMMA && next !== CLOSE && next !== CLOSE_LIST;) end++
  return end
}

/** Walks JSON of any size a piece at a time. */
export class JsonScanner {
  private depth = 0
  private line = 1
  private rest = ''

  constructor(private readonly visitor: TokenVisitor) {}

  push(piece: Buffer): void {
    const { visitor } = this
    const text = Buffer.concat([Buffer.from(this.rest, 'latin1'), piece]).toString('latin1')
    let lineEnd = text.indexOf('\n')
    const lineAt = (place: number) => {
      for (; lineEnd >= 0 && lineEnd < place; lineEnd = text.indexOf('\n', lineEnd + 1)) this.line++
      return this.line
    }
    let at = 0
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code <= 32 || code === COMMA || code === COLON) continue
      if (code === OPEN && visitor.object) {
        const end = objectEnd(text, at)
        if (end === text.length) break
        visitor.object(text.slice(at, end + 1), this.depth, lineAt(end))
        at = end
      } else if (code === OPEN || code === OPEN_LIST) {
        if (++this.depth > LIMITS.jsonDepth) throw tooDeep()
        visitor.open?.(this.depth)
      } else if (code === CLOSE || code === CLOSE_LIST) {
        visitor.close?.(this.depth)
        this.depth--
      } else {
        const end = code === QUOTE ? stringEnd(text, at) : wordEnd(text, at)
        if (end === text.length) break
        visitor.text?.(text.slice(code === QUOTE ? at + 1 : at, end), this.depth, lineAt(at))
        at = code === QUOTE ? end : end - 1
      }
    }
    lineAt(at)
    this.rest = text.slice(at)
    if (this.rest.length > LIMITS.lineBytes)
      throw new InputError(`An entry is longer than the limit of ${LIMITS.lineBytes / MIB} MiB. Export it again.`)
  }

  async read(source: Source, damaged = 'The JSON is damaged or cut short. Export it again.'): Promise<void> {
    for await (const piece of source.pieces()) this.push(piece)
    if (this.depth !== 0 || this.rest.startsWith('{')) throw new InputError(damaged)
  }
}
