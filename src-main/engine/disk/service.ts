import { oncePer } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import { CACHEABLE, READ } from './operations'

/** A disk chooses among this many of its oldest requests. */
export const WINDOW = 32
/** Gains were measured with small requests alone. They are given in full up to one size, and not at all from the other. */
export const SMALL_BYTES = 2 ** 16
const LARGE_BYTES = 2 ** 18
/** Write IOPS are quoted for requests of this size. */
const RATED_BYTES = 4096
/** A drive's cache holds at most this many writes, however small. */
const CACHE_SLOTS = 256

/** A seek over a share d of the disk takes 0.15 + 1.594 √d average seeks; d is the gap between two uniform places. */
const seekShare = (quantile: number) => 0.15 + 1.594 * Math.sqrt(1 - Math.sqrt(1 - quantile))
const GRID = 64
export const DRAW_BITS = 12

/** How one disk spends its time on operations. The simulation and the estimates both take it from here. */
export class Service {
  /** The papers' disk: one request at a time, in turn, each at the average seek and latency. */
  readonly isPlain: boolean
  readonly secondsPerByte: number
  /** The disk time of one positioning, on average and with nothing else waiting. */
  readonly positionSeconds: number
  readonly exponent: number
  /** How far a positioning lies from its mean: equally likely values, and their standard deviation. */
  readonly deviations = new Float64Array(GRID * GRID)
  readonly deviation: number
  /** An SSD works on many requests at once, so its access time delays a request and does not occupy it. */
  readonly overlaps: boolean
  readonly accessSeconds: number
  readonly skipsSequentialSeeks: boolean
  private readonly writeSeconds: number | null
  private readonly cacheBytes: number

  constructor({
    media,
    seekSeconds,
    latencySeconds,
    bytesPerSecond,
    reorderExponent,
    readIops,
    writeIops,
    writeCacheBytes
  }: Drive) {
    const varies = media === 'hdd' && reorderExponent !== null
    this.overlaps = media === 'ssd' && readIops !== null
    this.secondsPerByte = 1 / bytesPerSecond
    this.accessSeconds = this.overlaps ? seekSeconds + latencySeconds : 0
    this.positionSeconds = this.overlaps ? 1 / (readIops ?? 1) : seekSeconds + latencySeconds
    this.exponent = varies ? reorderExponent : 0
    this.skipsSequentialSeeks = varies
    this.writeSeconds = writeIops && Math.max(0, 1 / writeIops - (this.overlaps ? 0 : RATED_BYTES / bytesPerSecond))
    this.cacheBytes = media === 'hdd' ? (writeCacheBytes ?? 0) : 0
    this.isPlain = !varies && !this.overlaps && writeIops === null && this.cacheBytes === 0

    const seeks = Array.from({ length: varies ? GRID : 0 }, (_, i) => seekShare((i + 0.5) / GRID))
    const meanShare = seeks.reduce((total, share) => total + share, 0) / GRID
    let squares = 0
    seeks.forEach((share, i) => {
      for (let turn = 0; turn < GRID; turn++) {
        const deviation = seekSeconds * (share / meanShare - 1) + latencySeconds * ((2 * turn + 1) / GRID - 1)
        this.deviations[i * GRID + turn] = deviation
        squares += deviation * deviation
      }
    })
    this.deviation = Math.sqrt(squares / GRID / GRID)
  }

  /** The share of an operation's positioning that reordering can shorten. */
  gainShare(bytes: number): number {
    return this.exponent > 0 ? smallness(bytes) : 0
  }

  /** The disk time of the positioning for a write in this mode, where it is not that of a read; else -1. */
  writePositionSeconds(bytes: number, mode: number): number {
    const { writeSeconds, positionSeconds, overlaps } = this
    if (writeSeconds === null || mode === READ) return -1
    if (overlaps) return writeSeconds
    return mode === CACHEABLE && bytes < LARGE_BYTES
      ? positionSeconds + (writeSeconds - positionSeconds) * smallness(bytes)
      : -1
  }

  /** The share of the drive's cache that a write takes; above 1 if the cache cannot hold it. */
  cacheShare(bytes: number, mode: number): number {
    return mode === CACHEABLE && this.cacheBytes > 0 ? Math.max(1 / CACHE_SLOTS, bytes / this.cacheBytes) : Infinity
  }

  /** An SSD is limited by its IOPS or by its rate, and not by their sum. */
  beyondTransfer(positionSeconds: number, bytes: number): number {
    return this.overlaps ? Math.max(0, positionSeconds - bytes * this.secondsPerByte) : positionSeconds
  }

  /** The mean positioning of a whole operation on a disk with nothing else to do. */
  meanPositionSeconds(seeks: number, bytes: number, mode: number): number {
    const own = this.writePositionSeconds(bytes, mode)
    const forWrite = own < 0 ? 0 : Math.min(1, seeks)
    return this.beyondTransfer((seeks - forWrite) * this.positionSeconds + forWrite * own, bytes)
  }
}

const smallness = (bytes: number): number =>
  bytes <= SMALL_BYTES ? 1 : bytes >= LARGE_BYTES ? 0 : (LARGE_BYTES - bytes) / (LARGE_BYTES - SMALL_BYTES)

export const serviceOf = oncePer((drive: Drive) => new Service(drive))

/** The drive as the papers see it. */
export const asPlain = (drive: Drive): Drive =>
  serviceOf(drive).isPlain
    ? drive
    : { ...drive, reorderExponent: null, readIops: null, writeIops: null, writeCacheBytes: null }
