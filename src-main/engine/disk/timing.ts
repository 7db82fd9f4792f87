// The estimates call these formulas, and the kernel is compiled from them too, so they keep to what AssemblyScript has.
import { BUFFERED, CACHEABLE, READ } from './conventions'

/** Gains were measured with small requests alone. They are given in full up to one size, and not at all from the other. */
export const SMALL_BYTES: number = 65_536
const LARGE_BYTES: number = 262_144
/** A drive's cache holds at most this many writes, however small. */
const CACHE_SLOTS: number = 256

function smallness(bytes: number): number {
  return bytes <= SMALL_BYTES ? 1 : bytes >= LARGE_BYTES ? 0 : (LARGE_BYTES - bytes) / (LARGE_BYTES - SMALL_BYTES)
}

/** Whether a write buffer of this size is for writes in this mode. */
export function isBuffered(bufferBytes: number, takesAll: boolean, mode: number): boolean {
  return bufferBytes > 0 && (takesAll || mode === BUFFERED)
}

/** How long one operation takes. */
export class Timing {
  secondsPerByte: number = 0
  /** The disk time of one positioning, on average and with nothing else waiting. */
  positionSeconds: number = 0
  exponent: number = 0
  /** An SSD works on many requests at once, so its access time delays a request and does not occupy it. */
  overlaps: boolean = false
  accessSeconds: number = 0
  /** The positioning for a small write; -1 if the drive states none. */
  writeSeconds: number = -1
  cacheBytes: number = 0

  /** The share of an operation's positioning that reordering can shorten. */
  gainShare(bytes: number): number {
    return this.exponent > 0 ? smallness(bytes) : 0
  }

  /** The disk time of the positioning for a write in this mode, where it is not that of a read; else -1. */
  writePositionSeconds(bytes: number, mode: number): number {
    if (this.writeSeconds < 0 || mode === READ) return -1
    if (this.overlaps) return this.writeSeconds
    return mode === CACHEABLE && bytes < LARGE_BYTES
      ? this.positionSeconds + (this.writeSeconds - this.positionSeconds) * smallness(bytes)
      : -1
  }

  /** The share of the drive's cache that a write takes; above 1 if the cache cannot hold it. */
  cacheShare(bytes: number, mode: number): number {
    return mode === CACHEABLE && this.cacheBytes > 0 ? Math.max(1 / CACHE_SLOTS, bytes / this.cacheBytes) : Infinity
  }

  /** The mean positioning of a whole operation on a disk with nothing else to do. */
  meanPositionSeconds(seeks: number, bytes: number, mode: number): number {
    const own = this.writePositionSeconds(bytes, mode)
    const forWrite = own < 0 ? 0 : Math.min(1, seeks)
    const position = (seeks - forWrite) * this.positionSeconds + forWrite * own
    // An SSD is limited by its IOPS or by its rate, and not by their sum.
    return this.overlaps ? Math.max(0, position - bytes * this.secondsPerByte) : position
  }
}
