import { growthChart, purchasesChart } from '../../charts/results'
import { formatBytes, formatCount } from '../../quantities/format'
import { costOfYear } from '../../results/cost'
import { amount } from '../../wording/field-text'
import { hasPlaceholderPrices, orderRows, rackRows } from '../../wording/order'
import { dayOneCost } from '../../wording/tables'
import type { Content } from '../markup'
import { bold, charts, heading, labelled, lead, note, own, table, tag, together } from '../parts'
import { racksFigure } from '../racks'
import type { Subject } from '../subject'

function billOfMaterials({ result, currency }: Subject): Content {
  const rows = result.cost.billOfMaterials.map(({ item, partNumber, quantity, unitPrice, placeholder, priceDate }) => [
    [own(item), partNumber && [' (', own(partNumber), ')']],
    [placeholder && [tag('placeholder'), ' '], priceDate ?? 'not dated'],
    formatCount(quantity),
    amount(unitPrice, 2),
    amount(quantity * unitPrice, 2)
  ])
  const headers = ['Item and part number', 'Price as of', 'Quantity', `Each (${currency})`, `Total (${currency})`]
  return [
    table(headers, [...rows, [bold('Total'), '', '', '', bold(amount(dayOneCost(result.cost), 2))]]),
    hasPlaceholderPrices(result) && note('A placeholder is not a quote. Replace it before ordering.')
  ]
}

/** The first `most` years. */
export function orderPlan({ result: { cost }, currency }: Subject, most = Infinity): Content {
  const bought = (
    [
      ['Disks bought', 'disksBought'],
      ['Servers bought', 'serversBought'],
      ['Enclosures bought', 'enclosuresBought'],
      ['Racks in use', 'racks']
    ] as const
  ).filter(([, key]) => cost.years.some((year) => year[key] > 0))
  const rows = cost.years
    .slice(0, most)
    .map((year) => [
      year.year,
      ...[year.storedBytes, year.usableBytes].map(formatBytes),
      ...bought.map(([, key]) => formatCount(year[key])),
      amount(costOfYear(year))
    ])
  return [
    table(['Year', 'Data', 'Usable', ...bought.map(([header]) => header), `All spending (${currency})`], rows, 0),
    note(
      'Figures are for each year’s end. Year 1 holds the first order and any other that arrives in that year. Disks include spares.',
      cost.years.length > most && ` The full report has all ${cost.years.length} years.`
    )
  ]
}

export function order(subject: Subject): Content {
  const { result, project } = subject
  const [headers, ...racks] = rackRows(result.cost)
  const rows = orderRows(result, project)
  return [
    rows.length > 0
      ? labelled(rows)
      : lead('These results were saved by an earlier release, which planned no servers and drew no racks.'),
    together(heading('The first order'), billOfMaterials(subject)),
    racks.length > 0 && [
      together(heading('Racks'), racksFigure(result.cost)),
      table(
        headers.slice(0, 3),
        racks.map(([name, holds, disks]) => [name, own(holds), disks]),
        2
      )
    ],
    together(heading('Order plan'), orderPlan(subject)),
    charts(growthChart(result), purchasesChart(result))
  ]
}
