import { READ, ROOM } from '../disk/conventions'
import { HAND } from '../disk/machine'
import { SEQUENTIAL, type RequestBatch } from '../workload/trace'

/**
 * Most requests of most traces are reads within one chunk, which are one operation each. This takes a run of them
 * several times as fast as cutting each would, and gives the same operations.
 */
export class SmallReads {
  constructor(
    readonly chunkBytes: number,
    private readonly data: number,
    private readonly width: number,
    /** The first so many disks of each group are down. */
    private readonly down: number,
    /** The flag of requests that need no seek, or 0. */
    private readonly seekless: number
  ) {}

  /** Puts such reads in hand, from request `from` and operation `first` on, until a time. Returns how many. */
  take(
    { count, times, objects, offsets, bytes, flags }: RequestBatch,
    from: number,
    first: number,
    until: number
  ): number {
    const { chunkBytes, data, width, down, seekless } = this
    const most = Math.min(count - from, ROOM - first)
    let taken = 0
    for (; taken < most; taken++) {
      const i = from + taken
      const offset = offsets[i]
      const chunk = offset < chunkBytes ? 0 : Math.floor(offset / chunkBytes)
      if ((flags[i] & ~SEQUENTIAL) !== 0 || offset - chunk * chunkBytes + bytes[i] > chunkBytes || times[i] >= until)
        break
      let disk = objects[i]
      if (chunk > 0 || down > 0) {
        const turn = disk % width
        const place = (turn + (chunk % data)) % width
        if (place < down) break
        disk += place - turn
      }
      const op = first + taken
      HAND.disks[op] = disk
      HAND.times[op] = times[i]
      HAND.seeks[op] = flags[i] & seekless ? 0 : 1
      HAND.bytes[op] = bytes[i]
      HAND.modes[op] = READ
      HAND.parts[op] = 1
    }
    return taken
  }
}
