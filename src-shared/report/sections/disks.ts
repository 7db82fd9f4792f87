import { growthChart, limitsChart, purchasesChart } from '../../charts/results'
import { formatBytes, formatCapacity, formatCount, plural } from '../../quantities/format'
import { layoutName } from '../../project/layouts'
import type { Content } from '../markup'
import { aside, charts, heading, lead, own, table } from '../parts'
import type { Subject } from '../subject'

const ROLES = { main: 'Main', hot: 'Hot', cache: 'Cache' }

export function disks({ result }: Subject): Content {
  const { total, data, parity, cache, spare } = result.disks
  const parts = Object.entries({ data, parity, cache, spare }).filter(([, count]) => count > 0)
  const tiers = result.tiers.map((tier) => [
    [own(tier.driveName), result.tiers.length > 1 && aside(`${ROLES[tier.role]} tier`)],
    layoutName(tier),
    ...[tier.groups, tier.groups * (tier.data + tier.parity), tier.spares].map(formatCount)
  ])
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
    table(['Drive', 'Layout', 'Groups', 'Disks', 'Spares'], tiers),
    charts(...result.tiers.filter(({ role }) => role !== 'cache').map(limitsChart)),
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
    )
  ]
}
