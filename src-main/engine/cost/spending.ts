import { clamp, roundUp, sum, sumBy } from '@shared/basics/maths'
import { drivePrice } from '@shared/drives/prices'
import type { Drive } from '@shared/project/drive'
import type { Project } from '@shared/project/project'
import type { Site } from '@shared/project/site'
import { HOUR, TB, YEAR } from '@shared/quantities/units'
import type { Cost } from '@shared/results/cost'
import { housingOf, MEMORY_MODULE_BYTES, type Housed, type Housing } from '../array/housing'
import { orderYears } from '../array/orders'
import { safeBytesOf } from '../array/safe-bytes'
import { METADATA_SSD } from '../platform/needs'

export interface CostTier extends Housed {
  /** The groups once the workload is a multiple of the one that it is sized for. */
  groupsAt(growth: number): number
  /** On the shelf. */
  spares: number
  /** Whether the spares are to keep pace with the array, or are a fixed number. */
  sparesGrow: boolean
  watts: number
  /** By year of service: of a day-one disk, and of one that is bought new. */
  afrByYear: number[]
  newAfrByYear: number[]
  /** Replacements a disk-year for cycle ratings that are used up, which no warranty covers. */
  wearOutRate: number
  /** How many disks of a group can be spinning up at one time. */
  startsAtOnce: number
}

/** A tier without spares or failures, each of whose disks draws `wattsPerDisk`. */
export function bareTier(
  { drive, geometry, groupsAt, role }: Pick<CostTier, 'drive' | 'geometry' | 'groupsAt'> & { role?: string },
  wattsPerDisk: number,
  { site }: Project,
  kit?: CostTier['kit']
): CostTier {
  const afrByYear = new Array<number>(Math.ceil(site.serviceYears)).fill(0)
  const groups = groupsAt(1)
  const watts = groups * geometry.width * wattsPerDisk
  return {
    drive,
    geometry,
    groupsAt,
    groups,
    watts,
    kit,
    holdsOnlyCopy: role !== 'cache',
    spares: 0,
    sparesGrow: false,
    afrByYear,
    newAfrByYear: afrByYear,
    wearOutRate: 0,
    startsAtOnce: 0
  }
}

export const kwhPerYear = (watts: number): number => (watts * YEAR) / HOUR / 1000

export const modulePrice = (site: Site): number => (site.memoryPricePerGb * MEMORY_MODULE_BYTES) / 1e9
export const metadataSsdPrice = (site: Site): number => (site.flashPricePerTb * METADATA_SSD.bytes) / TB

const KEPT = ['enclosures', 'servers', 'memoryModules', 'metadataSsds', 'racks', 'racksPaid'] as const

/** All that has been bought by some time. */
export interface Fleet {
  housing: Housing
  parts: (Housed & { spares: number })[]
  disks: number
  /** At the wall, before the room's cooling. */
  wallWatts: number
  /** What its enclosures, servers and racks cost to buy, and what they cost a year. */
  enclosurePrice: number
  serverPrice: number
  rackPrice: number
  support: number
  rent: number
}

/** The array that is bought for `growth`. Nothing that was bought `before` is given back. */
function fleetAt(tiers: CostTier[], { site, targets }: Project, growth: number, before?: Fleet): Fleet {
  let [disks, diskWatts] = [0, 0]
  const parts = tiers.map((tier, i) => {
    const { drive, geometry, holdsOnlyCopy, kit } = tier
    const groups = before ? Math.max(before.parts[i].groups, tier.groupsAt(growth)) : tier.groups
    disks += groups * geometry.width
    diskWatts += (tier.watts * groups) / tier.groups
    const spares = tier.sparesGrow ? roundUp((tier.spares * groups) / tier.groups) : tier.spares
    return { drive, geometry, groups, holdsOnlyCopy, kit, spares }
  })
  const housing = housingOf(parts, site, targets.survive, growth)
  if (before) for (const key of KEPT) housing[key] = Math.max(housing[key], before.housing[key])
  const { enclosures, servers, memoryModules, metadataSsds, racksPaid, kit } = housing
  const ofChassis = (key: 'watts' | 'supportPerYear') =>
    enclosures * (kit.enclosure?.[key] ?? 0) + servers * (kit.server?.[key] ?? 0)
  return {
    housing,
    parts,
    disks,
    wallWatts: (diskWatts + metadataSsds * METADATA_SSD.watts) * (1 + site.supplyLoss) + ofChassis('watts'),
    enclosurePrice: enclosures * (kit.enclosure?.price ?? 0),
    serverPrice:
      servers * (kit.server?.price ?? 0) + memoryModules * modulePrice(site) + metadataSsds * metadataSsdPrice(site),
    rackPrice: site.rackRentPerMonth === null ? racksPaid * site.rackPrice : 0,
    support: ofChassis('supportPerYear'),
    rent: racksPaid * (site.rackRentPerMonth ?? 0) * 12
  }
}

/** What a cohort's failures cost in a year of its service, in disks for each of its own. */
const paidFor = (
  { drive, wearOutRate }: { drive: Drive; wearOutRate: number },
  afr: number,
  ageAtEnd: number,
  span: number
): number => afr * clamp(ageAtEnd - drive.warrantyYears, 0, span) + wearOutRate * span

/** What is bought and spent in each year. The first order is in year 1, and later ones follow the planner's rhythm. */
export function spending(tiers: CostTier[], project: Project, usableBytesOf: (fleet: Fleet) => number = () => 1) {
  const { site, workload, reliability } = project
  const parts = { disks: 0, enclosures: 0, servers: 0, racks: 0, energy: 0, replacements: 0, support: 0, rent: 0 }
  const cohorts = tiers.map((): number[] => [])
  const first = fleetAt(tiers, project, 1)
  let before = first
  let usableBefore = usableBytesOf(before)
  let tbMonths = 0
  const years = orderYears(site, workload).map(
    ({ span, growth, boughtFor, inService }, year): Cost['years'][number] => {
      const after = boughtFor === 1 ? first : fleetAt(tiers, project, boughtFor, before)
      let [disksBought, diskCost, replacementCost] = [0, 0, 0]
      for (let i = 0; i < tiers.length; i++) {
        const tier = tiers[i]
        const price = drivePrice(tier.drive, site)
        const firstDisks = tier.groups * tier.geometry.width
        const added = (after.parts[i].groups - before.parts[i].groups) * tier.geometry.width
        const bought = added + after.parts[i].spares + (year === 0 ? firstDisks : -before.parts[i].spares)
        cohorts[i].push(added)
        let replaced = firstDisks * paidFor(tier, tier.afrByYear[year], reliability.ageYears + year + span, span)
        for (let age = 0; age <= year; age++)
          replaced += cohorts[i][year - age] * paidFor(tier, tier.newAfrByYear[age], age + span, span)
        disksBought += bought
        diskCost += bought * price
        replacementCost += replaced * price
      }
      const owned = year === 0 ? null : before
      const overYear = (from: number, to: number) => (from + (to - from) * inService) * span
      const enclosureCost = after.enclosurePrice - (owned?.enclosurePrice ?? 0)
      const serverCost = after.serverPrice - (owned?.serverPrice ?? 0)
      const rackCost = after.rackPrice - (owned?.rackPrice ?? 0)
      const kwh = kwhPerYear(overYear(before.wallWatts, after.wallWatts)) * site.pue
      const usableBytes = usableBytesOf(after)
      const row = {
        year: year + 1,
        storedBytes: workload.storedBytes * growth,
        usableBytes,
        disks: after.disks,
        racks: after.housing.racks,
        disksBought,
        enclosuresBought: after.housing.enclosures - (owned?.housing.enclosures ?? 0),
        serversBought: after.housing.servers - (owned?.housing.servers ?? 0),
        racksBought: site.rackRentPerMonth === null ? after.housing.racks - (owned?.housing.racks ?? 0) : 0,
        hardwareCost: diskCost + enclosureCost + serverCost + rackCost,
        energyCost: kwh * site.pricePerKwh,
        replacementCost,
        supportCost: overYear(before.support, after.support),
        rentCost: overYear(before.rent, after.rent),
        kwh
      }
      parts.disks += diskCost
      parts.enclosures += enclosureCost
      parts.servers += serverCost
      parts.racks += rackCost
      parts.energy += row.energyCost
      parts.replacements += replacementCost
      parts.support += row.supportCost
      parts.rent += row.rentCost
      tbMonths += (overYear(usableBefore, usableBytes) / TB) * 12
      before = after
      usableBefore = usableBytes
      return row
    }
  )
  const totalCost = sum(Object.values(parts))
  return {
    parts,
    years,
    totalCost,
    costPerTbMonth: totalCost / tbMonths,
    siteWatts: before.wallWatts * site.pue,
    racks: before.housing.racks,
    first,
    last: before
  }
}

const safeBytesIn = ({ parts }: Fleet): number =>
  sumBy(parts, ({ geometry, groups, holdsOnlyCopy }) => (holdsOnlyCopy ? safeBytesOf(geometry, groups) : 0))

export const lifeCost = (tiers: CostTier[], project: Project) => spending(tiers, project, safeBytesIn)
