import type { Journal } from '../journal'
import { Spans, type Grid } from './grid'
import type { Form } from './meaning'
import { SECOND_SAMPLE } from './sink'

export const BAD_VALUE = 'unreadable value'
/** A counter still tells the mean rate over a gap, which is filled if it is no longer than this many steps. */
const COUNTER_GAP_STEPS = 100

/** What the channels of one import share. The grid is null until the step is known. */
export interface Board {
  grid: Grid | null
  journal: Journal
  resets: number
  hold(channel: Channel, time: number, value: number, line: number): void
}

/** One series of one device. It turns totals into rates, and lays them on the grid. */
export class Channel {
  form: Form = 'rate'
  factor = 1
  /** The slots of the grid that it adds to, or -1. */
  ownSlot = -1
  totalSlot = -1
  /** Over its steps. */
  sum = 0
  steps = 0
  private spans = new Spans()
  private time = NaN
  private value = NaN
  private rate = NaN
  /** Its usual time between samples, and how often a new one has now been seen in a row. */
  private usual = NaN
  private gap = NaN
  private agreed = 0
  /** The step being filled, and the mean of the samples in it. */
  private step = NaN
  private inStep = 0
  private mean = 0

  constructor(private readonly board: Board) {}

  /** Samples of a new file do not go on from the last. */
  interrupt(): void {
    this.time = this.usual = this.step = this.rate = NaN
  }

  clear(): void {
    this.interrupt()
    this.sum = this.steps = 0
    this.spans = new Spans()
  }

  add(time: number, value: number, line: number): void {
    const { board, time: before, value: previous } = this
    const { grid } = board
    if (!(value >= 0 && value < 1e30 && Math.abs(time) < 1e12)) return board.journal.skip(BAD_VALUE, line)
    if (!grid) return board.hold(this, time, value, line)
    if (time === before) return board.journal.skip(value === previous ? 'repeated line' : SECOND_SAMPLE, line)
    this.time = time
    this.value = value
    if (before !== before) return this.form === 'rate' ? this.put(grid, time, value, false, line) : undefined
    const gap = Math.abs(time - before)
    if (gap !== this.usual) this.pace(grid, gap, before, previous, line)
    else this.agreed = 0
    const joined = gap <= 1.5 * this.usual
    if (this.form === 'rate') return this.put(grid, time, value, joined, line)
    if (this.form === 'step') return this.put(grid, time, value / this.usual, joined, line)
    const rate = (value - previous) / (time - before)
    // What a counter reached before it was reset is lost, so the rate before it stands in.
    if (rate < 0) board.resets++
    else this.rate = rate
    if (this.rate >= 0) this.put(grid, time, this.rate, gap <= COUNTER_GAP_STEPS * this.usual, line)
  }

  private pace(grid: Grid, gap: number, before: number, previous: number, line: number): void {
    if (Number.isNaN(this.usual)) {
      // A first step that is a little off, or that spans a gap, says less than the steps of all series do.
      this.usual = grid.stepSeconds > gap / 1.5 && grid.stepSeconds < 3 * gap ? grid.stepSeconds : gap
      if (this.form === 'step') this.put(grid, before, previous / this.usual, false, line)
    }
    this.agreed = Math.abs(gap - this.gap) < 0.1 * gap ? this.agreed + 1 : 0
    this.gap = gap
    if (this.agreed >= 2) this.usual = gap
  }

  private put(grid: Grid, time: number, value: number, joined: boolean, line: number): void {
    const rate = value * this.factor
    const step = Math.floor((time - grid.origin) / grid.stepSeconds + 0.5)
    const from = this.step
    if (step === from) {
      if (this.inStep === 0) return
      const change = (rate - this.mean) / ++this.inStep
      this.mean += change
      return this.lay(grid, step, change)
    }
    // A series that is slower than the grid holds its value over the steps in between.
    if (joined && Math.abs(step - from) > 1 && Math.abs(step - from) < 1e5)
      for (let way = Math.sign(step - from), at = from + way; at !== step; at += way) this.fill(grid, at, rate)
    this.step = step
    this.mean = rate
    this.inStep = this.fill(grid, step, rate) ? 1 : 0
    if (this.inStep === 0) this.board.journal.skip(SECOND_SAMPLE, line)
  }

  private fill(grid: Grid, step: number, rate: number): boolean {
    if (!this.spans.claim(step)) return false
    this.steps++
    this.lay(grid, step, rate)
    return true
  }

  private lay(grid: Grid, step: number, rate: number): void {
    this.sum += rate
    if (this.ownSlot >= 0) grid.add(step, this.ownSlot, rate)
    if (this.totalSlot >= 0) grid.add(step, this.totalSlot, rate)
  }
}
