import { z } from 'zod'
import { InputError } from '../basics/errors'
import { driveSchema, type Drive } from './drive'
import { choice, explainIssue, quantity, text } from './field'
import { ownedSchema } from './owned'
import { mirrorSchema, reliabilitySchema } from './reliability'
import { scenarioSchema, type Scenario } from './scenario'
import { siteSchema, targetsSchema } from './site'
import { workloadSchema } from './workload'

export const REPORT_SECTIONS = {
  workload: 'Workload',
  disks: 'Disks needed and growth',
  energy: 'Energy',
  response: 'Response time',
  reliability: 'Reliability',
  cost: 'Cost',
  comparison: 'Comparison',
  sensitivity: 'Sensitivity',
  assumptions: 'Assumptions and sources'
} as const
export type ReportSection = keyof typeof REPORT_SECTIONS
const SECTION_IDS = Object.keys(REPORT_SECTIONS) as [ReportSection, ...ReportSection[]]

const reportSettingsSchema = z.object({
  /** Empty means the project's name. */
  title: text().default(''),
  notes: text(20_000).default(''),
  paper: choice('Paper', { A4: 'A4', Letter: 'Letter' }, 'The page size of the PDF.').default('A4'),
  length: choice('Length', { full: 'Full report', brief: 'Two-page brief' }, 'The brief is for whoever signs.').default(
    'full'
  ),
  sections: z.array(z.enum(SECTION_IDS)).default(() => [...SECTION_IDS])
})

const hasUniqueIds = (list: { id: string }[]) => new Set(list.map(({ id }) => id)).size === list.length

export const projectSchema = z
  .object({
    name: text().default('Untitled project'),
    description: text(2000).default(''),
    /** The day on which the array enters service; the purchase plan counts from it. */
    startDate: z.iso.date('must be a date such as 2027-01-31'),
    seed: quantity('Seed', 'count', [0, 2 ** 32 - 1], 'The same seed gives the same result.').default(1),
    workload: workloadSchema.prefault({}),
    site: siteSchema.prefault({}),
    targets: targetsSchema.prefault({}),
    reliability: reliabilitySchema.prefault({}),
    mirror: mirrorSchema.prefault({}),
    /** Copies, so that the project gives the same answer on any machine. */
    drives: z.array(driveSchema).min(1).max(1000).refine(hasUniqueIds, 'must each have their own id'),
    scenarios: z
      .array(scenarioSchema)
      .min(1, 'must not be empty')
      .max(100)
      .refine(hasUniqueIds, 'must each have their own id'),
    /** The scenario on show, and the one that the report is about. Null or unknown means the first. */
    chosenId: text(100).nullable().default(null),
    /** What Compare measures from. Null or unknown means the first. */
    baselineId: text(100).nullable().default(null),
    /** An array that is already in service. */
    owned: ownedSchema.nullable().default(null),
    report: reportSettingsSchema.prefault({})
  })
  .superRefine(({ drives, scenarios }, context) =>
    scenarios.forEach((scenario, index) => {
      const id = driveIdsOf(scenario).find((wanted) => !drives.some((drive) => drive.id === wanted))
      const message = `uses the drive "${id}", which is not in the project`
      if (id !== undefined) context.addIssue({ code: 'custom', path: ['scenarios', index], message })
    })
  )

export type Project = z.infer<typeof projectSchema>
export type ProjectInput = z.input<typeof projectSchema>

export const driveIdsOf = ({ driveId, hotTier }: Scenario): string[] =>
  hotTier ? [driveId, hotTier.driveId] : [driveId]

/** Without the ids of removed scenarios, which a later scenario could come to have. */
function stillOwned({ owned, scenarios }: Project): Project['owned'] {
  const has = (wanted: string | null) => scenarios.some(({ id }) => id === wanted)
  if (!owned || !has(owned.scenarioId)) return null
  return has(owned.replacementId) ? owned : { ...owned, replacementId: null }
}

/** Checks a project and fills in its defaults. */
export function parseProject(input: unknown): Project {
  const parsed = projectSchema.safeParse(input)
  if (!parsed.success) throw new InputError(explainIssue(projectSchema, parsed.error))
  return { ...parsed.data, owned: stillOwned(parsed.data) }
}

export function newProject(drive: Drive, startDate: string): Project {
  return parseProject({ startDate, drives: [drive], scenarios: [{ id: 's1', name: 'Scenario 1', driveId: drive.id }] })
}

export const scenarioById = ({ scenarios }: Project, id: string | null): Scenario =>
  scenarios.find((scenario) => scenario.id === id) ?? scenarios[0]

export function driveById(drives: readonly Drive[], id: string): Drive {
  const drive = drives.find((candidate) => candidate.id === id)
  if (!drive) throw new InputError(`There is no drive with the id "${id}".`)
  return drive
}
