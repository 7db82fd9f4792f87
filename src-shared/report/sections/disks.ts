import { capacityChart } from '../../charts/capacity'
import { growthChart, limitsChart, purchasesChart } from '../../charts/results'
import { formatBytes, formatCapacity, formatCount, plural } from '../../quantities/format'
import { CAPACITY_COLUMNS, capacityRows, capacityTotals } from '../../wording/capacity'
import { TIER_COLUMNS, tierRows } from '../../wording/tiers'
import { buildCommands } from '../commands'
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

export function disks(subject: Subject): Content {
  const { result } = subject
  const { total, data, parity, cache, spare } = result.disks
  const parts = Object.entries({ data, parity, cache, spare }).filter(([, count]) => count > 0)
  const years = result.cost.years.map((year) => [
    year.year,
    ...[year.storedBytes, year.usableBytes].map(formatBytes),
    ...[year.disksBought, year.enclosuresBought, year.racksBought, year.disks, year.racks].map(formatCount)
  ])
  return [
    lead(
      `Day one needs ${plural(total, 'disk')} (${parts.map(([name, count]) => `${formatCount(count)} ${name}`).join(', ')}), `,
      `which give ${formatCapacity(result.usableBytes)} of usable capacity. The count is set by ${result.sizedBy}.`
    ),
    table(
      TIER_COLUMNS,
      tierRows(result).map(([role, drive, ...rest]) => [role, own(drive), ...rest]),
      4
    ),
    charts(...result.tiers.filter(({ role }) => role !== 'cache').map(limitsChart)),
    waterfall(result),
    heading('Purchase plan'),
    lead(
      'Figures are for each year’s end, so year 1 holds the day-one purchase and that year’s growth. Disks bought include spares.'
    ),
    charts(growthChart(result), purchasesChart(result)),
    table(
      [
        'Year',
        'Data',
        'Usable',
        'Disks bought',
        'Enclosures bought',
        'Racks bought',
        'Disks in service',
        'Racks in service'
      ],
      years,
      0
    ),
    buildCommands(subject)
  ]
}
