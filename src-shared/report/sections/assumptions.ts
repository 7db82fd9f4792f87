import { driveAfr, driveName } from '../../drives/drive-facts'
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

function driveFigures(drive: Drive, currency: string): Content {
  const citations: string[] = []
  const rows = DRIVE_FIGURES.filter(([field]) => drive[field] !== null).map(([field, info]) => {
    const { kind, note, url } = sourceOf(drive, field)
    const citation = [kind === 'user' ? 'Entered by the planner.' : `${SOURCE_KINDS[kind]}.`, note, url]
      .join(' ')
      .trim()
    if (!citations.includes(citation)) citations.push(citation)
    const number = markup` <span class="note">[${citations.indexOf(citation) + 1}]</span>`
    return [
      info.label,
      [kind === 'estimate' && [tag('estimate'), ' '], fieldText(drive[field], info, currency), number]
    ] as const
  })
  return [
    heading([own(driveName(drive)), drive.hypothetical && tag('hypothetical'), drive.legacy && tag('no longer sold')]),
    lead(afrBasis(drive)),
    facts(rows),
    markup`<ol class="sources">${citations.map((citation) => markup`<li>${citation}</li>`)}</ol>`
  ]
}

export function assumptions({ result, project, scenario, currency }: Subject): Content {
  return [
    result.assumptions.length > 0 && list(result.assumptions),
    [...new Set(driveIdsOf(scenario))].map((id) => driveFigures(driveById(project.drives, id), currency))
  ]
}
