import { sumBy } from '@shared/basics/maths'
import { oncePer } from '@shared/basics/objects'
import { drivePrice } from '@shared/drives/prices'
import type { Chassis } from '@shared/project/chassis'
import type { Project } from '@shared/project/project'
import { isSitesOwn, kitsOf, type Kit } from '../array/kit'
import { orderYears } from '../array/orders'
import { METADATA_SSD, metadataSsdsFor } from '../platform/needs'
import { bareTier, kwhPerYear, metadataSsdPrice, spending, type CostTier } from './spending'

type Sketch = Pick<CostTier, 'drive' | 'geometry' | 'groupsAt'> & { wattsPerDisk: number }

/** The least that any of the kits comes to, if chassis beyond the first could be bought by the bay. `hosts` are a cluster's. */
function leastOf(kits: Kit[], disks: number, hosts: number, costOf: (chassis: Chassis) => number): number {
  let least = Infinity
  for (const { server, enclosure, ownBays } of kits) {
    const perBay = Math.min(
      enclosure ? costOf(enclosure) / enclosure.bays : Infinity,
      server && ownBays > 0 ? costOf(server) / ownBays : Infinity
    )
    const whole = Math.max(1, hosts)
    const first = whole * costOf((server ?? enclosure) as Chassis)
    // A cluster's hosts may each be one of the site's own enclosures, whatever its bays.
    const isAll = hosts > 0 && !server && isSitesOwn(enclosure)
    const rest = isAll ? 0 : Math.max(0, disks - whole * (server ? ownBays : (enclosure?.bays ?? 0)))
    least = Math.min(least, first + rest * perBay)
  }
  return least
}

const allowedKits = oncePer(({ site, scenarios }: Project) => {
  const choices = new Map(scenarios.map(({ hardware }) => [`${hardware.enclosure}\n${hardware.server}`, hardware]))
  return [...choices.values()].flatMap((choice) => kitsOf(choice, site))
})

/**
 * No design with these disks costs less, in any hardware that the project's scenarios allow: it has no spares and no
 * failures, and each disk draws `wattsPerDisk`. Where the hardware is open, racks and added memory are left out too.
 */
export function leastLifeCost(tiers: Sketch[], project: Project): number {
  const { site, scenarios, workload } = project
  if (scenarios.every(({ hardware }) => hardware.enclosure === 'site' && hardware.server === 'none'))
    return spending(
      tiers.map((tier) => bareTier(tier, tier.wattsPerDisk, project)),
      project
    ).totalCost

  const kits = allowedKits(project)
  const hasServers = kits.every(({ server }) => server)
  const wattYear = kwhPerYear(1) * site.pue * site.pricePerKwh
  function at(growth: number) {
    let [disks, hosts, ssds, price, watts] = [0, 0, 0, 0, 0]
    for (const { drive, geometry, groupsAt, wattsPerDisk } of tiers) {
      const groups = Math.max(groupsAt(1), groupsAt(growth))
      const own = geometry.spread(groups).hosts ?? 0
      const count = groups * geometry.width
      if (own > 0 && hasServers) ssds += own * metadataSsdsFor(geometry.build, Math.floor(count / own))
      disks += count
      hosts += own
      price += count * drivePrice(drive, site)
      watts += count * wattsPerDisk
    }
    const least = (costOf: (chassis: Chassis) => number) => leastOf(kits, disks, hosts, costOf)
    return {
      price: price + ssds * metadataSsdPrice(site) + least((chassis) => chassis.price),
      yearly:
        (watts + ssds * METADATA_SSD.watts) * (1 + site.supplyLoss) * wattYear +
        least((chassis) => chassis.watts * wattYear + chassis.supportPerYear)
    }
  }
  let before = at(1)
  const running = sumBy(orderYears(site, workload), ({ span, boughtFor, inService }) => {
    const from = before.yearly
    if (boughtFor !== 1) before = at(boughtFor)
    return (from + (before.yearly - from) * inService) * span
  })
  return before.price + running
}
