import { driveAfr, driveName } from '../../drives/drive-facts'
import { isPricedByTb } from '../../drives/prices'
import { chassisName, chassisSchema, type Chassis } from '../../project/chassis'
import { fieldsOf, type FieldInfo } from '../../project/field'
import { formatCount, formatPercent } from '../../quantities/format'
import { SOURCE_KINDS, type Drive } from '../../project/drive'
import { driveById, driveIdsOf } from '../../project/project'
import { DRIVE_FIGURES, fieldText, sourceOf } from '../../wording/field-text'
import { markup, type Content } from '../markup'
import { facts, heading, lead, list, own, tag } from '../parts'
import type { Subject } from '../subject'

function afrBasis(drive: Drive): string {
  const { afr, basis } = driveAfr(drive)
  const from = {
    user: 'entered by the planner',
    field: `its field rate over ${formatCount(drive.fieldDriveDays)} drive-days`,
    fleet: 'Backblaze’s fleet-wide field rate, since too few drive-days of this model are on record'
  }[basis]
  const rated = drive.ratedAfr === null ? '' : ` The rated AFR is ${formatPercent(drive.ratedAfr)}.`
  return `Plans start from an AFR of ${formatPercent(afr)}: ${from}.${rated}`
}

/** The figures of a drive or a chassis, each with the number of its source. */
function sourced<T extends Drive | Chassis>(
  item: T,
  fields: [keyof T & string, FieldInfo][],
  currency: string
): Content {
  const citations: string[] = []
  const rows = fields
    .filter(([field]) => item[field] !== null)
    .map(([field, info]) => {
      const { kind, note, url } = sourceOf(item, field)
      const citation = [kind === 'user' ? 'Entered by the planner.' : `${SOURCE_KINDS[kind]}.`, note, url]
        .join(' ')
        .trim()
      if (!citations.includes(citation)) citations.push(citation)
      const number = markup` <span class="note">[${citations.indexOf(citation) + 1}]</span>`
      return [
        info.label,
        [kind === 'estimate' && [tag('estimate'), ' '], fieldText(item[field], info, currency), number]
      ] as const
    })
  return [facts(rows), markup`<ol class="sources">${citations.map((citation) => markup`<li>${citation}</li>`)}</ol>`]
}

const SERVER_ONLY: (keyof Chassis)[] = ['externalDisks', 'networkBytesPerSecond', 'memoryBytes', 'maxMemoryBytes']
const CHASSIS_FIGURES = fieldsOf(chassisSchema).filter(([, { unit }]) => unit) as [keyof Chassis, FieldInfo][]

export const assumptions = ({ result }: Subject): Content =>
  result.assumptions.length > 0 ? list(result.assumptions) : null

export function hardwareSources({ result: { cost }, project, scenario, currency }: Subject): Content {
  const drives = [...new Set(driveIdsOf(scenario))].map((id) => driveById(project.drives, id))
  const used = project.site.chassis.filter(({ id }) => id === cost.server?.id || id === cost.enclosure?.id)
  return [
    drives.map((drive) => [
      heading([
        own(driveName(drive)),
        drive.hypothetical && tag('hypothetical'),
        drive.legacy && tag('no longer sold')
      ]),
      lead(
        afrBasis(drive),
        isPricedByTb(drive, project.site) && ' The plan uses the site’s price of a TB, and not the price below.'
      ),
      sourced(drive, DRIVE_FIGURES, currency)
    ]),
    used.map((chassis) => [
      heading(own(chassisName(chassis))),
      sourced(
        chassis,
        CHASSIS_FIGURES.filter(([field]) => chassis.kind === 'server' || !SERVER_ONLY.includes(field)),
        currency
      )
    ])
  ]
}
