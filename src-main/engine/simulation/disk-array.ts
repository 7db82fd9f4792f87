import { groupWidth } from '@shared/project/layouts'
import { scatter } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Layout, Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import { policyFor } from '../power/registry'
import { SEQUENTIAL, WRITE, type RequestBatch } from '../workload/trace'
import { Histogram } from './histogram'
import { Ledger } from '../disk/ledger'
import { BYTES, DISKS, RESPONSES, ROOM, SEEKS, TIMES, type Disks } from '../disk/operations'
import { ChunkStriping } from '../platform/chunk-striping'
import type { Striping } from '../platform/striping'

/** A request flag: a copy or a migration, which occupies disks but has nobody waiting for it. */
export const BACKGROUND = 4

export interface ArraySpec {
  drive: Drive
  layout: Layout
  groups: number
  power: Power
  skipSequentialSeeks: boolean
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
  private readonly striping: Striping
  /** The flag of requests that need no seek, or 0. */
  private readonly seekless: number
  private readonly wakeUpSeconds: number
  private nextWakeUp: number

  constructor(readonly spec: ArraySpec) {
    const { drive, layout, power } = spec
    this.width = groupWidth(layout)
    this.ledger = new Ledger(spec.groups * this.width)
    this.disks = policyFor(drive, power).start(this.ledger, this.width)
    this.writtenBytes = new Float64Array(this.ledger.disks)
    this.striping = new ChunkStriping(layout)
    this.seekless = spec.skipSequentialSeeks ? SEQUENTIAL : 0
    this.wakeUpSeconds = power.policy === 'always-on' ? Infinity : DAY / power.wakeUpsPerDay
    this.nextWakeUp = this.wakeUpSeconds / 2
  }

  /** In place of each object, the batch has the disk that holds its first chunk. */
  run(batch: RequestBatch): void {
    const plain = this.width === 1 && this.wakeUpSeconds === Infinity
    for (let from = 0; from < batch.count;) from = plain ? this.runLoneDisks(batch, from) : this.runGroups(batch, from)
  }

  /** For a run that ends in a lull: the next morning's spin-ups are part of its cycle, for disks in daily use. */
  resumeAt(time: number, leastSeeks = (3 * time) / DAY): void {
    this.wakeUntil(time)
    this.wake(time, leastSeeks)
  }

  /** Makes the background wake-ups that fall due by `time`. */
  wakeUntil(time: number): void {
    for (; this.nextWakeUp <= time; this.nextWakeUp += this.wakeUpSeconds) this.wake(this.nextWakeUp, 0)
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
  private wake(time: number, leastSeeks: number): void {
    for (let disk = 0; disk < this.ledger.disks;) {
      let count = 0
      for (; disk < this.ledger.disks && count < ROOM; disk++)
        if (this.disks.seeks(disk) >= leastSeeks) DISKS[count++] = disk
      TIMES.fill(time, 0, count)
      SEEKS.fill(0, 0, count)
      BYTES.fill(0, 0, count)
      this.disks.serve(count)
    }
  }

  /** `runGroups` for groups of one disk, where a request is an operation. */
  private runLoneDisks({ count: all, times, objects, bytes, flags }: RequestBatch, from: number): number {
    const count = Math.min(ROOM, all - from)
    TIMES.set(times.subarray(from, from + count))
    BYTES.set(bytes.subarray(from, from + count))
    SEEKS.fill(1, 0, count)
    DISKS.set(objects.subarray(from, from + count))
    const anyFlags = flagsIn(flags, from, count)
    if (anyFlags & WRITE)
      for (let i = 0; i < count; i++) this.writtenBytes[DISKS[i]] += (flags[from + i] & WRITE) * BYTES[i]
    if (anyFlags & this.seekless) for (let i = 0; i < count; i++) if (flags[from + i] & SEQUENTIAL) SEEKS[i] = 0
    this.disks.serve(count)
    let waited = count
    if (anyFlags & BACKGROUND) {
      waited = 0
      for (let i = 0; i < count; i++) {
        RESPONSES[waited] = RESPONSES[i]
        waited += 1 - (flags[from + i] & BACKGROUND) / BACKGROUND
      }
    }
    this.responses.addServed(waited)
    this.operations += count
    return from + count
  }

  /** Runs as many requests as there is room for, up to the next wake-up. Returns the first that it has not run. */
  private runGroups({ count: all, times, objects, offsets, bytes, flags }: RequestBatch, from: number): number {
    this.wakeUntil(times[from])
    const { striping, width, writtenBytes, seekless, nextWakeUp } = this
    const { positions, bytes: ownBytes, rereadBytes } = striping
    const mirrored = this.spec.layout.data === 1 && width > 1
    let [i, count, waited] = [from, 0, 0]
    for (; i < all && count + width <= ROOM && times[i] < nextWakeUp; i++) {
      const flag = flags[i]
      const write = (flag & WRITE) !== 0
      const home = objects[i]
      const firstDisk = home - (home % width)
      // Any copy of a mirror can be read; a sequential run stays on one.
      const turn =
        mirrored && (flag & seekless) === 0 ? scatter((this.operations + count) | 0, width) : home - firstDisk
      const parts = striping.cut(offsets[i], bytes[i], write)
      FIRSTS[waited] = count
      for (let part = 0; part < parts; part++, count++) {
        const place = turn + positions[part]
        const disk = (DISKS[count] = firstDisk + (place < width ? place : place - width))
        TIMES[count] = times[i]
        SEEKS[count] = (flag & seekless ? 0 : 1) + (rereadBytes[part] > 0 ? 1 : 0)
        BYTES[count] = ownBytes[part]
        if (write) writtenBytes[disk] += ownBytes[part] - rereadBytes[part]
      }
      if ((flag & BACKGROUND) === 0) ENDS[waited++] = count
    }
    this.disks.serve(count)
    keepSlowest(waited)
    this.responses.addServed(waited)
    this.operations += count
    return i
  }
}

function flagsIn(flags: Uint8Array, from: number, count: number): number {
  let anyFlags = 0
  for (let i = from, to = from + count; i < to; i++) anyFlags |= flags[i]
  return anyFlags
}

/** A request ends with its slowest operation. Leaves one entry for each request at the front of the column. */
function keepSlowest(requests: number): void {
  for (let request = 0; request < requests; request++) {
    let slowest = RESPONSES[FIRSTS[request]]
    for (let op = FIRSTS[request] + 1; op < ENDS[request]; op++) if (RESPONSES[op] > slowest) slowest = RESPONSES[op]
    RESPONSES[request] = slowest
  }
}

/** Ends a run at the last completion, or at `atLeastSeconds` if that is later. Returns its length. */
export function finishAll(arrays: DiskArray[], atLeastSeconds: number): number {
  for (const array of arrays) array.wakeUntil(atLeastSeconds)
  const end = Math.max(atLeastSeconds, ...arrays.map((array) => array.lastCompletion))
  for (const array of arrays) array.finish(end)
  return end
}
