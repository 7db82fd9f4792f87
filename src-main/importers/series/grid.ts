const PAGE_STEPS = 2048
/** Two years of minutes. A longer series is read again with wider steps. */
const MOST_PAGES = 520
/** Requests and then bytes, each as reads, writes and all. */
export const SLOTS = 6

export class GridFull extends Error {}

/** The sum over devices at each step in time. Pages are made as they are touched, so a gap costs nothing. */
export class Grid {
  private readonly pages = new Map<number, Float64Array>()
  private page: Float64Array = new Float64Array(0)
  private first = Infinity

  constructor(
    readonly origin: number,
    readonly stepSeconds: number
  ) {}

  add(step: number, slot: number, value: number): void {
    if (!(step >= this.first && step < this.first + PAGE_STEPS)) this.turnTo(Math.floor(step / PAGE_STEPS))
    const at = ((step - this.first) | 0) * SLOTS + slot
    const sum = this.page[at]
    this.page[at] = sum === sum ? sum + value : value
  }

  /** The steps that have a sample in this slot, in order, and their sums. */
  column(slot: number): { steps: Float64Array; values: Float64Array } {
    const [steps, values] = [0, 1].map(() => new Float64Array(this.pages.size * PAGE_STEPS))
    let count = 0
    for (const [number, page] of [...this.pages].sort(([a], [b]) => a - b))
      for (let i = 0; i < PAGE_STEPS; i++) {
        if (Number.isNaN(page[i * SLOTS + slot])) continue
        steps[count] = number * PAGE_STEPS + i
        values[count++] = Math.max(0, page[i * SLOTS + slot])
      }
    return { steps: steps.subarray(0, count), values: values.subarray(0, count) }
  }

  private turnTo(number: number): void {
    let page = this.pages.get(number)
    if (!page && this.pages.size === MOST_PAGES) throw new GridFull()
    if (!page) this.pages.set(number, (page = new Float64Array(PAGE_STEPS * SLOTS).fill(NaN)))
    this.page = page
    this.first = number * PAGE_STEPS
  }
}

const MOST_SPANS = 256

/** The steps that one series has filled, so that overlapping exports and a clock put back do not count twice. */
export class Spans {
  /** Pairs of a first and a last step. The last pair is the one that grows. */
  private readonly edges: number[] = []
  private lowest = Infinity
  private highest = -Infinity

  /** False if the step is taken. */
  claim(step: number): boolean {
    const { edges } = this
    if (step > this.highest) this.highest = step
    else if (step >= this.lowest)
      for (let i = 0; i < edges.length; i += 2) if (step >= edges[i] && step <= edges[i + 1]) return false
    if (step < this.lowest) this.lowest = step
    const last = edges.length - 1
    if (last > 0 && edges[last] === step - 1) edges[last] = step
    else if (last > 0 && edges[last - 1] === step + 1) edges[last - 1] = step
    else if (edges.push(step, step) > 2 * MOST_SPANS) edges.splice(0, MOST_SPANS)
    return true
  }
}
