import { sumBy } from '../basics/maths'
import type { Project } from '../project/project'
import {
  formatBytes,
  formatCount,
  formatMoney,
  formatNumber,
  formatPercent,
  formatSeconds,
  formatWatts,
  plural
} from '../quantities/format'
import { DAY, YEAR } from '../quantities/units'
import type { BillLine, Cost, Rack } from '../results/cost'
import { LIMITS } from '../results/figures'
import type { FirstOrder } from '../results/order'
import type { ScenarioResult } from '../results/plan'
import { listText } from './phrases'

type Ordered = Pick<ScenarioResult, 'firstOrder' | 'cost'>

export const EMBODIED_IS_PARTIAL =
  'Embodied carbon is a partial estimate. It counts disks and SSDs by a general model, and the chassis that have a figure. It leaves out added memory, racks, replacements, shipping and disposal.'

/** "77 days", "14 months", "2.5 years". */
export function lengthText(years: number): string {
  const days = (years * YEAR) / DAY
  if (days < 90) return plural(Math.floor(days + 1e-6), 'day')
  return years < 2
    ? plural(Math.floor(years * 12 + 1e-6), 'month')
    : `${formatNumber(Math.floor(years * 10 + 1e-6) / 10)} years`
}

/** "182 disks, 1 server and 3 enclosures", in the order of the keys. */
export const countsText = (counts: Record<string, number>): string =>
  listText(Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : [])))

export function orderContents({ billOfMaterials }: Cost): string {
  const count = (...kinds: BillLine['kind'][]) =>
    sumBy(billOfMaterials, ({ kind, quantity }) => (kinds.includes(kind) ? quantity : 0))
  return countsText({ disk: count('disk', 'spare'), server: count('server'), enclosure: count('enclosure') })
}

export const hasPlaceholderPrices = ({ cost }: Pick<Ordered, 'cost'>): boolean =>
  cost.billOfMaterials.some((line) => line.placeholder)

/** To follow an amount. */
export const placeholderNote = (result: Pick<Ordered, 'cost'>): string =>
  hasPlaceholderPrices(result) ? ', on placeholder prices' : ''

/** How long the first order lasts, and what ends it. */
export function lastsText({ lastsYears, lastsUntil, limitedBy }: FirstOrder): string {
  if (lastsYears === null || limitedBy === null) return 'At the growth given, it does not run out.'
  const end =
    limitedBy === 'capacity'
      ? 'it is full'
      : `it reaches ${limitedBy === 'network' ? 'the limit of its network' : LIMITS[limitedBy]}`
  return `It lasts ${lengthText(lastsYears)}, until ${end} on ${lastsUntil}.`
}

/** Null where no further order is needed. */
function nextOrderText({ lastsYears, nextOrderBy, nextOrderDue }: FirstOrder, { site }: Project): string | null {
  if (lastsYears === null) return null
  const lead = `a lead time of ${formatSeconds(site.leadSeconds)}`
  if (lastsYears >= site.serviceYears) return 'No further order is needed within the service life.'
  return nextOrderDue
    ? `With ${lead}, the next order is already due.`
    : `Place the next order by ${nextOrderBy}, for ${lead}.`
}

export const priceBasis = ({ placeholder, priceDate }: BillLine): string =>
  [placeholder && 'placeholder', priceDate].filter(Boolean).join(', ')

/** The bill of materials as text, with a header and a total. Amounts are whole, so that they can be checked. */
export function billRows({ billOfMaterials }: Cost, currency: string): string[][] {
  const amount = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: 2 })
  const totalOf = ({ quantity, unitPrice }: BillLine) => quantity * unitPrice
  return [
    ['Item', 'Quantity', `Each (${currency})`, `Total (${currency})`, 'Price'],
    ...billOfMaterials.map((line) => [
      line.item,
      formatCount(line.quantity),
      amount(line.unitPrice),
      amount(totalOf(line)),
      priceBasis(line)
    ]),
    ['Total', '', '', amount(sumBy(billOfMaterials, totalOf)), '']
  ]
}

/** "1 × Storage server and 4 × Shelf". */
export function rackContents({ items }: Rack): string {
  const counts = new Map<string, number>()
  for (const { name, count } of items) counts.set(name, (counts.get(name) ?? 0) + count)
  return listText([...counts].map(([name, count]) => `${formatCount(count)} × ${name}`))
}

/** One row for each run of like racks, with a header. */
export function rackRows({ rackLayout, rackLimits }: Cost): string[][] {
  let first = 1
  return [
    ['Rack', 'Holds', 'Disks', 'Height', 'Average power', 'Weight, estimated'],
    ...rackLayout.map((rack) => {
      const { count, isRack, units, watts, kg, items } = rack
      const numbers =
        count > 1 ? `${formatCount(first)} to ${formatCount(first + count - 1)}, each` : formatCount(first)
      first += count
      return [
        isRack ? numbers : 'None needed',
        rackContents(rack),
        formatCount(sumBy(items, (item) => item.count * item.disks)),
        isRack ? `${units} of ${rackLimits?.units} U` : '',
        formatWatts(watts),
        `${formatCount(kg)} kg`
      ]
    })
  ]
}

export function carbonText({ kgCo2, embodiedKgCo2 }: Cost): string {
  const tonnes = (kg: number) => `${formatNumber(kg / 1000)} t`
  const embodied =
    embodiedKgCo2 === null ? '' : `, and ${tonnes(embodiedKgCo2)} from making the hardware (a partial estimate)`
  return `${tonnes(kgCo2)} CO₂e from electricity${embodied}`
}

/** The order in a few labelled lines. */
export function orderRows({ firstOrder, cost }: Ordered, project: Project): [label: string, text: string][] {
  if (!firstOrder) return []
  const { site, workload } = project
  const { server, serverMemoryBytes, networkShare } = cost

  const rows: [string, string | false | null][] = [
    [
      'First order',
      `${orderContents(cost)}, for ${formatMoney(firstOrder.cost, site.currency)}${placeholderNote({ cost })}`
    ],
    [
      'Sized for',
      firstOrder.sizedForBytes > workload.storedBytes &&
        `${formatBytes(firstOrder.sizedForBytes)} and its requests, as they will be in ${lengthText(site.buyAheadYears)}`
    ],
    ['Next order', firstOrder.lastsYears !== null && `${lastsText(firstOrder)} ${nextOrderText(firstOrder, project)}`],
    [
      'Servers',
      server && `${formatCount(cost.servers)} × ${server.name}, with ${formatBytes(serverMemoryBytes)} of memory`
    ],
    ['Network', networkShare !== null && `${formatPercent(networkShare)} of each host’s speed in the busiest hour`]
  ]
  return rows.filter((row): row is [string, string] => Boolean(row[1]))
}
