import { formatNumber, formatPercent, formatQuantity, formatWatts } from '../quantities/format'
import type { Mirror } from '../project/reliability'
import type { MirrorFigures, MirrorStudy } from '../results/studies'

export const MIRROR_COLUMNS = ['Pair', 'MTTDL', 'Power', 'Saving']

const years = (value: number) => formatQuantity(value, 'years')

export function mirrorRows({ oneMode, twoMode, best, weibull }: MirrorStudy, mirror: Mirror): string[][] {
  const row = (name: string, { mttdlYears, averageWatts }: MirrorFigures) => [
    name,
    years(mttdlYears),
    formatWatts(averageWatts),
    formatPercent(Number((1 - averageWatts / oneMode.averageWatts).toFixed(4)))
  ]
  return [
    row('One mode', oneMode),
    row(`Two modes, t = ${formatNumber(mirror.toLow)}`, twoMode),
    row(`The same, Weibull shape ${formatNumber(mirror.weibullShape)}`, { ...twoMode, mttdlYears: weibull.mttdlYears }),
    row(`Best within the floor, t = ${formatNumber(best.toLow)}`, best)
  ]
}

export const tradeOffSentence = ({ best }: MirrorStudy, { reliabilityFloor }: Mirror): string =>
  `t = ${formatNumber(best.toLow)} uses the least energy while keeping ${formatPercent(reliabilityFloor)} of the MTTDL ` +
  `at t = 0.1: ${formatWatts(best.averageWatts)}, with an MTTDL of ${years(best.mttdlYears)}.`

export const weibullSentence = ({ weibull: { low, high, earlyLoss } }: MirrorStudy): string =>
  `With Weibull lifetimes the long-run MTTDL is ${years(low)} to ${years(high)} (Monte Carlo, 95%). From new disks, ` +
  `the chance of loss in ${years(earlyLoss.years)} is ${formatNumber(earlyLoss.weibull)}, against ` +
  `${formatNumber(earlyLoss.exponential)} with exponential lifetimes.`
