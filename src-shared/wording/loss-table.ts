import { NONE, formatNines, formatNumber, formatOdds, formatQuantity } from '../quantities/format'
import { LOSS_MODELS, type Reliability } from '../project/reliability'
import type { Loss } from '../results/reliability'
import { HOUR, YEAR } from '../quantities/units'

export const LOSS_COLUMNS = ['Model', 'Loss a year', 'Durability', 'MTTDL', '95% interval']

/** "1 in 180,000", or "at most 1 in 180,000" for a bound. */
export function oddsText(chance: number | null, isBound = false): string {
  const odds = formatOdds(chance)
  return isBound && /^\d/.test(odds) ? `at most ${odds}` : odds
}

/** For an engineer's table: "1 in 180,000 (5.53e-6)". */
export const oddsInFull = (chance: number | null, isBound = false): string =>
  `${oddsText(chance, isBound)}${chance ? ` (${formatNumber(chance)})` : ''}`

/** One model's answer. A run that saw no loss gives bounds, and says so. */
export function lossRow(loss: Loss, repair: Reliability['repair']): string[] {
  const { model, annualLossProbability, nines, mttdlHours, interval } = loss
  const atLeast = interval?.upperBoundOnly ? 'at least ' : ''
  return [
    model === 'backblaze' ? LOSS_MODELS[model] : `${LOSS_MODELS[model]}, ${repair} repair`,
    oddsInFull(annualLossProbability, interval?.upperBoundOnly),
    atLeast + formatNines(nines),
    mttdlHours === null ? NONE : atLeast + formatQuantity((mttdlHours * HOUR) / YEAR, 'years'),
    interval ? `${formatNumber(interval.low)} to ${formatNumber(interval.high)}` : NONE
  ]
}
