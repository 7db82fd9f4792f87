import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { groupWidth } from '@shared/project/layouts'
import { roundUp, sum, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Layout } from '@shared/project/scenario'
import type { Limit } from '@shared/results/figures'
import type { TierResult } from '@shared/results/plan'
import { YEAR } from '@shared/quantities/units'
import type { Items } from './placement'
import type { Geometry } from '../platform/platform'
import { workOf } from './work'
import { heatOf, hottestFirst, sizeFactors, totalBytes, type Demand } from '../workload/demand'

/** Each powered disk has an entry in the result. */
export const MAX_DISKS = 1e6

export interface TierPlan {
  role: TierResult['role']
  drive: Drive
  layout: Layout
  geometry: Geometry
  demand: Demand
  usableGroupBytes: number
}

export interface SizingLimits {
  maxLoad: number
  /** The load at which the latency target is still met, where that target binds. */
  latencyLoad: number | null
  peakFactor: number
  serviceYears: number
}

export interface Sizing {
  /** The groups that each constraint asks for, before rounding up. */
  asks: Record<Limit, number | null>
  limitedBy: Limit
  /** The most that any of them asks for. */
  needed: number
  /** The tightest of the load, latency and rating limits, as a share of a disk's time in the busiest hour. */
  loadLimit: number
  /** Groups' worth of disk time that the requests take, on average. */
  meanLoad: number
  /** The same in the busiest hour. */
  peakLoad: number
  items: Items
}

/** For each item, the disk time that it takes a second; in all, the bytes moved and written a second. */
export function loadOf({ drive, geometry, demand }: Omit<TierPlan, 'role' | 'usableGroupBytes'>) {
  const striping = geometry.striping()
  const factors = sizeFactors(demand.sizeSigma)
  const diskSeconds = new Float64Array(demand.objects.length)
  let [bytes, writtenBytes] = [0, 0]
  for (const { rates, bytes: sizes, write } of demand.streams) {
    let [size, seconds, moved, written] = [-1, 0, 0, 0]
    rates.forEach((rate, item) => {
      if (rate === 0) return
      if (Math.abs(sizes[item] - size) > 1e-9 * size) {
        size = sizes[item]
        const works = factors.map(({ factor, share }) => ({
          share,
          work: workOf(striping, drive, size * factor, write)
        }))
        seconds = sumBy(works, ({ share, work }) => share * work.seconds)
        moved = sumBy(works, ({ share, work }) => share * work.bytes)
        written = sumBy(works, ({ share, work }) => share * work.writtenBytes)
      }
      diskSeconds[item] += rate * seconds
      bytes += rate * moved
      writtenBytes += rate * written
    })
  }
  return { diskSeconds, bytes, writtenBytes }
}

const heatOrders = new WeakMap<Demand, Int32Array>()

/** The items that belong to a demand, hottest first. A search asks for the same order thousands of times. */
export function itemsByHeat(demand: Demand): Int32Array {
  const order = heatOrders.get(demand) ?? hottestFirst(heatOf(demand)).filter((item) => demand.objects[item] > 0)
  heatOrders.set(demand, order)
  return order
}

/** Only a placement that `gathers` load needs the latency limit to spread it; the others just get more groups. */
export function sizeTier(
  tier: TierPlan,
  { maxLoad, latencyLoad, peakFactor, serviceYears }: SizingLimits,
  gathers: boolean
): Sizing {
  const { drive, layout, demand, usableGroupBytes } = tier
  const width = groupWidth(layout)
  const { diskSeconds, bytes, writtenBytes } = loadOf(tier)
  const meanLoad = sum(diskSeconds) / width
  const peakLoad = meanLoad * peakFactor
  const ratings = [
    drive.workloadBytesPerYear && (bytes * YEAR) / drive.workloadBytesPerYear / width,
    drive.enduranceBytes && (writtenBytes * YEAR * serviceYears) / drive.enduranceBytes / width
  ].filter((groups) => groups !== null)
  const asks = {
    capacity: totalBytes(demand) / usableGroupBytes,
    load: peakLoad / maxLoad,
    latency: latencyLoad && peakLoad / latencyLoad,
    'workload-rating': ratings.length > 0 ? Math.max(...ratings) : null
  }
  const forWork = Math.max(asks.load, asks['workload-rating'] ?? 0)
  const needed = Math.max(asks.capacity, forWork, asks.latency ?? 0)
  // Where several round up to the same count, capacity is the plainest reason.
  const whole = Math.max(1, roundUp(needed))
  const limits = Object.keys(asks) as Limit[]
  const limitedBy =
    Math.max(1, roundUp(asks.capacity)) === whole
      ? 'capacity'
      : (limits.find((limit) => asks[limit] === needed) as Limit)
  const workLimit = forWork > 0 ? peakLoad / forWork : maxLoad
  const loadLimit = Math.min(workLimit, gathers && latencyLoad ? latencyLoad : 1)
  // A latency target gives a busy object a group to itself at most, and does not cut it up.
  const share = (load: number) => Math.min(load / loadLimit, Math.max(1, load / workLimit))
  const items = {
    objects: demand.objects,
    sizes: demand.storedBytes.map((stored) => stored / usableGroupBytes),
    loads: diskSeconds.map((seconds) => share((seconds * peakFactor) / width)),
    byHeat: itemsByHeat(demand)
  }
  return { asks, limitedBy, needed, loadLimit, meanLoad, peakLoad, items }
}

export function refuseIfTooLarge(groups: number, layout: Layout): void {
  const disks = groups * groupWidth(layout)
  if (!(disks <= MAX_DISKS))
    throw new InputError(
      `This design needs ${formatCount(disks)} disks, and Spindle plans up to ${formatCount(MAX_DISKS)}. Check the data stored and the request rate, or choose a larger drive.`
    )
}
