import { IDLE, StateTotals } from './states'

export interface Span {
  state: number
  from: number
  to: number
}

/** Counts of disk-periods. */
export interface PredictionTally {
  periods: number
  busyPeriods: number
  /** Predicted off, but accessed. */
  performanceMisses: number
  /** Predicted on, but idle. */
  energyMisses: number
}

export const noPredictions = (): PredictionTally => ({
  periods: 0,
  busyPeriods: 0,
  performanceMisses: 0,
  energyMisses: 0
})

/** A timeline ends when one of its disks has this many spans. */
const MAX_SPANS = 240

/** What the disks of one array have done. */
export class Ledger {
  readonly totals = new StateTotals()
  readonly prediction = noPredictions()
  readonly asleepSeconds: Float64Array
  readonly spinUps: Float64Array
  readonly unloads: Float64Array
  /** Nothing later is booked. It is set when the run's end is known. */
  end = Infinity
  /** The spans of the disks that are watched for the timeline, and the time up to which they are complete. */
  readonly spans = new Map<number, Span[]>()
  spansEnd = Infinity
  private readonly watched: Uint8Array

  constructor(
    readonly disks: number,
    watched: number[] = []
  ) {
    this.asleepSeconds = new Float64Array(disks)
    this.spinUps = new Float64Array(disks)
    this.unloads = new Float64Array(disks)
    this.watched = new Uint8Array(disks)
    for (const disk of watched) {
      this.watched[disk] = 1
      this.spans.set(disk, [])
    }
  }

  isWatched(disk: number): boolean {
    return this.watched[disk] === 1
  }

  /** Adds a stretch of time to the totals and the timeline. Returns `to`. */
  book(disk: number, state: number, from: number, to: number, watts: number): number {
    const until = to < this.end ? to : this.end
    if (until > from) this.totals.add(state, until - from, watts)
    if (this.isWatched(disk)) this.draw(disk, state, from, until)
    return to
  }

  /** Adds it to the timeline alone, which does not list time at full speed. */
  draw(disk: number, state: number, from: number, to: number): void {
    const spans = this.spans.get(disk)
    if (!spans || to <= from || state === IDLE) return
    const last = spans.at(-1)
    if (last?.state === state && last.to === from) last.to = to
    else if (spans.length < MAX_SPANS) spans.push({ state, from, to })
    else {
      this.spansEnd = Math.min(this.spansEnd, from)
      this.watched[disk] = 0
    }
  }
}
