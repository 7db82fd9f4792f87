import { sumBy } from '@shared/basics/maths'
import { chassisName, type Chassis } from '@shared/project/chassis'
import type { Drive } from '@shared/project/drive'
import type { Project } from '@shared/project/project'
import { USUAL_RACK, type Site } from '@shared/project/site'
import { TB } from '@shared/quantities/units'
import type { Cost, Rack } from '@shared/results/cost'
import { MEMORY_MODULE_BYTES, workingWatts } from '../array/housing'
import { isPlain, NETWORK_LOAD_LIMIT } from '../array/kit'
import { rackLimits } from '../array/racks'
import { METADATA_SSD } from '../platform/needs'
import { billOf } from './bill'
import { rackLayout } from './rack-layout'
import { lifeCost, type CostTier, type Fleet } from './spending'

export { leastLifeCost } from './bound'

const BTU_PER_WATT_HOUR = 3.412142

/** Boavizta's models: a constant for any hard disk, and for an SSD a base and an amount for each TB. */
const embodiedIn = ({ media, capacityBytes }: Pick<Drive, 'media' | 'capacityBytes'>): number =>
  media === 'hdd' ? 31.11 : 6.34 + (45 * capacityBytes) / TB

function embodiedKgCo2({ parts, housing: { kit, enclosures, servers, metadataSsds } }: Fleet): number {
  return (
    sumBy(parts, ({ drive, geometry, groups, spares }) => (groups * geometry.width + spares) * embodiedIn(drive)) +
    metadataSsds * embodiedIn({ media: 'ssd', capacityBytes: METADATA_SSD.bytes }) +
    enclosures * (kit.enclosure?.embodiedKgCo2 ?? 0) +
    servers * (kit.server?.embodiedKgCo2 ?? 0)
  )
}

/** The most that a rack draws when each disk draws `diskWatts`, and `averageWatts` is what the layout shows. */
function fullestRackWatts(
  layout: Rack[],
  { disks, housing }: Fleet,
  site: Site,
  averageWatts: number,
  diskWatts: number
) {
  // The site's own enclosures may be filled in turn, if there are no more of them or of racks than the disks need.
  const mayFill =
    isPlain(housing.kit) &&
    housing.hosts === 0 &&
    housing.enclosures === Math.ceil(disks / site.enclosureSlots) &&
    housing.racks === Math.ceil(housing.enclosures / site.enclosuresPerRack)
  const wattsOf = ({ items, watts }: Rack) => {
    const total = (key: 'bays' | 'disks') => sumBy(items, (item) => item.count * item[key])
    return watts - total('disks') * averageWatts + Math.min(disks, total(mayFill ? 'bays' : 'disks')) * diskWatts
  }
  return Math.max(...layout.map(wattsOf))
}

const chosen = (chassis: Chassis | null, count: number) =>
  chassis && count > 0 ? { id: chassis.id, name: chassisName(chassis), bays: chassis.bays } : null

const finite = (limit: number) => (limit < Infinity ? limit : null)

export function costOf(tiers: CostTier[], project: Project, fillsOn: string | null): Cost {
  const { site } = project
  const { parts, years, first, last } = lifeCost(tiers, project)
  const { housing } = first
  const { kit, hosts, servers, racks } = housing
  const peakWatts = sumBy(tiers, ({ drive, geometry: { width }, groups, startsAtOnce }) => {
    const [starting, running] = [Math.min(width, startsAtOnce), workingWatts(drive)]
    return groups * (starting * Math.max(drive.peakWatts, drive.spinUpWatts, running) + (width - starting) * running)
  })
  const atWall = (watts: number) => (watts * (1 + site.supplyLoss)) / first.disks
  const diskWatts = atWall(sumBy(tiers, (tier) => tier.watts))
  const layout = rackLayout(housing, site, diskWatts)
  const limits = rackLimits(site, kit)
  const height = finite(limits.units) ?? Math.max(USUAL_RACK.units, ...layout.map(({ units }) => units))
  const modules = Math.ceil(Math.max(0, housing.memoryBytes - (kit.server?.memoryBytes ?? 0)) / MEMORY_MODULE_BYTES)
  return {
    enclosures: sumBy(housing.boxes, ({ count, disks }) => (disks > 0 ? count : 0)),
    hosts,
    servers,
    enclosure: chosen(kit.enclosure, housing.enclosures),
    server: chosen(kit.server, servers),
    serverMemoryBytes: kit.server && kit.server.memoryBytes + modules * MEMORY_MODULE_BYTES,
    networkShare: (kit.networkHosts * NETWORK_LOAD_LIMIT) / (hosts || servers || 1) || null,
    rackLayout: layout,
    rackLimits: racks > 0 ? { units: height, watts: finite(limits.watts), kg: finite(limits.kg) } : null,
    racksPaid: housing.racksPaid,
    racks,
    siteWatts: first.wallWatts * site.pue,
    heatBtuPerHour: first.wallWatts * BTU_PER_WATT_HOUR,
    rackAverageWatts: fullestRackWatts(layout, first, site, diskWatts, diskWatts),
    rackPeakWatts: fullestRackWatts(layout, first, site, diskWatts, atWall(peakWatts)),
    fillsOn,
    parts,
    kgCo2: sumBy(years, (year) => year.kwh) * site.kgCo2PerKwh,
    embodiedKgCo2: embodiedKgCo2(last),
    years,
    billOfMaterials: billOf(first, site)
  }
}

/** Of some disks in the site's own enclosures, before the room's cooling. */
export const wallWatts = (diskWatts: number, enclosures: number, site: Site): number =>
  diskWatts * (1 + site.supplyLoss) + enclosures * site.enclosureWatts
