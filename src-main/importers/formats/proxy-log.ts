import { SURE, type RequestFormat } from '../format'
import { httpNote, takeHttp, unsigned } from '../requests/http'
import { LogClock } from '../requests/log-time'
import { BAD_TIME } from '../requests/sink'
import { eachLine } from '../text/lines'
import { shareOf, type Sample } from '../text/sample'

const REQUEST = String.raw`"(?<method>\S+) ?(?<path>[^ "]*)`
/** The default logs of HAProxy (option httplog), AWS load balancers, Envoy and Squid. */
const LINES = [
  String.raw`\[(?<time>\d\d/\w{3}/[\d:.]{13,20})\] \S+ \S+ (?:[+-]?\d+/){4}\+?\d+ (?<status>-?\d+) \+?(?<sent>\d+) [^"]{0,4000}${REQUEST}`,
  String.raw`^(?:\w+ )?(?<time>\d{4}-\S+Z) \S+ \S+ \S+(?: [-\d.]+){3} (?<status>\d+|-) \S+ (?<received>\d+) (?<sent>\d+) ${REQUEST}`,
  String.raw`^\[(?<time>\d{4}-\S+Z)\] ${REQUEST}[^"]*" (?<status>\d+) [A-Z,-]+ (?:[^\d\s]\S* ){0,3}(?<received>\d+) (?<sent>\d+) \d+ `,
  String.raw`^(?<time>\d{10}\.\d{3}) +\d+ \S+ [A-Z_]+/(?<status>\d{3}) (?<sent>\d+) (?<method>[A-Z]+) (?<path>\S+)`
].map((pattern) => new RegExp(pattern))

const shares = ({ lines }: Sample) => LINES.map((pattern) => shareOf(lines, (line) => pattern.test(line)))

/** The logs of proxies and load balancers. */
export const proxyLog: RequestFormat = {
  id: 'proxy-log',
  name: 'Proxy or load balancer log',
  kind: 'requests',
  detect: (sample) => SURE.signature * Math.max(...shares(sample)),

  read({ source, sample, journal }, sink) {
    const { next } = sink
    const fits = shares(sample)
    const pattern = LINES[fits.indexOf(Math.max(...fits))]
    const clock = new LogClock()
    sink.begin('objects')
    journal.note(httpNote(pattern.source.includes('<received>')))
    return eachLine(source, (text, line) => {
      const fields: Partial<Record<string, string>> | undefined = pattern.exec(text)?.groups
      if (!fields) return journal.skip('other message', line)
      const { time = '', method = '', path = '', status, sent, received } = fields
      if (
        !takeHttp(
          sink,
          journal,
          line,
          method,
          Number(status),
          Number(sent),
          received === undefined ? null : Number(received)
        )
      )
        return
      if (Number(time) > 0) Object.assign(next, { seconds: Math.floor(Number(time)), fraction: Number(time) % 1 })
      else if (!clock.read(time, next)) return journal.skip(BAD_TIME, line)
      const name = unsigned(path)
      sink.addObject(line, Buffer.from(name, 'latin1'), 0, name.length)
    })
  }
}
