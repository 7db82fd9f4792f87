import { formatPercent, formatQuantity, formatSeconds, plural } from '../quantities/format'
import type { Workload } from '../project/workload'
import { cycleOf } from '../workload/cycle'
import { line } from './build'
import { ratesChart } from './measured'
import type { ChartSpec } from './spec'
import { idleChart } from './trace'

const STEPS = 80
const EXACT_RANKS = 100

const logSpaced = (from: number, to: number) =>
  Array.from({ length: STEPS + 1 }, (_, step) => from * (to / from) ** (step / STEPS))

/** Σ rank^−s up to `ranks`; past the first ranks, the midpoint integral is closer than a chart can show. */
function zipfSum(ranks: number, s: number): number {
  const exact = Math.min(Math.floor(ranks), EXACT_RANKS)
  let sum = 0
  for (let rank = 1; rank <= exact; rank++) sum += rank ** -s
  const [from, to] = [exact + 0.5, ranks + 0.5]
  return sum + (s === 1 ? Math.log(to / from) : (to ** (1 - s) - from ** (1 - s)) / (1 - s))
}

function skewChart({ storedBytes, described }: Workload): ChartSpec {
  const objects = Math.max(1, storedBytes / described.objectBytes)
  const active = Math.max(1, objects * described.activeShare)
  const whole = zipfSum(active, described.zipfExponent)
  const requestsTo = (share: number) => zipfSum(Math.min(active, share * objects), described.zipfExponent) / whole
  const points = logSpaced(Math.max(1e-5, 1 / objects), 1).map((x) => ({ x, y: requestsTo(x) }))
  return {
    title: 'Popularity skew',
    caption:
      objects >= 100
        ? `${described.measured ? 'Assumed, not measured: the' : 'The'} hottest 1% of the objects get ${formatPercent(requestsTo(0.01))} of the requests.`
        : `The data is only ${plural(objects, 'object')}.`,
    x: { label: 'Hottest share of the objects', unit: 'fraction', log: true },
    y: { label: 'Share of the requests', unit: 'fraction' },
    series: [line('Share of the requests', 'primary', objects >= 2 ? points : [])]
  }
}

/** A steady rate needs no chart. */
function cycleCharts({ described }: Workload): ChartSpec[] {
  if (described.measured) return [ratesChart(described.measured, described.requestsPerSecond)]
  const cycle = cycleOf(described)
  if (cycle.length === 1 || described.requestsPerSecond === 0) return []
  let end = 0
  const points = cycle.flatMap(({ seconds, factor }) =>
    [end, (end += seconds)].map((x) => ({ x, y: factor * described.requestsPerSecond }))
  )
  const peak = Math.max(...points.map(({ y }) => y))
  const chart: ChartSpec = {
    title: 'Request rate over time',
    caption: `This cycle repeats, with a peak of ${formatQuantity(peak, 'perSecond')}.`,
    x: { label: 'Time', unit: 'seconds' },
    y: { label: 'Requests', unit: 'perSecond' },
    series: [line('Requests', 'primary', points)]
  }
  return [chart]
}

function gapsChart({ described }: Workload, breakEvenSeconds: number | null, groups: number): ChartSpec {
  const rate = described.requestsPerSecond / groups
  if (rate === 0) return idleChart([], null, 'There are no requests, so the disks are always idle.')
  // Of Poisson arrivals: the share of all time that lies in gaps longer than this.
  const longer = (seconds: number) => (1 + rate * seconds) * Math.exp(-rate * seconds)
  const points = logSpaced(
    Math.min(0.03 / rate, breakEvenSeconds || Infinity),
    Math.max(12 / rate, breakEvenSeconds ?? 0)
  ).map((x) => ({ x, y: longer(x) }))
  const share = breakEvenSeconds === null ? '' : formatPercent(Math.round(longer(breakEvenSeconds) * 1000) / 1000)
  const repaid = share && `, and ${share} of the time lies in gaps that repay a spin-down`
  return idleChart(
    points,
    breakEvenSeconds,
    `An estimate for steady Poisson requests spread evenly over ${plural(groups, 'group')}: the mean gap is ${formatSeconds(1 / rate)}${repaid}. Quiet hours, bursts and placement by heat make longer gaps.`
  )
}

/** Idle gaps are drawn only where disks can `rest`. */
export function describedCharts(
  workload: Workload,
  breakEvenSeconds: number | null,
  groups: number,
  rest = true
): ChartSpec[] {
  return [
    ...cycleCharts(workload),
    skewChart(workload),
    ...(rest ? [gapsChart(workload, breakEvenSeconds, groups)] : [])
  ]
}
