import { SURE, type Input, type InventoryFormat } from '../format'
import { Folders, isNested } from '../inventory/folders'
import { entriesOf, isInside, latestOf, parseEntry, timeColumnOf, writerOf, type Entry } from '../inventory/listing'
import { DAMAGED } from '../journal'
import { askColumn } from '../questions'
import { decodeText } from '../text/encoding'
import { eachLine } from '../text/lines'

function isTimeFirst({ sample, options }: Input): boolean {
  const column = timeColumnOf(sample)
  const answer = options.columns?.size
  if (column !== 'either') return column === 'first'
  if (answer === undefined)
    throw askColumn('size', 'the size of each file, where the other is a Unix time', ['Column 1', 'Column 2'])
  return answer.endsWith('2')
}

/** The output of `find -printf`, with %s and %p, and optionally %y and times. */
export const find: InventoryFormat = {
  id: 'find',
  name: 'find output',
  kind: 'inventory',
  detect: (sample, options) =>
    writerOf(sample) !== 'find'
      ? 0
      : timeColumnOf(sample) === 'either' && options.columns?.size
        ? SURE.signature
        : 0.7 * SURE.shape,

  async read(input, tally) {
    const { source, sample, options, journal } = input
    const unitBytes = options.blockBytes ?? 1
    if (!options.blockBytes)
      journal.note('Sizes are read as bytes, as %s prints them. If they are blocks, give --block-size.')
    const timeFirst = isTimeFirst(input)
    const eachEntry = (visit: (entry: Entry | null, line: number) => void) =>
      eachLine(source, (text, line, buffer, start) =>
        visit(parseEntry(decodeText(buffer, start, start + text.length), timeFirst), line)
      )
    // Folders that a sorted listing has parted from their files are found in a pass of their own.
    const start = entriesOf(sample)
    const folders =
      start.every(({ type }) => type === null) && isNested(start.map(({ path }) => path)) ? new Folders() : null
    if (folders) await eachEntry((entry) => entry && folders.learn(entry.path))
    // Otherwise an entry is known to be a folder when the next one lies inside it.
    let held: { entry: Entry; line: number } | undefined
    const settle = (nextPath: string) => {
      if (!held) return
      const { entry, line } = held
      const bytes = entry.size * (entry.unitBytes ?? unitBytes)
      if (
        (entry.type ?? 'f') !== 'f' ||
        isInside(nextPath, entry.path) ||
        folders?.take(entry.path, bytes, line, false)
      )
        journal.skip('not a regular file', line)
      else tally.addFile(line, () => entry.path, bytes, { seconds: latestOf(entry.times) })
    }
    await eachEntry((entry, line) => {
      if (!entry) return journal.skip(DAMAGED, line)
      settle(entry.path)
      held = { entry, line }
    })
    settle('')
  }
}
