import { kept, oncePer } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import { serviceOf } from '../disk/service'
import type { WriteBuffer } from '../disk/write-buffer'
import type { Geometry } from '../platform/platform'
import { sizeFactors, type Demand } from '../workload/demand'
import { kindsOf, type EvenFlow } from './rows'
import { Effort, workOf, worksOf, type Serving } from './work'

/** Disks, and the requests that reach them. */
export interface Traffic {
  drive: Drive
  geometry: Geometry
  buffer: WriteBuffer
  demand: Demand
  /** Requests that belong to no object of this tier, and fall evenly on its groups. */
  evenFlows: EvenFlow[]
}

const stripingOf = oncePer((geometry: Geometry) => geometry.striping())

export function servingOf({ drive, geometry, buffer, demand }: Traffic): Serving {
  const striping = stripingOf(geometry)
  const service = serviceOf(drive)
  return { striping, service, buffer, seekless: (service.skipsSequentialSeeks && demand.sequentialShare) || 0 }
}

interface Load {
  /** For each item, the disk time that it takes a second. */
  diskSeconds: Float64Array
  /** All the work of a second. */
  effort: Effort
}

function addUp(traffic: Traffic): Load {
  const { demand, evenFlows } = traffic
  const serving = servingOf(traffic)
  const factors = sizeFactors(demand.sizeSigma)
  const effortOf = (size: number, write: boolean) =>
    factors.reduce((all, { factor, share }) => all.add(workOf(serving, size * factor, write), share), new Effort())
  const diskSeconds = new Float64Array(demand.objects.length)
  const effort = new Effort()
  for (const { rates, bytes: sizes, write } of demand.streams) {
    let [size, each] = [-1, effort]
    for (let item = 0; item < rates.length; item++) {
      const rate = rates[item]
      if (rate === 0) continue
      if (Math.abs(sizes[item] - size) > 1e-9 * size) each = effortOf((size = sizes[item]), write)
      diskSeconds[item] += rate * each.seconds
      effort.add(each, rate)
    }
  }
  for (const { perSecond, bytes, write } of evenFlows) effort.add(effortOf(bytes, write), perSecond)
  return { diskSeconds, effort }
}

interface Remembered {
  traffic: Traffic
  load: Load
  degraded: Map<number, Effort>
}

const lastLoads = new WeakMap<Demand, Remembered>()

/** Sizing tries many sizes of the same hardware in a row, and a search many placements. */
function remembered(traffic: Traffic): Remembered {
  const { drive, geometry, buffer, demand, evenFlows } = traffic
  const last = lastLoads.get(demand)
  const same = (other: Traffic) =>
    other.drive === drive &&
    other.geometry === geometry &&
    other.buffer.bytes === buffer.bytes &&
    (other.evenFlows === evenFlows || other.evenFlows.length + evenFlows.length === 0)
  if (last && same(last.traffic)) return last
  const fresh = { traffic, load: addUp(traffic), degraded: new Map<number, Effort>() }
  lastLoads.set(demand, fresh)
  return fresh
}

export const loadOf = (traffic: Traffic): Load => remembered(traffic).load

/** The work of a second with a share of the disks down, by kind of request. */
export function degradedEffort(traffic: Traffic, downShare: number): Effort {
  const { demand, evenFlows } = traffic
  return kept(remembered(traffic).degraded, downShare, () => {
    const [serving, effort] = [servingOf(traffic), new Effort()]
    const factors = sizeFactors(demand.sizeSigma)
    for (const { bytes, write, perSecond } of kindsOf(demand, evenFlows).kinds)
      for (const size of factors)
        for (const { share, work } of worksOf(serving, bytes * size.factor, write, downShare))
          effort.add(work, perSecond * size.share * share)
    return effort
  })
}
