import type { Drive } from '@shared/project/drive'
import { ROOM, WINDOW } from './conventions'
import type { Disks } from './disks'
import { Histogram } from './histogram'
import type { Ledger } from './ledger'
import { kernel, Plot, type Leave } from './machine'
import { serviceOf, type Service } from './service'
import { ACTIVE, IDLE, SEEK } from './states'
import type { WriteBuffer } from './write-buffer'

/** The gaps of a disk that ended in one step, and their seconds in it. */
export type Tally = (step: number) => [gaps: number, seconds: number]

/** A policy at work on one array. The request loop is shared; a governor only decides what idle disks do. */
export interface Governor {
  /** The timers that an idle disk runs through. The kernel follows them by itself, and tallies where each gap ended. */
  readonly steps: { afterSeconds: number; enterSeconds: number; leaveSeconds: number }[]
  /** Whether `leave` is to be asked about each rest of this disk. */
  follows(disk: number): boolean
  leave: Leave
  /** Books what was tallied, and the last gap up to the ledger's end. */
  finish(disk: number, idleSince: number, tally: Tally): void
}

export interface Surroundings {
  ledger: Ledger
  buffer: WriteBuffer
  seed: number
  /** Whether the array made before it is part of the same simulation. */
  beside: boolean
  /** Hears of each request as its end becomes known. */
  onAnswer?: (arrival: number, seconds: number) => void
}

/** Disks at full speed, which the kernel serves. */
export class Queues implements Disks {
  /** Otherwise each disk serves in turn, as in the papers, which is quicker to simulate. */
  private readonly reorders: boolean
  private readonly service: Service
  private readonly plot: Plot
  private readonly ledger: Ledger
  private readonly onAnswer: Surroundings['onAnswer']
  private readonly log: Float64Array
  private readonly histogram = new Histogram()

  constructor(
    private readonly drive: Drive,
    private readonly governor: Governor,
    { ledger, buffer, seed, beside, onAnswer }: Surroundings
  ) {
    const service = (this.service = serviceOf(drive))
    const { secondsPerByte, positionSeconds, exponent, overlaps, accessSeconds, writeSeconds, cacheBytes } = service
    this.ledger = ledger
    this.reorders = !service.isPlain || buffer.bytes > 0 || onAnswer !== undefined
    const bytes = kernel.bytesFor(ledger.disks, this.reorders)
    // One call can answer every operation in hand, and every one that waits.
    const logged = onAnswer ? 2 * (ROOM + WINDOW * ledger.disks) : 0
    const plot = (this.plot = new Plot(bytes + 8 * logged, beside, governor.leave.bind(governor)))
    this.log = plot.table(Float64Array, bytes, logged)
    this.onAnswer = onAnswer
    const { at } = plot
    kernel.open(at, ledger.disks, this.reorders, seed)
    kernel.logAnswers(at, onAnswer ? this.log.byteOffset : 0)
    kernel.setTiming(at, secondsPerByte, positionSeconds, exponent, overlaps, accessSeconds, writeSeconds, cacheBytes)
    kernel.setBuffer(at, buffer.bytes, buffer.takesAll)
    if (this.reorders) {
      plot.table(Float64Array, kernel.DEVIATIONS_AT.value, service.deviations.length).set(service.deviations)
      const gains = plot.table(Float64Array, kernel.GAINS_AT.value, WINDOW + 1)
      for (let waiting = 1; waiting <= WINDOW; waiting++) gains[waiting] = waiting ** -exponent
    }
    for (const step of governor.steps) kernel.addStep(at, step.afterSeconds, step.enterSeconds, step.leaveSeconds)
    for (let disk = 0; disk < ledger.disks; disk++) if (governor.follows(disk)) kernel.follow(at, disk)
  }

  serve(count: number): void {
    kernel.serve(this.plot.at, count)
    this.report()
  }

  get responses(): Histogram {
    const { plot, histogram } = this
    const count = kernel.answers(plot.at)
    if (count === histogram.count) return histogram
    const [lowest, highest] = [kernel.outerBin(plot.at, false), kernel.outerBin(plot.at, true)]
    const counts = plot.table(Int32Array, kernel.BINS_AT.value, highest + 1).subarray(lowest)
    histogram.replace(counts, lowest, count, kernel.answerSeconds(plot.at))
    return histogram
  }

  /** When the next of the waiting operations starts; Infinity if none waits. */
  nextStart(disk: number): number {
    return kernel.nextStart(this.plot.at, disk)
  }

  /** Starts what a disk would have started by `time`. */
  catchUp(disk: number, time: number): void {
    kernel.catchUp(this.plot.at, disk, time)
    this.report()
  }

  settle(): void {
    for (let disk = 0; disk < this.ledger.disks; disk++) this.catchUp(disk, Infinity)
  }

  freeAt(disk: number): number {
    return kernel.freeAt(this.plot.at, disk)
  }

  seeks(disk: number): number {
    return kernel.seeks(this.plot.at, disk)
  }

  bytesMoved(disk: number): number {
    return kernel.bytesMoved(this.plot.at, disk)
  }

  busySeconds(disk: number): number {
    const { positionSeconds, secondsPerByte } = this.service
    const positioning = this.reorders ? kernel.positionSeconds(this.plot.at, disk) : this.seeks(disk) * positionSeconds
    return positioning + this.bytesMoved(disk) * secondsPerByte
  }

  finish(): void {
    const { drive, ledger } = this
    const { at } = this.plot
    for (let disk = 0; disk < ledger.disks; disk++) {
      const [busy, transferring] = [this.busySeconds(disk), this.bytesMoved(disk) / drive.bytesPerSecond]
      const freeAt = this.freeAt(disk)
      ledger.totals.add(IDLE, Math.max(0, freeAt - busy - kernel.governedSeconds(at, disk)), drive.idleWatts)
      ledger.totals.add(SEEK, Math.max(0, busy - transferring), drive.seekWatts)
      ledger.totals.add(ACTIVE, transferring, drive.activeWatts)
      this.governor.finish(disk, freeAt, (step) => [kernel.gapsIn(at, disk, step), kernel.secondsIn(at, disk, step)])
    }
  }

  private report(): void {
    const { onAnswer, log } = this
    if (!onAnswer) return
    const logged = (kernel.logAnswers(this.plot.at, log.byteOffset) - log.byteOffset) / 8
    for (let i = 0; i < logged; i += 2) onAnswer(log[i], log[i + 1])
  }
}
