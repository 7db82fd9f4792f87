import type { PopularityClass, TraceSummary } from '@shared/project/trace'
import { DAY, HOUR } from '@shared/quantities/units'
import { SEQUENTIAL, WRITE, type ObjectTable, type RequestBatch } from './trace'

type Histogram = TraceSummary['sizes']
type Traffic = Pick<ObjectTable, 'reads' | 'writes' | 'readBytes' | 'writeBytes'>

/** Counts and totals in bins whose upper bounds are 2^((i − zero) / perDoubling). */
class Bins {
  readonly counts: Float64Array
  readonly totals: Float64Array

  constructor(
    length: number,
    private readonly perDoubling: number,
    readonly zero: number
  ) {
    this.counts = new Float64Array(length)
    this.totals = new Float64Array(length)
  }

  histogram(): Histogram {
    const { counts, totals } = this
    const bins = Array.from(counts, (count, i) => ({
      upTo: 2 ** ((i - this.zero) / this.perDoubling),
      count,
      total: totals[i]
    }))
    while (bins.at(-1)?.count === 0) bins.pop()
    return bins.slice(bins.findIndex(({ count }) => count > 0))
  }
}

/** What can be added up in any order: the request sizes, and the traffic of each object. */
export class RequestTotals {
  readonly sizes = new Bins(52, 1, 0)
  sequential = 0
  /** Reads, writes, bytes read and bytes written, side by side for each object. */
  private traffic = new Float64Array(1024)

  add({ count, objects, bytes, flags }: RequestBatch): void {
    const { counts, totals } = this.sizes
    let { traffic } = this
    let sequential = 0
    for (let i = 0; i < count; i++) {
      const size = bytes[i]
      const at = 4 * objects[i] + (flags[i] & WRITE)
      if (at >= traffic.length) {
        traffic = new Float64Array(8 * objects[i])
        traffic.set(this.traffic)
        this.traffic = traffic
      }
      traffic[at]++
      sequential += flags[i] & SEQUENTIAL
      traffic[at + 2] += size
      const bin = size <= 1 ? 0 : size < 2 ** 31 ? 32 - Math.clz32(Math.ceil(size) - 1) : Math.ceil(Math.log2(size))
      counts[bin]++
      totals[bin] += size
    }
    this.sequential += sequential / SEQUENTIAL
  }

  byObject(count: number): Traffic {
    const [reads, writes, readBytes, writeBytes] = [0, 1, 2, 3].map((field) => {
      const column = new Float64Array(count)
      for (let i = 0; i < count; i++) column[i] = this.traffic[4 * i + field]
      return column
    })
    this.traffic = new Float64Array(0)
    return { reads, writes, readBytes, writeBytes }
  }
}

/** Objects by falling request count. A counting sort, since few counts are distinct. */
function hottestFirst(count: number, requests: (object: number) => number): Int32Array {
  const places = new Map<number, number>()
  for (let i = 0; i < count; i++) places.set(requests(i), (places.get(requests(i)) ?? 0) + 1)
  let place = 0
  for (const [value, objects] of [...places].sort((a, b) => b[0] - a[0]))
    places.set(value, (place += objects) - objects)
  const order = new Int32Array(count)
  for (let i = 0; i < count; i++) {
    const at = places.get(requests(i)) ?? 0
    order[at] = i
    places.set(requests(i), at + 1)
  }
  return order
}

/** Each class is a tenth as wide as all before it. Objects that were never requested share none with the others. */
export function popularityClasses(table: Traffic & Pick<ObjectTable, 'count' | 'sizes'>): PopularityClass[] {
  const requests = (object: number) => table.reads[object] + table.writes[object]
  const order = hottestFirst(table.count, requests)
  const classes: PopularityClass[] = []
  for (let rank = 0; rank < table.count;) {
    const cold = requests(order[rank]) === 0
    const end = cold ? table.count : Math.min(table.count, rank + Math.max(1, Math.floor(rank / 10)))
    const sum = { objects: 0, storedBytes: 0, reads: 0, writes: 0, readBytes: 0, writeBytes: 0 }
    for (; rank < end && (cold || requests(order[rank]) > 0); rank++) {
      const object = order[rank]
      sum.objects++
      sum.storedBytes += table.sizes[object]
      sum.reads += table.reads[object]
      sum.writes += table.writes[object]
      sum.readBytes += table.readBytes[object]
      sum.writeBytes += table.writeBytes[object]
    }
    classes.push(sum)
  }
  return classes
}

/** Least squares of log requests on log rank. The classes are even in log rank, so the long tail does not swamp the head. */
export function fitZipf(classes: PopularityClass[]): TraceSummary['zipf'] {
  let rank = 0
  const all = classes
    .map(({ objects, reads, writes }) => {
      rank += objects
      return { x: Math.log((rank - objects + 1) * rank) / 2, y: Math.log((reads + writes) / objects) }
    })
    .filter(({ y }) => y > -Infinity)
  // Objects seen once or twice are the lucky few of a tail that the trace is too short to show.
  const solid = all.filter(({ y }) => y >= Math.log(3))
  const points = solid.length >= 10 ? solid : all
  if (points.length < 3) return null
  const mean = (value: (point: (typeof points)[0]) => number) =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length
  const [x0, y0] = [mean(({ x }) => x), mean(({ y }) => y)]
  const [xx, yy, xy] = [
    mean(({ x }) => (x - x0) ** 2),
    mean(({ y }) => (y - y0) ** 2),
    mean(({ x, y }) => (x - x0) * (y - y0))
  ]
  return yy < 1e-18
    ? { exponent: 0, rSquared: 1 }
    : { exponent: -xy / xx, rSquared: Math.min(1, (xy * xy) / (xx * yy)) }
}

const RATE_BINS = 400
const BIN_SECONDS = [
  1e-6,
  1e-5,
  1e-4,
  1e-3,
  0.01,
  0.1,
  0.5,
  1,
  2,
  5,
  10,
  30,
  60,
  120,
  300,
  600,
  1800,
  HOUR,
  2 * HOUR,
  6 * HOUR
]

interface Timeline {
  durationSeconds: number
  /** Only `times` and `flags` are read. */
  batches: Iterable<RequestBatch>
}

/** The smallest gap is kept in `state[1]`, and the last time in `state[0]`. */
function countBatch(
  { count, times, flags }: RequestBatch,
  binSeconds: number,
  rate: Float64Array,
  gaps: Bins,
  state: Float64Array
): void {
  const { counts, totals, zero } = gaps
  for (let i = 0; i < count; i++) {
    rate[2 * ((times[i] / binSeconds) | 0) + (flags[i] & WRITE)]++
    const gap = times[i] - state[0]
    state[0] = times[i]
    if (!(gap > 0)) continue
    if (gap < state[1]) state[1] = gap
    const bin = Math.max(1, Math.ceil(4 * Math.log2(gap)) + zero)
    counts[bin]++
    totals[bin] += gap
  }
}

function describeTimes({ durationSeconds, batches }: Timeline, requests: number) {
  const binSeconds =
    BIN_SECONDS.find((seconds) => durationSeconds / seconds < RATE_BINS && (durationSeconds > 0 || seconds === 1)) ??
    DAY * (1 + Math.floor(durationSeconds / DAY / RATE_BINS))
  const rate = new Float64Array(2 * (Math.floor(durationSeconds / binSeconds) + 1))
  const gaps = new Bins(300, 4, 124)
  const state = Float64Array.of(NaN, Infinity)
  for (const batch of batches) countBatch(batch, binSeconds, rate, gaps, state)
  // Requests at one instant go just below the shortest real gap, since a log scale has no zero.
  const shortest = gaps.counts.findIndex((count) => count > 0)
  gaps.counts[shortest < 0 ? gaps.zero : shortest - 1] = gaps.counts.reduce((rest, count) => rest - count, requests - 1)
  const side = (write: number) => [...rate.filter((_, i) => i % 2 === write)]
  return {
    durationSeconds: Number(durationSeconds.toPrecision(15)),
    resolutionSeconds: shortest < 0 ? 0 : Number(state[1].toPrecision(3)),
    rate: { binSeconds, reads: side(0), writes: side(1) },
    gaps: gaps.histogram()
  }
}

interface Parts extends Pick<TraceSummary, 'addressing' | 'devices'> {
  objects: ObjectTable
  totals: RequestTotals
  /** Null for a log without times. */
  timeline: Timeline | null
  recorded?: TraceSummary['recorded']
}

export function summarize({ objects, totals, addressing, devices, timeline, recorded = null }: Parts): TraceSummary {
  const classes = popularityClasses(objects)
  const sum = (field: keyof PopularityClass) => classes.reduce((total, entry) => total + entry[field], 0)
  const [reads, writes] = [sum('reads'), sum('writes')]
  const untimed = {
    durationSeconds: null,
    resolutionSeconds: 0,
    rate: { binSeconds: 0, reads: [], writes: [] },
    gaps: []
  }
  return {
    reads,
    writes,
    bytes: sum('readBytes') + sum('writeBytes'),
    objects: objects.count,
    devices,
    addressing,
    touchedBytes: sum('storedBytes'),
    classes,
    zipf: fitZipf(classes),
    sizes: totals.sizes.histogram(),
    sequentialShare: totals.sequential / (reads + writes) || 0,
    recorded,
    ...(timeline ? describeTimes(timeline, reads + writes) : untimed)
  }
}
