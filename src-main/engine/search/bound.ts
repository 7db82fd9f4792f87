import { nullIfRefused } from '@shared/basics/errors'
import type { Drive } from '@shared/project/drive'
import { driveById, type Project } from '@shared/project/project'
import type { Layout, Scenario } from '@shared/project/scenario'
import type { Design } from '../array/design'
import { groupsToHold } from '../array/room'
import { leastLifeCost } from '../cost/cost'
import { remembering } from '../planning/fitting'
import { buildOf, geometriesFor } from '../planning/hardware'
import { modelOf } from './model'

// Two bounds on a design's cost under any policy. The second is closer, and dearer to work out.

const leastWatts = (drive: Drive, rests: boolean): number =>
  Math.min(drive.activeWatts, drive.seekWatts, rests ? drive.standbyWatts : drive.idleWatts)

/** Just enough of a drive for a share of the data, in each size of host. */
export function holding(
  project: Project,
  scenario: Scenario,
  driveId: string,
  layout: Layout,
  share: number,
  rests: boolean
) {
  const drive = driveById(project.drives, driveId)
  return geometriesFor(buildOf(scenario, modelOf(project), drive, layout)).map((geometry) => ({
    drive,
    geometry,
    groupsAt: remembering((growth) => groupsToHold(geometry, project.workload.storedBytes * share * growth)),
    wattsPerDisk: leastWatts(drive, rests)
  }))
}

/** By the room for a share of the data. */
export function boundByRoom(project: Project, scenario: Scenario, rests: boolean, share = 1): number {
  const { driveId, layout, hotTier } = scenario
  // Objects that do not fit the hot tier whole can leave it short of its share, so half of it is counted on.
  const hot = hotTier ? holding(project, scenario, hotTier.driveId, hotTier.layout, hotTier.dataShare / 2, false) : []
  const mains = holding(project, scenario, driveId, layout, share - (hotTier?.dataShare ?? 0), rests)
  return Math.min(...mains.map((main) => nullIfRefused(() => leastLifeCost([main, ...hot], project)) ?? Infinity))
}

/** By the disks that it has been given. */
export const boundByDesign = (project: Project, { tiers }: Design, rests: boolean): number =>
  leastLifeCost(
    tiers.map(({ drive, geometry, groupsAt, role }) => ({
      drive,
      geometry,
      groupsAt,
      wattsPerDisk: leastWatts(drive, rests && role === 'main')
    })),
    project
  )
