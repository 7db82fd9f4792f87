import { diskAfrChart, survivalChart } from '../../charts/results'
import { formatNines, formatOdds } from '../../quantities/format'
import { LOSS_MODELS } from '../../project/reliability'
import {
  MAIN_CAUSES,
  OUTSIDE_THE_MODELS,
  causeTable,
  failureModelTable,
  lossModelTable,
  lossPeriod,
  pickRiskFacts,
  ratingTable,
  survivalOf,
  yearTable,
  type RiskFactId,
  type RiskTable
} from '../../wording/risk'
import { lossOdds } from '../../wording/verdict'
import type { Content } from '../markup'
import { aside, charts, facts, heading, lead, list, note, table, tag, together } from '../parts'
import type { Subject } from '../subject'

function lossText(result: Subject['result']): string {
  const { interval } = result.reliability.loss
  const range =
    interval && !interval.upperBoundOnly && ` (95%: ${formatOdds(interval.low)} to ${formatOdds(interval.high)})`
  return `${lossOdds(result)}${range || ''}`
}

const marked = ({ columns, rows, selected }: RiskTable, mark: string | false, textColumns = 1): Content =>
  table(
    columns,
    rows.map(([name, ...cells], row) => [[name, row === selected && mark && tag(mark)], ...cells]),
    textColumns
  )

export function reliability({ result, project }: Subject): Content {
  const { loss, lifeLossProbability, mainCause } = result.reliability
  const figures = (...ids: RiskFactId[]) =>
    facts(
      pickRiskFacts(result, project, ids).map(({ label, value, note }) => [label, [value, note ? aside(note) : false]])
    )
  const ratings = ratingTable(result, project)
  return [
    lead(
      `By the ${LOSS_MODELS[loss.model]} model, the chance that failed disks or read errors lose any data is ${lossText(result)} ${lossPeriod(result.reliability)}, or ${formatNines(loss.nines)}. `,
      `Over the service life it is ${formatOdds(lifeLossProbability)}. ${MAIN_CAUSES[mainCause]}`
    ),
    marked(causeTable(result, project), project.targets.minNines !== null && 'target', 2),
    together(
      heading('Hosts, enclosures and racks'),
      list(survivalOf(result).map(({ text }) => text)),
      figures('availability', 'hostDown')
    ),
    together(heading('Failures and wear'), figures('afr', 'weakest', 'replacements', 'spares', 'rebuild', 'bytesLost')),
    ratings.rows.length > 0 && together(heading('Ratings of the hardest-worked disk'), marked(ratings, false, 3)),
    charts(survivalChart(result), diskAfrChart(result)),
    note(OUTSIDE_THE_MODELS)
  ]
}

export function riskTables({ result, project }: Subject): Content {
  return [
    heading('Year by year'),
    marked(yearTable(result), 'worst'),
    heading('How far the choice of model matters'),
    marked(lossModelTable(result, project), 'used here'),
    marked(failureModelTable(result, project), 'used here')
  ]
}
