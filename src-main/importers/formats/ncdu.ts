import { SURE, type InventoryFormat } from '../format'
import { KeyTable } from '../requests/key-table'
import { isRecord, parseJson } from '../text/json'
import { JsonScanner } from '../text/json-tokens'
import type { Source } from '../text/source'

type Visitor = (entry: Record<string, unknown>, depth: number, opensList: boolean, line: number) => void

/** Streams the objects out of nested lists, since the export of a file server is too large to parse whole. */
function eachObject(source: Source, visit: Visitor): Promise<void> {
  let opensList = false
  return new JsonScanner({
    open: () => void (opensList = true),
    object(text, depth, line) {
      const entry = parseJson(/[\x80-\xff]/.test(text) ? Buffer.from(text, 'latin1').toString() : text)
      if (isRecord(entry)) visit(entry, depth, opensList, line)
      opensList = false
    }
  }).read(source, 'The export is damaged or cut short. Run ncdu -o again.')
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
