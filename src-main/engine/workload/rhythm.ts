import { max, sum, sumBy } from '@shared/basics/maths'
import type { TraceSummary } from '@shared/project/trace'
import type { Described } from '@shared/project/workload'
import { DAY, HOUR } from '@shared/quantities/units'
import { cycleOf, cycleSeconds, type Stretch } from '@shared/workload/cycle'
import { sizedFactor } from '@shared/workload/rates'

/** How the request rate varies over time. */
export interface Rhythm {
  /** Shares of time at a steady rate. With the lulls, they fill all of it. */
  regimes: { share: number; factor: number }[]
  /** Silences of the whole workload. */
  lulls: { perSecond: number; seconds: number }[]
  /** The load to size for against the mean: the busiest hour, or the chosen percentile of measured rates. */
  peakFactor: number
}

export const STEADY: Stretch[] = [{ seconds: DAY, factor: 1 }]
const MAX_REGIMES = 4

/** Whether a run of whole cycles, which is what an unstated duration gives, stops just before requests resume. */
export const endsInLull = ({ durationSeconds }: Described, cycle: Stretch[]): boolean =>
  durationSeconds === null && cycle[cycle.length - 1].factor === 0

export function describedRhythm(described: Described): Rhythm {
  const cycle = cycleOf(described)
  const length = cycleSeconds(cycle)
  const peakFactor = described.measured ? sizedFactor(described.measured) : max(cycle.map(({ factor }) => factor))
  const bands = new Map<number, Stretch[]>()
  const silences: number[] = []
  cycle.forEach((stretch, i) => {
    const level = stretch.factor / peakFactor
    // Measured peaks above the percentile get a band for each doubling, up to three.
    const band =
      level <= 1 + 1e-4
        ? Math.ceil(Math.min(1, level) * MAX_REGIMES)
        : MAX_REGIMES + Math.min(3, Math.ceil(Math.log2(level)))
    if (band > 0) bands.set(band, [...(bands.get(band) ?? []), stretch])
    else if (cycle[i - 1]?.factor === 0) silences[silences.length - 1] += stretch.seconds
    else silences.push(stretch.seconds)
  })
  const regimes = [...bands.values()].map((band) => ({
    share: cycleSeconds(band) / length,
    factor: sumBy(band, ({ seconds, factor }) => seconds * factor) / cycleSeconds(band)
  }))
  const octave = (seconds: number) => Math.floor(Math.log2(seconds))
  const lulls = [...new Set(silences.map(octave))].map((each) => {
    const alike = silences.filter((seconds) => octave(seconds) === each)
    return { seconds: sum(alike) / alike.length, perSecond: alike.length / length }
  })
  return { regimes, lulls, peakFactor }
}

/** A trace of one instant is taken to last a second, so that its rates are finite. */
export const traceSeconds = (summary: TraceSummary): number => Math.max(1, summary.durationSeconds ?? 1)

/** A gap is a lull if it is this many times the mean of the shorter gaps, which Poisson arrivals almost never give. */
const LULL_RATIO = 8
const SHORTEST_LULL_SECONDS = 10

/** A trace as bursts at a steady rate, with lulls between them. Overlaid copies fill each other's lulls. */
export function traceRhythm(summary: TraceSummary, shifts: number[]): Rhythm {
  const seconds = traceSeconds(summary)
  let [count, total] = [0, 0]
  const firstLull = summary.gaps.findIndex((bin) => {
    const mean = bin.total / bin.count
    const isLull = mean > SHORTEST_LULL_SECONDS && count > 0 && mean > (LULL_RATIO * total) / count
    count += bin.count
    total += bin.total
    return isLull
  })
  const bins = firstLull < 0 ? [] : summary.gaps.slice(firstLull).filter((bin) => bin.count > 0)
  const quiet = Math.min(1 - 1 / seconds, sumBy(bins, (bin) => bin.total) / seconds)
  const copies = shifts.length
  const allQuiet = quiet ** copies
  const perSecond = (bin: (typeof bins)[number]) => (allQuiet * copies * bin.count) / sumBy(bins, (each) => each.total)
  return {
    regimes: [{ share: 1 - allQuiet, factor: 1 / (1 - allQuiet) }],
    lulls: bins.map((bin) => ({ seconds: bin.total / bin.count / copies, perSecond: perSecond(bin) })),
    peakFactor: busiestHour(summary, shifts)
  }
}

function busiestHour({ rate }: TraceSummary, shifts: number[]): number {
  const bins = rate.reads.length
  const span = Math.ceil(HOUR / rate.binSeconds)
  if (!(span < bins)) return 1
  const overlaid = new Float64Array(bins)
  for (const shift of shifts)
    for (let bin = 0; bin < bins; bin++)
      overlaid[(bin + Math.round(shift * bins)) % bins] += rate.reads[bin] + (rate.writes[bin] ?? 0)
  const busiest = max(overlaid.map((_, bin) => sum(overlaid.subarray(bin, bin + span))))
  return Math.max(1, busiest / span / (sum(overlaid) / bins) || 1)
}
