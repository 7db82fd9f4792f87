import { SURE, type RequestFormat } from '../format'
import { DAMAGED, NOT_A_TRANSFER } from '../journal'
import { LogClock } from '../requests/log-time'
import { BAD_TIME } from '../requests/sink'
import { eachLine } from '../text/lines'
import { shareOf } from '../text/sample'

/** owner bucket [time] address requester id operation key "request" status error bytes-sent object-size total-ms own-ms … */
const LINE =
  /^\s*\S+ (\S+) \[([^\]]{10,40})\] \S+ \S+ \S+ (\w+\.\S+) (\S+) (-|".{0,9000}?") (\d{3}|-) \S+ (\d+|-) (\d+|-)(?: [\d-]+ (\d+))?(?:\s|$)/
const READ = /^(REST|WEBSITE)\.GET\.OBJECT$/i
/** A copy is logged twice: as a read of its source, which sends no bytes, and as a write. */
const COPIED = /^REST\.COPY\.(OBJECT|PART)_GET$/i
const WRITE = /^REST\.((PUT|COPY)\.(OBJECT|PART)|POST\.OBJECT)$/i
const MOST_UPLOADS = 100_000

/** Amazon S3 server access logs. */
export const s3Log: RequestFormat = {
  id: 's3-log',
  name: 'S3 access log',
  kind: 'requests',
  detect: ({ lines }) => SURE.signature * shareOf(lines, (line) => LINE.test(line)),

  read({ source, journal }, sink) {
    const { next } = sink
    const clock = new LogClock()
    /** The bytes so far of each upload in parts. */
    const uploaded = new Map<string, number>()
    sink.begin('objects')
    return eachLine(source, (text, line) => {
      const match = LINE.exec(text)
      if (!match) return journal.skip(DAMAGED, line)
      const [, bucket, stamp, operation, key, request, status, sent, size, ownMs] = match
      next.write = WRITE.test(operation)
      const isRead = !next.write && READ.test(operation)
      if (!next.write && !isRead && !COPIED.test(operation)) return journal.skip(NOT_A_TRANSFER, line)
      if (status[0] !== '2') return journal.skip('status other than 2xx', line)
      next.objectBytes = Number(size) || 0
      next.bytes = isRead ? Number(sent) : next.objectBytes
      next.responseSeconds = Number(ownMs) / 1000
      if (!(next.bytes > 0)) return journal.skip('no bytes moved', line)
      if (!clock.read(stamp, next)) return journal.skip(BAD_TIME, line)
      next.offset = 0
      if (next.write && /PART$/i.test(operation)) {
        const upload = `${bucket}/${key} ${/uploadId=([^&\s]+)/.exec(request)?.[1]}`
        if (uploaded.size === MOST_UPLOADS) uploaded.clear()
        next.offset = uploaded.get(upload) ?? 0
        uploaded.set(upload, (next.objectBytes += next.offset))
      }
      const name = Buffer.from(`${bucket}/${key}`, 'latin1')
      sink.addObject(line, name, 0, name.length)
    })
  }
}
