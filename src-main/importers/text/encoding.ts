import { InputError } from '@shared/basics/errors'

export interface Encoding {
  name: string
  /** False where the bytes could as well be another code page. */
  sure: boolean
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0

function marked(head: Buffer): string | null {
  const mark = head.toString('hex', 0, 4)
  if (mark === 'fffe0000') return 'utf-32le'
  if (mark.startsWith('fffe')) return 'utf-16le'
  if (mark.startsWith('feff')) return 'utf-16be'
  return mark.startsWith('efbbbf') ? 'utf-8' : null
}

/** Without a mark, UTF-16 shows as a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | null {
  const zeros = [0, 0]
  const length = Math.min(head.length, 2000)
  for (let i = 0; i < length; i++) if (head[i] === 0) zeros[i & 1]++
  if (Math.max(...zeros) < length / 4 || Math.min(...zeros) >= length / 40) return null
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

async function codePage(head: Buffer): Promise<Encoding> {
  // Western text has accents one or two at a time; other scripts fill whole words with high bytes.
  const text = head.toString('latin1')
  const rare =
    /[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|[a-z][\xa3\xa5\xb3\xb9\xbf][a-z]|(^|[^a-z\d\x80-\xff])[\x80-\xff]{2}(?![a-z])/i
  if (!rare.test(text)) return { name: 'windows-1252', sure: true }
  const { analyse } = await import('chardet')
  const [best] = analyse(head.subarray(0, 65_536))
  const { default: iconv } = await import('iconv-lite')
  const sure = best !== undefined && best.confidence >= 80 && iconv.encodingExists(best.name)
  return { name: sure ? best.name.toLowerCase() : 'windows-1252', sure }
}

export async function detectEncoding(head: Buffer, given: string | undefined): Promise<Encoding> {
  const name = marked(head) ?? given ?? unmarkedUtf16(head)
  if (name) return { name, sure: true }
  // The head may end inside a character, and a UTF-8 file may hold a stray byte.
  const text = new TextDecoder().decode(head, { stream: true })
  if (!text.includes('\uFFFD') || count(text, /[\x80-\uFFFC]/g) >= 2 * count(text, /\uFFFD/g))
    return { name: 'utf-8', sure: true }
  return codePage(head)
}

const BOM = Buffer.from('\uFEFF')

/** Turns pieces in any encoding into UTF-8 without a byte-order mark. */
export async function* toUtf8(pieces: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  if (/^utf-?8$/i.test(encoding)) {
    let first = true
    for await (const piece of pieces) {
      yield first && BOM.equals(piece.subarray(0, 3)) ? piece.subarray(3) : piece
      first = false
    }
    return
  }
  const { default: iconv } = await import('iconv-lite')
  if (!iconv.encodingExists(encoding))
    throw new InputError(`"${encoding}" is not a known encoding. Give --encoding with a name such as windows-1252.`)
  const decoder = iconv.getDecoder(encoding)
  for await (const piece of pieces) yield Buffer.from(decoder.write(piece))
  yield Buffer.from(decoder.end() ?? '')
}

const MULTIBYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g

/** Stray bytes that are not UTF-8 are read as Latin-1, so that distinct names stay distinct. */
export function decodeText(buffer: Buffer, start: number, end: number): string {
  const text = buffer.toString('utf8', start, end)
  if (!text.includes('\uFFFD')) return text
  return buffer.toString('latin1', start, end).replace(MULTIBYTE, (bytes) => Buffer.from(bytes, 'latin1').toString())
}
