import { oncePer } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import { DRAW_BITS } from './conventions'
import { Timing } from './timing'

/** Write IOPS are quoted for requests of this size. */
const RATED_BYTES = 4096

/** A seek over a share d of the disk takes 0.15 + 1.594 √d average seeks; d is the gap between two uniform places. */
const seekShare = (quantile: number) => 0.15 + 1.594 * Math.sqrt(1 - Math.sqrt(1 - quantile))
const GRID = 2 ** (DRAW_BITS / 2)

/** How one disk spends its time on operations. The simulation and the estimates both take it from here. */
export class Service extends Timing {
  /** The papers' disk: one request at a time, in turn, each at the average seek and latency. */
  readonly isPlain: boolean
  /** How far a positioning lies from its mean: equally likely values, and their standard deviation. */
  readonly deviations = new Float64Array(GRID * GRID)
  readonly deviation: number
  readonly skipsSequentialSeeks: boolean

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
    super()
    const varies = media === 'hdd' && reorderExponent !== null
    this.overlaps = media === 'ssd' && readIops !== null
    this.secondsPerByte = 1 / bytesPerSecond
    this.accessSeconds = this.overlaps ? seekSeconds + latencySeconds : 0
    this.positionSeconds = this.overlaps ? 1 / (readIops ?? 1) : seekSeconds + latencySeconds
    this.exponent = varies ? reorderExponent : 0
    this.skipsSequentialSeeks = varies
    if (writeIops !== null)
      this.writeSeconds = Math.max(0, 1 / writeIops - (this.overlaps ? 0 : RATED_BYTES / bytesPerSecond))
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
}

export const serviceOf = oncePer((drive: Drive) => new Service(drive))

/** The drive as the papers see it. */
export const asPlain = (drive: Drive): Drive =>
  serviceOf(drive).isPlain
    ? drive
    : { ...drive, reorderExponent: null, readIops: null, writeIops: null, writeCacheBytes: null }
