import { formatBytes, formatPercent } from '../quantities/format'
import type { Capacity } from '../results/capacity'
import { stepChange } from '../wording/capacity'
import { bars, categoryAxis, indexed } from './build'
import type { ChartSpec } from './spec'

/** A waterfall: each step's bar is what stays, and then what the step takes or adds. */
export function capacityChart({ rawBytes, steps, safeBytes }: Capacity, hasOtherTiers: boolean): ChartSpec {
  const change = (sign: number) =>
    indexed([null, ...steps.map(({ bytes }) => (bytes * sign > 0 ? bytes * sign : null))])
  const kept = steps.map(({ bytes, leftBytes }) => leftBytes + Math.min(0, bytes))
  return {
    title: `From raw to safe capacity${hasOtherTiers ? ', main tier' : ''}`,
    caption: `Of ${formatBytes(rawBytes)} raw, ${formatBytes(safeBytes)} is safe to store: ${formatPercent(safeBytes / rawBytes)}.`,
    x: categoryAxis('', ['Raw', ...steps.map(({ label, bytes }) => `${label} ${stepChange(bytes)}`), 'Safe to store']),
    y: { label: 'Capacity', unit: 'bytes' },
    series: [
      bars('Capacity', 'primary', indexed([rawBytes, ...steps.map(() => null), safeBytes])),
      bars('Left', 'muted', indexed([null, ...kept])),
      bars('Taken', 'secondary', change(1)),
      bars('Gained', 'tertiary', change(-1))
    ].filter(({ points }) => points.length > 0),
    stacked: true,
    horizontal: true
  }
}
