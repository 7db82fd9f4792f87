import type { z } from 'zod'
import { InputError } from '../basics/errors'
import { driveSchema } from './drive'
import { fieldAt, fieldsOf, valueAt, type FieldInfo } from './field'
import { driveById, parseProject, scenarioById, type Project } from './project'
import { reliabilitySchema } from './reliability'
import { scenarioSchema, type Scenario } from './scenario'
import { siteSchema, targetsSchema } from './site'
import { workloadSchema } from './workload'
import { inputApplies } from './applies'
import type { Unit } from '../quantities/units'

type Holder = Record<string, unknown>

/** The first part of an input's path, and what it stands for. */
const ROOTS: Record<
  string,
  { group: string; schema: z.ZodType; of: (project: Project, scenario: Scenario) => Holder }
> = {
  workload: { group: 'Workload', schema: workloadSchema, of: (project) => project.workload },
  scenario: { group: 'Array', schema: scenarioSchema, of: (_, scenario) => scenario },
  drive: {
    group: 'Drive',
    schema: driveSchema,
    of: (project, scenario) => driveById(project.drives, scenario.driveId)
  },
  reliability: { group: 'Reliability', schema: reliabilitySchema, of: (project) => project.reliability },
  site: { group: 'Site', schema: siteSchema, of: (project) => project.site },
  targets: { group: 'Targets', schema: targetsSchema, of: (project) => project.targets }
}

export interface NumericInput extends FieldInfo {
  /** Such as `scenario.power.timeoutSeconds`. */
  path: string
  group: string
  unit: Unit
  min: number
  max: number
  value: number | null
}

/** Every input that has a label, whether or not it bears on a given scenario. */
export const inputFields = () =>
  Object.entries(ROOTS).flatMap(([root, { schema }]) =>
    fieldsOf(schema, root).map(([path]) => ({ ...fieldAt(schema, path.split('.').slice(1))!, path }))
  )

/** Changes an input in place. False if the scenario lacks the part that it belongs to, such as a hot tier. */
export function setInput(project: Project, scenario: Scenario, path: string, value: unknown): boolean {
  const [holder, key] = locate(project, scenario, path)
  if (!holder) return false
  holder[key] = value
  if (path.startsWith('drive.')) delete driveById(project.drives, scenario.driveId).sources[key]
  return true
}

function locate(project: Project, scenario: Scenario, path: string): [holder: Holder, key: string] {
  const [root, ...keys] = path.split('.')
  const key = keys.pop() as string
  return [valueAt(ROOTS[root].of(project, scenario), keys) as Holder, key]
}

/** Both tiers have a layout, with the same labels. */
export const inputLabel = (path: string, { label }: FieldInfo): string =>
  path.includes('.hotTier.layout.') ? `${label}, hot tier` : label

/** Every number that bears on a scenario's result. */
export function numericInputs(project: Project, scenario: Scenario): NumericInput[] {
  return Object.entries(ROOTS).flatMap(([root, { group, schema }]) =>
    fieldsOf(schema, root).flatMap(([path, info]) => {
      const { unit, min = 0, max = Infinity } = info
      if (!unit || !inputApplies(project, scenario, path)) return []
      const [holder, key] = locate(project, scenario, path)
      return [
        { ...info, path, group, label: inputLabel(path, info), unit, min, max, value: holder[key] as number | null }
      ]
    })
  )
}

/** A checked copy of the project with one input changed. */
export function withInput(project: Project, scenarioId: string, path: string, value: number): Project {
  const copy = parseProject(project)
  const scenario = scenarioById(copy, scenarioId)
  const input = numericInputs(copy, scenario).find((each) => each.path === path)
  if (!input) throw new InputError(`"${path}" is not a numeric input of this scenario.`)
  setInput(copy, scenario, path, input.unit === 'count' ? Math.round(value) : value)
  return parseProject(copy)
}
