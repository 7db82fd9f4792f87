import { SURE, type Input, type RequestFormat } from '../format'
import { DAMAGED } from '../journal'
import { askNumberSent } from '../questions'
import { httpNote, takeHttp, unsigned } from '../requests/http'
import { LogClock } from '../requests/log-time'
import { BAD_TIME } from '../requests/sink'
import { eachLine } from '../text/lines'
import { shareOf } from '../text/sample'

const FROM_TIME = String.raw`\[(\d[^\]]{9,39})\] +"([a-z]+) +)([^ "]+)(?![^ "])(?:[^\\]|\\.){0,2000}?" +(\d{3}) +(\d+|-)(?: (\d+|-))?(?:\s|$)`
/** host ident user [time] "method path protocol" status bytes. Anything may come first, and anything after. */
const LINE = new RegExp(String.raw`^((?:[^[]{0,1000}\[[^\]]{0,200}\]){0,4}?[^[]{0,1000}${FROM_TIME}`, 'i')
/** A request that is not HTTP still has the shape of the log. */
const SHAPE = /\[\d[^\]]{9,39}\] +".{0,9000}?" +\d{3} +(\d+|-)/
/** A virtual host stands before the client, the ident and the user. */
const VIRTUAL_HOST = /(?:^| )((?:[\w-]+\.)+[a-z][\w-]*)(?::\d+)? [\w.:-]+ \S+ \S+ \[\d/i

/** Of two numbers after the status, the size is the one that stays the same for a path, or is 0 where nothing is sent. */
function sizeIsSecond({ sample, options }: Input): boolean {
  const matches = sample.lines.map((line) => LINE.exec(line)).filter((match) => match !== null)
  if (matches.filter((match) => /\d/.test(match[7] ?? '')).length <= matches.length / 2) return false
  if (options.columns?.bytes) return /second|^2$/.test(options.columns.bytes)
  const votes = [0, 0]
  const earlier = new Map<string, string[]>()
  for (const [, , , , path, status, ...numbers] of matches) {
    const before = status === '200' ? earlier.get(path) : undefined
    const fits = numbers.map((number, i) => (status === '304' ? !Number(number) : before?.[i] === number))
    if (fits[0] !== fits[1]) votes[fits[0] ? 0 : 1]++
    if (status === '200') earlier.set(path, numbers)
  }
  if (votes[1] >= 5 && votes[0] === 0) return true
  // One client sends requests of one length too, so only the first number, which is the usual one, wins by few votes.
  if (options.format || (votes[0] > 3 * votes[1] && matches.some((match) => Number(match[6]) > 4096))) return false
  throw askNumberSent(matches[0][6], matches[0][7])
}

/** The Common and Combined Log Formats of Apache httpd and nginx, also behind syslog or in the log of a Ceph gateway. */
export const weblog: RequestFormat = {
  id: 'weblog',
  name: 'Web server log',
  kind: 'requests',
  detect: ({ lines }) =>
    (lines.some((line) => / beast: /.test(line) && SHAPE.test(line))
      ? 1
      : shareOf(lines, (line) => !line.startsWith('{') && SHAPE.test(line))) * SURE.signature,

  read(input, sink) {
    const { source, sample, journal } = input
    const { next } = sink
    const clock = new LogClock()
    const sizeAt = sizeIsSecond(input) ? 7 : 6
    // The gateway logs the bytes moved either way, and its own time.
    const isGateway = / beast: /.test(sample.text)
    const hasHosts = sample.lines.filter((line) => VIRTUAL_HOST.test(line)).length > sample.lines.length / 2
    sink.begin('objects')
    journal.note(httpNote(isGateway))
    return eachLine(source, (text, line, buffer, start) => {
      const match = LINE.exec(text)
      if (!match) return journal.skip(SHAPE.test(text) ? 'not a GET' : isGateway ? 'other message' : DAMAGED, line)
      const [, before, stamp, method, path, status] = match
      const bytes = Number(match[sizeAt])
      if (!takeHttp(sink, journal, line, method, Number(status), bytes, isGateway ? bytes : null)) return
      if (!clock.read(stamp, next)) return journal.skip(BAD_TIME, line)
      if (isGateway) next.responseSeconds = Number(/latency=([\d.]+)s/.exec(text)?.[1])
      const name = (hasHosts ? (VIRTUAL_HOST.exec(before)?.[1].toLowerCase() ?? '') : '') + unsigned(path)
      if (name === path) return sink.addObject(line, buffer, start + before.length, start + before.length + path.length)
      sink.addObject(line, Buffer.from(name, 'latin1'), 0, name.length)
    })
  }
}
