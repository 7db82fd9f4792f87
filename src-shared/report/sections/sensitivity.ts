import { sensitivityChart } from '../../charts/explore'
import { formatCount, formatMoney, formatNines, formatSeconds, formatWatts } from '../../quantities/format'
import { LOSS_MODELS } from '../../project/reliability'
import type { Figures } from '../../results/figures'
import type { Content } from '../markup'
import { charts, heading, lead, note, own, status, table, tag } from '../parts'
import { caseOutcome } from '../../wording/sensitivity-outcome'
import type { Subject } from '../subject'

export function sensitivity({ sensitivity, currency, project }: Subject): Content {
  if (!sensitivity) return null
  const { base, rows, summary } = sensitivity
  const cells = (figures: Figures) => [
    formatCount(figures.disks.total),
    formatMoney(figures.totalCost, currency),
    formatWatts(figures.averageWatts),
    figures.overloaded ? 'overloaded' : formatSeconds(figures.p99ResponseSeconds),
    formatNines(figures.nines)
  ]
  const cases = rows.flatMap((row) =>
    row.cases.map((each) => {
      const { good, label } = caseOutcome(each)
      return [
        [own(row.label), `: ${each.label}`, row.estimated && tag('estimate')],
        ...cells(each.figures),
        status(good, label)
      ]
    })
  )
  const basis =
    base.basis === 'estimate'
      ? 'These figures are closed-form estimates, so they may differ from the simulated ones above. '
      : ''
  return [
    lead(summary),
    charts(sensitivityChart(sensitivity, 'totalCost', currency)),
    charts(sensitivityChart(sensitivity, 'averageWatts', currency), sensitivityChart(sensitivity, 'nines', currency)),
    heading('Each case'),
    lead(
      `${basis}The choice holds if the design still meets every target, and no rival design that meets the targets becomes clearly cheaper.`
    ),
    table(
      ['Assumption', 'Disks', 'Total cost', 'Disk power', 'p99', 'Durability', 'Choice'],
      [['As planned', ...cells(base), ''], ...cases]
    ),
    note(`Nines are by the ${LOSS_MODELS[project.reliability.lossModel]} model, unless a case names another.`)
  ]
}
