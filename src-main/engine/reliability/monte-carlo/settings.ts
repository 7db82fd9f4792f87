import { extended } from '@shared/basics/objects'
import type { Reliability } from '@shared/project/reliability'
import { YEAR } from '@shared/quantities/units'
import type { Group } from '../group'
import type { AgeingGroup } from './group-state'
import { Weibull } from './weibull'

export type MonteCarloSettings = Pick<
  Reliability,
  'ageYears' | 'lifetimeShape' | 'repairShape' | 'latentErrorsPerYear' | 'scrubSeconds' | 'batchFactor'
>

/** The lifetime's hazard averages the group's AFR over the years watched: its shape moves failures, and adds none. */
export function ageingGroup(group: Group, settings: MonteCarloSettings, years: number): AgeingGroup {
  const { ageYears, lifetimeShape, repairShape, latentErrorsPerYear, scrubSeconds, batchFactor } = settings
  return extended(group, {
    lifetime: Weibull.withMeanHazard(lifetimeShape, group.afr, ageYears, ageYears + years),
    repairShape,
    ageYears,
    years,
    latentErrorsPerYear,
    scrubYears: scrubSeconds === null ? null : scrubSeconds / YEAR,
    batchFactor
  })
}
