import { sensitivityChart } from '../../charts/explore'
import { formatCount, formatMoney, formatOdds, formatWatts } from '../../quantities/format'
import { LOSS_MODELS } from '../../project/reliability'
import type { Figures } from '../../results/figures'
import { p99Text } from '../../wording/service'
import type { Content } from '../markup'
import { charts, lead, note, own, status, table, tag } from '../parts'
import { caseOutcome } from '../../wording/sensitivity-outcome'
import type { Subject } from '../subject'

export function sensitivity({ sensitivity, currency }: Subject): Content {
  if (!sensitivity) return null
  return [
    lead(sensitivity.summary, ' The appendix lists each case.'),
    charts(sensitivityChart(sensitivity, 'totalCost', currency)),
    charts(sensitivityChart(sensitivity, 'averageWatts', currency), sensitivityChart(sensitivity, 'nines', currency))
  ]
}

export function sensitivityCases({ sensitivity, currency, project }: Subject): Content {
  if (!sensitivity) return null
  const { base, rows } = sensitivity
  const cells = (figures: Figures) => [
    formatCount(figures.disks.total),
    formatMoney(figures.totalCost, currency),
    formatWatts(figures.averageWatts),
    p99Text(figures),
    formatOdds(figures.annualLossProbability)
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
      ? 'These figures are closed-form estimates, so they may differ from those in the rest of the report. '
      : ''
  return [
    lead(
      `${basis}The choice holds if the design still meets every target, and no rival design that meets the targets becomes clearly cheaper.`
    ),
    table(
      ['Assumption', 'Disks', 'Total cost', 'Disk power', 'p99', 'Loss a year', 'Choice'],
      [['As planned', ...cells(base), ''], ...cases]
    ),
    note(`The odds are by the ${LOSS_MODELS[project.reliability.lossModel]} model, unless a case names another.`)
  ]
}
