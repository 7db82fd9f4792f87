import type { Drive } from '@shared/project/drive'
import type { Ledger } from '../disk/ledger'
import { HAND } from '../disk/machine'
import { atSpeed } from './modes'
import type { Stagger } from './stagger'
import { ACTIVE, IDLE, LOW_SPEED, SEEK, SPIN_DOWN, SPIN_UP, STANDBY } from '../disk/states'

// What is tallied for each disk at each level. The ledger is written from these at the end.
const SEEK_COUNT = 0
const BYTES_MOVED = 1
const IDLE_SECONDS = 2
const TALLIES = 3

/** Disks that can change speed. Level 0 is stopped, and the last level is full speed. */
export class Spindles {
  readonly level: Uint8Array
  /** When each disk has done its work and its changes of speed; its work alone; and its changes alone. */
  readonly freeAt: Float64Array
  readonly workedUntil: Float64Array
  readonly changesUntil: Float64Array
  readonly top: number
  /** The drive at each level. */
  readonly speeds: Drive[]
  private readonly positionSeconds: Float64Array
  private readonly secondsPerByte: Float64Array
  /** By `from × levels + to`: how long a change takes, and how often it was made. */
  private readonly changeTimes: Float64Array
  private readonly changes: Float64Array
  private readonly tally: Float64Array
  private readonly rose: Uint8Array

  constructor(
    private readonly drive: Drive,
    rpms: number[],
    firstLevel: number,
    private readonly ledger: Ledger,
    private readonly stagger: Stagger
  ) {
    const speeds = (this.speeds = rpms.map((rpm) => atSpeed(drive, rpm)))
    this.top = rpms.length - 1
    this.positionSeconds = Float64Array.from(speeds, (speed) => speed.rpm && speed.seekSeconds + speed.latencySeconds)
    this.secondsPerByte = Float64Array.from(speeds, (speed) => speed.rpm && 1 / speed.bytesPerSecond)
    this.changeTimes = Float64Array.from(
      speeds.flatMap((a) =>
        speeds.map((b) => (b.rpm > a.rpm ? b.spinUpSeconds - a.spinUpSeconds : a.spinDownSeconds - b.spinDownSeconds))
      )
    )
    this.changes = new Float64Array(this.changeTimes.length)
    this.level = new Uint8Array(ledger.disks).fill(firstLevel)
    this.freeAt = new Float64Array(ledger.disks)
    this.workedUntil = new Float64Array(ledger.disks)
    this.changesUntil = new Float64Array(ledger.disks)
    this.tally = new Float64Array(ledger.disks * rpms.length * TALLIES)
    this.rose = new Uint8Array(ledger.disks)
  }

  changeSeconds(from: number, to: number): number {
    return this.changeTimes[from * (this.top + 1) + to]
  }

  /** Starts a change of speed at `time`, or when the disk is next free. */
  change(disk: number, to: number, time: number): void {
    const { ledger } = this
    const from = this.level[disk]
    const freeAt = this.freeAt[disk]
    let start = (time + freeAt + Math.abs(time - freeAt)) * 0.5
    if (from === 0) {
      if (this.stagger.isOn) start = this.stagger.start(disk, start)
      ledger.spinUps[disk]++
    }
    this.tally[this.at(disk, from) + IDLE_SECONDS] += start - freeAt
    this.changes[from * (this.top + 1) + to]++
    this.rose[disk] = to > from ? 1 : 0
    this.level[disk] = to
    this.freeAt[disk] = this.changesUntil[disk] = start + this.changeSeconds(from, to)
    if (ledger.isWatched(disk)) this.draw(disk, from, start)
  }

  /** Serves the operation in hand at the disk's present speed, and returns how long that takes. */
  work(disk: number, op: number): number {
    const { tally } = this
    const level = this.level[disk]
    const at = this.at(disk, level)
    const gap = HAND.times[op] - this.freeAt[disk]
    const idle = (gap + Math.abs(gap)) * 0.5
    const seconds = HAND.seeks[op] * this.positionSeconds[level] + HAND.bytes[op] * this.secondsPerByte[level]
    tally[at + SEEK_COUNT] += HAND.seeks[op]
    tally[at + BYTES_MOVED] += HAND.bytes[op]
    tally[at + IDLE_SECONDS] += idle
    this.workedUntil[disk] = this.freeAt[disk] += idle + seconds
    return seconds
  }

  seeks = (disk: number): number =>
    this.total(
      disk,
      () => 1,
      () => 0
    )
  bytesMoved = (disk: number): number =>
    this.total(
      disk,
      () => 0,
      () => 1
    )
  busySeconds = (disk: number): number =>
    this.total(
      disk,
      (level) => this.positionSeconds[level],
      (level) => this.secondsPerByte[level]
    )

  /** Writes the ledger. A change of speed that is under way at the end counts only so far. */
  finish(): void {
    const { ledger, drive, tally, speeds } = this
    const addChange = (rises: boolean, seconds: number) =>
      rises
        ? ledger.totals.add(SPIN_UP, seconds, drive.spinUpWatts)
        : ledger.totals.add(SPIN_DOWN, seconds, drive.spinDownWatts)
    this.changes.forEach((count, i) => addChange(i % speeds.length > i / speeds.length, count * this.changeTimes[i]))
    for (let disk = 0; disk < ledger.disks; disk++) {
      const left = ledger.end - this.freeAt[disk]
      if (left >= 0) tally[this.at(disk, this.level[disk]) + IDLE_SECONDS] += left
      else addChange(this.rose[disk] === 1, left)
      ledger.draw(disk, this.stateAt(this.level[disk]), this.changesUntil[disk], ledger.end)
      speeds.forEach((speed, level) => {
        const at = this.at(disk, level)
        ledger.totals.add(SEEK, tally[at + SEEK_COUNT] * this.positionSeconds[level], speed.seekWatts)
        ledger.totals.add(ACTIVE, tally[at + BYTES_MOVED] * this.secondsPerByte[level], speed.activeWatts)
        ledger.totals.add(this.stateAt(level), tally[at + IDLE_SECONDS], speed.idleWatts)
      })
      ledger.asleepSeconds[disk] = tally[this.at(disk, 0) + IDLE_SECONDS]
      ledger.unloads[disk] = ledger.spinUps[disk]
    }
  }

  private at(disk: number, level: number): number {
    return (disk * (this.top + 1) + level) * TALLIES
  }

  private stateAt(level: number): number {
    return level === 0 ? STANDBY : level === this.top ? IDLE : LOW_SPEED
  }

  private total(disk: number, perSeek: (level: number) => number, perByte: (level: number) => number): number {
    let total = 0
    for (let level = 1; level <= this.top; level++)
      total +=
        this.tally[this.at(disk, level) + SEEK_COUNT] * perSeek(level) +
        this.tally[this.at(disk, level) + BYTES_MOVED] * perByte(level)
    return total
  }

  /** The time at the level that a disk has just left, and the change. */
  private draw(disk: number, from: number, start: number): void {
    const { ledger } = this
    ledger.draw(disk, this.stateAt(from), ledger.spans.get(disk)?.at(-1)?.to ?? 0, start)
    ledger.draw(disk, this.rose[disk] ? SPIN_UP : SPIN_DOWN, start, this.changesUntil[disk])
  }
}
