import type { Drive } from '@shared/project/drive'
import type { Striping } from '../platform/striping'

/** What one request asks of a group, summed over the disks that it occupies. */
export interface Work {
  operations: number
  seekSeconds: number
  bytes: number
  writtenBytes: number
  seconds: number
  squaredSeconds: number
  /** Of the longest operation, which is how long the request takes on idle disks. */
  slowestSeconds: number
}

/** The work of a request that starts at the beginning of a stripe. */
export function workOf(striping: Striping, drive: Drive, size: number, write: boolean): Work {
  const operations = striping.cut(0, size, write)
  const work = {
    operations,
    seekSeconds: 0,
    bytes: 0,
    writtenBytes: 0,
    seconds: 0,
    squaredSeconds: 0,
    slowestSeconds: 0
  }
  for (let i = 0; i < operations; i++) {
    const [bytes, reread] = [striping.bytes[i], striping.rereadBytes[i]]
    const seekSeconds = striping.seeks[i] * (drive.seekSeconds + drive.latencySeconds)
    const seconds = seekSeconds + bytes / drive.bytesPerSecond
    work.seekSeconds += seekSeconds
    work.bytes += bytes
    if (write) work.writtenBytes += bytes - reread
    work.seconds += seconds
    work.squaredSeconds += seconds * seconds
    work.slowestSeconds = Math.max(work.slowestSeconds, seconds)
  }
  return work
}
