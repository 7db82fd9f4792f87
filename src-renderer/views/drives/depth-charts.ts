import { line } from '@shared/charts/build'
import type { Colour } from '@shared/charts/palette'
import type { Axis, ChartSpec, Series } from '@shared/charts/spec'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import { formatCount, formatNumber, formatQuantity, formatSeconds } from '@shared/quantities/format'
import type { DepthPoint } from '@shared/results/studies'

const DEPTH: Axis = { label: 'Depth (requests outstanding)', unit: 'count', log: true }

/** Doublings from 1, up to `least` or past the deepest run. */
export function depthsFor(runs: MeasuredPoint[], least: number): number[] {
  const deepest = runs.reduce((most, run) => Math.max(most, run.depth), least)
  return Array.from({ length: Math.ceil(Math.log2(deepest)) + 1 }, (_, power) => 2 ** power)
}

export function depthCharts(curve: DepthPoint[], runs: MeasuredPoint[]): ChartSpec[] {
  const predicted = (label: string, colour: Colour, key: keyof DepthPoint) =>
    line(
      label,
      colour,
      curve.map((point) => ({ x: point.depth, y: point[key] }))
    )
  function measured(label: string, colour: Colour, key: 'iops' | 'meanSeconds' | 'p99Seconds'): Series[] {
    const points = runs.flatMap(({ depth, [key]: y }) => (y ? [{ x: depth, y }] : []))
    return points.length > 0 ? [{ label, colour, mark: 'dot', points }] : []
  }
  const [first, last] = [curve[0], curve[curve.length - 1]]
  const deepest = `depth ${formatCount(last.depth)}`
  return [
    {
      title: 'IOPS against depth',
      caption: `Predicted: ${formatNumber(first.iops)} at depth 1, and ${formatNumber(last.iops)} (${formatQuantity(last.bytesPerSecond, 'bytesPerSecond')}) at ${deepest}.`,
      x: DEPTH,
      y: { label: 'IOPS', unit: 'number' },
      series: [predicted('Predicted', 'primary', 'iops'), ...measured('Measured', 'tertiary', 'iops')]
    },
    {
      title: 'Latency against depth',
      caption: `Predicted p99: ${formatSeconds(first.p99ResponseSeconds)} at depth 1, and ${formatSeconds(last.p99ResponseSeconds)} at ${deepest}.`,
      x: DEPTH,
      y: { label: 'Response time', unit: 'seconds', log: true },
      series: [
        predicted('Predicted mean', 'primary', 'meanResponseSeconds'),
        predicted('Predicted p99', 'secondary', 'p99ResponseSeconds'),
        ...measured('Measured mean', 'tertiary', 'meanSeconds'),
        ...measured('Measured p99', 'missed', 'p99Seconds')
      ]
    }
  ]
}
