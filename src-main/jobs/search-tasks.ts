import { isDeepStrictEqual } from 'node:util'
import type { Report } from '@shared/calls/jobs'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { resultOfRun, simulateScenario } from '../engine/answers/plan'
import { modelOf } from '../engine/search/model'
import { screen, type ScreenOrder } from '../engine/search/screen'
import { trial, type Trial, type TrialOrder } from '../engine/search/trial'
import { traceOf } from './trace-cache'

/** What a worker keeps between the tasks of one search. */
interface Searching {
  json: string
  /** Going on with one copy lets the tasks share whatever has been worked out for its parts. */
  project: Project
  /** The cheapest run so far that met the targets, which need not be made again if it wins. */
  cheapest?: Required<Trial>['run'] & { totalCost: number }
}

let last: Searching | undefined

const searching = (json: string): Searching =>
  last?.json === json ? last : (last = { json, project: JSON.parse(json) })

/** Each is given the search's project as text. */
export const SEARCH_TASKS = {
  screen: ({ json, order }: { json: string; order: ScreenOrder }) => screen(searching(json).project, order),

  async trial({ json, order }: { json: string; order: TrialOrder }, report: Report) {
    const search = searching(json)
    const { outcome, run } = trial(search.project, order, await traceOf(search.project, report))
    const { meetsTargets = false, totalCost = Infinity } = outcome.figures ?? {}
    if (run && meetsTargets && totalCost < (search.cheapest?.totalCost ?? Infinity))
      search.cheapest = { ...run, totalCost }
    return outcome
  },

  async winner({ json, scenario }: { json: string; scenario: Scenario }, report: Report) {
    const search = searching(json)
    const { project, cheapest } = search
    const trace = await traceOf(project, report)
    search.cheapest = undefined
    const tried = cheapest?.simulation.scenario
    return cheapest && isDeepStrictEqual({ ...tried, name: scenario.name }, scenario)
      ? resultOfRun(cheapest.simulator, { ...cheapest.simulation, scenario }, modelOf(project))
      : simulateScenario(project, scenario, trace)
  }
}
