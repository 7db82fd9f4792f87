import { sum } from '../../basics/maths'
import { costPartsChart, spendingChart, spendingOf } from '../../charts/results'
import { formatMoney, formatYears } from '../../quantities/format'
import { costOfYear } from '../../results/cost'
import { amount } from '../../wording/field-text'
import { carbonText, EMBODIED_IS_PARTIAL, placeholderNote } from '../../wording/order'
import type { Content } from '../markup'
import { bold, charts, heading, lead, note, table, together } from '../parts'
import type { Subject } from '../subject'

export function cost({ result, project, currency }: Subject): Content {
  const { years, embodiedKgCo2 } = result.cost
  const kinds = spendingOf(result.cost)
  const amounts = years.map((year) => [...kinds.map(({ key }) => year[key]), costOfYear(year)])
  const headers = [...kinds.map(({ label }) => label), 'Total'].map((name) => `${name} (${currency})`)
  const totals = headers.map((_, column) => bold(amount(sum(amounts.map((row) => row[column])))))
  const rows = amounts.map((row, index) => [years[index].year, ...row.map((value) => amount(value))])
  return [
    lead(
      `Over ${formatYears(project.site.serviceYears)} the array costs ${formatMoney(result.totalCost, currency)}, `,
      `or ${formatMoney(result.costPerTbMonth, currency)} a usable TB-month${placeholderNote(result)}. `,
      'Later orders are at the prices of the first. Energy includes supply losses and cooling, and replacements are those after the warranty.'
    ),
    charts(costPartsChart(result, currency), spendingChart(result, currency)),
    table(['Year', ...headers], [...rows, [bold('All'), ...totals]]),
    together(
      heading('Carbon'),
      lead(`Over the service life: ${carbonText(result.cost)}.`),
      embodiedKgCo2 !== null && note(EMBODIED_IS_PARTIAL)
    )
  ]
}
