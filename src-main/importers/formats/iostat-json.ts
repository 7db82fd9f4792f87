import { SURE, type RateFormat } from '../format'
import { sysstatMeaning } from '../series/meaning'
import { NO_TIMES_NOTE, ServerClock, SINCE_BOOT_NOTE } from '../series/sysstat'
import { isRecord, listAt, objectsIn, readDocument, valueAt } from '../text/json'

/** The JSON of `iostat -o JSON` and `sadf -j -- -d`. */
export const iostatJson: RateFormat = {
  id: 'iostat-json',
  name: 'sysstat JSON',
  kind: 'rates',
  detect: ({ text }) => (/^\s*\{\s*"sysstat"\s*:/.test(text) ? SURE.signature : 0),

  async read({ source, options, journal }, tally) {
    const clock = new ServerClock(options)
    for (const machine of objectsIn(await readDocument(source)).flatMap((run) => listAt(run, 'sysstat.hosts')))
      listAt(machine, 'statistics').forEach((report, count) => {
        const stamp = valueAt(report, 'timestamp')
        if (count === 0 && !isRecord(stamp)) return journal.note(SINCE_BOOT_NOTE)
        if (stamp === undefined && !options.intervalSeconds) journal.note(NO_TIMES_NOTE)
        const host = String(valueAt(machine, 'nodename') ?? '')
        const time =
          stamp === undefined
            ? tally.nextReportTime(host)
            : clock.read(isRecord(stamp) ? `${stamp.date} ${stamp.time}` : String(stamp))
        for (const disk of listAt(report, 'disk').filter(isRecord)) {
          const place = { host, name: String(disk.disk_device ?? disk['disk-device']) }
          const fed = new Set<string>()
          for (const [key, value] of Object.entries(disk)) {
            const meaning = sysstatMeaning(key)
            // sadf gives the same bytes in sectors and in kB.
            const slot = meaning && `${meaning.measure} ${meaning.side}`
            if (meaning && slot && !fed.has(slot)) tally.open(place, meaning).add(time, Number(value), 1)
            if (slot) fed.add(slot)
          }
        }
      })
  }
}
