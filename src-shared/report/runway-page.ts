import type { Project } from '../project/project'
import type { Runway } from '../results/runway'
import { markup } from './markup'
import { htmlPage } from './page'
import { note, own } from './parts'
import { runway } from './sections/runway'

/** The runway as a report of its own, which needs no simulation. */
export const renderRunway = (project: Project, result: Runway, version: string): string =>
  htmlPage(`Runway: ${project.name}`, project, version, [
    markup`<h1>Runway: ${own(project.name)}</h1>`,
    note(`As of ${project.startDate}. Estimated by Spindle ${version}.`),
    runway({ project, runway: result })
  ])
