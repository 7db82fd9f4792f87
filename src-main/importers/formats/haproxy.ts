import { SURE, type RequestFormat } from '../format'
import { httpNote, takeHttp, unsigned } from '../requests/http'
import { LogClock } from '../requests/log-time'
import { BAD_TIME } from '../requests/sink'
import { eachLine } from '../text/lines'
import { shareOf } from '../text/sample'

/** [time] frontend backend/server five/timers status bytes … "method path protocol" */
const LINE =
  /\[(\d\d\/\w{3}\/[\d:.]{13,20})\] \S+ \S+ (?:[+-]?\d+\/){4}\+?\d+ (-?\d+) \+?(\d+) [^"]{0,4000}"(\S+) ?([^ "]*)/

/** HAProxy's HTTP log, from `option httplog`. */
export const haproxy: RequestFormat = {
  id: 'haproxy',
  name: 'HAProxy log',
  kind: 'requests',
  detect: ({ lines }) => SURE.signature * shareOf(lines, (line) => LINE.test(line)),

  read({ source, journal }, sink) {
    const clock = new LogClock()
    sink.begin('objects')
    journal.note(httpNote(false))
    return eachLine(source, (text, line) => {
      const match = LINE.exec(text)
      if (!match) return journal.skip('other message', line)
      const [, stamp, status, bytes, method, path] = match
      if (!takeHttp(sink, journal, line, method, Number(status), Number(bytes), null)) return
      if (!clock.read(stamp, sink.next)) return journal.skip(BAD_TIME, line)
      const name = unsigned(path)
      sink.addObject(line, Buffer.from(name, 'latin1'), 0, name.length)
    })
  }
}
