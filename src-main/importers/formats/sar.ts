import { InputError } from '@shared/basics/errors'
import { DAY } from '@shared/quantities/units'
import { SURE, type RateFormat } from '../format'
import { DAMAGED } from '../journal'
import { BANNER, rowsByHeader, ServerClock, type DeviceRows } from '../series/sysstat'
import { parseTimeOfDay } from '../table/dates'
import { eachRow } from '../text/lines'
import { SPACE } from '../text/row'

const HEADER =
  /^\d\d[:.]\d\d[:.]\d\d(\s+[AP]M)?\s+(DEV\s+tps|tps\s|CPU\s+%|proc\/s|kbmemfree|IFACE|runq-sz|pswpin|pgpgin)/i
const COLON = 58

/** The text of sar. Its tables of devices (-d) are read, or else its table of all I/O (-b). */
export const sar: RateFormat = {
  id: 'sar',
  name: 'sar report',
  kind: 'rates',
  detect: ({ lines }) =>
    lines.slice(0, 20).some((line) => HEADER.test(line) && !line.includes(';')) ? SURE.signature : 0,

  async read({ source, options, journal }, tally) {
    const [clock, rowsFor] = [new ServerClock(options), rowsByHeader(tally)]
    const moment = { seconds: 0, fraction: 0 }
    const stamp = Buffer.alloc(8)
    let rows: DeviceRows | null = null
    let [host, title, midnight, days, previous, found, halves] = ['', '', 0, 0, 0, false, false]
    await eachRow(source, SPACE, 0, (row) => {
      const { buffer, starts, wholes, count } = row
      const start = starts[0]
      if (
        row.ends[0] - start !== 8 ||
        (buffer[start + 2] !== COLON && buffer[start + 2] !== 46) ||
        buffer[start] > 57
      ) {
        const banner = BANNER.exec(row.cells().join(' '))
        if (banner) [host, midnight, title] = [banner[1], clock.read(banner[2]) || midnight + DAY, '']
        // The averages at the end of a table are no sample.
        return void (rows = null)
      }
      if (!(wholes[count - 1] >= 0 || wholes[count - 2] >= 0)) {
        const cells = row.cells()
        if (cells.includes('RESTART')) return
        halves = /^[AP]M$/i.test(cells[1])
        const headers = cells.map((cell, i) => (i < (halves ? 2 : 1) ? '' : cell))
        // Each table of a day starts again at midnight, while a header that only comes again goes on.
        if (headers.join() !== title) [title, days, previous] = [headers.join(), 0, 0]
        rows = cells.includes('tps') ? rowsFor(host, headers, cells.indexOf('DEV')) : null
        return void stamp.fill(0)
      }
      if (!rows) return
      if (count !== rows.width) return journal.skip(DAMAGED, row.line)
      let same = !halves || rows.nameAt >= 0
      for (let i = 0; i < 8; i++) {
        same &&= stamp[i] === buffer[start + i]
        stamp[i] = buffer[start + i]
      }
      if (!same) {
        if (!parseTimeOfDay(row.text(0).replaceAll('.', ':') + (halves ? row.text(1) : ''), moment))
          return journal.skip(DAMAGED, row.line)
        if (moment.seconds < previous - DAY / 2) days++
        previous = moment.seconds
      }
      found = true
      rows.add(row, midnight + days * DAY + previous)
    })
    if (!found) throw new InputError('This is a sar report without disks. Run: sar -d -p -f /var/log/sa/saDD > sar.txt')
  }
}
