import { startOnPlatform } from '@shared/project/change-platform'
import { driveById, newProject, type Project } from '@shared/project/project'
import { CATALOG } from '../catalog/catalog'

export const STARTING_DRIVE = 'wd-ultrastar-hc570-22tb'

/** The local date, as YYYY-MM-DD. */
export const today = (): string => new Date().toLocaleDateString('sv-SE')

/** On generic groups, as a command that names no platform has always been. */
export const blankProject = (): Project => newProject(driveById(CATALOG, STARTING_DRIVE), today())

/** What the app starts with: a design that can be installed. */
export function startingProject(): Project {
  const project = blankProject()
  return { ...project, scenarios: project.scenarios.map((scenario) => startOnPlatform(scenario, 'zfs')) }
}
