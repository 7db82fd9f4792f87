import { capacityChart } from '../../charts/capacity'
import { limitsChart } from '../../charts/results'
import { formatCapacity, formatCount, plural } from '../../quantities/format'
import { CAPACITY_COLUMNS, capacityRows, capacityTotals } from '../../wording/capacity'
import { TIER_COLUMNS, tierRows } from '../../wording/tiers'
import type { Content } from '../markup'
import { charts, facts, heading, lead, own, table, together } from '../parts'
import type { Subject } from '../subject'

function waterfall({ capacity, tiers }: Subject['result']): Content {
  return (
    capacity && [
      together(heading('Capacity'), charts(capacityChart(capacity, tiers.length > 1))),
      table(CAPACITY_COLUMNS, capacityRows(capacity), 2),
      facts(capacityTotals(capacity).map(([label, bytes]) => [label, formatCapacity(bytes)]))
    ]
  )
}

export function disks({ result }: Subject): Content {
  const { total, data, parity, cache, spare } = result.disks
  const parts = Object.entries({ data, parity, cache, spare }).filter(([, count]) => count > 0)
  return [
    lead(
      `The first order has ${plural(total, 'disk')} (${parts.map(([name, count]) => `${formatCount(count)} ${name}`).join(', ')}), `,
      `which give ${formatCapacity(result.usableBytes)} of usable capacity. The count is set by ${result.sizedBy}.`
    ),
    table(
      TIER_COLUMNS,
      tierRows(result).map(([role, drive, ...rest]) => [role, own(drive), ...rest]),
      4
    ),
    charts(...result.tiers.filter(({ role }) => role !== 'cache').map(limitsChart)),
    waterfall(result)
  ]
}
