import { InputError } from '@shared/basics/errors'
import { SURE, type RateFormat } from '../format'
import { DAMAGED } from '../journal'
import { BAD_TIME } from '../requests/sink'
import { rowsByHeader } from '../series/sysstat'
import { DateReader } from '../table/times'
import { eachRow } from '../text/lines'

const HEADER = /^# hostname;interval;timestamp;/
const [SEMICOLON, HASH] = [59, 35]

/** The output of `sadf -d` with other tables before the disks'. Alone, theirs is a table of rates like any other. */
export const sadf: RateFormat = {
  id: 'sadf',
  name: 'sadf report',
  kind: 'rates',
  detect: ({ lines }) =>
    /^(?!.*;DEV;|.*;disk-device;)./.test(lines.find((line) => HEADER.test(line)) ?? '') ? SURE.signature : 0,

  async read({ source, journal }, tally) {
    const [rowsFor, times, moment] = [rowsByHeader(tally), new DateReader(2, 'mdy'), { seconds: 0, fraction: 0 }]
    let headers: string[] = []
    let found = false
    await eachRow(source, SEMICOLON, 0, (row) => {
      if (row.buffer[row.starts[0]] === HASH) return void (headers = row.cells())
      if (!headers.includes('tps')) return
      // A reboot or a comment has an interval of -1.
      if (row.count !== headers.length) return row.text(1) === '-1' ? undefined : journal.skip(DAMAGED, row.line)
      if (row.wholes[2] >= 0) moment.seconds = row.wholes[2]
      else if (!times.read(row, moment)) return journal.skip(BAD_TIME, row.line)
      found = true
      rowsFor(row.text(0), headers, headers.indexOf('DEV')).add(row, moment.seconds)
    })
    if (!found)
      throw new InputError('This is sadf output without disks. Run: sadf -d /var/log/sa/saDD -- -d -p > disks.csv')
  }
}
