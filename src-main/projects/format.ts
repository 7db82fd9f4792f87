import { z } from 'zod'
import { InputError } from '@shared/basics/errors'
import { parseProject, projectSchema, type Project } from '@shared/project/project'
import { scenarioResultSchema, type ScenarioResult } from '@shared/results/plan'
import { jsonSize, type JsonSize } from '../importers/text/json-structure'
import { FILE_VERSION, migrate } from './migrate'

const FORMAT = 'spindle-project'
export const MAX_FILE_BYTES = 256 * 2 ** 20
const FILE_LIMITS: JsonSize = { bytes: MAX_FILE_BYTES, depth: 32, containers: 2_000_000, entries: 20_000_000 }
/** The inputs are held to less, since the check of a list keeps a report on every bad entry. */
const INPUT_LIMITS: JsonSize = { ...FILE_LIMITS, containers: 100_000, entries: 500_000 }
const MEASURES = { bytes: 'bytes', depth: 'levels of nesting', containers: 'objects and lists', entries: 'entries' }

export interface ProjectDocument {
  project: Project
  results: ScenarioResult[]
}

const projectFileSchema = z
  .object({
    format: z.literal(FORMAT),
    version: z.literal(FILE_VERSION),
    savedIn: z.string().optional().describe('The folder that relative trace paths started from when it was saved.'),
    project: projectSchema,
    results: z.array(z.looseObject({})).optional().describe('The last results. They can always be computed again.')
  })
  .meta({ title: 'Spindle project' })

export const projectJsonSchema = () => z.toJSONSchema(projectFileSchema, { io: 'input' })

const headerSchema = z.looseObject({ format: z.literal(FORMAT), version: z.int().min(1) })

const exceeded = (size: JsonSize, limits: JsonSize) =>
  (Object.keys(limits) as (keyof JsonSize)[]).find((measure) => size[measure] > limits[measure])

function checkSize(text: string, limits: JsonSize): void {
  const measure = exceeded(jsonSize(text, limits.depth, limits.containers), limits)
  if (measure)
    throw new InputError(
      `it has more than ${limits[measure].toLocaleString('en')} ${MEASURES[measure]}, which no project does. ` +
        'Choose a .spindle file that Spindle saved.'
    )
}

function parseJson(text: string): unknown {
  checkSize(text, FILE_LIMITS)
  try {
    return JSON.parse(text)
  } catch (error) {
    if (!text.includes(FORMAT)) return null
    throw new InputError(`it is damaged or cut short (${(error as Error).message}). Restore it from a backup.`)
  }
}

/** A result that cannot be read is left out: it is only a cache. */
function readableResults(results: unknown, { scenarios }: Project): ScenarioResult[] {
  if (!Array.isArray(results)) return []
  return scenarios.flatMap(({ id }) => {
    const result = results.find((candidate) => candidate?.scenarioId === id)
    // Unlike `safeParse`, `validate` stops at the first fault.
    return z.validate(scenarioResultSchema, result) ? [scenarioResultSchema.parse(result)] : []
  })
}

/** `name` is what a message calls the file. */
export function parseProjectText(text: string, name: string): ProjectDocument & { savedIn: string | null } {
  try {
    const header = headerSchema.safeParse(parseJson(text))
    if (!header.success) throw new InputError('it is not a Spindle project. Choose a .spindle file that Spindle saved.')
    if (header.data.version > FILE_VERSION)
      throw new InputError(
        `it was saved by a newer version of Spindle (file version ${header.data.version}; this one reads up to ` +
          `${FILE_VERSION}). Update Spindle to open it. The file has not been changed.`
      )
    const file = migrate(header.data, header.data.version)
    checkSize(JSON.stringify(file.project ?? null), INPUT_LIMITS)
    const project = parseProject(file.project)
    const savedIn = typeof file.savedIn === 'string' ? file.savedIn : null
    return { project, results: readableResults(file.results, project), savedIn }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Cannot open ${name}: ${error.message}`) : error
  }
}

/** The inputs are indented, for people and for version control. Each result takes one line. */
export function projectText({ project, results }: ProjectDocument, savedIn?: string): string {
  const head = JSON.stringify({ format: FORMAT, version: FILE_VERSION, savedIn, project }, null, 2).slice(0, -2)
  const lines: string[] = []
  const total = jsonSize(`${head}, "results": [\n  ]\n}\n`)
  for (const result of results) {
    const line = `\n    ${JSON.stringify(result)}`
    const size = jsonSize(`${line},`)
    for (const measure of ['bytes', 'containers', 'entries'] as const) total[measure] += size[measure]
    // A file must never be too large to open again, so results give way.
    if (exceeded(total, FILE_LIMITS)) break
    lines.push(line)
  }
  return `${head},\n  "results": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`
}
