import { sum } from '../../basics/maths'
import { costPartsChart, spendingChart } from '../../charts/results'
import { formatCount, formatMoney } from '../../quantities/format'
import { dayOneCost } from '../../wording/tables'
import { markup, type Content } from '../markup'
import { amount } from '../../wording/field-text'
import { charts, inYears, lead, note, own, table, tag } from '../parts'
import type { Subject } from '../subject'

const bold = (content: Content) => markup`<b>${content}</b>`

export function billOfMaterials({ result, currency }: Subject): Content {
  const lines = result.cost.billOfMaterials
  const rows = lines.map(({ item, partNumber, quantity, unitPrice, placeholder }) => [
    own(item),
    own(partNumber),
    formatCount(quantity),
    [placeholder && [tag('placeholder'), ' '], amount(unitPrice, 2)],
    amount(quantity * unitPrice, 2)
  ])
  const headers = ['Item', 'Part number', 'Quantity', `Unit price (${currency})`, `Total (${currency})`]
  return [
    table(headers, [...rows, [bold('Total'), '', '', '', bold(amount(dayOneCost(result.cost), 2))]], 2),
    lines.some(({ placeholder }) => placeholder) && note('A placeholder is not a quote. Replace it before ordering.')
  ]
}

export function cost({ result, project, currency }: Subject): Content {
  const { years } = result.cost
  const amounts = years.map(({ hardwareCost, energyCost, replacementCost }) => {
    const parts = [hardwareCost, energyCost, replacementCost]
    return [...parts, sum(parts)]
  })
  const headers = ['Hardware', 'Energy', 'Replacements', 'Total'].map((name) => `${name} (${currency})`)
  const totals = headers.map((_, column) => bold(amount(sum(amounts.map((row) => row[column])))))
  const rows = amounts.map((row, index) => [years[index].year, ...row.map((value) => amount(value))])
  return [
    lead(
      `Over ${inYears(project.site.serviceYears)} the array costs ${formatMoney(result.totalCost, currency)}, `,
      `or ${formatMoney(result.costPerTbMonth, currency)} a usable TB-month. `,
      'That covers disks, enclosures or hosts, racks, energy with supply losses and cooling, and replacements after the warranty, at today’s prices.'
    ),
    charts(costPartsChart(result, currency), spendingChart(result, currency)),
    table(['Year', ...headers], [...rows, [bold('All'), ...totals]])
  ]
}
