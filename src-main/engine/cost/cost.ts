import { driveName } from '@shared/drives/drive-facts'
import { groupWidth } from '@shared/project/layouts'
import { clamp, roundUp, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Project } from '@shared/project/project'
import type { Layout } from '@shared/project/scenario'
import { placeholdersOf, type Site } from '@shared/project/site'
import type { Cost } from '@shared/results/cost'
import { HOUR, TB, YEAR } from '@shared/quantities/units'
import { growthAt, yearsToGrow } from '@shared/workload/growth'
import type { Geometry } from '../platform/platform'

const BTU_PER_WATT_HOUR = 3.412142

export interface CostTier {
  drive: Drive
  layout: Layout
  groups: number
  geometry: Geometry
  /** The groups once the workload is a multiple of today's. */
  groupsAt(growth: number): number
  /** 0 for cache disks. */
  usableGroupBytes: number
  spares: number
  /** Whether the spares are to keep pace with the array, or are a fixed number. */
  sparesGrow: boolean
  watts: number
  /** By a disk's year of service. */
  afrByYear: number[]
  /** Replacements a disk-year for cycle ratings that are used up, which no warranty covers. */
  wearOutRate: number
  /** How many disks of a group can be spinning up at one time. */
  startsAtOnce: number
}

export const kwhPerYear = (watts: number): number => (watts * YEAR) / HOUR / 1000

const enclosuresFor = (disks: number, site: Site) => Math.ceil(disks / site.enclosureSlots)
const racksFor = (disks: number, site: Site) => Math.ceil(enclosuresFor(disks, site) / site.enclosuresPerRack)

/** The array once the workload has grown by `growth`. */
function fleetAt(tiers: CostTier[], site: Site, growth: number) {
  const parts = tiers.map((tier) => {
    const groups = tier.groupsAt(growth)
    const scale = groups / tier.groups
    const spares = tier.sparesGrow ? roundUp(tier.spares * scale) : tier.spares
    return {
      disks: groups * groupWidth(tier.layout),
      spares,
      watts: tier.watts * scale,
      usableBytes: groups * tier.usableGroupBytes
    }
  })
  const disks = sumBy(parts, (part) => part.disks)
  const enclosures = enclosuresFor(disks, site)
  const equipmentWatts = sumBy(parts, (part) => part.watts) + enclosures * site.enclosureWatts
  const usableBytes = sumBy(parts, (part) => part.usableBytes)
  return { parts, disks, enclosures, racks: racksFor(disks, site), equipmentWatts, usableBytes }
}

/** What is bought and spent in each year. A year's purchase holds the data of that year's end, and is phased over it. */
export function lifeCost(tiers: CostTier[], { site, workload, reliability }: Project) {
  const parts = { disks: 0, enclosures: 0, racks: 0, energy: 0, replacements: 0 }
  const years: Cost['years'] = []
  const cohorts = tiers.map((): number[] => [])
  let before = fleetAt(tiers, site, 1)
  let tbMonths = 0
  for (let year = 0; year < site.serviceYears; year++) {
    const span = Math.min(1, site.serviceYears - year)
    const growth = growthAt(workload, year + span)
    const after = fleetAt(tiers, site, growth)
    const added = (count: (fleet: typeof after) => number) => count(after) - (year === 0 ? 0 : count(before))
    let [disksBought, diskCost, replacementCost] = [0, 0, 0]
    tiers.forEach(({ drive, afrByYear, wearOutRate }, i) => {
      cohorts[i].push(added((fleet) => fleet.parts[i].disks))
      const bought = cohorts[i][year] + added((fleet) => fleet.parts[i].spares)
      disksBought += bought
      diskCost += bought * drive.price
      cohorts[i].forEach((disks, boughtIn) => {
        const ageAtEnd = year - boughtIn + span + (boughtIn === 0 ? reliability.ageYears : 0)
        const failures = afrByYear[year - boughtIn] * clamp(ageAtEnd - drive.warrantyYears, 0, span)
        replacementCost += disks * (failures + wearOutRate * span) * drive.price
      })
    })
    const [enclosuresBought, racksBought] = [added((fleet) => fleet.enclosures), added((fleet) => fleet.racks)]
    const kwh = kwhPerYear((before.equipmentWatts + after.equipmentWatts) / 2) * span * site.pue
    const energyCost = kwh * site.pricePerKwh
    parts.disks += diskCost
    parts.enclosures += enclosuresBought * site.enclosurePrice
    parts.racks += racksBought * site.rackPrice
    parts.energy += energyCost
    parts.replacements += replacementCost
    tbMonths += ((before.usableBytes + after.usableBytes) / 2 / TB) * span * 12
    years.push({
      year: year + 1,
      storedBytes: workload.storedBytes * growth,
      usableBytes: after.usableBytes,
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
  }
  const totalCost = parts.disks + parts.enclosures + parts.racks + parts.energy + parts.replacements
  return {
    parts,
    years,
    totalCost,
    costPerTbMonth: totalCost / tbMonths,
    siteWatts: before.equipmentWatts * site.pue,
    racks: before.racks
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
  const today = fleetAt(tiers, site, 1)
  const peakWatts = sumBy(tiers, ({ drive, layout, groups, startsAtOnce }) => {
    const starting = Math.min(groupWidth(layout), startsAtOnce)
    const running = Math.max(drive.activeWatts, drive.seekWatts, drive.idleWatts)
    return (
      groups *
      (starting * Math.max(drive.peakWatts, drive.spinUpWatts, running) + (groupWidth(layout) - starting) * running)
    )
  })
  // The first rack is the fullest.
  const inRack = Math.min(today.disks, site.enclosureSlots * site.enclosuresPerRack)
  const rackWatts = (diskWatts: number) =>
    (diskWatts * inRack) / today.disks + enclosuresFor(inRack, site) * site.enclosureWatts
  const hardware = (item: string, quantity: number, key: 'enclosurePrice' | 'rackPrice') => ({
    item,
    partNumber: '',
    quantity,
    unitPrice: site[key],
    placeholder: placeholdersOf(site).includes(key)
  })
  const disks = tiers.flatMap(({ drive, layout, groups, spares, usableGroupBytes }) => {
    const line = {
      partNumber: drive.partNumber,
      unitPrice: drive.price,
      placeholder: drive.sources.price?.kind === 'estimate'
    }
    return [
      {
        ...line,
        item: driveName(drive) + (usableGroupBytes > 0 ? '' : ', cache'),
        quantity: groups * groupWidth(layout)
      },
      { ...line, item: `${driveName(drive)}, spare`, quantity: spares }
    ]
  })
  return {
    enclosures: today.enclosures,
    racks: today.racks,
    siteWatts: today.equipmentWatts * site.pue,
    heatBtuPerHour: today.equipmentWatts * BTU_PER_WATT_HOUR,
    rackAverageWatts: rackWatts(sumBy(tiers, (tier) => tier.watts)),
    rackPeakWatts: rackWatts(peakWatts),
    fillsOn: fillDate(fullness, project),
    parts,
    kgCo2: sumBy(years, (year) => year.kwh) * site.kgCo2PerKwh,
    years,
    billOfMaterials: [
      ...disks.filter((line) => line.quantity > 0),
      hardware(`Enclosure, ${site.enclosureSlots} bays`, today.enclosures, 'enclosurePrice'),
      hardware('Rack', today.racks, 'rackPrice')
    ]
  }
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
    const { layout } = tier.geometry.build
    return {
      ...tier,
      layout,
      groups,
      usableGroupBytes: 1,
      spares: 0,
      sparesGrow: false,
      watts,
      afrByYear,
      wearOutRate: 0,
      startsAtOnce: 0
    }
  })
  return lifeCost(bare, project).totalCost
}
