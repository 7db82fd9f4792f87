import type { JobInput, Report } from '@shared/calls/jobs'
import { scenarioById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { CATALOG } from '../catalog/catalog'
import { fileMap } from '../engine/answers/file-map'
import { estimateScenario, simulateFigures, simulateScenario } from '../engine/answers/plan'
import { runwayOf } from '../engine/runway/runway'
import { depthCurve } from '../engine/simulation/closed-loop'
import { fitDrive } from '../engine/simulation/fit-drive'
import { sensitivityOf } from '../engine/answers/sensitivity'
import { csvLine } from '../exports'
import { inspectFiles } from '../importers'
import { writeAtomically } from '../projects/atomic-write'
import { SEARCH_TASKS } from './search-tasks'
import { STUDY_TASKS } from './study-tasks'
import { inspectAndKeep, traceOf } from './trace-cache'

/** What a worker can do. Each task takes plain data and a `Report`, and returns plain data. */
export const TASKS = {
  ...SEARCH_TASKS,
  ...STUDY_TASKS,

  depthCurve: (input: JobInput<'depthCurve'>) => depthCurve(input),

  fitDrive: (input: JobInput<'fitDrive'>) => fitDrive(input),

  estimate: ({ project, scenarioId }: JobInput<'estimate'>) =>
    estimateScenario(project, scenarioById(project, scenarioId)),

  async simulate({ project, scenarioId }: JobInput<'simulate'>, report: Report) {
    const trace = await traceOf(project, report)
    return simulateScenario(project, scenarioById(project, scenarioId), trace, {
      onProgress: (done) => report({ done, label: 'Simulating' })
    })
  },

  inspect: ({ paths, options }: JobInput<'inspect'>, report: Report) => inspectFiles(paths, options, report),

  inspectAndKeep: ({ paths, options }: JobInput<'inspect'>) => inspectAndKeep(paths, options),

  sensitivity: ({ project, scenarioId, rivals }: JobInput<'sensitivity'>) =>
    sensitivityOf(project, scenarioById(project, scenarioId), rivals),

  runway: ({ project }: JobInput<'runway'>) => runwayOf(project, CATALOG),

  figures: async ({ project, scenario }: { project: Project; scenario: Scenario }, report: Report) =>
    simulateFigures(project, scenario, await traceOf(project, report)),

  async exportFileMap({ project, scenarioId, path }: JobInput<'simulate'> & { path: string }, report: Report) {
    const rows = fileMap(project, scenarioById(project, scenarioId), await traceOf(project, report))
    function* lines() {
      for (const row of rows) yield csvLine(row)
    }
    await writeAtomically(path, lines())
  }
}
