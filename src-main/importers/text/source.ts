import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { LIMITS } from '../limits'
import { examine, gather, PIECE_BYTES, readBytes } from './bytes'
import { detectEncoding, toUtf8, type Encoding } from './encoding'

/** A file as UTF-8 text with \n line ends, however it was saved. It can be read more than once. */
export interface Source {
  sizeBytes: number
  encoding: Encoding
  /** How the file was unwrapped. */
  notes: string[]
  /** Enough of the text to tell its format. */
  head: Buffer
  /** Whether `head` is the whole text. */
  short: boolean
  /** The number of the first line; 0 where a header has been put before the file's own lines. */
  firstLine?: number
  /** The reader may overwrite a piece. */
  pieces(): AsyncIterable<Buffer>
}

const UNPACK = 'Unpack it first; only gzip is read directly.'
const FOREIGN: [signature: RegExp, message: string][] = [
  [/^d0cf11e0/, 'This is an old or password-protected Excel file. Save it as plain .xlsx or CSV.'],
  [/^(425a683.3141|fd377a58|28b52ffd|377abcaf|52617221|04224d18|1f8b08)/, `This is a compressed archive. ${UNPACK}`],
  [/^.{514}7573746172/, `This is a tar archive. ${UNPACK}`],
  [/^(5041523115|4f5243(0a|11))/, 'This is a Parquet or ORC file. Export it as CSV.'],
  [/^(0.746165|6561740.)/, 'This is binary blktrace output. Convert it with blkparse first.'],
  [/^255044462d/, 'This is a PDF, not a log or a table. Export the data as CSV.']
]

const [LF, CR] = [10, 13]

async function* withUnixLineEnds(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let afterReturn = false
  for await (const piece of pieces) {
    if (!afterReturn && !piece.includes(CR)) {
      yield piece
      continue
    }
    let length = 0
    for (let i = 0; i < piece.length; i++) {
      const byte = piece[i]
      if (byte !== LF || !afterReturn) piece[length++] = byte === CR ? LF : byte
      afterReturn = byte === CR
    }
    yield piece.subarray(0, length)
  }
}

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*[mK]`, 'g')

/** As a copy of a terminal has them. A code may be cut by the end of a piece. */
async function* withoutColours(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest = ''
  for await (const piece of pieces) {
    const text = (rest + piece.toString('latin1')).replace(COLOUR, '')
    const open = text.indexOf('\x1b', text.length - 20)
    rest = open < 0 ? '' : text.slice(open)
    yield Buffer.from(open < 0 ? text : text.slice(0, open), 'latin1')
  }
  yield Buffer.from(rest, 'latin1')
}

function refuseBinary(head: Buffer): void {
  const start = head.subarray(0, 8192)
  const controls = start.reduce((sum, byte) => sum + (byte < 9 || (byte > 13 && byte < 26) ? 1 : 0), 0)
  if (controls > 2 && controls > start.length / 20)
    throw new InputError('This is a binary file. Spindle reads text logs, CSV, xlsx and JSON, plain or in gzip.')
}

export async function openSource(
  path: string,
  options: ImportOptions,
  onRead?: (bytes: number) => void
): Promise<Source> {
  const { sizeBytes, gzip, whole } = examine(path)
  const raw = whole ?? (await gather(readBytes(path, gzip), PIECE_BYTES - 1))
  /** A short file is all in `raw`, and is not read again. */
  async function* again(onRead?: (bytes: number) => void) {
    onRead?.(sizeBytes)
    yield Buffer.from(raw)
  }
  const bytes = (onRead?: (bytes: number) => void) =>
    raw.length < PIECE_BYTES ? again(onRead) : readBytes(path, gzip, onRead)
  const signature = raw.toString('hex', 0, 300)
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature))
  if (foreign) throw new InputError(foreign[1])

  const notes = gzip ? ['Unpacked from gzip.'] : []
  let encoding: Encoding = { name: 'utf-8', sure: true }
  let text: (onRead?: (bytes: number) => void) => AsyncIterable<Buffer>
  if (signature.startsWith('504b0304')) {
    const { sheetAsCsv } = await import('./workbook')
    const { name, csv } = await sheetAsCsv(await gather(bytes(), LIMITS.workbookBytes), options.sheet)
    notes.push(`Read the sheet "${name}".`)
    text = async function* () {
      for (let at = 0; at < csv.length; at += PIECE_BYTES) yield Buffer.from(csv.subarray(at, at + PIECE_BYTES))
    }
  } else {
    encoding = await detectEncoding(raw, options.encoding)
    if (encoding.name !== 'utf-8') notes.push(`Text read as ${encoding.name}. If names look wrong, give --encoding.`)
    const decoded: typeof text = (onRead) => toUtf8(bytes(onRead), encoding.name)
    text = raw.includes('\x1b[') ? (onRead) => withoutColours(decoded(onRead)) : decoded
  }
  const head = await gather(withUnixLineEnds(text()), PIECE_BYTES)
  refuseBinary(head)
  return {
    sizeBytes,
    encoding,
    notes,
    head,
    short: head.length <= PIECE_BYTES,
    pieces: () => withUnixLineEnds(text(onRead))
  }
}
