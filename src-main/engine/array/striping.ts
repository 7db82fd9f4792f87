import type { Drive } from '@shared/project/drive'
import type { Layout } from '@shared/project/scenario'

/**
 * Cuts one request into an operation for each disk that it occupies. Position 0 is the disk with the object's first
 * chunk, and positions k to k + m − 1 hold its parity. The arrays are reused, so nothing is allocated.
 */
export class Striping {
  readonly positions: Int32Array
  /** Bytes that the disk transfers; of these, `rereadBytes` are read back first, at the price of a second seek. */
  readonly bytes: Float64Array
  readonly rereadBytes: Float64Array
  private readonly data: number
  private readonly parity: number
  private readonly chunk: number

  constructor({ data, parity, chunkBytes }: Layout) {
    this.data = data
    this.parity = parity
    this.chunk = chunkBytes
    this.positions = new Int32Array(data + parity)
    this.bytes = new Float64Array(data + parity)
    this.rereadBytes = new Float64Array(data + parity)
  }

  /** Returns the number of operations. A read of a mirror takes position 0, which stands for any one copy. */
  cut(offset: number, size: number, write: boolean): number {
    const { data, parity, chunk, positions, bytes, rereadBytes } = this
    if (data === 1) {
      const copies = write ? parity + 1 : 1
      for (let i = 0; i < copies; i++) {
        positions[i] = i
        bytes[i] = size
      }
      return copies
    }

    const stripe = data * chunk
    const from = offset - Math.floor(offset / stripe) * stripe
    const stripes = Math.floor((from + size) / stripe)
    const to = from + size - stripes * stripe
    const wholeBytes = Math.max(0, stripes - (from > 0 ? 1 : 0)) * chunk
    const modifies = write && parity > 0
    const firstChunk = Math.floor(from / chunk)
    let count = Math.max(1, Math.min(data, Math.ceil((from + size) / chunk) - firstChunk))
    for (let i = 0, position = firstChunk; i < count; i++, position = position + 1 === data ? 0 : position + 1) {
      const start = position * chunk
      const own = stripes * chunk + within(to - start, chunk) - within(from - start, chunk)
      positions[i] = position
      rereadBytes[i] = modifies ? own - wholeBytes : 0
      bytes[i] = own + rereadBytes[i]
    }
    if (!modifies) return count

    const head = from > 0 && stripes > 0 ? within(stripe - from, chunk) : 0
    const partial = stripes === 0 ? within(size, chunk) : head + within(to, chunk)
    for (let i = 0; i < parity; i++, count++) {
      positions[count] = data + i
      rereadBytes[count] = partial
      bytes[count] = wholeBytes + 2 * partial
    }
    return count
  }
}

const within = (value: number, limit: number): number => (value < 0 ? 0 : value > limit ? limit : value)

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
    const seekSeconds = (reread > 0 ? 2 : 1) * (drive.seekSeconds + drive.latencySeconds)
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
