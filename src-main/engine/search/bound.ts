import type { Project } from '@shared/project/project'
import type { Design } from '../array/design'
import { leastLifeCost } from '../cost/cost'
import { leastWatts } from './candidates'

/** No policy makes a sized design cost less. */
export const leastCostOf = ({ tiers }: Design, rests: boolean, project: Project): number =>
  leastLifeCost(
    tiers.map(({ drive, geometry, groupsAt, role }) => ({
      drive,
      geometry,
      groupsAt,
      wattsPerDisk: leastWatts(drive, rests && role === 'main')
    })),
    project
  )
