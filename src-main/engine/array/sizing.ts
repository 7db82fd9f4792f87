import { InputError } from '@shared/basics/errors'
import { roundUp } from '@shared/basics/maths'
import { oncePer } from '@shared/basics/objects'
import { workloadRatingYears } from '@shared/drives/drive-facts'
import { groupWidth } from '@shared/project/layouts'
import type { Layout } from '@shared/project/scenario'
import { formatCount } from '@shared/quantities/format'
import { YEAR } from '@shared/quantities/units'
import type { Limit } from '@shared/results/figures'
import type { TierResult } from '@shared/results/plan'
import { serviceOf } from '../disk/service'
import type { Geometry } from '../platform/platform'
import { heatOf, hottestFirst, totalBytes, type Demand } from '../workload/demand'
import type { Items } from './placement'
import { safeBytesOf } from './safe-bytes'
import { groupsToHold } from './room'
import { loadOf, type Traffic } from './traffic'
import { timesAtBusy, type Effort } from './work'

/** Each powered disk has an entry in the result. */
export const MAX_DISKS = 1e6

export interface TierPlan extends Traffic {
  role: TierResult['role']
  layout: Layout
  /** Of a hot tier: the share of each item's requests that come before it is moved there. */
  missShares?: Float64Array
}

/** What the targets add to a design's own limits. */
export interface Tightening {
  /** The load at which the latency target is still met, where that target binds. */
  latencyLoad: number | null
  /** How much harder than the mean the hardest-worked disk is taken to be worked. */
  wearMargin: number
}

export const AS_SIZED: Tightening = { latencyLoad: null, wearMargin: 1 }

export interface SizingLimits extends Tightening {
  maxLoad: number
  peakFactor: number
  serviceYears: number
  /** Only a wear target buys disks for scrubs. */
  wear: { years: number; scrubSeconds: number | null } | null
  /** Whether the loss of a host must cost no data. */
  outlivesHost: boolean
}

export interface Sizing {
  /** The groups that each constraint asks for, before rounding up. */
  asks: Record<Limit, number | null>
  limitedBy: Limit
  /** The most that any of them asks for. */
  needed: number
  /** The fewest groups that meet them all and can be built, once the workload is a multiple of today's. */
  leastGroupsAt(growth: number): number
  /** The tightest of the load, latency and rating limits, as the disk time asked for in a second of the busiest hour. */
  loadLimit: number
  /** All the work of a second, on average. */
  effort: Effort
  /** Groups' worth of disk time that the requests take, on average and before any gain from reordering. */
  meanLoad: number
  /** The same in the busiest hour. */
  peakLoad: number
}

/** The items that belong to a demand, hottest first. A search asks for the same order thousands of times. */
export const itemsByHeat = oncePer((demand: Demand) => {
  const order = hottestFirst(heatOf(demand))
  return demand.objects.includes(0) ? order.filter((item) => demand.objects[item] > 0) : order
})

/** The groups among which the bytes moved keep to the drive's ratings; null for a drive without any. */
function groupsForRatings(
  { drive, geometry, demand }: TierPlan,
  effort: Effort,
  { wear, serviceYears, wearMargin }: SizingLimits,
  holding: number
): number | null {
  const disks: number[] = []
  if (drive.enduranceBytes !== null)
    disks.push((effort.writtenBytes * YEAR * Math.max(serviceYears, wear?.years ?? 0)) / drive.enduranceBytes)
  if (drive.workloadBytesPerYear !== null) {
    const moved = effort.bytes * YEAR
    disks.push(moved / drive.workloadBytesPerYear)
    if (wear) {
      const allowed = (drive.workloadBytesPerYear * workloadRatingYears(drive)) / wear.years
      const scrubs = YEAR / (wear.scrubSeconds ?? Infinity)
      const { rawBytes, dataBytes } = geometry.capacity(holding)
      const leftBytes = allowed - scrubs * drive.capacityBytes
      // Where a scrub reads whole disks and uses up the rating alone, no number of disks helps.
      if (!geometry.healing(holding).wholeDisk)
        disks.push((moved + (scrubs * totalBytes(demand) * rawBytes) / dataBytes) / allowed)
      else if (leftBytes > 0) disks.push(moved / leftBytes)
    }
  }
  return disks.length > 0 ? (Math.max(...disks) * wearMargin) / geometry.width : null
}

export function sizeTier(tier: TierPlan, limits: SizingLimits, effort = loadOf(tier).effort): Sizing {
  const { drive, layout, geometry, demand } = tier
  const { maxLoad, latencyLoad, peakFactor } = limits
  const storedBytes = totalBytes(demand)
  const holding = groupsToHold(geometry, storedBytes)
  refuseIfTooLarge(holding * geometry.width)
  const { imbalance } = geometry.capacity(holding)
  const meanLoad = effort.seconds / geometry.width
  const peakLoad = meanLoad * peakFactor
  // A disk that reorders can be asked for more time than it spends.
  const allowedLoad = effort.seconds > 0 ? timesAtBusy(serviceOf(drive), effort, maxLoad) * effort.seconds : maxLoad
  const asks = {
    capacity: (storedBytes * holding) / safeBytesOf(geometry, holding),
    load: (peakLoad * imbalance) / allowedLoad,
    latency: latencyLoad && peakLoad / latencyLoad,
    'workload-rating': groupsForRatings(tier, effort, limits, holding),
    network: null
  }
  const forWork = Math.max(asks.load, asks['workload-rating'] ?? 0, asks.latency ?? 0)
  const needed = Math.max(asks.capacity, forWork)
  let forHosts = geometry.legalGroups(1)
  const tooFewHosts = () => (geometry.spread(forHosts).hosts ?? Infinity) * layout.parity < groupWidth(layout)
  while (limits.outlivesHost && layout.parity > 0 && tooFewHosts()) forHosts = geometry.legalGroups(forHosts + 1)
  const leastGroupsAt = (growth: number) =>
    geometry.legalGroups(Math.max(forHosts, groupsToHold(geometry, storedBytes * growth), roundUp(forWork * growth)))
  // Where several come to the same count, capacity is the plainest reason.
  const limitedBy =
    roundUp(forWork) <= Math.max(holding, forHosts)
      ? 'capacity'
      : ((Object.keys(asks) as Limit[]).find((limit) => asks[limit] === forWork) as Limit)
  const loadLimit = forWork > 0 ? peakLoad / forWork : allowedLoad
  return { asks, limitedBy, needed, leastGroupsAt, loadLimit, effort, meanLoad, peakLoad }
}

/** A sizing that also has the groups which carry the network's traffic. */
export function withNetwork(sizing: Sizing, geometry: Geometry, network: number): Sizing {
  if (network === 0) return sizing
  return {
    ...sizing,
    asks: { ...sizing.asks, network },
    limitedBy: roundUp(network) > sizing.leastGroupsAt(1) ? 'network' : sizing.limitedBy,
    needed: Math.max(sizing.needed, network),
    leastGroupsAt: (growth) => geometry.legalGroups(Math.max(sizing.leastGroupsAt(growth), roundUp(network * growth)))
  }
}

/** A tier's data as shares of one group's room and load limit. */
export function itemsOf(tier: TierPlan, { loadLimit }: Sizing, usableGroupBytes: number, peakFactor: number): Items {
  const { demand, geometry } = tier
  const { objects, storedBytes } = demand
  const { diskSeconds } = loadOf(tier)
  const [sizes, loads] = [new Float64Array(objects.length), new Float64Array(objects.length)]
  for (let item = 0; item < objects.length; item++) {
    sizes[item] = storedBytes[item] / usableGroupBytes
    loads[item] = (diskSeconds[item] * peakFactor) / geometry.width / loadLimit
  }
  return { objects, sizes, loads, byHeat: itemsByHeat(demand) }
}

export function refuseIfTooLarge(disks: number): void {
  if (!(disks <= MAX_DISKS))
    throw new InputError(
      `This design needs ${Number.isFinite(disks) ? formatCount(disks) : 'countless'} disks, and Spindle plans up to ${formatCount(MAX_DISKS)}. Check the data stored and the request rate, or choose a larger drive.`
    )
}
