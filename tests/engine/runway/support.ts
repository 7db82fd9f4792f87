import { CATALOG } from '@main/catalog/catalog'
import { runwayOf } from '@main/engine/runway/runway'
import { driveById, parseProject, type ProjectInput } from '@shared/project/project'
import type { Runway, RunwayLimitId } from '@shared/results/runway'

/** 10 TB and 400 a disk, failing at 2% a year whatever its age. */
export const DRIVE = {
  ...driveById(CATALOG, 'seagate-exos-x16-16tb'),
  ...{
    id: 'ten',
    capacityBytes: 1e13,
    price: 400,
    warrantyYears: 5,
    afr: 0.02,
    workloadBytesPerYear: null,
    sources: {}
  }
}
/** Five groups of 8+2, filled to 80%. */
export const SAFE_BYTES = 5 * 8 * 1e13 * 0.8

export interface Changes extends Pick<ProjectInput, 'site' | 'targets' | 'reliability'> {
  workload?: NonNullable<ProjectInput['workload']>
  scenario?: Partial<ProjectInput['scenarios'][number]>
  owned?: Partial<NonNullable<ProjectInput['owned']>>
}

export const ownedProject = ({ workload, scenario, owned, ...rest }: Changes = {}) =>
  parseProject({
    startDate: '2030-01-01',
    drives: [DRIVE],
    workload: { storedBytes: 2e14, growthPerYear: 0.2, described: { requestsPerSecond: 0 }, ...workload },
    scenarios: [
      { id: 'old', name: 'Old', driveId: 'ten', minGroups: 5, overhead: 0, spares: 0, ...scenario },
      { id: 'new', name: 'New', driveId: 'ten', overhead: 0, spares: 0 }
    ],
    owned: { scenarioId: 'old', ageYears: 6, replacementId: 'new', ...owned },
    ...rest
  })

export const runway = (changes?: Changes): Runway => runwayOf(ownedProject(changes), CATALOG)

export const limitOf = ({ limits }: Runway, id: RunwayLimitId) => limits.find(({ limit }) => limit === id)!
