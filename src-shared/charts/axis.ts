import {
  formatCount,
  formatNines,
  formatNumber,
  formatQuantity,
  NONE,
  scaleFor,
  type Scale
} from '../quantities/format'
import { DAY, HOUR, YEAR } from '../quantities/units'
import type { Axis, ChartSpec, Point, Series } from './spec'

export interface Ruler {
  min: number
  max: number
  ticks: { value: number; label: string }[]
  title: string
}

const MAX_TICKS = 7
/** Factors of ten mean nothing to a reader once they pass a minute. */
const TIME_STEPS = [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 60, 600, HOUR, 6 * HOUR, DAY, 7 * DAY, 30 * DAY, YEAR]
const FINE_TIME_STEPS = [
  ...[1, 2, 5, 10, 30, 60, 120, 300, 600, 1800],
  ...[1, 2, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14, 30, 90].map((days) => days * DAY),
  YEAR
]
/** Steps that divide an hour, a day and a week, so that an axis of one ends where it does. */
const CLOCK_STEPS: Partial<Record<string, number[]>> = {
  min: [1, 2, 5, 10, 15, 20],
  h: [1, 2, 4, 6, 8],
  d: [1, 2, 7]
}

/** The points that the axes can show: a logarithmic axis has no place for zero. */
export function drawnPoints({ x, y }: ChartSpec, { points }: Series): Point[] {
  const fits = (value: number, axis: Axis) => Number.isFinite(value) && (!axis.log || value > 0)
  return points.filter((point) => fits(point.x, x) && fits(point.y, y))
}

export const isEmpty = (spec: ChartSpec): boolean => spec.series.every((series) => !drawnPoints(spec, series).length)

/** Where the bar of a series starts: on top of the earlier bars of the same sign. */
export function barBase(spec: ChartSpec, seriesIndex: number, { x, y }: Point): number {
  if (!spec.stacked) return 0
  return spec.series
    .slice(0, seriesIndex)
    .flatMap((series) => (series.mark === 'bar' ? drawnPoints(spec, series) : []))
    .reduce((sum, below) => (below.x === x && below.y < 0 === y < 0 ? sum + below.y : sum), 0)
}

export function formatOnAxis(value: number | null, axis: Axis): string {
  if (value === null) return NONE
  if (axis.categories) return axis.categories[value] ?? ''
  return axis.nines ? formatNines(value) : formatQuantity(value, axis.unit, axis.currency)
}

/** A point in words, for a tooltip or a screen reader. */
export function describePoint({ x, y }: ChartSpec, series: Series, point: Point): string {
  const { low, high } = point
  const where = x.categories ? formatOnAxis(point.x, x) : `${x.label} ${formatOnAxis(point.x, x)}`
  const band = low !== undefined && high !== undefined ? ` (${formatOnAxis(low, y)} to ${formatOnAxis(high, y)})` : ''
  const what = series.mark === 'dot' ? y.label : series.label
  return `${point.label ? `${point.label}\n` : ''}${where}\n${what}: ${formatOnAxis(point.y, y)}${band}`
}

function extent(spec: ChartSpec, which: 'x' | 'y'): [number, number] {
  const values = spec.series.flatMap((series, index) =>
    drawnPoints(spec, series).flatMap((point) => {
      if (which === 'x') return [point.x]
      if (series.mark === 'bar') return [barBase(spec, index, point) + point.y]
      return [point.y, point.low ?? point.y, point.high ?? point.y]
    })
  )
  const rules = (spec.rules ?? []).filter(({ axis }) => axis === which).map(({ value }) => value)
  const all = [...values, ...rules].filter((value) => Number.isFinite(value) && (!spec[which].log || value > 0))
  return all.length ? [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))] : [1, 1]
}

function tickScale(size: number, { unit }: Axis): Scale {
  if (unit !== 'money' && unit !== 'count') return scaleFor(size, unit)
  // From 800k on, the last tick is a round million.
  return size > 8e8 ? ['bn', 1e9] : size > 8e5 ? ['M', 1e6] : size >= 1e4 ? ['k', 1e3] : ['', 1]
}

function linearTicks(axis: Axis, from: number, to: number): Ruler['ticks'] {
  let [low, high] = axis.tight ? [from, to] : [Math.min(0, from), Math.max(0, to)]
  if (high - low <= Math.abs(high) * 1e-6) [low, high] = high ? [Math.min(0, high), Math.max(0, high)] : [0, 1]
  const [suffix, factor] = tickScale(Math.max(-low, high), axis)
  const rough = (high - low) / factor / (axis.unit === 'seconds' && suffix === 'd' ? MAX_TICKS : MAX_TICKS - 1)
  const decade = 10 ** Math.floor(Math.log10(rough))
  const nice = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough * (1 - 1e-9)) ?? 10)
  const onTheClock = axis.unit === 'seconds' ? CLOCK_STEPS[suffix]?.find((each) => each >= rough * (1 - 1e-9)) : null
  const step = axis.unit === 'count' ? Math.max(1 / factor, nice) : rough > 0.5 && onTheClock ? onTheClock : nice
  const first = Math.floor(low / factor / step + 1e-9)
  const count = Math.max(1, Math.ceil(high / factor / step - 1e-9) - first) + 1
  const gap = /^(|[%/].*|k|M|bn)$/.test(suffix) ? '' : ' '
  return Array.from({ length: count }, (_, i) => {
    const scaled = (first + i) * step + 0
    return { value: scaled * factor, label: scaled === 0 ? '0' : `${formatNumber(scaled, 8)}${gap}${suffix}` }
  })
}

function logLabel(value: number, axis: Axis): string {
  if (axis.unit !== 'money' && axis.unit !== 'count') return formatQuantity(value, axis.unit)
  const [suffix, factor] = tickScale(value, axis)
  return suffix || value < 1 ? `${formatNumber(value / factor)}${suffix}` : formatCount(value)
}

function logTicks(axis: Axis, low: number, high: number): Ruler['ticks'] {
  const first = Math.floor(Math.log10(low)) - 1
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 2 }, (_, i) => Number(`1e${first + i}`))
  const timely = axis.unit === 'seconds' && high > 50 && high <= YEAR && low >= TIME_STEPS[0]
  const narrow = high / low < 30
  const [coarse, fine] = timely ? [TIME_STEPS, FINE_TIME_STEPS] : [decades, decades.flatMap((d) => [d, 2 * d, 5 * d])]
  const steps = narrow ? fine : coarse
  const start = steps.filter((step) => step <= low * (1 + 1e-9)).length - 1
  const end = Math.max(start + 1, steps.filter((step) => step < high * (1 - 1e-9)).length)
  const stride = Math.ceil((end - start) / MAX_TICKS)
  return steps.slice(start, end + 1).map((value, i) => ({ value, label: i % stride ? '' : logLabel(value, axis) }))
}

/** The range and the ticks of an axis. The window and the report both use them, so their charts agree. */
export function rulerFor(spec: ChartSpec, which: 'x' | 'y'): Ruler {
  const axis = spec[which]
  const title = axis.currency ? `${axis.label} (${axis.currency})` : axis.label
  if (axis.categories) {
    const ticks = axis.categories.map((label, value) => ({ value, label }))
    return { min: -0.5, max: ticks.length - 0.5, ticks, title }
  }
  const ticks = (axis.log ? logTicks : linearTicks)(axis, ...extent(spec, which))
  return { min: ticks[0].value, max: ticks[ticks.length - 1].value, ticks, title }
}

/** Shortens a label by whole characters, so that no emoji or rare ideograph is cut in half. */
export function shorten(text: string, length: number): string {
  const characters = [...text]
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text
}
