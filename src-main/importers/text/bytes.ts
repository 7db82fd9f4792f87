import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs'
import { InputError } from '@shared/basics/errors'
import { LIMITS } from '../limits'

export const PIECE_BYTES = 256 * 1024

const FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EACCES: 'You may not read this file. Check its permissions.',
  EPERM: 'You may not read this file. Check its permissions.',
  EBUSY: 'Another program has locked this file. Close it there first.'
}

function explain(error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException
  if (!code) return error
  if (code.startsWith('Z_'))
    return new InputError(`The gzip data is damaged or cut short (${message}). Copy the file again.`)
  return new InputError(FAULTS[code] ?? `The file cannot be read (${message}).`)
}

export interface FileFacts {
  sizeBytes: number
  gzip: boolean
  /** All the bytes of a short file that is not packed. */
  whole: Buffer | null
}

/** These few calls are not worth handing to another thread, which takes longer than they do. */
function firstBytes(path: string, count: number): Buffer {
  const file = openSync(path, 'r')
  try {
    const buffer = Buffer.alloc(count)
    return buffer.subarray(0, readSync(file, buffer))
  } finally {
    closeSync(file)
  }
}

export function examine(path: string): FileFacts {
  try {
    const facts = statSync(path)
    if (facts.isDirectory()) throw new InputError('This is a folder. Choose the files in it.')
    if (!facts.isFile()) throw new InputError('This is a pipe or a device. Save its output to a file first.')
    const start = firstBytes(path, facts.size < PIECE_BYTES ? facts.size + 2 : 2)
    const gzip = start[0] === 0x1f && start[1] === 0x8b
    const whole = !gzip && start.length === facts.size ? start : null
    return { sizeBytes: facts.size, gzip, whole }
  } catch (error) {
    throw explain(error)
  }
}

/** More than is read to tell a file's format, or to find that a line is too long. */
const STRETCH_BYTES = 2 * LIMITS.lineBytes

/** A piece, with the counts of bytes so far: unpacked, taken in to unpack those, and taken from the disk. */
interface Reading {
  piece: Buffer
  unpacked: number
  packed: number
  read: number
}

async function* readings(path: string, gzip: boolean): AsyncGenerator<Reading> {
  const unpacker = gzip ? (await import('node:zlib')).createGunzip({ chunkSize: PIECE_BYTES }) : null
  const file = createReadStream(path, { highWaterMark: gzip ? PIECE_BYTES / 8 : PIECE_BYTES })
  if (unpacker) file.on('error', (error) => unpacker.destroy(error)).pipe(unpacker)
  let unpacked = 0
  try {
    for await (const piece of unpacker ?? file) {
      unpacked += piece.length
      const packed = unpacker?.bytesWritten ?? unpacked
      if (unpacked > LIMITS.gzipGraceBytes && unpacked > LIMITS.gzipRatio * packed)
        throw new InputError(
          `It unpacks to over ${LIMITS.gzipRatio} times its size, which is the limit. If it is a real log, unpack it first.`
        )
      yield { piece, unpacked, packed, read: file.bytesRead }
    }
  } catch (error) {
    throw explain(error)
  } finally {
    file.destroy()
  }
}

/**
 * The file's bytes, unpacked. `onRead` gets the count of bytes taken from the disk so far.
 *
 * Unpacking takes a fraction of the time of parsing. So at the first stretch that is packed past the limit, the whole
 * file is unpacked once and thrown away, to see whether it will be refused.
 */
export async function* readBytes(
  path: string,
  gzip: boolean,
  onRead?: (bytes: number) => void
): AsyncGenerator<Buffer> {
  let start = { unpacked: 0, packed: 0 }
  let cleared = !gzip
  for await (const { piece, unpacked, packed, read } of readings(path, gzip)) {
    if (!cleared && unpacked - start.unpacked >= STRETCH_BYTES) {
      if (unpacked - start.unpacked > LIMITS.gzipRatio * (packed - start.packed)) {
        for await (const ahead of readings(path, gzip)) if (ahead.read >= read) onRead?.(read)
        cleared = true
      }
      start = { unpacked, packed }
    }
    onRead?.(read)
    yield piece
  }
}

/** Joins pieces until there are more than `enough` bytes. */
export async function gather(pieces: AsyncIterable<Buffer>, enough: number): Promise<Buffer> {
  const parts: Buffer[] = []
  let length = 0
  for await (const piece of pieces) {
    parts.push(piece)
    if ((length += piece.length) > enough) break
  }
  return Buffer.concat(parts)
}
