import { max } from '@shared/basics/maths'
import { workloadRatingYears } from '@shared/drives/drive-facts'
import type { ScrubWear, Wear } from '@shared/results/reliability'
import { DAY, YEAR } from '@shared/quantities/units'
import type { TierDuty } from '../array/measurement'

const yearsToUse = (rating: number | null, uses: Float64Array, timesAYear: number): number =>
  rating === null || max(uses) === 0 ? Infinity : rating / (max(uses) * timesAYear)

const finite = (years: number): number | null => (years < Infinity ? years : null)

/** Years from new until the hardest-worked disk has used up each rating. */
export function wearOf(tiers: readonly TierDuty[]): Wear {
  let startStop = Infinity
  let loadUnload = Infinity
  let workload = Infinity
  let endurance = Infinity
  for (const { drive, spinUpsPerDay, unloadsPerDay, bytesPerYear, writtenBytesPerYear } of tiers) {
    startStop = Math.min(startStop, yearsToUse(drive.startStopCycles, spinUpsPerDay, YEAR / DAY))
    loadUnload = Math.min(loadUnload, yearsToUse(drive.loadUnloadCycles, unloadsPerDay, YEAR / DAY))
    workload = Math.min(workload, yearsToUse(drive.workloadBytesPerYear, bytesPerYear, 1 / workloadRatingYears(drive)))
    endurance = Math.min(endurance, yearsToUse(drive.enduranceBytes, writtenBytesPerYear, 1))
  }
  return {
    startStopYears: finite(startStop),
    loadUnloadYears: finite(loadUnload),
    workloadYears: finite(workload),
    enduranceYears: finite(endurance),
    shortestYears: finite(Math.min(startStop, loadUnload, workload, endurance))
  }
}

/** What scrubs do to the workload rating of the disk that uses it up first; null where they do nothing to it. */
export function scrubWearOf(tiers: readonly TierDuty[]): ScrubWear | null {
  let [worst, shortestYears]: [ScrubWear | null, number] = [null, Infinity]
  for (const { drive, bytesPerYear, scrubbedBytesPerYear } of tiers) {
    const rating = (drive.workloadBytesPerYear ?? Infinity) * workloadRatingYears(drive)
    const entry = bytesPerYear.indexOf(max(bytesPerYear))
    const [all, scrubbed] = [bytesPerYear[entry], scrubbedBytesPerYear[entry]]
    if (!(rating / all < shortestYears)) continue
    shortestYears = rating / all
    const yearsWithout = all > scrubbed ? rating / (all - scrubbed) : null
    worst = scrubbed > 0 ? { bytesPerYear: scrubbed, share: scrubbed / all, yearsWithout } : null
  }
  return worst
}
