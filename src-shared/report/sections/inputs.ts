import type { z } from 'zod'
import { driveName } from '../../drives/drive-facts'
import { inputLabel } from '../../project/inputs'
import { formatSeconds, plural } from '../../quantities/format'
import { fieldsOf, valueAt } from '../../project/field'
import { driveById } from '../../project/project'
import { reliabilitySchema } from '../../project/reliability'
import { scenarioSchema } from '../../project/scenario'
import { placeholdersOf, siteSchema } from '../../project/site'
import type { TraceReference } from '../../project/trace'
import { workloadSchema } from '../../project/workload'
import { inputApplies } from '../../project/applies'
import { fieldText, fileName } from '../../wording/field-text'
import type { Content } from '../markup'
import { facts, heading, lead, note, own, tag, type Fact } from '../parts'
import type { Subject } from '../subject'

const FILES_NAMED = 12

function fields({ project, scenario, currency }: Subject, root: string, schema: z.ZodType): Fact[] {
  const placeholders = placeholdersOf(project.site).map((key) => `site.${key}`)
  return fieldsOf(schema, root)
    .filter(([path]) => inputApplies(project, scenario, path))
    .map(([path, info]) => [
      inputLabel(path, info),
      [
        placeholders.includes(path) && [tag('placeholder'), ' '],
        fieldText(valueAt({ ...project, scenario }, path.split('.')), info, currency)
      ]
    ])
}

function traceFiles({ files, format, options: { columns, ...options } }: TraceReference): Content {
  const named = files
    .slice(0, FILES_NAMED)
    .map(({ path, sizeBytes }) => [own(fileName(path)), ` (${plural(sizeBytes, 'byte')}), `])
  const more = files.length > FILES_NAMED && `and ${plural(files.length - FILES_NAMED, 'more file')}, `
  const answers = Object.entries({ ...options, ...columns }).filter(([, value]) => value !== undefined)
  return note(
    'Trace: ',
    named,
    more,
    `read as ${format}`,
    answers.map(([name, value]) => `; ${name} ${value}`),
    '.'
  )
}

export function inputs(subject: Subject): Content {
  const { project, scenario, result, version } = subject
  const { workload, reliability } = project
  const drive = (label: string, id: string): Fact => [label, own(driveName(driveById(project.drives, id)))]
  const run =
    result.run &&
    ` The simulation covered ${plural(result.run.requests, 'request')} over ${formatSeconds(result.run.seconds)}${result.run.sampled ? ', on a sample of the groups' : ''}.`
  const curve = reliability.temperatureCurve.map(({ celsius, factor }) => `${factor} at ${celsius} °C`).join(', ')
  return [
    lead(
      `The same project gives the same figures in Spindle ${version} with seed ${project.seed}. The fingerprint of its inputs is ${result.inputKey}.`,
      run
    ),
    heading('Scenario'),
    facts([
      drive('Drive', scenario.driveId),
      scenario.hotTier && drive('Drive, hot tier', scenario.hotTier.driveId),
      ...fields(subject, 'scenario', scenarioSchema)
    ]),
    heading('Workload'),
    facts(fields(subject, 'workload', workloadSchema)),
    workload.kind === 'trace' && workload.trace && traceFiles(workload.trace),
    heading('Site'),
    facts([['In service from', project.startDate], ...fields(subject, 'site', siteSchema)]),
    heading('Reliability'),
    facts(fields(subject, 'reliability', reliabilitySchema)),
    note(`Temperature factors: ${curve}.`)
  ]
}
