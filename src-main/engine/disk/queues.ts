import type { Drive } from '@shared/project/drive'
import { DESK } from './desk'
import { ACTIVE, IDLE, SEEK } from './states'
import type { Ledger } from './ledger'
import { BYTES, DISKS, RESPONSES, SEEKS, TIMES, type Disks } from './operations'

/** A policy at work on one array. The request loop is shared; a governor only decides what idle disks do. */
export interface Governor {
  /** Gaps up to this long are spent idle at full speed, without asking the governor. */
  readonly quietSeconds: number
  /** Books the gap from `idleSince`, and returns when the disk is ready for a request that arrives at `arrival`. */
  wake(disk: number, idleSince: number, arrival: number): number
  /** Books the last gap, up to the ledger's end. */
  finish(disk: number, idleSince: number): void
}

// One disk's running figures lie side by side, so that an operation touches one cache line.
const FREE_AT = 0
const SEEK_COUNT = 1
const BYTES_MOVED = 2
/** The time in gaps that the governor has booked. */
const GOVERNED_SECONDS = 3

/**
 * First come, first served disks at full speed. A disk's future depends only on when it is next free, so one pass
 * over the operations in time order replaces an event queue.
 */
export class Queues implements Disks {
  readonly answersLater = false
  private readonly own: Float64Array
  private readonly positionSeconds: number

  constructor(
    private readonly drive: Drive,
    private readonly governor: Governor,
    private readonly ledger: Ledger
  ) {
    this.own = new Float64Array(4 * ledger.disks)
    this.positionSeconds = drive.seekSeconds + drive.latencySeconds
  }

  /** The hot loop. Besides serving, it only adds up what `finish` needs. */
  serve(count: number): void {
    DESK.open(this.own)
    const state = DESK.figures
    const { governor, positionSeconds } = this
    const { quietSeconds } = governor
    const secondsPerByte = 1 / this.drive.bytesPerSecond
    for (let i = 0; i < count; i++) {
      const at = DISKS[i] << 2
      const freeAt = state[at + FREE_AT]
      const arrival = TIMES[i]
      const gap = arrival - freeAt
      // max(gap, 0) without a branch, which could not be predicted.
      let start = freeAt + (gap + Math.abs(gap)) * 0.5
      if (gap > quietSeconds) {
        start = governor.wake(at >> 2, freeAt, arrival)
        state[at + GOVERNED_SECONDS] += start - freeAt
      }
      const seeks = SEEKS[i]
      const bytes = BYTES[i]
      state[at + SEEK_COUNT] += seeks
      state[at + BYTES_MOVED] += bytes
      RESPONSES[i] = (state[at + FREE_AT] = start + (seeks * positionSeconds + bytes * secondsPerByte)) - arrival
    }
  }

  settle(): void {}

  private get state(): Float64Array {
    return DESK.open(this.own)
  }

  freeAt = (disk: number): number => this.state[4 * disk + FREE_AT]
  seeks = (disk: number): number => this.state[4 * disk + SEEK_COUNT]
  bytesMoved = (disk: number): number => this.state[4 * disk + BYTES_MOVED]
  busySeconds = (disk: number): number =>
    this.seeks(disk) * this.positionSeconds + this.bytesMoved(disk) / this.drive.bytesPerSecond

  finish(): void {
    for (let disk = 0; disk < this.ledger.disks; disk++) {
      bookWork(this, disk, this.drive, this.ledger, this.state[4 * disk + GOVERNED_SECONDS])
      this.governor.finish(disk, this.freeAt(disk))
    }
  }
}

/** Books a disk's time at full speed, up to its last completion. */
export function bookWork(disks: Disks, disk: number, drive: Drive, ledger: Ledger, governedSeconds: number): void {
  const [busy, transferring] = [disks.busySeconds(disk), disks.bytesMoved(disk) / drive.bytesPerSecond]
  ledger.totals.add(IDLE, Math.max(0, disks.freeAt(disk) - busy - governedSeconds), drive.idleWatts)
  ledger.totals.add(SEEK, Math.max(0, busy - transferring), drive.seekWatts)
  ledger.totals.add(ACTIVE, transferring, drive.activeWatts)
}
