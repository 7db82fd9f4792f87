import { formatBytes } from '../quantities/format'
import type { Runway } from '../results/runway'
import { OPTION_PARTS, optionName, RUNWAY_LIMITS, spanText } from '../wording/runway'
import { bars, categoryAxis, indexed, line } from './build'
import type { ChartSpec } from './spec'

/** Limits that lie closer than this share of the chart's height share one line. */
const CLOSEST = 0.06

/** Each limit as the data that is stored when it is reached, since the requests grow with the data. */
function limitRules({ limits }: Runway, top: number): NonNullable<ChartSpec['rules']> {
  const rules: NonNullable<ChartSpec['rules']> = []
  for (const { limit, atBytes } of [...limits].sort((a, b) => (a.atBytes ?? 0) - (b.atBytes ?? 0))) {
    if (atBytes === null || (atBytes > top && limit !== 'capacity')) continue
    const [last, { name }] = [rules.at(-1), RUNWAY_LIMITS[limit]]
    if (last && atBytes - last.value < CLOSEST * top) last.label += `, then ${name}`
    else rules.push({ axis: 'y', value: atBytes, label: name })
  }
  return rules
}

export function runwayChart(runway: Runway, startDate: string): ChartSpec {
  const { forecast, range, limits } = runway
  const end = forecast[forecast.length - 1]
  const warranty = limits.find(({ limit, state }) => limit === 'warranty' && state === 'ahead')?.years ?? Infinity
  const band =
    end.low === end.high
      ? ''
      : `, in ${range.basis === 'forecast' ? 'the forecast’s' : 'an assumed'} band of ${formatBytes(end.low)} to ${formatBytes(end.high)}`
  const points = forecast.map(({ years, bytes, low, high }) => ({ x: years, y: bytes, low, high }))
  return {
    title: 'The forecast against the limits',
    caption: `An extrapolation: ${formatBytes(end.bytes)} after ${spanText(end.years)}${band}. Each limit is drawn at the data stored when it is reached.`,
    x: { label: `Time from ${startDate}`, unit: 'years' },
    y: { label: 'Data stored', unit: 'bytes', tight: true },
    series: [line('Forecast', 'primary', points)],
    rules: [
      ...limitRules(runway, end.high),
      ...(warranty <= end.years ? [{ axis: 'x' as const, value: warranty, label: 'Warranty ends' }] : [])
    ]
  }
}

export const optionsChart = ({ options, horizonYears }: Runway, currency: string): ChartSpec => ({
  title: 'What each option pays',
  caption: `Estimates over ${spanText(horizonYears)}, before the value that is left at the end.`,
  x: categoryAxis('Option', options.map(optionName)),
  y: { label: 'Cost', unit: 'money', currency },
  stacked: true,
  horizontal: true,
  series: OPTION_PARTS.filter(({ key }) => options.some(({ parts }) => parts[key] > 0)).map(({ key, label, colour }) =>
    bars(label, colour, indexed(options.map(({ parts }) => parts[key])))
  )
})
