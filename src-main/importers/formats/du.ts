import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { SURE, type InventoryFormat } from '../format'
import { foldersAbove, isInside, parseEntry, writerOf } from '../inventory/listing'
import { DAMAGED, TOTAL_LINE } from '../journal'
import { askBlockSize, askListedTwice, quote } from '../questions'
import { isTotalLabel } from '../table/table'
import { decodeText } from '../text/encoding'
import { eachLine } from '../text/lines'

/** du's own order keeps few entries open at a time; sorted output keeps them all. */
const MOST_OPEN_ENTRIES = 5e6

/** The output of du: a size, a tab and a path. A folder includes its children, so only the topmost entries are added. */
export const du: InventoryFormat = {
  id: 'du',
  name: 'du output',
  kind: 'inventory',
  detect: (sample) => (writerOf(sample) === 'du' ? 0.7 * SURE.shape : 0),

  async read({ source, sample, options, journal }, tally) {
    const withSuffixes = sample.lines.some((line) => parseEntry(line)?.unitBytes)
    const blockBytes = withSuffixes ? 1 : options.blockBytes
    if (!blockBytes) throw askBlockSize('This list of sizes does not state its block size.')
    if (withSuffixes) journal.note('du rounds sizes with a suffix upwards, by up to 10%.')
    const open: { path: string; bytes: number; line: number }[] = []
    // With -S a folder leaves out its subfolders, which shows once one of them is the larger.
    let separate = false
    let sum = 0
    await eachLine(source, (text, line, buffer, start) => {
      const entry = parseEntry(decodeText(buffer, start, start + text.length))
      if (!entry) return journal.skip(DAMAGED, line)
      const bytes = entry.size * (entry.unitBytes ?? blockBytes)
      if (!(bytes < 1e21)) return journal.skip('unreadable size', line)
      if (!isTotalLabel(entry.path)) sum += bytes
      while (open.length > 0 && isInside(open[open.length - 1].path, entry.path))
        separate = (open.pop()?.bytes ?? 0) > bytes || separate
      if (open.push({ path: entry.path, bytes, line }) > MOST_OPEN_ENTRIES)
        throw new InputError(`It is past the limit of ${formatCount(MOST_OPEN_ENTRIES)} separate entries. Use du -sk.`)
    })
    if (separate) {
      journal.note('A folder is smaller than one inside it, as with du -S, so every line is added up.')
      return tally.addFolder(1, 'All lines', sum)
    }
    const byPath = new Map(open.map((entry) => [entry.path, entry]))
    const [again] = open.filter((entry) => byPath.get(entry.path) !== entry && !isTotalLabel(entry.path))
    if (again && !options.repeats) throw askListedTwice(quote(again.path))
    const top = (options.repeats === 'together' ? open : [...byPath.values()]).filter(
      ({ path }) => ![...foldersAbove(path)].some((folder) => byPath.has(folder))
    )
    const largest = top.reduce((most, { bytes }) => Math.max(most, bytes), 0)
    for (const { path, bytes, line } of top) {
      if (isTotalLabel(path) && top.length > 1 && (bytes === largest || again)) journal.skip(TOTAL_LINE, line)
      else tally.addFolder(line, path, bytes)
    }
    journal.note('Folders include what is in them, so only the topmost are added up.')
  }
}
