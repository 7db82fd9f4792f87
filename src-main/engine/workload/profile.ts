import type { Rates } from '@shared/project/measured'
import { DAY } from '@shared/quantities/units'
import type { Stretch } from '@shared/workload/cycle'

const SHARES = [...Array.from({ length: 50 }, (_, i) => (50 + i) / 100), 0.995, 0.999, 1]
/** A series up to this long is kept sample by sample. */
const WHOLE_SAMPLES = 400
const SLOTS = 84
const BAND_SHARES = [0.5, 0.9, 0.95, 0.99]
const OUTLINE_POINTS = 240

/** Visits the samples in order, as often as it is called. Steps count from 0 at the first, and jump over gaps. */
export type Series = (visit: (step: number, value: number) => void) => void

const short = (value: number) => Number(value.toPrecision(5))
const rank = (sorted: Float64Array, share: number) => sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)]

/**
 * Folds a long series onto a week. A plain mean of each slot would flatten the peaks, so a slot is cut into a stretch
 * for each band of load that occurs in it: none, up to each of four percentiles, above them, and the peak itself.
 */
function fold(factors: Series, lastStep: number, sorted: Float64Array, stepSeconds: number): Stretch[] {
  const period = Math.max(1, Math.min(lastStep + 1, Math.round((7 * DAY) / stepSeconds)))
  const slots = Math.min(SLOTS, period)
  const edges = [0, ...BAND_SHARES.map((share) => rank(sorted, share)), rank(sorted, 1) * (1 - 1e-9), Infinity]
  const [counts, totals] = [0, 1].map(() => new Float64Array(slots * edges.length))
  factors((step, factor) => {
    const slot = Math.floor(((step % period) * slots) / period)
    const cell = slot * edges.length + edges.findIndex((edge) => factor <= edge)
    counts[cell]++
    totals[cell] += factor
  })
  const secondsEach = stepSeconds * Math.min(1, period / sorted.length)
  return [...counts].flatMap((count, cell) =>
    count > 0 ? [{ seconds: count * secondsEach, factor: totals[cell] / count }] : []
  )
}

function joinEqual(stretches: Stretch[]): Stretch[] {
  const joined: Stretch[] = []
  for (const { seconds, factor } of stretches) {
    const last = joined.at(-1)
    if (last?.factor === short(factor)) last.seconds += seconds
    else joined.push({ seconds, factor: short(factor) })
  }
  return joined.map(({ seconds, factor }) => ({ seconds: Number(seconds.toPrecision(9)), factor }))
}

function outlineOf(factors: Series, count: number, stepSeconds: number): Rates['outline'] {
  const width = Math.ceil(count / OUTLINE_POINTS)
  const parts: { step: number; count: number; sum: number; peak: number }[] = []
  let at = 0
  factors((step, factor) => {
    const part = (parts[Math.floor(at++ / width)] ??= { step, count: 0, sum: 0, peak: 0 })
    part.count++
    part.sum += factor
    part.peak = Math.max(part.peak, factor)
  })
  return parts.map((part) => ({
    at: part.step * stepSeconds,
    mean: short(part.sum / part.count),
    peak: short(part.peak)
  }))
}

/** The shape of a series in bounded room. The series is copied only once, to be sorted. */
export function profileOf(loads: Series, stepSeconds: number): Pick<Rates, 'cycle' | 'percentiles' | 'outline'> {
  const all = { count: 0, sum: 0, lastStep: 0 }
  loads((step, load) => {
    all.count++
    all.sum += load
    all.lastStep = step
  })
  const mean = all.sum / all.count
  const factors: Series = (visit) => loads((step, load) => visit(step, mean > 0 ? load / mean : 1))
  const copy = new Float64Array(all.count)
  let at = 0
  factors((_, factor) => void (copy[at++] = factor))
  const whole = all.count <= WHOLE_SAMPLES ? Array.from(copy, (factor) => ({ seconds: stepSeconds, factor })) : null
  const sorted = copy.sort()
  return {
    cycle: joinEqual(whole ?? fold(factors, all.lastStep, sorted, stepSeconds)),
    percentiles: SHARES.map((share) => ({ share, factor: short(rank(sorted, share)) })),
    outline: outlineOf(factors, all.count, stepSeconds)
  }
}
