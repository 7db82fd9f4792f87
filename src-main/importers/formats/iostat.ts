import { InputError } from '@shared/basics/errors'
import { DAY } from '@shared/quantities/units'
import { SURE, type RateFormat } from '../format'
import { DAMAGED } from '../journal'
import { BANNER, NO_TIMES_NOTE, rowsByHeader, ServerClock, SINCE_BOOT_NOTE, type DeviceRows } from '../series/sysstat'
import { eachRow } from '../text/lines'
import { SPACE } from '../text/row'

/** The device comes first, or last as with --pretty and on Solaris. */
const HEADER = /^\s*(device:?\s(.*\s)?(r\/s|tps)\s|(.*\s)?(r\/s|tps)\s.*\sdevice\s*$)/i
export const IOSTAT_COMMAND = 'iostat -dxt 60 > iostat.txt'

/** The reports of iostat, plain or with -x, from sysstat, FreeBSD and Solaris. */
export const iostat: RateFormat = {
  id: 'iostat',
  name: 'iostat log',
  kind: 'rates',
  detect: ({ lines }) =>
    lines.slice(0, 60).some((line) => HEADER.test(line) && !/[,;]/.test(line)) ? SURE.signature : 0,

  async read({ source, sample, options, journal }, tally) {
    if (sample.lines.some((line) => /\s\d+[.,]\d[kMG]\s/.test(line)))
      throw new InputError(
        `This is iostat with -h, which rounds its figures and splits its tables. Run: ${IOSTAT_COMMAND}`
      )
    const [clock, rowsFor] = [new ServerClock(options), rowsByHeader(tally)]
    let rows: DeviceRows | null = null
    let [host, stamp, time, reports] = ['', NaN, NaN, 0]
    let sinceBoot = sample.lines.some((line) => /extended device statistics/.test(line))
    let [skipping, timed] = [false, null as boolean | null]
    let longName: Buffer | undefined

    function startReport(headers: string[], line: number): void {
      if (!skipping) rows?.endReport(time, line)
      rows = rowsFor(
        host,
        headers,
        headers.findIndex((header) => /^device:?$/i.test(header))
      )
      ;[skipping, sinceBoot] = [sinceBoot, false]
      if (skipping) return journal.note(SINCE_BOOT_NOTE)
      reports++
      timed ??= !Number.isNaN(stamp)
      time = timed ? stamp : tally.nextReportTime(host)
    }

    await eachRow(source, SPACE, 0, (row) => {
      const isData = rows && row.wholes[row.count - 2] >= 0 && row.wholes[1] >= 0
      if (rows && isData && row.count === rows.width - (longName ? 1 : 0)) {
        if (!skipping) rows.add(row, time, longName)
        return void (longName = undefined)
      }
      const cells = row.cells()
      const text = cells.join(' ')
      const banner = BANNER.exec(text)
      longName = undefined
      if (HEADER.test(`${text} `)) return startReport(cells, row.line)
      if (banner) return void ([host, sinceBoot] = [banner[1], true])
      const seconds = /\d:\d\d/.test(text) ? clock.read(text.replace(/^Time: /, '2000-01-01 ')) : NaN
      // Old versions give only the time of day.
      if (!Number.isNaN(seconds))
        stamp =
          text.startsWith('Time:') && seconds < stamp ? seconds + DAY * Math.ceil((stamp - seconds) / DAY) : seconds
      else if (row.count === 1 && rows?.nameAt === 0) longName = Buffer.from(text)
      else if (rows && isData && !(row.wholes[0] >= 0)) journal.skip(DAMAGED, row.line)
    })
    if (!skipping) (rows as DeviceRows | null)?.endReport(time, 0)
    if (reports === 0)
      throw new InputError(
        `This is a single iostat report, which averages over all the time since boot. Let it run for a day or more: ${IOSTAT_COMMAND}`
      )
    if (!timed && !options.intervalSeconds) journal.note(NO_TIMES_NOTE)
  }
}
