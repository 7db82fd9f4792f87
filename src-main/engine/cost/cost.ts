import { driveName } from '@shared/drives/drive-facts'
import { clamp, roundUp, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Project } from '@shared/project/project'
import { placeholdersOf, type Site } from '@shared/project/site'
import { costSchema, type Cost } from '@shared/results/cost'
import { plural } from '@shared/quantities/format'
import { HOUR, TB, YEAR } from '@shared/quantities/units'
import { growthAt, yearsToGrow } from '@shared/workload/growth'
import { housingOf, type Housed, type Housing } from '../array/housing'
import { safeBytesOf } from '../array/safe-bytes'

const BTU_PER_WATT_HOUR = 3.412142

export interface CostTier extends Housed {
  drive: Drive
  /** The groups once the workload is a multiple of today's. */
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

export const kwhPerYear = (watts: number): number => (watts * YEAR) / HOUR / 1000

/** At the wall, before the room's cooling. */
export const wallWatts = (diskWatts: number, enclosures: number, site: Site): number =>
  diskWatts * (1 + site.supplyLoss) + enclosures * site.enclosureWatts

interface Fleet extends Housing {
  parts: (Housed & { spares: number })[]
  disks: number
  wallWatts: number
}

/** The array once the workload has grown by `growth`. Nothing that was bought `before` is given back. */
function fleetAt(tiers: CostTier[], { site, targets }: Project, growth: number, before?: Fleet): Fleet {
  let [disks, diskWatts] = [0, 0]
  const parts = tiers.map((tier, i) => {
    const { geometry, holdsOnlyCopy } = tier
    const groups = before ? Math.max(before.parts[i].groups, tier.groupsAt(growth)) : tier.groups
    disks += groups * geometry.width
    diskWatts += (tier.watts * groups) / tier.groups
    const spares = tier.sparesGrow ? roundUp((tier.spares * groups) / tier.groups) : tier.spares
    return { geometry, groups, holdsOnlyCopy, spares }
  })
  const housing = housingOf(parts, site, targets.survive)
  const enclosures = Math.max(housing.enclosures, before?.enclosures ?? 0)
  const racks = Math.max(housing.racks, before?.racks ?? 0)
  return { parts, disks, enclosures, hosts: housing.hosts, racks, wallWatts: wallWatts(diskWatts, enclosures, site) }
}

/** What a cohort's failures cost in a year of its service, in disks for each of its own. */
const paidFor = ({ drive, wearOutRate }: CostTier, afr: number, ageAtEnd: number, span: number): number =>
  afr * clamp(ageAtEnd - drive.warrantyYears, 0, span) + wearOutRate * span

/** What is bought and spent in each year. A year's purchase holds the data of that year's end, and is phased over it. */
function spending(tiers: CostTier[], project: Project, usableBytesOf: (fleet: Fleet) => number) {
  const { site, workload, reliability } = project
  const parts = { disks: 0, enclosures: 0, racks: 0, energy: 0, replacements: 0 }
  const years: Omit<Cost['years'][number], 'serversBought' | 'supportCost' | 'rentCost'>[] = []
  const cohorts = tiers.map((): number[] => [])
  let before = fleetAt(tiers, project, 1)
  let usableBefore = usableBytesOf(before)
  let tbMonths = 0
  for (let year = 0; year < site.serviceYears; year++) {
    const span = Math.min(1, site.serviceYears - year)
    const growth = growthAt(workload, year + span)
    const after = fleetAt(tiers, project, growth, before)
    let [disksBought, diskCost, replacementCost] = [0, 0, 0]
    for (let i = 0; i < tiers.length; i++) {
      const tier = tiers[i]
      const firstDisks = tier.groups * tier.geometry.width
      const added = (after.parts[i].groups - before.parts[i].groups) * tier.geometry.width
      const bought = added + after.parts[i].spares + (year === 0 ? firstDisks : -before.parts[i].spares)
      cohorts[i].push(added)
      let replaced = firstDisks * paidFor(tier, tier.afrByYear[year], reliability.ageYears + year + span, span)
      for (let age = 0; age <= year; age++)
        replaced += cohorts[i][year - age] * paidFor(tier, tier.newAfrByYear[age], age + span, span)
      disksBought += bought
      diskCost += bought * tier.drive.price
      replacementCost += replaced * tier.drive.price
    }
    const enclosuresBought = after.enclosures - (year === 0 ? 0 : before.enclosures)
    const racksBought = after.racks - (year === 0 ? 0 : before.racks)
    const kwh = kwhPerYear((before.wallWatts + after.wallWatts) / 2) * span * site.pue
    const energyCost = kwh * site.pricePerKwh
    const usableBytes = usableBytesOf(after)
    parts.disks += diskCost
    parts.enclosures += enclosuresBought * site.enclosurePrice
    parts.racks += racksBought * site.rackPrice
    parts.energy += energyCost
    parts.replacements += replacementCost
    tbMonths += ((usableBefore + usableBytes) / 2 / TB) * span * 12
    years.push({
      year: year + 1,
      storedBytes: workload.storedBytes * growth,
      usableBytes,
      disks: after.disks,
      racks: after.racks,
      disksBought,
      enclosuresBought,
      racksBought,
      hardwareCost: diskCost + enclosuresBought * site.enclosurePrice + racksBought * site.rackPrice,
      energyCost,
      replacementCost,
      kwh
    })
    before = after
    usableBefore = usableBytes
  }
  const totalCost = parts.disks + parts.enclosures + parts.racks + parts.energy + parts.replacements
  return {
    parts,
    years,
    totalCost,
    costPerTbMonth: totalCost / tbMonths,
    siteWatts: before.wallWatts * site.pue,
    racks: before.racks
  }
}

const safeBytesIn = ({ parts }: Fleet): number =>
  sumBy(parts, ({ geometry, groups, holdsOnlyCopy }) => (holdsOnlyCopy ? safeBytesOf(geometry, groups) : 0))

export const lifeCost = (tiers: CostTier[], project: Project) => spending(tiers, project, safeBytesIn)

/** The enclosures and disks of the fullest rack. Racks are filled in turn, unless more were bought to spread over. */
function fullestRack({ disks, enclosures, hosts, racks }: Fleet, { enclosureSlots, enclosuresPerRack }: Site) {
  const spreadOut = racks > Math.ceil(enclosures / enclosuresPerRack)
  const inRack = spreadOut ? Math.ceil(enclosures / racks) : Math.min(enclosures, enclosuresPerRack)
  const filledInTurn = hosts === 0 && !spreadOut && enclosures === Math.ceil(disks / enclosureSlots)
  return {
    enclosures: inRack,
    share: filledInTurn ? Math.min(1, (inRack * enclosureSlots) / disks) : inRack / enclosures
  }
}

/** When the first tier that holds data runs out of room; null if that is never, or not within a century. */
function fillDate(fullness: number, { workload, startDate }: Project): string | null {
  const years = yearsToGrow(workload, 1 / fullness)
  return years !== null ? new Date(Date.parse(startDate) + years * YEAR * 1000).toISOString().slice(-24, -14) : null
}

/** `fullness` is the share of its usable capacity that the fullest tier holds on day one. */
export function costOf(tiers: CostTier[], project: Project, fullness: number): Cost {
  const { site } = project
  const { parts, years } = lifeCost(tiers, project)
  const today = fleetAt(tiers, project, 1)
  const peakWatts = sumBy(tiers, ({ drive, geometry: { width }, groups, startsAtOnce }) => {
    const starting = Math.min(width, startsAtOnce)
    const running = Math.max(drive.activeWatts, drive.seekWatts, drive.idleWatts)
    return groups * (starting * Math.max(drive.peakWatts, drive.spinUpWatts, running) + (width - starting) * running)
  })
  const rack = fullestRack(today, site)
  const rackWatts = (diskWatts: number) => wallWatts(diskWatts * rack.share, rack.enclosures, site)
  const hardware = (item: string, quantity: number, key: 'enclosurePrice' | 'rackPrice') => ({
    item,
    partNumber: '',
    quantity,
    unitPrice: site[key],
    placeholder: placeholdersOf(site).includes(key)
  })
  const disks = tiers.flatMap(({ drive, geometry, groups, spares, holdsOnlyCopy }) => {
    const line = {
      partNumber: drive.partNumber,
      unitPrice: drive.price,
      placeholder: drive.sources.price?.kind === 'estimate'
    }
    return [
      {
        ...line,
        item: driveName(drive) + (holdsOnlyCopy ? '' : ', cache'),
        quantity: groups * geometry.width
      },
      { ...line, item: `${driveName(drive)}, spare`, quantity: spares }
    ]
  })
  const hosts = tiers.flatMap(({ geometry, groups }) => {
    const count = geometry.spread(groups).hosts
    if (count === null) return []
    return hardware(`Host for ${plural(Math.ceil((groups * geometry.width) / count), 'disk')}`, count, 'enclosurePrice')
  })
  return costSchema.parse({
    enclosures: today.enclosures,
    hosts: today.hosts,
    racks: today.racks,
    siteWatts: today.wallWatts * site.pue,
    heatBtuPerHour: today.wallWatts * BTU_PER_WATT_HOUR,
    rackAverageWatts: rackWatts(sumBy(tiers, (tier) => tier.watts)),
    rackPeakWatts: rackWatts(peakWatts),
    fillsOn: fillDate(fullness, project),
    parts,
    kgCo2: sumBy(years, (year) => year.kwh) * site.kgCo2PerKwh,
    years,
    billOfMaterials: [
      ...disks,
      ...hosts,
      hardware(`Enclosure, ${site.enclosureSlots} bays`, today.enclosures - today.hosts, 'enclosurePrice'),
      hardware('Rack', today.racks, 'rackPrice')
    ].filter((line) => line.quantity > 0)
  })
}

/** No design of this hardware costs less: it has no spares and no failures, and each disk draws `wattsPerDisk`. */
export function leastLifeCost(
  tiers: (Pick<CostTier, 'drive' | 'geometry' | 'groupsAt'> & { wattsPerDisk: number })[],
  project: Project
): number {
  const afrByYear = new Array<number>(Math.ceil(project.site.serviceYears)).fill(0)
  const bare = tiers.map((tier): CostTier => {
    const groups = tier.groupsAt(1)
    const watts = groups * tier.geometry.width * tier.wattsPerDisk
    return {
      ...tier,
      groups,
      holdsOnlyCopy: true,
      spares: 0,
      sparesGrow: false,
      watts,
      afrByYear,
      newAfrByYear: afrByYear,
      wearOutRate: 0,
      startsAtOnce: 0
    }
  })
  return spending(bare, project, () => 1).totalCost
}
