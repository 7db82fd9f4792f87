import { formatNumber, formatPercent, formatQuantity } from '@shared/quantities/format'
import type { Project } from '@shared/project/project'
import type { Mirror } from '@shared/project/reliability'
import type { MirrorFigures } from '@shared/results/studies'
import { DAY } from '@shared/quantities/units'
import { twoModeMirror } from '../reliability/mirror'
import { tradeOff, weibullMirror } from '../reliability/mirror-study'
import { checksOf, holds, trend, type Check, type Claim } from './check'

const years = (value: number) => formatQuantity(value, 'years')
/** Some of the claimed changes are in the sixth digit. */
const watts = (value: number) => `${value.toFixed(4)} W`
const mttdl = (sweep: MirrorFigures[]) => sweep.map((pair) => pair.mttdlYears)
const power = (sweep: MirrorFigures[]) => sweep.map((pair) => pair.averageWatts)

const TO_LOW = [0.1, 0.5, 0.9]

/** The paper's text lacks its figures, and states only their trends. The high-mode powers of the sweep are ours. */
export function mirrorChecks({ mirror, drives, site, seed }: Project): Check[] {
  const sweep = (key: keyof Mirror, values: number[], base: Partial<Mirror> = {}) =>
    values.map((value) => twoModeMirror({ ...mirror, ...base, [key]: value }))
  const byMttf = sweep('mttfYears', [5, 10, 15, 30])
  const byMttr = sweep(
    'mttrSeconds',
    [1, 3, 6, 7].map((days) => days * DAY)
  )
  const byT = sweep('toLow', TO_LOW)
  const byD = sweep('sensitivity', [0, 2, 4, 6])
  const byHighWatts = sweep('highWatts', [12, 13.5, 15, 18])
  const weibull = TO_LOW.map((toLow) => weibullMirror({ ...mirror, toLow }, site.serviceYears, seed).mttdlYears)
  const best = [0.9, 0.5, 0.1].map((reliabilityFloor) => tradeOff({ ...mirror, reliabilityFloor }).best.toLow)
  const ofDrives = drives.map(({ model, activeWatts, idleWatts }): Claim => {
    const [careful, , thrifty] = sweep('toLow', TO_LOW, { highWatts: activeWatts, lowWatts: idleWatts })
    const [gain, cost] = [careful.mttdlYears / thrifty.mttdlYears, careful.averageWatts / thrifty.averageWatts]
    return [
      `IBM ${model}: much reliability comes at a small cost in energy (t = 0.1 against 0.9)`,
      holds(
        'MTTDL rises by more than power does',
        `${formatNumber(gain)} times the MTTDL for ${formatPercent(cost - 1)} more power`,
        gain > cost
      )
    ]
  })
  const spread = Math.max(...power(byD).slice(0, 3)) / Math.min(...power(byD).slice(0, 3)) - 1
  return checksOf('Mirrored disks', false, [
    [
      'MTTDL against MTTF (5, 10, 15, 30 y)',
      trend('rises', mttdl(byMttf), years),
      'The text writes λ here, but its reasoning and its table are about MTTF.'
    ],
    ['Energy against MTTF', trend('rises', power(byMttf), watts)],
    ['MTTDL against MTTR (1, 3, 6, 7 d)', trend('falls', mttdl(byMttr), years)],
    ['Energy against MTTR', trend('falls', power(byMttr), watts)],
    ['MTTDL against t (0.1, 0.5, 0.9)', trend('falls', mttdl(byT), years)],
    ['Energy against t', trend('falls', power(byT), watts)],
    ['MTTDL against d (0, 2, 4, 6)', trend('falls', mttdl(byD), years)],
    ['Energy is little changed by d below 6', holds('changes by under 1%', formatPercent(spread), spread < 0.01)],
    [
      'Energy against d',
      trend('rises', power(byD), watts),
      'A larger d keeps a disk down for longer, and a disk that is down draws nothing.'
    ],
    ['MTTDL against high-mode power (12, 13.5, 15, 18 W)', trend('falls', mttdl(byHighWatts), years)],
    ['Energy against high-mode power', trend('rises', power(byHighWatts), watts)],
    ...ofDrives,
    ['MTTDL against t, with Weibull lifetimes of shape 2', trend('falls', weibull, years)],
    ['The best t as the reliability floor is lowered (90, 50, 10%)', trend('rises', best)]
  ])
}
