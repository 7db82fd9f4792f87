import { sum } from '@shared/basics/maths'
import { Random } from '../../workload/random'
import { LIMIT, type Packing } from './packing'

/** Pairs are tried only among this many items; where bins hold more, single items are fine enough. */
const MAX_PAIRED = 20
const MAX_HELD_TRADES = 5
/** What a pooled item gains, as a share of its bulk, each time that no trade is a gain. */
const WORTH_OF_WAITING = 0.02
const NONE = -1

/** None, one or two items, moved together. */
interface Handful {
  first: number
  second: number
  size: number
  load: number
  worth: number
}

interface Bin {
  items: number[]
  size: number
  load: number
  /** What could be taken out, least worth first. */
  handfuls: Handful[]
}

/**
 * Empties a bin into a pool, then trades one or two pooled items for up to two packed ones until the pool is empty.
 * Each trade is the one that packs the most worth. An item gains worth while it waits, so the awkward ones get their
 * place in the end, and an item just packed may not leave for a few trades, so the search does not circle.
 */
class Search {
  work = 0
  private readonly random = new Random(1)
  private readonly bulk: Float64Array
  private readonly worth: Float64Array
  private readonly heldUntil: Int32Array
  private readonly bins: Bin[]
  private pool: number[] = []
  private trades = 0

  constructor(
    private readonly sizes: Float64Array,
    private readonly loads: Float64Array,
    start: Packing
  ) {
    const [allSizes, allLoads] = [sum(sizes), sum(loads)]
    // The scarcer of the two resources counts for more.
    const sizeShare = allSizes ** 2 / (allSizes ** 2 + allLoads ** 2)
    this.bulk = sizes.map((size, item) => sizeShare * size + (1 - sizeShare) * loads[item])
    this.worth = this.bulk.slice()
    this.heldUntil = new Int32Array(sizes.length)
    const contents = Array.from({ length: start.bins }, (): number[] => [])
    start.assignment.forEach((bin, item) => contents[bin].push(item))
    this.bins = contents.map((items) => this.binOf(items))
  }

  private handfulsOf(items: number[]): Handful[] {
    const { sizes, loads, worth } = this
    const handfuls: Handful[] = []
    items.forEach((first, index) => {
      handfuls.push({ first, second: NONE, size: sizes[first], load: loads[first], worth: worth[first] })
      for (let other = 0; items.length <= MAX_PAIRED && other < index; other++) {
        const second = items[other]
        const [size, load] = [sizes[first] + sizes[second], loads[first] + loads[second]]
        handfuls.push({ first, second, size, load, worth: worth[first] + worth[second] })
      }
    })
    this.work += 20 * handfuls.length
    return handfuls
  }

  private binOf(items: number[]): Bin {
    const totalOf = (values: Float64Array) => items.reduce((all, item) => all + values[item], 0)
    const handfuls = [{ first: NONE, second: NONE, size: 0, load: 0, worth: 0 }, ...this.handfulsOf(items)]
    return {
      items,
      size: totalOf(this.sizes),
      load: totalOf(this.loads),
      handfuls: handfuls.sort((a, b) => a.worth - b.worth)
    }
  }

  private isHeld(item: number): boolean {
    return item !== NONE && this.heldUntil[item] > this.trades
  }

  private trade(): void {
    const { bins } = this
    let best: { bin: number; into: Handful; out: Handful } | null = null
    let bestGain = -Infinity
    let work = 0
    const offset = this.random.below(bins.length)
    for (const into of this.handfulsOf(this.pool)) {
      if (into.size > LIMIT || into.load > LIMIT) continue
      for (let turn = 0; turn < bins.length; turn++) {
        const bin = (turn + offset) % bins.length
        const { size, load, handfuls } = bins[bin]
        const [sizeOver, loadOver] = [size + into.size - LIMIT, load + into.load - LIMIT]
        for (const out of handfuls) {
          work++
          if (into.worth - out.worth <= bestGain) break
          if (out.size < sizeOver || out.load < loadOver || this.isHeld(out.first) || this.isHeld(out.second)) continue
          // Trading like for like would change nothing.
          if (out.size === into.size && out.load === into.load) continue
          best = { bin, into, out }
          bestGain = into.worth - out.worth
          break
        }
      }
    }
    this.work += work + bins.length
    this.trades++
    if (best) {
      const { bin, into, out } = best
      const swap = (items: number[], leaving: Handful, coming: Handful) =>
        [...items, coming.first, coming.second].filter(
          (item) => item !== NONE && item !== leaving.first && item !== leaving.second
        )
      for (const item of swap([], out, into))
        this.heldUntil[item] = this.trades + 1 + this.random.below(MAX_HELD_TRADES)
      this.pool = swap(this.pool, into, out)
      bins[bin] = this.binOf(swap(bins[bin].items, out, into))
    }
    if (bestGain <= 0) for (const item of this.pool) this.worth[item] += WORTH_OF_WAITING * this.bulk[item]
  }

  /** Tries to do with one bin fewer, until `maxWork` is reached. */
  dropBin(maxWork: number): boolean {
    const filled = this.bins.map(({ items }) => items.reduce((all, item) => all + this.bulk[item], 0))
    const emptiest = filled.reduce((least, bulk, bin) => (bulk < filled[least] ? bin : least), 0)
    this.pool = this.bins.splice(emptiest, 1)[0].items
    this.work += 2 * this.sizes.length
    while (this.pool.length > 0 && this.work < maxWork) this.trade()
    return this.pool.length === 0
  }

  get packing(): Packing {
    const assignment = new Int32Array(this.sizes.length)
    this.bins.forEach(({ items }, bin) => items.forEach((item) => (assignment[item] = bin)))
    return { bins: this.bins.length, assignment }
  }
}

/** Takes bins away until `bound` is reached or the work, counted in trades looked at, is used up. */
export function improve(
  sizes: Float64Array,
  loads: Float64Array,
  start: Packing,
  bound: number,
  work: number
): Packing {
  const search = new Search(sizes, loads, start)
  let best = start
  while (best.bins > bound && search.dropBin(work)) best = search.packing
  return best
}
