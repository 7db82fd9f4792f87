import { line } from '@shared/charts/build'
import type { ChartSpec } from '@shared/charts/spec'
import { formatNumber } from '@shared/quantities/format'
import type { MirrorStudy, TradeOffPoint } from '@shared/results/studies'

const pointOf = ({ averageWatts, mttdlYears, toLow }: TradeOffPoint) => ({
  x: averageWatts,
  y: mttdlYears,
  label: `t = ${formatNumber(toLow)}`
})

export function tradeOffChart({ curve, best, twoMode }: MirrorStudy, floor: number): ChartSpec {
  const floorYears = (floor * best.mttdlYears) / best.relativeMttdl
  return {
    title: 'Power against MTTDL',
    caption: 'The curve runs from t = 1, on the left, to t = 0: the longer in the low mode, the sooner data is lost.',
    x: { label: 'Power of the pair', unit: 'watts', tight: true },
    y: { label: 'MTTDL', unit: 'years', log: true },
    series: [
      line('Each t', 'muted', curve.map(pointOf).reverse()),
      { label: 'Your t', colour: 'primary', mark: 'dot', points: [{ x: twoMode.averageWatts, y: twoMode.mttdlYears }] },
      { label: 'Best within the floor', colour: 'secondary', mark: 'dot', points: [pointOf(best)] }
    ],
    rules: floor > 0 ? [{ axis: 'y', value: floorYears, label: 'Reliability floor' }] : []
  }
}
