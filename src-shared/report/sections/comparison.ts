import { comparisonChart, costComparisonChart } from '../../charts/comparison'
import { formatCount, formatMoney, formatPercent, formatWatts, NONE } from '../../quantities/format'
import { scenarioById } from '../../project/project'
import { LOSS_MODELS } from '../../project/reliability'
import type { ScenarioResult } from '../../results/plan'
import { p99Text } from '../../wording/service'
import { lossOdds } from '../../wording/verdict'
import { markup, type Content } from '../markup'
import { aside, charts, lead, note, own, status, table } from '../parts'
import type { Subject } from '../subject'

/** More bars than this do not fit on a page beside their table. */
const MAX_BARS = 20

function change(value: number, from: number): string {
  const share = Math.round((value / from - 1) * 1000) / 1000
  return Number.isFinite(share) ? `${share < 0 ? '−' : '+'}${formatPercent(Math.abs(share))}` : ''
}

function outcome({ targets }: ScenarioResult): Content {
  const missed = targets.filter(({ met }) => !met).length
  return targets.length ? status(!missed, missed ? `${missed} missed` : 'All met') : NONE
}

export function comparison({ results, project, scenario, currency }: Subject): Content {
  if (results.length < 2) return null
  const baseline = results[project.scenarios.indexOf(scenarioById(project, project.baselineId))]
  const rows = results.map((result) => {
    const against = (of: (result: ScenarioResult) => number, format: (value: number) => string) => [
      format(of(result)),
      aside(result === baseline ? 'baseline' : change(of(result), of(baseline)))
    ]
    return [
      [
        result.scenarioId === scenario.id ? markup`<b>${own(result.name)} (this report)</b>` : own(result.name),
        result.design !== result.name && aside(result.design)
      ],
      against((each) => each.disks.total, formatCount),
      against(
        (each) => each.totalCost,
        (cost) => formatMoney(cost, currency)
      ),
      against((each) => each.averageWatts, formatWatts),
      p99Text(result),
      [lossOdds(result), aside(`AFR ${formatPercent(result.afr)}`)],
      outcome(result)
    ]
  })
  const drawn = results.slice(0, MAX_BARS)
  const model = LOSS_MODELS[project.reliability.lossModel]
  return [
    lead(
      `The ${results.length} scenarios serve the same workload at the same site. Differences are from `,
      own(baseline.name),
      `, and the odds are by the ${model} model.`
    ),
    table(['Scenario', 'Disks', 'Total cost', 'Disk power', 'p99', 'Loss a year', 'Targets'], rows),
    charts(costComparisonChart(drawn, currency)),
    charts(comparisonChart(drawn, 'averageWatts', currency)),
    drawn.length < results.length && note(`The charts show the first ${MAX_BARS} scenarios.`)
  ]
}
