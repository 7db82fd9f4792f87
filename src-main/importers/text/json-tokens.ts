import { InputError } from '@shared/basics/errors'
import { LIMITS } from '../limits'
import { entryTooLong, tooDeep } from './json'
import type { Source } from './source'

const [LF, QUOTE, COMMA, COLON, OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN, CLOSE] = [...'\n",:[\\]{}'].map((char) =>
  char.charCodeAt(0)
)

export interface TokenVisitor {
  /** A list or an object ends. `depth` is 1 for the outermost. */
  close(depth: number): void
  /** A key, a string without its quotes and with its escapes, or a number. Each character is one byte. */
  text(text: string, depth: number, line: number): void
}

/** Walks JSON of any size a piece at a time. */
export class JsonScanner {
  depth = 0
  private line = 1
  private rest = ''

  constructor(private readonly visitor: TokenVisitor) {}

  push(piece: Buffer): void {
    const text = this.rest + piece.toString('latin1')
    let at = 0
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code <= 32 || code === COMMA || code === COLON) this.line += code === LF ? 1 : 0
      else if (code === OPEN || code === OPEN_LIST) {
        if (++this.depth > LIMITS.jsonDepth) throw tooDeep()
      } else if (code === CLOSE || code === CLOSE_LIST) this.visitor.close(this.depth--)
      else {
        let end = at + 1
        if (code === QUOTE)
          while (end < text.length && text.charCodeAt(end) !== QUOTE) end += text.charCodeAt(end) === BACKSLASH ? 2 : 1
        else
          for (let next; (next = text.charCodeAt(end)) > 32 && next !== COMMA && next !== CLOSE && next !== CLOSE_LIST;)
            end++
        if (end >= text.length) break
        this.visitor.text(text.slice(code === QUOTE ? at + 1 : at, end), this.depth, this.line)
        at = code === QUOTE ? end : end - 1
      }
    }
    this.rest = text.slice(at)
    if (this.rest.length > LIMITS.lineBytes) throw entryTooLong()
  }

  async read(source: Source): Promise<void> {
    for await (const piece of source.pieces()) this.push(piece)
    if (this.depth !== 0) throw new InputError('The JSON is damaged or cut short. Export it again.')
  }
}
