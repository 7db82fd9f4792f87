import { sumBy } from '../../basics/maths'
import { shorten } from '../../charts/axis'
import { COST_PART_IDS, COST_PARTS } from '../../charts/results'
import { formatMoney, plural } from '../../quantities/format'
import { carbonText } from '../../wording/order'
import type { Content } from '../markup'
import { facts, heading, inYears, lead, list, note, onePage, own } from '../parts'
import { racksFigure } from '../racks'
import type { Subject } from '../subject'
import { keyFigures } from './design'
import { orderPlan } from './order'

const [MOST_YEARS, MOST_RACKS] = [6, 3]
const [DESIGN_CHARACTERS, WARNING_LINES, LINE_CHARACTERS] = [220, 6, 110]
/** In pixels: the page without its rows and warnings, and one row. */
const [FIXED_HEIGHT, ROW_HEIGHT] = [700, 19]

const linesOf = (text: string) => Math.ceil(text.length / LINE_CHARACTERS)

/** As many whole warnings as there is room for, and a count of the rest. */
function warnings({ result }: Subject): Content {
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

/** Page two of the brief. Every part of it is bounded, so that it always fits. */
export function engineersPage(subject: Subject): Content {
  const { result, project, currency } = subject
  const { cost } = result
  const parts = COST_PART_IDS.filter((part) => cost.parts[part] > 0)
  const racks = racksFigure(cost, MOST_RACKS)
  const rows =
    Math.min(MOST_YEARS, cost.years.length) +
    Math.ceil(parts.length / 2) +
    Math.min(WARNING_LINES + 1, sumBy(result.warnings, linesOf)) +
    linesOf(shorten(result.design, DESIGN_CHARACTERS))
  return onePage(FIXED_HEIGHT + ROW_HEIGHT * rows, [
    lead(own(shorten(result.design, DESIGN_CHARACTERS)), '.'),
    keyFigures(subject),
    warnings(subject),
    heading('Order plan'),
    orderPlan(subject, MOST_YEARS),
    heading(`Cost over ${inYears(project.site.serviceYears)}`),
    facts(parts.map((part) => [COST_PARTS[part], formatMoney(cost.parts[part], currency)])),
    note(`Carbon: ${carbonText(cost)}.`),
    racks && [heading('Racks'), racks],
    note(`The full report has the assumptions, sources and inputs. Their fingerprint is ${result.inputKey}.`)
  ])
}
