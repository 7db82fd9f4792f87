const PAGE_STEPS = 2048
/** Two years of minutes, in 8.5 MB for each slot in use. A longer series is read again with wider steps. */
const MOST_PAGES = 520
/** Requests and then bytes, each as reads, writes and all. */
export const SLOTS = 6

export class GridFull extends Error {}

/** For each slot that has been touched, the sums at `PAGE_STEPS` steps. NaN is a step without a sample. */
type Page = (Float64Array | undefined)[]

/** The sum over devices at each step in time. Pages are made as they are touched, so a gap costs nothing. */
export class Grid {
  private readonly pages = new Map<number, Page>()
  private page: Page = []
  private first = Infinity

  constructor(
    readonly origin: number,
    readonly stepSeconds: number
  ) {}

  add(step: number, slot: number, value: number): void {
    if (!(step >= this.first && step < this.first + PAGE_STEPS)) this.turnTo(Math.floor(step / PAGE_STEPS))
    const sums = (this.page[slot] ??= new Float64Array(PAGE_STEPS).fill(NaN))
    const at = (step - this.first) | 0
    const sum = sums[at]
    sums[at] = sum === sum ? sum + value : value
  }

  /** Visits the steps from `first` to `last` that have a sample in this slot, in order. */
  each(slot: number, first: number, last: number, visit: (step: number, sum: number) => void): void {
    for (const [number, { [slot]: sums }] of [...this.pages].sort(([a], [b]) => a - b)) {
      if (!sums) continue
      const start = number * PAGE_STEPS
      for (let i = 0; i < PAGE_STEPS; i++)
        if (start + i >= first && start + i <= last && !Number.isNaN(sums[i])) visit(start + i, Math.max(0, sums[i]))
    }
  }

  private turnTo(number: number): void {
    let page = this.pages.get(number)
    if (!page && this.pages.size === MOST_PAGES) throw new GridFull()
    if (!page) this.pages.set(number, (page = Array(SLOTS).fill(undefined)))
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
