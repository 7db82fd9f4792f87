import { InputError } from '@shared/basics/errors'
import { SURE, type InventoryFormat } from '../format'
import { LIMITS } from '../limits'
import { KeyTable } from '../requests/key-table'
import { entryTooLong, isRecord, parseJson, tooDeep } from '../text/json'
import type { Source } from '../text/source'

const [LF, QUOTE, OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN, CLOSE] = [...'\n"[\\]{}'].map((char) => char.charCodeAt(0))

type Visitor = (entry: Record<string, unknown>, depth: number, opensList: boolean, line: number) => void

/** Streams the objects out of nested lists, since the export of a file server is too large to parse whole. */
async function eachObject(source: Source, visit: Visitor): Promise<void> {
  let [depth, braces, line, scanned] = [0, 0, 1, 0]
  let [inString, escaped, opensList] = [false, false, false]
  let rest: Buffer = Buffer.alloc(0)
  for await (const piece of source.pieces()) {
    const buffer = Buffer.concat([rest, piece])
    let start = 0
    for (let at = scanned; at < buffer.length; at++) {
      const byte = buffer[at]
      if (byte === LF) line++
      if (inString) {
        inString = escaped || byte !== QUOTE
        escaped = !escaped && byte === BACKSLASH
      } else if (byte === QUOTE) inString = true
      else if (byte === OPEN && braces++ === 0) start = at
      else if (byte === CLOSE && --braces === 0) {
        const entry = parseJson(buffer.toString('utf8', start, at + 1))
        if (isRecord(entry)) visit(entry, depth, opensList, line)
        opensList = false
      } else if (braces === 0 && byte === CLOSE_LIST) depth--
      else if (braces === 0 && byte === OPEN_LIST) {
        opensList = true
        if (++depth > LIMITS.jsonDepth) throw tooDeep()
      }
    }
    rest = buffer.subarray(braces > 0 ? start : buffer.length)
    scanned = rest.length
    if (scanned > LIMITS.lineBytes) throw entryTooLong()
  }
  if (depth !== 0 || braces !== 0 || inString)
    throw new InputError('The export is damaged or cut short. Run ncdu -o again.')
}

/** ncdu's JSON export: [1, minor, about, folder], where a folder is a list that starts with its own entry. */
export const ncdu: InventoryFormat = {
  id: 'ncdu',
  name: 'ncdu export',
  kind: 'inventory',
  detect: ({ text }) => (/^\s*\[\s*1\s*,\s*\d+\s*,\s*\{/.test(text) ? SURE.signature : 0),

  async read({ source, journal }, tally) {
    const inodes = new KeyTable()
    /** By depth. An entry states its device only where it differs from its folder's. */
    const devices: unknown[] = []
    // A size of 0 is left out, so only another entry shows that sizes on disk were recorded.
    let sized = false
    tally.ages.basis = 'changed'
    journal.note('Regular files are counted at their apparent size, and hard links once.')
    await eachObject(source, (entry, depth, isFolder, line) => {
      if (depth < 2) return
      if (isFolder) devices[depth] = entry.dev ?? devices[depth - 1]
      if (entry.read_error || entry.excluded) return journal.skip('not read by ncdu', line)
      if (isFolder) return
      if (entry.notreg) return journal.skip('not a regular file', line)
      if ((entry.hlnkc || (typeof entry.nlink === 'number' && entry.nlink > 1)) && entry.ino !== undefined) {
        const key = Buffer.from(JSON.stringify([entry.dev ?? devices[depth], entry.ino]))
        const known = inodes.count
        if (inodes.intern(0, key, 0, key.length) < known) return journal.skip('further hard link', line)
      }
      const { name, asize = 0, dsize, mtime } = entry
      sized ||= dsize !== undefined
      tally.addFile(line, () => (typeof name === 'string' ? name : ''), typeof asize === 'number' ? asize : NaN, {
        allocatedBytes: sized ? Number(dsize ?? 0) : undefined,
        seconds: Number(mtime)
      })
    })
  }
}
