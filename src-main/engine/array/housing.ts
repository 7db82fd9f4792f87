import { max, roundUp, sum, sumBy } from '@shared/basics/maths'
import type { Chassis } from '@shared/project/chassis'
import type { Drive } from '@shared/project/drive'
import type { Domain, Site, Targets } from '@shared/project/site'
import { memoryFor, METADATA_SSD, metadataSsdsFor } from '../platform/needs'
import type { Geometry } from '../platform/platform'
import { disksAHost, isPlain, plainKit, type Kit } from './kit'
import { deal, isRacked, rackLimits, racksFor, shareOfRack, type Box } from './racks'

/** Estimates: a 3.5-inch disk in its carrier, and an SSD. */
const DISK_KG = { hdd: 0.75, ssd: 0.2 }
/** Memory is added in modules of this size. */
export const MEMORY_MODULE_BYTES = 32e9

/** A tier at one size. */
export interface Housed {
  drive: Drive
  geometry: Geometry
  groups: number
  holdsOnlyCopy: boolean
  /** The first tier's is that of the whole array. Without one, it is the site's own enclosure. */
  kit?: Kit
}

/** Where the groups of a platform without hosts lie. Each keeps to the chassis of one server. */
interface Shelving {
  /** The servers that share the groups; 1 if none is planned. */
  servers: number
  /** The chassis that hold disks: all of them, and those of the server that has fewest. */
  chassis: number
  fewest: number
  /** The most bays of any, and the largest share of a server's disks that is in one of unequal size. */
  bays: number
  crowding: number
}

export interface Housing {
  kit: Kit
  boxes: Box[]
  /** The hosts of a cluster. */
  hosts: number
  shelving: Shelving
  /** What is bought. */
  enclosures: number
  servers: number
  memoryModules: number
  metadataSsds: number
  racks: number
  /** A share of one rack, for an array that does not fill it. */
  racksPaid: number
  /** What the fullest server needs. */
  memoryBytes: number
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

/** What a disk draws while it works. */
export const workingWatts = (drive: Drive): number => Math.max(drive.activeWatts, drive.seekWatts, drive.idleWatts)

const disksIn = ({ geometry, groups }: Housed) => groups * geometry.width

/** `count` hosts that each run so many disks. */
interface Run {
  count: number
  disks: number
}

function dealGroups(tiers: readonly Housed[], hosts: number): Run[] {
  const groups = tiers.map((tier) => tier.groups)
  return deal(groups, hosts).map(({ count, each }) => ({
    count,
    disks: sumBy(tiers, ({ geometry }, i) => each[i] * geometry.width)
  }))
}

/** Whole groups go to as few servers as their disks and the network allow. */
function serversFor(tiers: readonly Housed[], kit: Kit, growth: number): Run[] {
  if (!kit.server) return dealGroups(tiers, 1)
  const [room, groups] = [disksAHost(kit), sumBy(tiers, (tier) => tier.groups)]
  const forDisks = sumBy(tiers, ({ geometry, groups }) => groups / Math.max(1, Math.floor(room / geometry.width)))
  const least = Math.max(1, roundUp(sumBy(tiers, disksIn) / room), roundUp(kit.networkHosts * growth))
  let servers = Math.min(groups, tiers.length === 1 ? Math.max(least, roundUp(forDisks)) : least)
  for (;;) {
    const runs = dealGroups(tiers, servers)
    if (servers === groups || runs.every(({ disks }) => disks <= room)) return runs
    servers = Math.min(groups, Math.ceil(servers * 1.02))
  }
}

/**
 * The hardware to buy: what holds and runs the disks, or more chassis and racks, partly filled, where the target asks
 * for that. `growth` is the workload that the network must carry, as a multiple of the one that the kit was chosen for.
 */
export function housingOf(tiers: readonly Housed[], site: Site, survive: Targets['survive'], growth = 1): Housing {
  const kit = tiers[0].kit ?? plainKit(site)
  const { enclosure, server } = kit
  const allDisks = sumBy(tiers, disksIn)
  const diskWatts =
    (sumBy(tiers, (tier) => disksIn(tier) * workingWatts(tier.drive)) / allDisks) * (1 + site.supplyLoss)
  const diskKg = sumBy(tiers, (tier) => disksIn(tier) * DISK_KG[tier.drive.media]) / allDisks
  const shelving = { servers: 0, chassis: 0, fewest: Infinity, bays: 0, crowding: 0 }
  const housing: Housing = {
    kit,
    boxes: [],
    hosts: 0,
    shelving,
    enclosures: 0,
    servers: 0,
    memoryModules: 0,
    metadataSsds: 0,
    racks: 0,
    racksPaid: 0,
    memoryBytes: 0
  }

  function add(chassis: Chassis, count: number, disks: number, ssds = 0): void {
    if (count === 0) return
    const ownWatts = chassis.watts + ssds * METADATA_SSD.watts * (1 + site.supplyLoss)
    const kg = chassis.kg + disks * diskKg + ssds * DISK_KG.ssd
    const like = housing.boxes.find(
      (box) => box.chassis === chassis && box.disks === disks && box.ownWatts === ownWatts
    )
    if (like) like.count += count
    else housing.boxes.push({ chassis, count, disks, ownWatts, busyWatts: ownWatts + disks * diskWatts, kg })
    housing[chassis.kind === 'server' ? 'servers' : 'enclosures'] += count
  }

  /** Houses the disks of like hosts: in the server's own bays first, unless they must be spread over `least` enclosures. */
  function house({ count, disks }: Run, { build }: Geometry, least: number, most = Infinity) {
    const spreads = enclosure && least > 1 && disks <= (server?.externalDisks ?? Infinity)
    const inside = !enclosure ? disks : spreads ? 0 : Math.min(disks, kit.ownBays)
    const rest = disks - inside
    const enclosures = enclosure ? Math.min(rest, most, Math.max(least, Math.ceil(rest / enclosure.bays))) : 0
    if (server) {
      const [memoryBytes, ssds] = [memoryFor(build, disks), metadataSsdsFor(build, disks)]
      add(server, count, inside, ssds)
      housing.metadataSsds += count * ssds
      housing.memoryModules += count * roundUp((memoryBytes - server.memoryBytes) / MEMORY_MODULE_BYTES)
      housing.memoryBytes = Math.max(housing.memoryBytes, memoryBytes)
    }
    if (enclosure && enclosures > 0) {
      add(enclosure, count * (rest % enclosures), Math.ceil(rest / enclosures))
      add(enclosure, count * (enclosures - (rest % enclosures)), Math.floor(rest / enclosures))
    }
    return { inside, enclosures, fullest: Math.ceil(rest / enclosures) || 0 }
  }

  const shelved: Housed[] = []
  let [leastRacks, leastShelves] = [0, 0]
  for (const tier of tiers) {
    const { hosts } = tier.geometry.spread(tier.groups)
    const least = survive === 'enclosure' || survive === 'rack' ? domainsToSurvive(tier, site) : 0
    if (hosts === null) {
      shelved.push(tier)
      leastShelves = Math.max(leastShelves, least)
      continue
    }
    housing.hosts += hosts
    leastRacks = Math.max(leastRacks, least)
    for (const { count, each } of deal([disksIn(tier)], hosts))
      house({ count, disks: each[0] }, tier.geometry, 0, isPlain(kit) ? 1 : Infinity)
  }
  for (const run of shelved.length > 0 ? serversFor(shelved, kit, growth) : []) {
    const { inside, enclosures, fullest } = house(run, shelved[0].geometry, leastShelves)
    const chassis = enclosures + Number(inside > 0)
    shelving.servers += run.count
    shelving.chassis += run.count * chassis
    shelving.fewest = Math.min(shelving.fewest, chassis)
    shelving.bays = Math.max(shelving.bays, inside, enclosures > 0 ? (enclosure?.bays ?? 0) : 0)
    if (inside > 0) shelving.crowding = Math.max(shelving.crowding, Math.max(inside, fullest) / run.disks)
  }

  const [racked, limits] = [housing.boxes.filter(isRacked), rackLimits(site, kit)]
  const toSurvive = survive === 'rack' ? Math.max(leastRacks, leastShelves * shelving.servers) : 0
  housing.racks = Math.max(racksFor(racked, limits), Math.min(toSurvive, sum(racked.map(({ count }) => count))))
  const paysAShare = housing.racks === 1 && !isPlain(kit)
  housing.racksPaid = paysAShare
    ? Math.min(
        1,
        shareOfRack(racked, limits, ({ count }) => count)
      )
    : housing.racks
  return housing
}

/** Whether one chassis is by itself more than a rack takes. */
export function outgrowsRack({ boxes, kit }: Housing, site: Site): boolean {
  const limits = rackLimits(site, kit)
  return max(boxes.filter(isRacked).map((box) => shareOfRack([box], limits, () => 1))) > 1 + 1e-9
}

export const lacksMemory = ({ kit, memoryBytes }: Housing): boolean =>
  memoryBytes > (kit.server?.maxMemoryBytes ?? Infinity)

export function exposureOf(
  tier: Housed,
  domain: Domain,
  housing: Housing,
  site: Site,
  survive: Targets['survive']
): Exposure {
  const { kind, hosts } = tier.geometry.spread(tier.groups)
  const width = fatalWidth(tier)
  const dealt = (domains: number, within = domains) => ({
    domains,
    touched: Math.min(within, width),
    shards: Math.ceil(width / within)
  })
  const packed = (domains: number, most: number) => ({
    domains,
    touched: Math.min(domains, Math.ceil(width / most)),
    shards: Math.min(width, most)
  })
  // Towers stand in no rack, and count as sharing one place.
  const allRacks = Math.max(1, housing.racks)
  const inRack = (chassis: number) => (isPlain(housing.kit) ? site.enclosuresPerRack : Math.ceil(chassis / allRacks))
  if (hosts === null) {
    const { servers, chassis, fewest, bays, crowding } = housing.shelving
    if (domain === 'host') return dealt(servers, 1)
    const domains = domain === 'rack' ? Math.min(allRacks, chassis) : chassis
    if (site.spread === 'together') return packed(domains, bays * (domain === 'rack' ? inRack(chassis) : 1))
    const within = domain === 'rack' ? Math.min(fewest, Math.max(1, Math.floor(domains / servers))) : fewest
    const even = dealt(domains, within)
    return { ...even, shards: Math.max(even.shards, roundUp(width * crowding)) }
  }
  const byHost = dealt(hosts)
  if (domain !== 'rack') return byHost
  const racks = Math.min(allRacks, hosts)
  // Without a rule for racks, some placed stripe takes every host of a rack that it can.
  if (kind === 'placed' && survive !== 'rack') return packed(racks, Math.ceil(hosts / racks) * byHost.shards)
  if (kind !== 'placed' && site.spread === 'together') return packed(racks, inRack(hosts) * byHost.shards)
  return packed(racks, Math.ceil(byHost.touched / racks) * byHost.shards)
}
