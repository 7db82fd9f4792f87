import { InputError } from '../basics/errors'
import { inputKey } from '../project/input-key'
import { ownedArrayOf, runwayKey } from '../project/owned-array'
import { scenarioById, type Project } from '../project/project'
import type { Scenario } from '../project/scenario'
import type { SensitivityResult } from '../results/explore'
import type { ScenarioResult } from '../results/plan'
import type { Runway } from '../results/runway'

export interface ReportInput {
  project: Project
  results: ScenarioResult[]
  /** Of the chosen scenario. It ranks the doubts on page one. Without it, the report has no section on sensitivity. */
  sensitivity: SensitivityResult | null
  /** Of the project’s owned array, if it has one. */
  runway?: Runway | null
  version: string
  /** YYYY-MM-DD. */
  date: string
}

/** What the sections are written from. Every result in it is a current simulation. */
export interface Subject extends ReportInput {
  scenario: Scenario
  result: ScenarioResult
  currency: string
  /** The runway, where the chosen scenario is the owned array. Nobody is then asked to buy that scenario. */
  owned: Runway | null
}

export const isBrief = ({ report }: Project): boolean => report.length === 'brief'

/** The scenarios that a report shows, and so must have simulated. */
export function reportedScenarios(project: Project): Scenario[] {
  const compares = !isBrief(project) && project.report.sections.includes('comparison')
  return compares ? project.scenarios : [scenarioById(project, project.chosenId)]
}

function currentResult({ project, results }: ReportInput, scenario: Scenario): ScenarioResult {
  const key = inputKey(project, scenario)
  const own = results.filter(({ scenarioId }) => scenarioId === scenario.id)
  const current = own.filter((result) => result.inputKey === key)
  const result = current.find(({ basis }) => basis === 'simulation')
  // A renaming leaves a result current.
  if (result) return { ...result, name: scenario.name }
  const fault = current.length
    ? 'has only an estimate'
    : own.length
      ? 'has changed since it was simulated'
      : 'has no result'
  throw new InputError(`The scenario "${scenario.name}" ${fault}. Let its simulation finish, then make the report.`)
}

export function subjectOf(input: ReportInput): Subject {
  const { project } = input
  const scenario = scenarioById(project, project.chosenId)
  const result = currentResult(input, scenario)
  const results = reportedScenarios(project).map((each) => currentResult(input, each))
  const { sensitivity } = input
  if (sensitivity && sensitivity.inputKey !== result.inputKey)
    throw new InputError(
      'The inputs have changed since the sensitivity was worked out. Work it out again, then make the report.'
    )
  if ((input.runway?.inputKey ?? null) !== runwayKey(project))
    throw new InputError('The runway of the owned array is not current. Make the report again.')
  const owned = (ownedArrayOf(project)?.scenario === scenario && input.runway) || null
  return { ...input, owned, results, scenario, result, currency: project.site.currency }
}
