import { Matrix } from 'ml-matrix'
import { timeShares } from './chain'
import { LEAST_RATE, NO_LOSSES, chanceOfAny, rebuildsAtOnce, type Group, type LossRates } from './group'

/**
 * State i has i failed disks. The step into the last state loses data if the rebuild then meets a read error.
 * Where such an error is more likely than not, two improvements can raise the loss. A first parity disk raises it by up
 * to (k + 1) / k, since a group without parity is never rebuilt. A faster rebuild raises it very slightly, since a
 * group that is already rebuilding cannot start another.
 */
export function markovRates(group: Group): LossRates {
  const { data, parity, afr, rebuildYears, errorsPerRebuild } = group
  if (afr === 0) return NO_LOSSES
  const rates = Matrix.zeros(parity + 1, parity + 1)
  const exits = new Array<number>(parity + 1).fill(0)
  for (let failed = 0; failed < parity; failed++) {
    const failures = (data + parity - failed) * afr
    const errors = failed === parity - 1 ? errorsPerRebuild : 0
    rates.set(failed, failed + 1, failures * Math.exp(-errors))
    rates.set(failed + 1, failed, rebuildsAtOnce(group, failed + 1) / rebuildYears)
    exits[failed] = failures * chanceOfAny(errors)
  }
  exits[parity] = data * afr
  const shares = timeShares(rates, exits)
  const diskFailures = Math.max(shares[parity] * exits[parity], LEAST_RATE)
  const readErrors = parity === 0 ? 0 : shares[parity - 1] * exits[parity - 1]
  return {
    diskFailures: errorsPerRebuild > 0 ? markovRates({ ...group, errorsPerRebuild: 0 }).diskFailures : diskFailures,
    readErrors,
    either: diskFailures + readErrors
  }
}

/**
 * The same elimination without a matrix, for arrays of many groups: each state leads only to its neighbours.
 * A caller that varies only the AFR can work out `errorChance` once.
 * `lossBeforeRepair[i]` receives the chance that state i ends in loss before it falls back to state i − 1.
 */
export function quickMarkovRates(
  group: Group,
  errorChance = chanceOfAny(group.errorsPerRebuild),
  lossBeforeRepair?: Float64Array
): LossRates {
  const { data, parity, afr, rebuildYears } = group
  if (afr === 0) return NO_LOSSES
  // The chain that ends at the first loss, and beside it the one that read errors do not end.
  let diskFailures = data * afr
  let readErrors = 0
  let time = 1
  let groupLosses = diskFailures
  let groupTime = 1
  let unreadable = errorChance
  for (let failed = parity; failed > 0; failed--) {
    const repairs = rebuildsAtOnce(group, failed) / rebuildYears
    const leaving = repairs + diskFailures + readErrors
    if (lossBeforeRepair) lossBeforeRepair[failed] = (diskFailures + readErrors) / leaving
    const failures = (data + parity - failed + 1) * afr
    const visits = (failures * (1 - unreadable)) / leaving
    diskFailures *= visits
    readErrors = readErrors * visits + failures * unreadable
    time = 1 + time * visits
    unreadable = 0
    const groupVisits = failures / (repairs + groupLosses)
    groupLosses *= groupVisits
    groupTime = 1 + groupTime * groupVisits
  }
  return {
    diskFailures: Math.max(groupLosses / groupTime, LEAST_RATE),
    readErrors: readErrors / time,
    either: Math.max((diskFailures + readErrors) / time, LEAST_RATE)
  }
}
