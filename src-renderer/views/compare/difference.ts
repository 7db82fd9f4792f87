import { formatNumber, formatPercent, formatQuantity } from '@shared/quantities/format'
import { OUTPUTS, type OutputId } from '@shared/results/outputs'
import type { Figures } from '@shared/results/figures'

/** How a figure differs from the baseline's, such as "12% lower"; null if either lacks it, or if the two read the same. */
export function difference(output: OutputId, figures: Figures, baseline: Figures, currency: string) {
  const { of, unit, better } = OUTPUTS[output]
  const [value, base] = [of(figures), of(baseline)]
  if (value === null || base === null) return null
  const gap = Math.abs(value - base)
  if (gap <= (output === 'nines' ? 0.05 : unit === 'count' ? 0 : 5e-4 * Math.abs(base))) return null

  function size(base: number, factor: number): string {
    if (output === 'nines') return gap.toFixed(1)
    if (unit === 'count' || !Number.isFinite(factor)) return formatQuantity(gap, unit, currency)
    return factor >= 3 ? `${formatNumber(factor)}×` : formatPercent(gap / base)
  }
  const lower = value < base
  const direction = unit === 'count' ? (lower ? 'fewer' : 'more') : lower ? 'lower' : 'higher'
  const text = `${size(base, lower ? base / value : value / base)} ${direction}`
  return {
    text: base === 0 ? 'up from 0' : text,
    better: lower === (better === 'lower')
  }
}
