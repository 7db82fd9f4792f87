import type { Wear } from '@shared/results/reliability'
import { DAY, YEAR } from '@shared/quantities/units'
import type { TierDuty } from '../array/measurement'

/** A TB-a-year rating holds for the warranty; this stands in where a drive has none. */
const USUAL_WARRANTY_YEARS = 5
const SPARES_CONFIDENCE = 0.99
const NORMAL_QUANTILE = 2.326348

function shortest(years: (number | null)[]): number | null {
  const known = years.filter((value) => value !== null)
  return known.length > 0 ? Math.min(...known) : null
}

function yearsToUse(rating: number | null, uses: Float64Array, timesAYear: number): number | null {
  const most = uses.reduce((a, b) => Math.max(a, b), 0)
  const years = rating === null ? Infinity : rating / (most * timesAYear)
  return Number.isFinite(years) ? years : null
}

/** Years from new until the hardest-worked disk has used up each rating. */
export function wearOf(tiers: readonly TierDuty[]): Wear {
  const over = (years: (tier: TierDuty) => number | null) => shortest(tiers.map(years))
  const wear = {
    startStopYears: over((tier) => yearsToUse(tier.drive.startStopCycles, tier.spinUpsPerDay, YEAR / DAY)),
    loadUnloadYears: over((tier) => yearsToUse(tier.drive.loadUnloadCycles, tier.unloadsPerDay, YEAR / DAY)),
    workloadYears: over(({ drive, bytesPerYear }) =>
      yearsToUse(drive.workloadBytesPerYear, bytesPerYear, 1 / (drive.warrantyYears || USUAL_WARRANTY_YEARS))
    ),
    enduranceYears: over((tier) => yearsToUse(tier.drive.enduranceBytes, tier.writtenBytesPerYear, 1))
  }
  return { ...wear, shortestYears: shortest(Object.values(wear)) }
}

/** The 99th percentile of a Poisson count of failures. */
export function sparesFor99(expectedFailures: number): number {
  const mean = expectedFailures
  // Past this, exp(−mean) nears underflow, and the Cornish-Fisher expansion is right to the disk.
  if (mean > 600) return Math.ceil(mean + NORMAL_QUANTILE * Math.sqrt(mean) + (NORMAL_QUANTILE ** 2 - 1) / 6 - 0.5)
  let spares = 0
  for (let term = Math.exp(-mean), covered = term; covered < SPARES_CONFIDENCE; covered += term) term *= mean / ++spares
  return spares
}
