import { max, sum } from '@shared/basics/maths'
import type { Rates } from '@shared/project/measured'
import { DAY } from '@shared/quantities/units'
import type { Stretch } from '@shared/workload/cycle'

const SHARES = [...Array.from({ length: 50 }, (_, i) => (50 + i) / 100), 0.995, 0.999, 1]
/** A series up to this long is kept sample by sample. */
const WHOLE_SAMPLES = 400
const SLOTS = 84
const BAND_SHARES = [0.5, 0.9, 0.95, 0.99]
const OUTLINE_POINTS = 240

const short = (value: number) => Number(value.toPrecision(5))
const rank = (sorted: Float64Array, share: number) => sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)]

/**
 * Folds a long series onto a week. A plain mean of each slot would flatten the peaks, so a slot is cut into a stretch
 * for each band of load that occurs in it: none, up to each of four percentiles, above them, and the peak itself.
 */
function fold(steps: Float64Array, factors: Float64Array, sorted: Float64Array, stepSeconds: number): Stretch[] {
  const period = Math.max(1, Math.min(steps[steps.length - 1] + 1, Math.round((7 * DAY) / stepSeconds)))
  const slots = Math.min(SLOTS, period)
  const edges = [0, ...BAND_SHARES.map((share) => rank(sorted, share)), rank(sorted, 1) * (1 - 1e-9), Infinity]
  const [counts, totals] = [0, 1].map(() => new Float64Array(slots * edges.length))
  factors.forEach((factor, i) => {
    const slot = Math.floor(((steps[i] % period) * slots) / period)
    const cell = slot * edges.length + edges.findIndex((edge) => factor <= edge)
    counts[cell]++
    totals[cell] += factor
  })
  const secondsEach = stepSeconds * Math.min(1, period / factors.length)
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

/** The shape of a series in bounded room. `steps` counts from 0 at the first sample, and jumps over gaps. */
export function profileOf(
  steps: Float64Array,
  loads: Float64Array,
  stepSeconds: number
): Pick<Rates, 'cycle' | 'percentiles' | 'outline'> {
  const mean = sum(loads) / loads.length
  const factors = loads.map((load) => (mean > 0 ? load / mean : 1))
  const sorted = factors.slice().sort()
  const stretches =
    factors.length <= WHOLE_SAMPLES
      ? Array.from(factors, (factor) => ({ seconds: stepSeconds, factor }))
      : fold(steps, factors, sorted, stepSeconds)
  const width = Math.ceil(factors.length / OUTLINE_POINTS)
  return {
    cycle: joinEqual(stretches),
    percentiles: SHARES.map((share) => ({ share, factor: short(rank(sorted, share)) })),
    outline: Array.from({ length: Math.ceil(factors.length / width) }, (_, i) => {
      const part = factors.subarray(i * width, (i + 1) * width)
      return { at: steps[i * width] * stepSeconds, mean: short(sum(part) / part.length), peak: short(max(part)) }
    })
  }
}
