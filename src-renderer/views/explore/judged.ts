import { formatCount, formatMoney, formatOdds, formatWatts } from '@shared/quantities/format'
import type { Figures } from '@shared/results/figures'
import { describeCheck, type TargetId } from '@shared/results/targets'
import { p99Text } from '@shared/wording/service'
import { asFacts, type Fact } from '../../components/facts'

/** Where a target judges another kind of loss, or a disk down, the search went by that figure, so it is the one shown. */
function qualified({ targets }: Figures, id: TargetId): string | undefined {
  const check = targets.find(({ target, of }) => target === id && of)
  return check && describeCheck(check, '').actual
}

export const judgedLoss = (figures: Figures): string =>
  qualified(figures, 'minNines') ?? formatOdds(figures.annualLossProbability)

export const judgedP99 = (figures: Figures): string => qualified(figures, 'maxP99Seconds') ?? p99Text(figures)

export const designFacts = (figures: Figures, currency: string): Fact[] =>
  asFacts([
    ['Total cost', formatMoney(figures.totalCost, currency)],
    ['Disks', formatCount(figures.disks.total)],
    ['Disk power', formatWatts(figures.averageWatts)],
    ['p99 response', judgedP99(figures)],
    ['Loss a year', judgedLoss(figures)],
    ['Survives a lost host', figures.survives?.host ? 'yes' : 'no']
  ])
