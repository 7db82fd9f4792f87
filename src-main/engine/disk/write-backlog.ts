import { BUFFERED } from './operations'

/** Memory in front of the disks that answers writes. */
export interface WriteBuffer {
  bytes: number
  /** A write-back cache takes every write; a platform's own memory takes only `BUFFERED` ones. */
  takesAll: boolean
}

export const NO_BUFFER: WriteBuffer = { bytes: 0, takesAll: false }
export const buffers = ({ bytes, takesAll }: WriteBuffer, mode: number): boolean =>
  bytes > 0 && (takesAll || mode === BUFFERED)

const SECONDS = 0
const CACHE_SHARE = 1
const BUFFER_BYTES = 2
const TURN_SECONDS = 3

/** Writes that have been answered, and whose work is still to be done. A disk does it when nothing else waits. */
export class WriteBacklog {
  bufferedBytes = 0
  private readonly state: Float64Array

  /** A request waits for the write in hand, or for `longestTurn` of a long one. */
  constructor(
    disks: number,
    private readonly longestTurn: number
  ) {
    this.state = new Float64Array(4 * disks)
  }

  seconds(disk: number): number {
    return this.state[4 * disk + SECONDS]
  }

  cacheShare(disk: number): number {
    return this.state[4 * disk + CACHE_SHARE]
  }

  add(disk: number, seconds: number, cacheShare: number, bufferBytes: number): void {
    const { state } = this
    const at = 4 * disk
    state[at + SECONDS] += seconds
    state[at + CACHE_SHARE] += cacheShare
    state[at + BUFFER_BYTES] += bufferBytes
    state[at + TURN_SECONDS] = Math.min(seconds, this.longestTurn)
    this.bufferedBytes += bufferBytes
  }

  /** Works through a gap, and returns how long for: past the gap's end, if a write is then in hand. */
  work(disk: number, gap: number): number {
    const { state } = this
    const at = 4 * disk
    const all = state[at + SECONDS]
    const turn = state[at + TURN_SECONDS]
    const worked = gap >= all ? all : Math.min(all, turn > 0 ? Math.ceil(gap / turn) * turn : gap)
    const left = 1 - worked / all
    this.bufferedBytes -= state[at + BUFFER_BYTES] * (1 - left)
    state[at + SECONDS] = all - worked
    state[at + CACHE_SHARE] *= left
    state[at + BUFFER_BYTES] *= left
    return worked
  }
}
