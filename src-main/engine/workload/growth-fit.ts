import { sum, sumBy } from '@shared/basics/maths'
import type { GrowthFit, History } from '@shared/project/measured'
import { DAY, YEAR } from '@shared/quantities/units'

type Reading = History['points'][number]

const SHORTEST_SECONDS = 27 * DAY
const LONGEST_ONE_OFF_SECONDS = 62 * DAY
/** A jump is a one-off from this share of the data on, unless it happens this often. */
const [LEAST_ONE_OFF, RECURRING] = [0.04, 3]

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1]

/** For each interval: how far its change lies beyond the usual one, or 0 if that is within the usual scatter. */
function surprises(years: number[], values: number[]): number[] {
  const slopes = values.slice(1).map((value, i) => (value - values[i]) / (years[i + 1] - years[i]))
  const usual = median(slopes)
  const beyond = slopes.map((slope, i) => (slope - usual) * (years[i + 1] - years[i]))
  // Six standard deviations, by the median deviation.
  const limit = 6 * 1.48 * median(beyond.map(Math.abs))
  return beyond.map((change) => (Math.abs(change) > limit + 1e-9 * Math.abs(values[0]) ? change : 0))
}

/** Runs of intervals that neither steady nor compound growth explains. Monthly loads and purges are no one-offs. */
function findOneOffs(points: Reading[], added: number[], scaled: number[]): { first: number; last: number }[] {
  if (points.length < 5) return []
  const runs: { first: number; last: number }[] = []
  added.forEach((change, i) => {
    if (change * scaled[i] <= 0) return
    const run = runs.at(-1)
    if (run?.last === i - 1 && change * added[i - 1] > 0) run.last = i
    else runs.push({ first: i, last: i })
  })
  const longest = Math.min(LONGEST_ONE_OFF_SECONDS, (points[points.length - 1].at - points[0].at) / 5)
  const jumps = runs.filter(
    ({ first, last }) =>
      Math.abs(sum(added.slice(first, last + 1))) > LEAST_ONE_OFF * points[first].bytes &&
      (first === last || points[last + 1].at - points[first].at <= longest)
  )
  const rises = jumps.filter(({ first }) => added[first] > 0).length
  return Math.max(rises, jumps.length - rises) < RECURRING ? jumps : []
}

/** Least squares. */
function fitLine(xs: number[], ys: number[]) {
  const [meanX, meanY] = [sum(xs) / xs.length, sum(ys) / ys.length]
  const spread = sumBy(xs, (x) => (x - meanX) ** 2)
  const slope = sumBy(xs, (x, i) => (x - meanX) * (ys[i] - meanY)) / spread
  const at = (x: number) => meanY + slope * (x - meanX)
  const scatter = Math.sqrt(sumBy(xs, (x, i) => (ys[i] - at(x)) ** 2) / Math.max(1, xs.length - 2))
  return { slope, at, scatter, slopeError: scatter / Math.sqrt(spread) }
}

const PERIODS = 8

/** How far the growth over a span as long as the history may lie from the fit, by how it varied from period to period. */
function wander(years: number[], values: number[]): number {
  const periods = Math.min(PERIODS, years.length - 1)
  const edges = Array.from({ length: periods + 1 }, (_, i) => Math.round((i * (years.length - 1)) / periods))
  const slopes = edges.slice(1).map((end, i) => (values[end] - values[edges[i]]) / (years[end] - years[edges[i]]))
  const variance = sumBy(slopes, (slope) => (slope - sum(slopes) / periods) ** 2) / (periods - 1)
  // Once for the past, which is a sample, and once for the future, which is another.
  return Math.sqrt((2 * variance) / periods)
}

/** The whole fit, and how far a fit to the first `kept` readings misses the rest. */
function tryModel(years: number[], values: number[], kept: number | null) {
  const whole = fitLine(years, values)
  if (kept === null) return { ...whole, miss: 0, drift: Math.abs(whole.slope) / 4 }
  const early = fitLine(years.slice(0, kept), values.slice(0, kept))
  const rest = years.slice(kept)
  const miss = Math.sqrt(sumBy(rest, (x, i) => (values[kept + i] - early.at(x)) ** 2) / rest.length)
  // Readings are not independent, so the change of slope says more than the standard error does.
  const late = fitLine(years.slice(kept - 1), values.slice(kept - 1))
  return { ...whole, miss, drift: Math.hypot((late.slope - early.slope) / 2, wander(years, values)) }
}

/** Fits growth by an amount and by a share, and keeps the one that better foretells the last quarter of the history. */
export function fitGrowth(points: Reading[]): GrowthFit | null {
  const latest = points[points.length - 1]
  if (latest.at - points[0].at < SHORTEST_SECONDS || latest.bytes <= 0) return null
  const years = points.map(({ at }) => (at - latest.at) / YEAR)
  const amounts = points.map(({ bytes }) => bytes / latest.bytes)
  const logs = amounts.map((amount) => Math.log(Math.max(1e-6, amount)))
  const [added, scaled] = [surprises(years, amounts), surprises(years, logs)]
  const oneOffs = findOneOffs(
    points,
    added.map((change) => change * latest.bytes),
    scaled
  )
  /** As if each one-off had happened before the history began. */
  const level = (values: number[], changes: number[]) =>
    values.map(
      (value, i) => value + sumBy(oneOffs, ({ first, last }) => sum(changes.slice(Math.max(first, i), last + 1)))
    )
  const kept = points.length >= 6 ? points.length - Math.max(2, Math.round(points.length / 4)) : null
  const linear = tryModel(years, level(amounts, added), kept)
  const compound = tryModel(years, level(logs, scaled), kept)
  // Compound growth runs away over a service life, so it must be clearly the better.
  const compounds = compound.slope > 0 && compound.miss < 0.8 * linear.miss
  const chosen = compounds ? compound : linear
  const doubt = 2 * Math.hypot(chosen.slopeError, chosen.drift)
  const growth = Math.exp(Math.min(10, compound.slope))
  return {
    model: compounds ? 'compound' : 'linear',
    bytesPerYear: Math.round(linear.slope * latest.bytes),
    perYear: growth - 1,
    margin: doubt * (compounds ? growth : latest.bytes),
    scatter: 2 * chosen.scatter,
    heldOut:
      kept === null ? null : { seconds: latest.at - points[kept - 1].at, linear: linear.miss, compound: compound.miss },
    oneOffs: oneOffs.map(({ first, last }) => ({
      at: points[last + 1].at,
      bytes: Math.round(sum(added.slice(first, last + 1)) * latest.bytes)
    }))
  }
}
