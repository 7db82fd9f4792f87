import { scatter } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { groupWidth } from '@shared/project/layouts'
import type { Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import { withoutShards } from '../array/lost-shards'
import { lostShards, modeOf } from '../array/work'
import { Histogram } from '../disk/histogram'
import { Ledger } from '../disk/ledger'
import {
  ALONE,
  BYTES,
  CACHEABLE,
  DISKS,
  MODES,
  NOBODY,
  READ,
  RESPONSES,
  ROOM,
  SEEKS,
  TICKETS,
  TIMES,
  type Disks
} from '../disk/operations'
import { serviceOf } from '../disk/service'
import { Waiters } from '../disk/waiters'
import { NO_BUFFER, type WriteBuffer } from '../disk/write-backlog'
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

export interface ArraySpec {
  drive: Drive
  geometry: Geometry
  groups: number
  power: Power
  skipSequentialSeeks?: boolean
  buffer?: WriteBuffer
  /** The share of the disks that are down. */
  downShare?: number
  seed?: number
  onAnswer?: Waiters['onAnswer']
}

/** For each request in hand that someone waits for: its first operation, and the one after its last. */
const FIRSTS = new Int32Array(ROOM)
const ENDS = new Int32Array(ROOM)

/** Cuts requests into disk operations, has them served, and counts the response times. */
export class DiskArray {
  readonly ledger: Ledger
  readonly responses = new Histogram()
  readonly disks: Disks
  readonly writtenBytes: Float64Array
  readonly width: number
  operations = 0
  private readonly waiters = new Waiters(this.responses)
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
    const { drive, geometry, groups, power, buffer = NO_BUFFER, seed = 0 } = spec
    const policy = policyFor(drive, power)
    const { kind } = geometry.spread(geometry.legalGroups(groups))
    this.width = geometry.width
    this.ledger = new Ledger(groups * this.width)
    this.waiters.onAnswer = spec.onAnswer ?? null
    this.disks = policy.start({ ledger: this.ledger, waiters: this.waiters, buffer, seed }, this.width)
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
      isSimple && !this.span && !this.volumes && this.disks.answersLater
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
        DISKS[count] = disk
        TIMES[count] = time
        SEEKS[count] = BYTES[count] = 0
        MODES[count] = READ
        TICKETS[count++] = NOBODY
      }
      this.disks.serve(count)
    }
  }

  /** `runGroups` for groups of one disk, where a request is an operation. */
  private runLoneDisks({ count: all, times, objects, bytes, flags }: RequestBatch, from: number): number {
    const count = Math.min(ROOM, all - from)
    const { answersLater } = this.disks
    TIMES.set(times.subarray(from, from + count))
    BYTES.set(bytes.subarray(from, from + count))
    SEEKS.fill(1, 0, count)
    DISKS.set(objects.subarray(from, from + count))
    const anyFlags = flagsIn(flags, from, count)
    if (anyFlags & WRITE)
      for (let i = 0; i < count; i++) this.writtenBytes[DISKS[i]] += (flags[from + i] & WRITE) * BYTES[i]
    if (anyFlags & this.seekless) for (let i = 0; i < count; i++) if (flags[from + i] & SEQUENTIAL) SEEKS[i] = 0
    if (answersLater) {
      MODES.fill(READ, 0, count)
      TICKETS.fill(ALONE, 0, count)
      for (let i = 0; anyFlags & (WRITE | BACKGROUND) && i < count; i++) {
        MODES[i] = (flags[from + i] & WRITE) * CACHEABLE
        if (flags[from + i] & BACKGROUND) TICKETS[i] = NOBODY
      }
    }
    this.disks.serve(count)
    if (!answersLater) this.responses.addServed(anyFlags & BACKGROUND ? keepWaitedFor(flags, from, count) : count)
    this.operations += count
    return from + count
  }

  /** Runs as many requests as there is room for, up to the next wake-up. Returns the first that it has not run. */
  private runGroups(batch: RequestBatch, from: number): number {
    const { count: all, times, objects, offsets, bytes, flags } = batch
    this.wakeUntil(times[from])
    const { striping, width, span, writtenBytes, seekless, nextWakeUp, volumes, smallReads } = this
    const { positions, bytes: ownBytes, rereadBytes, seeks, layout } = striping
    const { answersLater } = this.disks
    const { downShare = 0 } = this.spec
    const shards = groupWidth(layout)
    const mirrored = layout.data === 1 && shards > 1
    const lost = lostShards(downShare, shards)
    // Scattered stripes leave out the disks that are down. In a group of its own, a stripe's shards keep their disks.
    const down = span ? Math.min(Math.round(downShare * span), span - 1) : 0
    const ring = span ? span - down : width
    const strides = span ? Math.max(1, Math.floor(ring / shards)) : 1
    volumes?.wakeFor(objects[from], times[from])
    let [i, count, waited] = [from, 0, 0]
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
      const isWaitedFor = (flag & BACKGROUND) === 0
      const ticket = answersLater && isWaitedFor ? this.waiters.open(parts) : NOBODY
      FIRSTS[waited] = count
      for (let part = 0; part < parts; part++, count++) {
        const disk = (DISKS[count] = firstDisk + down + wrapped(turn + positions[part] * stride, ring))
        TIMES[count] = times[i]
        SEEKS[count] = flag & seekless ? Math.max(0, seeks[part] - 1) : seeks[part]
        BYTES[count] = ownBytes[part]
        MODES[count] = write ? modeOf(striping, part) : READ
        TICKETS[count] = ticket
        if (write) writtenBytes[disk] += ownBytes[part] - rereadBytes[part]
      }
      if (isWaitedFor) ENDS[waited++] = count
    }
    this.disks.serve(count)
    if (!answersLater) this.responses.addServed(keepSlowest(waited))
    this.operations += count
    return i
  }
}

/** `place % ring`, mostly without a division or a branch that could not be predicted. */
function wrapped(place: number, ring: number): number {
  const once = place - (ring & ((ring - 1 - place) >> 31))
  return once < ring ? once : once % ring
}

const FLAGS = new Uint8Array(ROOM)
const FLAG_WORDS = new Int32Array(FLAGS.buffer)

/** Every flag that any of some requests has, found four requests at a time. */
function flagsIn(flags: Uint8Array, from: number, count: number): number {
  FLAGS.set(flags.subarray(from, from + count))
  for (let i = count; i & 3; i++) FLAGS[i] = 0
  let any = 0
  for (let word = 0; word << 2 < count; word++) any |= FLAG_WORDS[word]
  return (any | (any >> 8) | (any >> 16) | (any >> 24)) & 255
}

function keepWaitedFor(flags: Uint8Array, from: number, count: number): number {
  let waited = 0
  for (let i = 0; i < count; i++) {
    RESPONSES[waited] = RESPONSES[i]
    waited += 1 - (flags[from + i] & BACKGROUND) / BACKGROUND
  }
  return waited
}

/** A request ends with its slowest operation. Leaves one entry for each request at the front of the column. */
function keepSlowest(requests: number): number {
  for (let request = 0; request < requests; request++) {
    let slowest = RESPONSES[FIRSTS[request]]
    for (let op = FIRSTS[request] + 1; op < ENDS[request]; op++) if (RESPONSES[op] > slowest) slowest = RESPONSES[op]
    RESPONSES[request] = slowest
  }
  return requests
}

/** Ends a run at the last completion, or at `atLeastSeconds` if that is later. Returns its length. */
export function finishAll(arrays: DiskArray[], atLeastSeconds: number): number {
  for (const array of arrays) array.settle(atLeastSeconds)
  const end = Math.max(atLeastSeconds, ...arrays.map((array) => array.lastCompletion))
  for (const array of arrays) array.finish(end)
  return end
}
