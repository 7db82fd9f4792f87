import { formatOdds, formatSeconds } from '@shared/quantities/format'
import type { Figures } from '@shared/results/figures'
import { describeCheck, type TargetId } from '@shared/results/targets'

/** Where a target judges another kind of loss, or a disk down, the search went by that figure, so it is the one shown. */
function qualified({ targets }: Figures, id: TargetId): string | undefined {
  const check = targets.find(({ target, of }) => target === id && of)
  return check && describeCheck(check, '').actual
}

export const judgedLoss = (figures: Figures): string =>
  qualified(figures, 'minNines') ?? formatOdds(figures.annualLossProbability)

export const judgedP99 = (figures: Figures): string =>
  qualified(figures, 'maxP99Seconds') ?? (figures.overloaded ? 'overloaded' : formatSeconds(figures.p99ResponseSeconds))
