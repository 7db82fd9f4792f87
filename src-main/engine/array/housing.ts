import type { Domain, Site, Targets } from '@shared/project/site'
import type { Geometry } from '../platform/platform'

/** A tier at one size. */
export interface Housed {
  geometry: Geometry
  groups: number
  holdsOnlyCopy: boolean
}

export interface Housing {
  /** Every chassis, hosts included. */
  enclosures: number
  /** Of those, the ones that are hosts. The tiers without hosts share the rest. */
  hosts: number
  racks: number
}

/** How the shards of a group lie over the hosts, the enclosures or the racks. */
export interface Exposure {
  domains: number
  /** How many of them one group is dealt over. */
  touched: number
  /** The most of its shards in any one. */
  shards: number
}

/** The disks of which any m + 1 lose data: a stripe's where stripes are placed, and otherwise a whole group's. */
export function fatalWidth({ geometry, groups }: Housed): number {
  const { data, parity } = geometry.build.layout
  return geometry.spread(groups).kind === 'placed' ? data + parity : geometry.width
}

/** The fewest racks that let a tier lose one; 0 if no number does. Without hosts, it is the same for enclosures. */
function domainsToSurvive(tier: Housed, site: Site): number {
  const { kind, hosts } = tier.geometry.spread(tier.groups)
  const { parity } = tier.geometry.build.layout
  const width = fatalWidth(tier)
  const parts = Math.min(width, hosts ?? width)
  const partsEach = Math.floor(parity / Math.ceil(width / parts))
  if (!tier.holdsOnlyCopy || partsEach === 0) return 0
  // A placement rule gives each shard a rack of its own.
  if (kind === 'placed') return parts
  return site.spread === 'spread' ? Math.ceil(parts / partsEach) : 0
}

/** The chassis and racks to buy: those that hold the disks, or more, partly filled, where the target asks for that. */
export function housingOf(tiers: readonly Housed[], site: Site, survive: Targets['survive']): Housing {
  let [hosts, shelved, leastEnclosures, leastRacks] = [0, 0, 0, 0]
  for (const tier of tiers) {
    const own = tier.geometry.spread(tier.groups).hosts
    if (own === null) shelved += tier.groups * tier.geometry.width
    else hosts += own
    if (survive !== 'enclosure' && survive !== 'rack') continue
    const least = domainsToSurvive(tier, site)
    if (own === null) leastEnclosures = Math.max(leastEnclosures, least)
    if (survive === 'rack') leastRacks = Math.max(leastRacks, least)
  }
  const enclosures = hosts + Math.max(leastEnclosures, Math.ceil(shelved / site.enclosureSlots))
  return { enclosures, hosts, racks: Math.max(leastRacks, Math.ceil(enclosures / site.enclosuresPerRack)) }
}

export function exposureOf(
  tier: Housed,
  domain: Domain,
  housing: Housing,
  site: Site,
  survive: Targets['survive']
): Exposure {
  const { kind, hosts } = tier.geometry.spread(tier.groups)
  const width = fatalWidth(tier)
  const dealt = (domains: number) => ({
    domains,
    touched: Math.min(domains, width),
    shards: Math.ceil(width / domains)
  })
  const packed = (domains: number, most: number) => ({
    domains,
    touched: Math.min(domains, Math.ceil(width / most)),
    shards: Math.min(width, most)
  })
  if (hosts === null) {
    if (domain === 'host') return dealt(1)
    const enclosures = housing.enclosures - housing.hosts
    const domains = domain === 'rack' ? Math.min(housing.racks, enclosures) : enclosures
    const slots = site.enclosureSlots * (domain === 'rack' ? site.enclosuresPerRack : 1)
    return site.spread === 'spread' ? dealt(domains) : packed(domains, slots)
  }
  const byHost = dealt(hosts)
  if (domain !== 'rack') return byHost
  const racks = Math.min(housing.racks, hosts)
  // Without a rule for racks, some placed stripe takes every host of a rack that it can.
  if (kind === 'placed' && survive !== 'rack') return packed(racks, Math.ceil(hosts / racks) * byHost.shards)
  if (kind !== 'placed' && site.spread === 'together') return packed(racks, site.enclosuresPerRack * byHost.shards)
  return packed(racks, Math.ceil(byHost.touched / racks) * byHost.shards)
}
