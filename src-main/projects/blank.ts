import { startOnPlatform } from '@shared/project/change-platform'
import { MOST_CHASSIS, withChassisFor, type Chassis } from '@shared/project/chassis'
import { driveById, newProject, type Project } from '@shared/project/project'
import { CATALOG } from '../catalog/catalog'
import { CHASSIS_CATALOG } from '../catalog/chassis'

export const STARTING_DRIVE = 'wd-ultrastar-hc570-22tb'

/** The local date, as YYYY-MM-DD. */
export const today = (): string => new Date().toLocaleDateString('sv-SE')

/** On generic groups, as a command that names no platform has always been. */
export const blankProject = (): Project => newProject(driveById(CATALOG, STARTING_DRIVE), today())

/** What the app starts with: a design that can be installed, and an order that lasts a year. */
export function startingProject(own: Chassis[] = []): Project {
  const project = blankProject()
  const hardware = { enclosure: 'auto', server: 'auto' }
  const catalog = [...new Map([...CHASSIS_CATALOG, ...own].map((each) => [each.id, each])).values()]
  const chassis = withChassisFor(hardware, [], catalog).slice(0, MOST_CHASSIS)
  return {
    ...project,
    site: { ...project.site, buyAheadYears: 1, chassis },
    scenarios: project.scenarios.map((scenario) => ({ ...startOnPlatform(scenario, 'zfs'), hardware }))
  }
}
