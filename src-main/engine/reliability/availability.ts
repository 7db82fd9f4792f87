import { YEAR } from '@shared/quantities/units'

/** The share of the time for which more than `tolerated` of some independent domains are down. */
export function unavailability(domains: number, tolerated: number, outagesPerYear: number, seconds: number): number {
  const odds = (outagesPerYear * seconds) / YEAR
  if (odds === 0) return 0
  let share = 0
  // The tail is added up term by term, since 1 less the head would keep no digits.
  for (let down = 0, logTerm = -domains * Math.log1p(odds); down <= domains; down++) {
    const term = Math.exp(logTerm)
    if (down > tolerated) share += term
    if (term < share * 1e-17) break
    logTerm += Math.log((odds * (domains - down)) / (down + 1))
  }
  return Math.min(1, share)
}
