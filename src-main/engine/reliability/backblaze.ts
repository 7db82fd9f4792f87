import { DAY, YEAR } from '@shared/quantities/units'
import { LEAST_RATE, NO_LOSSES, chanceOfAny, type Group, type LossRates } from './group'

/** The formula's own year. */
const YEAR_OF_365_DAYS = (365 * DAY) / YEAR

/**
 * Backblaze's formula cuts the year into rebuild periods, and loses data when more than m disks fail in one. It has no
 * read errors; here they lose data in a period in which exactly m disks fail.
 */
export function backblazeRates({ data, parity, afr, rebuildYears, errorsPerRebuild }: Group): LossRates {
  if (afr === 0) return NO_LOSSES
  const disks = data + parity
  const periods = YEAR_OF_365_DAYS / rebuildYears
  const exposure = afr / periods
  const logOdds = Math.log(chanceOfAny(exposure)) + exposure
  let [fewer, exactly, more] = [0, 0, 0]
  // In logarithms, because the first terms underflow when nearly every disk fails.
  for (let failed = 0, logTerm = -disks * exposure; failed <= disks; failed++) {
    const term = Math.exp(logTerm)
    if (failed < parity) fewer += term
    else if (failed === parity) exactly = term
    else if (term < more * 1e-17) break
    else more += term
    logTerm += logOdds + Math.log((disks - failed) / (failed + 1))
  }
  const unreadable = parity === 0 ? 0 : exactly * chanceOfAny(errorsPerRebuild)
  const rateWith = (unread: number) => {
    const lost = more + unread
    const logKept = lost < 0.5 ? Math.log1p(-lost) : Math.log(Math.max(fewer + exactly - unread, LEAST_RATE))
    return Math.max(-periods * logKept, LEAST_RATE)
  }
  const either = rateWith(unreadable)
  const readErrors = unreadable > 0 ? either * (unreadable / (more + unreadable)) : 0
  return { diskFailures: rateWith(0), readErrors, either }
}
