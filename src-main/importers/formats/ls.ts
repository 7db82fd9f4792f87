import { SURE, type InventoryFormat } from '../format'
import { latestOf } from '../inventory/listing'
import { DAMAGED } from '../journal'
import { toolBytes } from '../pools/columns'
import { dateSeconds } from '../table/dates'
import { decodeText } from '../text/encoding'
import { eachLine } from '../text/lines'
import { shareOf } from '../text/sample'

const DAY = String.raw`\d{4}-\d\d-\d\d`
/** [inode blocks] mode links owner group size date name, also as `hdfs dfs -ls` prints it. */
const LONG = new RegExp(
  String.raw`^\s*(?:\d+\s+){0,2}([-dlbcps])[-rwxsStT]{9}[.+@]?\s+[\d-]+\s+(?:\S+\s+){1,3}?([\d.,]+[KMGTP]?)\s+(${DAY} \d\d:\d\d\S*(?: [+-]\d{4})?|\S{3,5} +\d\d?\.? +(?:\d{4}|\d\d:\d\d)|\d\d?\.? +\S{3,5} +(?:\d{4}|\d\d:\d\d)) +(.+)$`
)
/** date time size key, where the size may be in words. */
const S3 = new RegExp(String.raw`^(${DAY} \d\d:\d\d:\d\d) +(\d+(?:\.\d)? (?:Bytes?|[KMGTP]iB)|\d+) (.+)$`)
const BETWEEN = /^(total \S+|.*:|\s*PRE .*|\s*Total (Objects|Size): .*|Found \d+ items)$/

function parse(line: string) {
  const long = LONG.exec(line)
  if (long) return { type: long[1], size: long[2], date: long[3], name: long[4] }
  const [, date, size, name] = S3.exec(line) ?? []
  return name ? { type: name.endsWith('/') ? 'd' : '-', size: size.replace(/ Bytes?/, ''), date, name } : null
}

/** Long listings: `ls -lR`, `find -ls` and `aws s3 ls --recursive`. */
export const ls: InventoryFormat = {
  id: 'ls',
  name: 'Long file listing',
  kind: 'inventory',

  detect({ lines }) {
    const entries = lines.filter((line) => !BETWEEN.test(line))
    // A log has a date and a number on each line too, but does not pad the number, and names a file again.
    const padded = entries.filter((line) => S3.test(line) && /^.{19} [\d .]{6}/.test(line))
    const isS3 =
      padded.length > entries.length / 2 && new Set(padded.map((line) => parse(line)?.name)).size === padded.length
    return isS3 ? SURE.shape : SURE.signature * shareOf(entries, (line) => LONG.test(line))
  },

  read({ source, journal }, tally) {
    tally.ages.basis = 'changed'
    return eachLine(source, (text, line, buffer, start) => {
      const entry = text.length < 8192 ? parse(decodeText(buffer, start, start + text.length)) : null
      if (!entry && /^\s*PRE /.test(text))
        journal.note('The folders marked PRE are not listed, and do not count. Add --recursive to aws s3 ls.')
      if (!entry)
        return BETWEEN.test(text) ? undefined : journal.skip(/^[bc]/.test(text) ? 'not a regular file' : DAMAGED, line)
      if (entry.type !== '-') return journal.skip('not a regular file', line)
      // ls leaves out the year of the last six months, which would make those files look undated and the rest old.
      const isRecent = entry.date[4] !== '-' && entry.date.includes(':')
      if (isRecent) {
        journal.note('Recent dates have no year, so the data has no ages. For those, add --time-style=long-iso to ls.')
        tally.ages.spoiled = true
      }
      const seconds = entry.date[4] === '-' ? latestOf(entry.date) : dateSeconds(entry.date, 'dmy')
      tally.addFile(line, () => entry.name, toolBytes(entry.size), { seconds })
    })
  }
}
