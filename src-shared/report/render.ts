import { REPORT_SECTIONS, type Project, type ReportSection } from '../project/project'
import { BUILD_TITLE } from '../wording/commands'
import { buildCommands } from './commands'
import { markup, type Content } from './markup'
import { htmlPage } from './page'
import { assumptions, hardwareSources } from './sections/assumptions'
import { engineersPage } from './sections/brief'
import { comparison } from './sections/comparison'
import { cost } from './sections/cost'
import { decision } from './sections/decision'
import { design } from './sections/design'
import { disks } from './sections/disks'
import { energy } from './sections/energy'
import { inputs } from './sections/inputs'
import { order } from './sections/order'
import { reliability, riskTables } from './sections/reliability'
import { response } from './sections/response'
import { runway } from './sections/runway'
import { sensitivity, sensitivityCases } from './sections/sensitivity'
import { workload } from './sections/workload'
import { isBrief, subjectOf, type ReportInput, type Subject } from './subject'

const ofAPurchase = (write: (subject: Subject) => Content) => (subject: Subject) =>
  subject.owned ? null : write(subject)

/** A section returns null when it has nothing to say, as the comparison of a single scenario does. */
const SECTIONS: Record<ReportSection, (subject: Subject) => Content> = {
  workload,
  disks,
  energy,
  response,
  reliability,
  cost: ofAPurchase(cost),
  comparison,
  sensitivity,
  assumptions
}

interface Part {
  id: string
  name: string
  write: (subject: Subject) => Content
  /** The section that must be chosen for this part to be shown. */
  needs?: ReportSection
}

const BODY: Part[] = [
  { id: 'design', name: 'The design', write: design },
  { id: 'runway', name: 'The array that you own', write: runway },
  { id: 'order', name: 'Orders, hardware and racks', write: ofAPurchase(order) },
  ...(Object.keys(SECTIONS) as ReportSection[]).map((id) => ({
    id,
    name: REPORT_SECTIONS[id],
    write: SECTIONS[id],
    needs: id
  }))
]

const APPENDIX: Part[] = [
  { id: 'commands', name: BUILD_TITLE, write: ofAPurchase(buildCommands), needs: 'disks' },
  { id: 'risk', name: 'Risk by year and by model', write: riskTables, needs: 'reliability' },
  { id: 'cases', name: 'Each case of the sensitivity', write: sensitivityCases, needs: 'sensitivity' },
  { id: 'sources', name: 'Hardware figures and their sources', write: hardwareSources, needs: 'assumptions' },
  { id: 'inputs', name: 'Inputs, to reproduce this report', write: inputs }
]

function sectionsOf(parts: Part[], subject: Subject, number: (index: number) => string): Content {
  return parts
    .filter(({ needs }) => !needs || subject.project.report.sections.includes(needs))
    .map(({ id, name, write }) => ({ id, name, body: write(subject) }))
    .filter(({ body }) => body !== null)
    .map(
      ({ id, name, body }, index) => markup`<section id="${id}"><h2>${number(index)}. ${name}</h2>${body}</section>\n`
    )
}

function afterPageOne(subject: Subject): Content {
  if (isBrief(subject.project))
    return markup`<section id="brief"><h2>For the engineer</h2>${engineersPage(subject)}</section>\n`
  return [
    sectionsOf(BODY, subject, (index) => String(index + 1)),
    sectionsOf(APPENDIX, subject, (index) => `Appendix ${String.fromCharCode(65 + index)}`)
  ]
}

export const reportTitle = ({ report, name }: Project): string => report.title.trim() || name.trim() || 'Storage plan'

/** The whole report, as HTML. Stale or estimated results are refused. */
export function renderReport(input: ReportInput): string {
  const subject = subjectOf(input)
  const title = reportTitle(input.project)
  const pageOne = markup`<section id="decision">${decision(subject, title)}</section>\n`
  return htmlPage(title, input.project, input.version, [pageOne, afterPageOne(subject)])
}
