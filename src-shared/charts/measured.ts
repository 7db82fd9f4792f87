import type { Ages, History, Measured } from '../project/measured'
import type { Workload } from '../project/workload'
import { formatBytes, formatNumber, formatQuantity, formatSeconds } from '../quantities/format'
import { YEAR } from '../quantities/units'
import { AGE_LIMITS, ageName, ageText, dateText } from '../wording/measured-text'
import { percentileName } from '../wording/workload-facts'
import { forecast, latestOf } from '../workload/history'
import { highestFactor, sizedFactor } from '../workload/rates'
import { bars, categoryAxis, indexed, line } from './build'
import type { ChartSpec } from './spec'

/** The measured profile at a mean of `mean`, which is in bytes a second where the requests are not yet known. */
export function ratesChart(
  measured: Measured,
  mean: number,
  unit: 'perSecond' | 'bytesPerSecond' = 'perSecond'
): ChartSpec {
  const { outline, stepSeconds, samples } = measured
  const points = (key: 'mean' | 'peak') => outline.map((point) => ({ x: point.at, y: mean * point[key] }))
  const sized = mean * sizedFactor(measured)
  return {
    title: 'Measured load',
    caption: `The busiest ${stepSeconds ? formatSeconds(stepSeconds) : 'sample'} averages ${formatQuantity(mean * highestFactor(measured), unit)}, and the disks are sized for ${formatQuantity(sized, unit)}.`,
    x: stepSeconds ? { label: 'Time from the first sample', unit: 'seconds' } : { label: 'Sample', unit: 'count' },
    y: { label: unit === 'perSecond' ? 'Requests' : 'Throughput', unit },
    series: [
      ...(samples > outline.length ? [line('Highest', 'muted', points('peak'))] : []),
      line('Mean', 'primary', points('mean')),
      line(
        `Sized for ${percentileName(measured.percentile)}`,
        'secondary',
        outline.map(({ at }) => ({ x: at, y: sized })),
        true
      )
    ]
  }
}

const FORECAST_STEPS = 60

export function historyChart(history: History, years: number): ChartSpec {
  const { points, fit } = history
  const yearsAt = (at: number) => (at - points[0].at) / YEAR
  const now = yearsAt(latestOf(history).at)
  const ahead = fit
    ? Array.from({ length: FORECAST_STEPS + 1 }, (_, step) => (years * step) / FORECAST_STEPS).map((after) => ({
        x: now + after,
        ...forecast(history, fit, after)
      }))
    : []
  const end = ahead.at(-1)
  const [low, high] = [formatBytes(end?.low ?? null), formatBytes(end?.high ?? null)]
  return {
    title: 'Capacity history and forecast',
    caption: end
      ? `An extrapolation: ${formatBytes(end.y)} after ${formatNumber(years)} more ${years === 1 ? 'year' : 'years'}${low === high ? '' : `, in a band of ${low} to ${high}`}. The band shows the doubt in the trend, and not a change of plans.`
      : 'The history is too short for a forecast.',
    x: { label: `Time from ${dateText(points[0].at)}`, unit: 'years' },
    y: { label: 'Data stored', unit: 'bytes' },
    series: [
      line(
        'Measured',
        'primary',
        points.map(({ at, bytes }) => ({ x: yearsAt(at), y: bytes }))
      ),
      ...(end ? [line('Forecast', 'secondary', ahead, true)] : [])
    ]
  }
}

export function agesChart(ages: Ages): ChartSpec {
  const older = ages.older.filter(({ seconds }) => seconds >= YEAR / 13 && seconds <= 5 * YEAR)
  return {
    title: 'Data by age',
    caption: `${ageText(ages)}, counted back from the newest time in the listing, ${dateText(ages.newest)}. ${AGE_LIMITS[ages.basis]}`,
    x: categoryAxis(
      'Older than',
      older.map(({ seconds }) => ageName(seconds).replace(/^a /, '1 '))
    ),
    y: { label: 'Share of the data', unit: 'fraction' },
    horizontal: true,
    series: [bars('Share of the data', 'primary', indexed(older.map(({ share }) => share)))]
  }
}

/** What imported files showed of the data itself. */
export const dataCharts = ({ history, ages }: Workload, serviceYears: number): ChartSpec[] => [
  ...(history ? [historyChart(history, serviceYears)] : []),
  ...(ages ? [agesChart(ages)] : [])
]
