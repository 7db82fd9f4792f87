import { max } from '@shared/basics/maths'
import type { ScrubWear, Wear } from '@shared/results/reliability'
import { DAY, YEAR } from '@shared/quantities/units'
import type { TierDuty } from '../array/measurement'

/** A TB-a-year rating holds for the warranty; this stands in where a drive has none. */
const USUAL_WARRANTY_YEARS = 5

function shortest(years: (number | null)[]): number | null {
  const known = years.filter((value) => value !== null)
  return known.length > 0 ? Math.min(...known) : null
}

function yearsToUse(rating: number | null, uses: Float64Array, timesAYear: number): number | null {
  const years = rating === null ? Infinity : rating / (max(uses) * timesAYear)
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

/** What scrubs do to the workload rating of the disk that uses it up first; null where they do nothing to it. */
export function scrubWearOf(tiers: readonly TierDuty[]): ScrubWear | null {
  let [worst, shortestYears]: [ScrubWear | null, number] = [null, Infinity]
  for (const { drive, bytesPerYear, scrubbedBytesPerYear } of tiers) {
    const rating = (drive.workloadBytesPerYear ?? Infinity) * (drive.warrantyYears || USUAL_WARRANTY_YEARS)
    const entry = bytesPerYear.indexOf(max(bytesPerYear))
    const [all, scrubbed] = [bytesPerYear[entry], scrubbedBytesPerYear[entry]]
    if (!(rating / all < shortestYears)) continue
    shortestYears = rating / all
    const yearsWithout = all > scrubbed ? rating / (all - scrubbed) : null
    worst = scrubbed > 0 ? { bytesPerYear: scrubbed, share: scrubbed / all, yearsWithout } : null
  }
  return worst
}
