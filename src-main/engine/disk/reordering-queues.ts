import { grown } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { MIB } from '@shared/quantities/units'
import type { Ledger } from './ledger'
import { BYTES, DISKS, MODES, READ, SEEKS, TICKETS, TIMES, type Disks } from './operations'
import { bookWork, type Governor } from './queues'
import { DRAW_BITS, serviceOf, SMALL_BYTES, WINDOW, type Service } from './service'
import type { Waiters } from './waiters'
import { buffers, WriteBacklog, type WriteBuffer } from './write-backlog'

// One disk's running figures.
const FREE_AT = 0
const SEEK_COUNT = 1
const BYTES_MOVED = 2
const GOVERNED_SECONDS = 3
const POSITION_SECONDS = 4
/** When it last came out of a rest. */
const READY_AT = 5
const WAITING = 6
/** Where its waiting operations lie; 0 while it has no place. */
const PLACE = 7

// One waiting operation: `GAINABLE` seconds of its service shrink with the queue, and `FIXED` ones do not.
const ARRIVAL = 0
const GAINABLE = 1
const FIXED = 2
const TICKET = 3
/** The padding keeps the places from all falling in the same lines of the processor's cache. */
const PLACE_SIZE = 4 * WINDOW + 8
/** Disks keep their places until there are this many, and then share them. */
const KEPT_PLACES = 4096

/** A full buffer has every disk report its progress, at most this often. */
const BUFFER_CHECK_SECONDS = 0.05

export interface Surroundings {
  ledger: Ledger
  waiters: Waiters
  buffer: WriteBuffer
  seed: number
}

/**
 * Disks that reorder their queues and cache their writes. There is still no event queue: a disk catches up with the
 * clock when its next operation arrives, and answers through `Waiters`. Once its window is full, later arrivals cannot
 * change its next choice, so it never holds more than that.
 */
export class ReorderingQueues implements Disks {
  readonly answersLater = true
  private readonly service: Service
  private readonly ledger: Ledger
  private readonly waiters: Waiters
  private readonly buffer: WriteBuffer
  private readonly state: Float64Array
  private readonly backlog: WriteBacklog
  private readonly gains: Float64Array
  private readonly random: Int32Array
  private places = new Float64Array(0)
  private readonly freePlaces: number[] = []
  private placesMade = 0
  private hasWritten = false
  private bufferCheckedAt = -Infinity

  constructor(
    private readonly drive: Drive,
    private readonly governor: Governor,
    { ledger, waiters, buffer, seed }: Surroundings
  ) {
    const service = (this.service = serviceOf(drive))
    this.ledger = ledger
    this.waiters = waiters
    this.buffer = buffer
    this.state = new Float64Array(8 * ledger.disks)
    this.backlog = new WriteBacklog(ledger.disks, service.positionSeconds + MIB * service.secondsPerByte)
    this.gains = new Float64Array(WINDOW + 1).map((_, waiting) => Math.max(1, waiting) ** -service.exponent)
    this.random = Int32Array.of(Math.imul(seed + 1, 0x9e3779b9) | 1)
  }

  /** The methods that it calls take whole numbers where they can, since any other is boxed unless the call is inlined. */
  serve(count: number): void {
    const { state, service, governor, waiters } = this
    const { positionSeconds, secondsPerByte, deviations, overlaps } = service
    const { quietSeconds } = governor
    const gainsInFull = service.exponent > 0 ? SMALL_BYTES : -1
    for (let i = 0; i < count; i++) {
      const disk = DISKS[i]
      const at = disk << 3
      const arrival = TIMES[i]
      const seeks = SEEKS[i]
      const bytes = BYTES[i]
      while (state[at + WAITING] > 0 && state[at + FREE_AT] <= arrival) this.pick(at)
      if (this.hasWritten && state[at + FREE_AT] < arrival) this.workOffBefore(i)
      let start = state[at + FREE_AT]
      if (arrival - start > quietSeconds) {
        const ready = governor.wake(disk, start, arrival)
        state[at + GOVERNED_SECONDS] += ready - start
        start = state[at + READY_AT] = ready
      } else if (start < arrival) start = arrival
      state[at + SEEK_COUNT] += seeks
      state[at + BYTES_MOVED] += bytes
      state[at + FREE_AT] = start
      if (MODES[i] !== READ || seeks !== 1 || overlaps || (start > arrival && bytes > gainsInFull)) {
        this.take(i)
        continue
      }
      const position = positionSeconds + deviations[this.draw() >>> (32 - DRAW_BITS)]
      const transfer = bytes * secondsPerByte
      state[at + POSITION_SECONDS] += position
      if (start > arrival) {
        const slot = this.join(i)
        this.places[slot + GAINABLE] = position
        this.places[slot + FIXED] = transfer
      } else {
        state[at + FREE_AT] = arrival + (position + transfer)
        waiters.answer(TICKETS[i], arrival, position + transfer)
      }
    }
  }

  /** When the next of the waiting operations starts; Infinity if none waits. */
  nextStart(disk: number): number {
    return this.state[8 * disk + WAITING] > 0 ? this.state[8 * disk + FREE_AT] : Infinity
  }

  /** Starts what a disk would have started by `time`. */
  catchUp(disk: number, time: number): void {
    const { state, backlog } = this
    const at = disk << 3
    while (state[at + WAITING] > 0 && state[at + FREE_AT] <= time) this.pick(at)
    if (backlog.seconds(disk) > 0 && state[at + FREE_AT] < time)
      state[at + FREE_AT] += backlog.work(disk, time - state[at + FREE_AT])
  }

  settle(): void {
    for (let disk = 0; disk < this.ledger.disks; disk++) this.catchUp(disk, Infinity)
  }

  freeAt = (disk: number): number => this.state[8 * disk + FREE_AT]
  seeks = (disk: number): number => this.state[8 * disk + SEEK_COUNT]
  bytesMoved = (disk: number): number => this.state[8 * disk + BYTES_MOVED]
  busySeconds = (disk: number): number =>
    this.state[8 * disk + POSITION_SECONDS] + this.bytesMoved(disk) * this.service.secondsPerByte

  finish(): void {
    for (let disk = 0; disk < this.ledger.disks; disk++) {
      bookWork(this, disk, this.drive, this.ledger, this.state[8 * disk + GOVERNED_SECONDS])
      this.governor.finish(disk, this.freeAt(disk))
    }
  }

  /** Marsaglia's xorshift: a full generator would cost more than the rest of an operation. */
  private draw(): number {
    let x = this.random[0]
    x ^= x << 13
    x ^= x >>> 17
    return (this.random[0] = x ^ (x << 5))
  }

  /** Any operation but a plain read that is small or finds its disk idle. */
  private take(op: number): void {
    const { state, service } = this
    const at = DISKS[op] << 3
    if (MODES[op] !== READ && this.holdBack(op)) return
    const arrival = TIMES[op]
    const seeks = SEEKS[op]
    const bytes = BYTES[op]
    const own = service.writePositionSeconds(bytes, MODES[op])
    const varying = own < 0 ? seeks : Math.max(0, seeks - 1)
    const deviation = service.deviations[this.draw() >>> (32 - DRAW_BITS)] * Math.min(1, varying)
    const position = service.meanPositionSeconds(seeks, bytes, MODES[op]) + deviation
    const gainable = (varying * service.positionSeconds + deviation) * service.gainShare(bytes)
    const seconds = position + bytes * service.secondsPerByte
    state[at + POSITION_SECONDS] += position
    if (state[at + WAITING] === 0 && (gainable === 0 || state[at + FREE_AT] <= arrival)) {
      // What gains nothing is served in turn, so its end is known at once.
      const end = (state[at + FREE_AT] += seconds)
      return this.waiters.answer(
        TICKETS[op],
        arrival,
        end - arrival + (service.overlaps ? Math.max(0, service.accessSeconds - position) : 0)
      )
    }
    const slot = this.join(op)
    this.places[slot + GAINABLE] = gainable
    this.places[slot + FIXED] = seconds - gainable
  }

  /** Adds an operation to those that wait. Returns its slot, in which its service is still to be entered. */
  private join(op: number): number {
    const { state } = this
    const at = DISKS[op] << 3
    if (state[at + WAITING] === WINDOW) this.pick(at)
    if (state[at + PLACE] === 0) state[at + PLACE] = this.freePlaces.pop() ?? this.newPlace()
    const slot = (state[at + PLACE] + 4 * state[at + WAITING]++) | 0
    this.places[slot + ARRIVAL] = TIMES[op]
    this.places[slot + TICKET] = TICKETS[op]
    return slot
  }

  /** Spends the gap before an operation on the writes that its disk has already answered. */
  private workOffBefore(op: number): void {
    const { state, backlog } = this
    const disk = DISKS[op]
    if (backlog.seconds(disk) > 0)
      state[8 * disk + FREE_AT] += backlog.work(disk, TIMES[op] - state[8 * disk + FREE_AT])
  }

  /** Answers a write from the buffer or the drive's cache, if there is room. What it must read first stays in hand. */
  private holdBack(op: number): boolean {
    const { state, service, backlog, buffer } = this
    const disk = DISKS[op]
    const arrival = TIMES[op]
    const seeks = SEEKS[op]
    const bytes = BYTES[op]
    const mode = MODES[op]
    const inBuffer = buffers(buffer, mode) && this.bufferHasRoom(bytes, arrival)
    const readsFirst = !inBuffer && seeks > 1
    const written = readsFirst ? bytes / 2 : bytes
    const share = inBuffer ? 0 : service.cacheShare(written, mode)
    if (!inBuffer && backlog.cacheShare(disk) + share > 1) return false
    const position = service.meanPositionSeconds(readsFirst ? 1 : seeks, bytes, mode)
    const transfer = written * service.secondsPerByte
    state[8 * disk + POSITION_SECONDS] += position
    if (position + transfer > 0) backlog.add(disk, position + transfer, share, inBuffer ? bytes : 0)
    this.hasWritten = true
    if (readsFirst) {
      SEEKS[op] = seeks - 1
      BYTES[op] = bytes - written
      MODES[op] = READ
      return false
    }
    this.waiters.answer(
      TICKETS[op],
      arrival,
      transfer + (inBuffer ? 0 : Math.max(0, state[8 * disk + READY_AT] - arrival))
    )
    return true
  }

  private bufferHasRoom(bytes: number, time: number): boolean {
    const { backlog, buffer } = this
    if (
      backlog.bufferedBytes + bytes > buffer.bytes &&
      bytes <= buffer.bytes &&
      time >= this.bufferCheckedAt + BUFFER_CHECK_SECONDS
    ) {
      this.bufferCheckedAt = time
      for (let disk = 0; disk < this.ledger.disks; disk++) this.catchUp(disk, time)
    }
    return backlog.bufferedBytes + bytes <= buffer.bytes
  }

  /** Serves one of the waiting operations, at random: that gives the long tail of a real queue. */
  private pick(at: number): void {
    const { state, places } = this
    const waiting = state[at + WAITING]-- | 0
    const place = state[at + PLACE] | 0
    const slot = place + 4 * (((this.draw() >>> 16) * waiting) >>> 16)
    const last = place + 4 * (waiting - 1)
    const gained = places[slot + GAINABLE] * (1 - this.gains[waiting])
    const end = (state[at + FREE_AT] += places[slot + GAINABLE] - gained + places[slot + FIXED])
    state[at + POSITION_SECONDS] -= gained
    this.waiters.answer(places[slot + TICKET] | 0, places[slot + ARRIVAL], end - places[slot + ARRIVAL])
    places[slot + ARRIVAL] = places[last + ARRIVAL]
    places[slot + GAINABLE] = places[last + GAINABLE]
    places[slot + FIXED] = places[last + FIXED]
    places[slot + TICKET] = places[last + TICKET]
    if (this.placesMade < KEPT_PLACES || waiting > 1) return
    this.freePlaces.push(place)
    state[at + PLACE] = 0
  }

  private newPlace(): number {
    const place = PLACE_SIZE * ++this.placesMade
    if (place >= this.places.length) this.places = grown(this.places, 2 * place + 8 * PLACE_SIZE)
    return place
  }
}
