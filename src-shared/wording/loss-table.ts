import { NONE, formatNines, formatNumber, formatQuantity } from '../quantities/format'
import { LOSS_MODELS, type Reliability } from '../project/reliability'
import type { Loss } from '../results/reliability'
import { HOUR, YEAR } from '../quantities/units'

export const LOSS_COLUMNS = ['Model', 'Loss a year', 'Durability', 'MTTDL', '95% interval']

/** One model's answer. A run that saw no loss gives bounds, and says so. */
export function lossRow(loss: Loss, repair: Reliability['repair']): string[] {
  const { model, annualLossProbability, nines, mttdlHours, interval } = loss
  const [atMost, atLeast] = interval?.upperBoundOnly ? ['at most ', 'at least '] : ['', '']
  return [
    model === 'backblaze' ? LOSS_MODELS[model] : `${LOSS_MODELS[model]}, ${repair} repair`,
    atMost + formatNumber(annualLossProbability),
    atLeast + formatNines(nines),
    mttdlHours === null ? NONE : atLeast + formatQuantity((mttdlHours * HOUR) / YEAR, 'years'),
    interval ? `${formatNumber(interval.low)} to ${formatNumber(interval.high)}` : NONE
  ]
}
