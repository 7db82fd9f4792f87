import { sumBy } from '../../basics/maths'
import { shorten } from '../../charts/axis'
import { COST_PART_IDS, COST_PARTS } from '../../charts/results'
import { formatMoney, formatYears, plural } from '../../quantities/format'
import type { Runway } from '../../results/runway'
import { carbonText } from '../../wording/order'
import { arrayFacts, arrayText, limitTable, optionTable, replacementText } from '../../wording/runway'
import type { Content } from '../markup'
import { facts, heading, lead, list, note, onePage, own, table } from '../parts'
import { racksFigure } from '../racks'
import type { Subject } from '../subject'
import { keyFigures } from './design'
import { orderPlan } from './order'

const [MOST_YEARS, MOST_RACKS] = [6, 3]
const [DESIGN_CHARACTERS, WARNING_LINES, LINE_CHARACTERS] = [220, 6, 110]
/** In pixels: the page without its rows and warnings, and one row. */
const [FIXED_HEIGHT, ROW_HEIGHT] = [700, 19]

const linesOf = (text: string) => Math.ceil(text.length / LINE_CHARACTERS)
const warningLines = ({ warnings }: { warnings: string[] }) => Math.min(WARNING_LINES + 1, sumBy(warnings, linesOf))

/** As many whole warnings as there is room for, and a count of the rest. */
function warnings(result: { warnings: string[] }): Content {
  let lines = 0
  const shown = result.warnings.filter((each) => (lines += linesOf(each)) <= WARNING_LINES)
  const left = result.warnings.length - shown.length
  return (
    result.warnings.length > 0 && [
      heading('Warnings'),
      list(shown),
      left > 0 && note(`The full report has ${plural(left, 'more warning')}.`)
    ]
  )
}

const MOST_OPTIONS = 8

function ownedPage(runway: Runway, subject: Subject): Content {
  const { project } = subject
  const [limits, options] = [limitTable(runway), optionTable(runway, project)]
  const shown = options.rows.filter((_, index) => index < MOST_OPTIONS || runway.options[index].recommended)
  // A verdict on an option can take three lines.
  return onePage(FIXED_HEIGHT + ROW_HEIGHT * (2 * shown.length + warningLines(runway)), [
    lead(own(shorten(arrayText(runway), DESIGN_CHARACTERS)), '.'),
    facts(arrayFacts(runway)),
    warnings(runway),
    heading('When it runs out'),
    table(limits.headers, limits.rows, 3),
    heading('Expand or replace'),
    table(options.headers, shown, 2),
    note(own(shorten(replacementText(runway), DESIGN_CHARACTERS))),
    note('These are estimates. The full report has every option, and the assumptions, sources and inputs.')
  ])
}

/** Page two of the brief. Every part of it is bounded, so that it always fits. */
export function engineersPage(subject: Subject): Content {
  if (subject.owned) return ownedPage(subject.owned, subject)
  const { result, project, currency } = subject
  const { cost } = result
  const parts = COST_PART_IDS.filter((part) => cost.parts[part] > 0)
  const racks = racksFigure(cost, MOST_RACKS)
  const rows =
    Math.min(MOST_YEARS, cost.years.length) +
    Math.ceil(parts.length / 2) +
    warningLines(result) +
    linesOf(shorten(result.design, DESIGN_CHARACTERS))
  return onePage(FIXED_HEIGHT + ROW_HEIGHT * rows, [
    lead(own(shorten(result.design, DESIGN_CHARACTERS)), '.'),
    keyFigures(subject),
    warnings(result),
    heading('Order plan'),
    orderPlan(subject, MOST_YEARS),
    heading(`Cost over ${formatYears(project.site.serviceYears)}`),
    facts(parts.map((part) => [COST_PARTS[part], formatMoney(cost.parts[part], currency)])),
    note(`Carbon: ${carbonText(cost)}.`),
    racks && [heading('Racks'), racks],
    note(`The full report has the assumptions, sources and inputs. Their fingerprint is ${result.inputKey}.`)
  ])
}
