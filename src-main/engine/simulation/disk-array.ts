import { scatter } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { groupWidth } from '@shared/project/layouts'
import type { Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import { withoutShards } from '../array/lost-shards'
import { lostShards, modeOf } from '../array/work'
import { CACHEABLE, READ, ROOM } from '../disk/conventions'
import type { Disks } from '../disk/disks'
import type { Histogram } from '../disk/histogram'
import { Ledger } from '../disk/ledger'
import { HAND } from '../disk/machine'
import type { Surroundings } from '../disk/queues'
import { serviceOf } from '../disk/service'
import { NO_BUFFER } from '../disk/write-buffer'
import { ChunkStriping } from '../platform/chunk-striping'
import type { Geometry } from '../platform/platform'
import type { Striping } from '../platform/striping'
import { policyFor } from '../power/registry'
import { SEQUENTIAL, WRITE, type RequestBatch } from '../workload/trace'
import { SmallReads } from './small-reads'
import { Volumes } from './volumes'

/** A request flag: a copy or a migration, which occupies disks but has nobody waiting for it. */
export const BACKGROUND = 4
/** A request flag: it goes to disks of the same pool that are not simulated, and only keeps these awake. */
export const ELSEWHERE = 8

export interface ArraySpec extends Partial<Omit<Surroundings, 'ledger'>> {
  drive: Drive
  geometry: Geometry
  groups: number
  power: Power
  skipSequentialSeeks?: boolean
  /** The share of the disks that are down. */
  downShare?: number
  /** How many disks, evenly spread, are watched for the timeline. */
  shown?: number
}

const NO_FLAGS = Buffer.alloc(ROOM)

/** Cuts requests into disk operations, and has them served. Only its ledger outlasts the making of the next array. */
export class DiskArray {
  readonly ledger: Ledger
  readonly disks: Disks
  readonly writtenBytes: Float64Array
  readonly width: number
  operations = 0
  private readonly striping: Striping
  /** The disks over which stripes are scattered; 0 where a stripe fills its group. */
  private readonly span: number
  private readonly volumes: Volumes | null
  /** The flag of requests that need no seek, or 0. */
  private readonly seekless: number
  private readonly smallReads: SmallReads | null
  private readonly wakeUpSeconds: number
  private nextWakeUp: number

  constructor(readonly spec: ArraySpec) {
    const { drive, geometry, groups, power, buffer = NO_BUFFER, seed = 0, beside = false, onAnswer } = spec
    const policy = policyFor(drive, power)
    const { kind } = geometry.spread(geometry.legalGroups(groups))
    this.width = geometry.width
    const disks = groups * this.width
    const shown = Math.min(spec.shown ?? 0, disks)
    this.ledger = new Ledger(
      disks,
      Array.from({ length: shown }, (_, i) => Math.floor((i * disks) / shown))
    )
    this.disks = policy.start({ ledger: this.ledger, buffer, seed, beside, onAnswer }, this.width)
    this.writtenBytes = new Float64Array(this.ledger.disks)
    this.striping = geometry.striping()
    this.span = kind === 'placed' ? this.ledger.disks : kind === 'declustered' ? this.width : 0
    this.volumes =
      geometry.restsAsOne && policy.quietSeconds < Infinity
        ? new Volumes(
            this.ledger.disks,
            geometry.spreadsEvenly ? this.ledger.disks : this.width,
            policy.quietSeconds,
            (time, from, to) => this.wake(time, 0, from, to)
          )
        : null
    this.seekless = spec.skipSequentialSeeks || serviceOf(drive).skipsSequentialSeeks ? SEQUENTIAL : 0
    const { layout } = this.striping
    const { downShare = 0 } = spec
    const isSimple = this.striping instanceof ChunkStriping && layout.data > 1 && groupWidth(layout) === this.width
    this.smallReads =
      isSimple && !this.span && !this.volumes
        ? new SmallReads(
            layout.chunkBytes,
            layout.data,
            this.width,
            downShare && lostShards(downShare, this.width),
            this.seekless
          )
        : null
    this.wakeUpSeconds = power.policy === 'always-on' ? Infinity : DAY / power.wakeUpsPerDay
    this.nextWakeUp = this.wakeUpSeconds / 2
  }

  /** In place of each object, the batch has the disk that holds its first chunk. */
  run(batch: RequestBatch): void {
    const lone =
      batch.count > 1 &&
      this.width === 1 &&
      !this.span &&
      !this.volumes &&
      this.wakeUpSeconds === Infinity &&
      this.striping instanceof ChunkStriping
    for (let from = 0; from < batch.count;) from = lone ? this.runLoneDisks(batch, from) : this.runGroups(batch, from)
  }

  /** For a run that ends in a lull: the next morning's spin-ups are part of its cycle, for disks in daily use. */
  resumeAt(time: number, leastSeeks = (3 * time) / DAY): void {
    this.volumes?.close()
    this.wakeUntil(time)
    this.wake(time, leastSeeks)
  }

  /** Makes the background wake-ups that fall due by `time`. */
  wakeUntil(time: number): void {
    for (; this.nextWakeUp <= time; this.nextWakeUp += this.wakeUpSeconds) {
      this.volumes?.close()
      this.wake(this.nextWakeUp, 0)
    }
  }

  /** No more requests come before `time`, or after it. */
  settle(time: number): void {
    this.volumes?.close()
    this.wakeUntil(time)
    this.disks.settle()
  }

  get responses(): Histogram {
    return this.disks.responses
  }

  get lastCompletion(): number {
    let last = 0
    for (let disk = 0; disk < this.ledger.disks; disk++) last = Math.max(last, this.disks.freeAt(disk))
    return last
  }

  /** Books every disk up to `end`, which must not be before `lastCompletion`. */
  finish(end: number): void {
    this.ledger.end = end
    this.disks.finish()
  }

  /** Gives disks an operation that takes no time, as a SMART poll does. */
  private wake(time: number, leastSeeks: number, from = 0, to = this.ledger.disks): void {
    for (let disk = from; disk < to;) {
      let count = 0
      for (; disk < to && count < ROOM; disk++) {
        if (leastSeeks > 0 && this.disks.seeks(disk) < leastSeeks) continue
        HAND.disks[count] = disk
        HAND.times[count] = time
        HAND.seeks[count] = HAND.bytes[count] = 0
        HAND.modes[count] = READ
        HAND.parts[count++] = 0
      }
      this.disks.serve(count)
    }
  }

  /** `runGroups` for groups of one disk, where a request is an operation. */
  private runLoneDisks({ count: all, times, objects, bytes, flags }: RequestBatch, from: number): number {
    const count = Math.min(ROOM, all - from)
    HAND.times.set(times.subarray(from, from + count))
    HAND.bytes.set(bytes.subarray(from, from + count))
    HAND.seeks.fill(1, 0, count)
    HAND.disks.set(objects.subarray(from, from + count))
    HAND.modes.fill(READ, 0, count)
    HAND.parts.fill(1, 0, count)
    if (NO_FLAGS.compare(flags, from, from + count, 0, count) !== 0) this.heedFlags(flags.subarray(from, from + count))
    this.disks.serve(count)
    this.operations += count
    return from + count
  }

  /** Changes the operations in hand from the plain reads that they were taken for. */
  private heedFlags(flags: Uint8Array): void {
    const { writtenBytes, seekless } = this
    for (let i = 0; i < flags.length; i++) {
      const flag = flags[i]
      writtenBytes[HAND.disks[i]] += (flag & WRITE) * HAND.bytes[i]
      HAND.modes[i] = (flag & WRITE) * CACHEABLE
      if (flag & BACKGROUND) HAND.parts[i] = 0
      if (flag & seekless) HAND.seeks[i] = 0
    }
  }

  /** Runs as many requests as there is room for, up to the next wake-up. Returns the first that it has not run. */
  private runGroups(batch: RequestBatch, from: number): number {
    const { count: all, times, objects, offsets, bytes, flags } = batch
    this.wakeUntil(times[from])
    const { striping, width, span, writtenBytes, seekless, nextWakeUp, volumes, smallReads } = this
    const { positions, bytes: ownBytes, rereadBytes, seeks, layout } = striping
    const { downShare = 0 } = this.spec
    const shards = groupWidth(layout)
    const mirrored = layout.data === 1 && shards > 1
    const lost = lostShards(downShare, shards)
    // Scattered stripes leave out the disks that are down. In a group of its own, a stripe's shards keep their disks.
    const down = span ? Math.min(Math.round(downShare * span), span - 1) : 0
    const ring = span ? span - down : width
    const strides = span ? Math.max(1, Math.floor(ring / shards)) : 1
    volumes?.wakeFor(objects[from], times[from])
    let i = from
    let count = 0
    for (; i < all && count + shards <= ROOM && times[i] < nextWakeUp; i++) {
      if (smallReads !== null && bytes[i] <= smallReads.chunkBytes && (flags[i] & WRITE) === 0) {
        const taken = smallReads.take(batch, i, count, nextWakeUp)
        count += taken
        i += Math.max(0, taken - 1)
        if (taken > 0) continue
      }
      const home = objects[i]
      if (volumes && !volumes.isAwakeFor(home, times[i])) break
      const flag = flags[i]
      if (flag & ELSEWHERE) continue
      const write = (flag & WRITE) !== 0
      const firstDisk = home - (home % (span || width))
      const chance = mirrored || span || downShare > 0 ? scatter((this.operations + count) | 0, 2 ** 30) : 0
      // Any copy of a mirror can be read; a sequential run stays on one.
      const turn = (mirrored || down > 0) && (flag & seekless) === 0 ? chance % ring : wrapped(home - firstDisk, ring)
      const stride = strides > 1 ? 1 + ((chance >> 4) % strides) : 1
      let parts = striping.cut(offsets[i], bytes[i], write)
      if (downShare > 0 && (!span || scatter(chance, 2 ** 30) < downShare * shards * 2 ** 30))
        parts = withoutShards(
          striping,
          parts,
          write,
          span ? (chance >> 10) % shards : (shards - turn) % shards,
          lost,
          (chance >> 16) % shards
        )
      for (let part = 0; part < parts; part++, count++) {
        const disk = (HAND.disks[count] = firstDisk + down + wrapped(turn + positions[part] * stride, ring))
        HAND.times[count] = times[i]
        HAND.seeks[count] = flag & seekless ? Math.max(0, seeks[part] - 1) : seeks[part]
        HAND.bytes[count] = ownBytes[part]
        HAND.modes[count] = write ? modeOf(striping, part) : READ
        HAND.parts[count] = flag & BACKGROUND ? 0 : parts
        if (write) writtenBytes[disk] += ownBytes[part] - rereadBytes[part]
      }
    }
    this.disks.serve(count)
    this.operations += count
    return i
  }
}

/** `place % ring`, mostly without a division or a branch that could not be predicted. */
function wrapped(place: number, ring: number): number {
  const once = place - (ring & ((ring - 1 - place) >> 31))
  return once < ring ? once : once % ring
}

/** Ends a run at the last completion, or at `atLeastSeconds` if that is later. Returns its length. */
export function finishAll(arrays: DiskArray[], atLeastSeconds: number): number {
  for (const array of arrays) array.settle(atLeastSeconds)
  const end = Math.max(atLeastSeconds, ...arrays.map((array) => array.lastCompletion))
  for (const array of arrays) array.finish(end)
  return end
}
