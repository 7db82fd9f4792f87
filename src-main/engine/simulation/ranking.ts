import type { ObjectTier } from '../array/design'
import { servingOf } from '../array/traffic'
import { workOf, type Serving } from '../array/work'
import type { Standing } from './migration'

/** Disk time for one request of each object on a tier, worked out when first asked for. */
export class ServiceTimes {
  private readonly serving: Serving
  private readonly known: Float64Array

  constructor(
    tier: ObjectTier,
    private readonly bytes: Float64Array,
    private readonly write: boolean
  ) {
    this.serving = servingOf(tier)
    this.known = new Float64Array(bytes.length)
  }

  of(object: number): number {
    return (this.known[object] ||= workOf(this.serving, this.bytes[object], this.write).seconds)
  }
}

/** Counts each object's requests in a phase, and ranks the objects from the phase just past. */
export class Ranking {
  readonly reads: Float64Array
  readonly writes: Float64Array
  /** The objects requested in this phase. */
  readonly requested: number[] = []
  /** The main tier's objects: those of the last phase by heat, then the rest as they were ranked before. */
  order: Int32Array
  /** How many of `order` were requested in the last phase. */
  fresh = 0
  private readonly readTimes: ServiceTimes[]
  private readonly writeTimes: ServiceTimes[]

  constructor(
    private readonly tiers: ObjectTier[],
    private readonly tierOf: Uint8Array
  ) {
    this.reads = new Float64Array(tierOf.length)
    this.writes = new Float64Array(tierOf.length)
    this.order = tiers[0].items.byHeat.slice()
    const [reads, writes] = tiers[0].demand.streams
    this.readTimes = tiers.map((tier) => new ServiceTimes(tier, reads.bytes, false))
    this.writeTimes = tiers.map((tier) => new ServiceTimes(tier, writes.bytes, true))
  }

  count(object: number, write: boolean): void {
    if (this.reads[object] + this.writes[object] === 0) this.requested.push(object)
    if (write) this.writes[object]++
    else this.reads[object]++
  }

  /** MINT's rate × service time, over the phase. Reads may be served by another tier than the object's own. */
  diskSeconds(object: number, readTier: number = this.tierOf[object]): number {
    const [reads, writes] = [this.reads[object], this.writes[object]]
    return (
      (reads && reads * this.readTimes[readTier].of(object)) +
      (writes && writes * this.writeTimes[this.tierOf[object]].of(object))
    )
  }

  /** The main tier after a phase that has been ranked. An object that is split stays put. */
  standing(groupOf: Int32Array, phaseSeconds: number): Standing {
    const { order, fresh } = this
    const { groups, shelf, items } = this.tiers[0]
    const loads = new Float64Array(groupOf.length)
    for (const object of order.subarray(0, fresh)) loads[object] = this.load(object, phaseSeconds)
    const [fixedSizes, fixedLoads] = [new Float64Array(groups), new Float64Array(groups)]
    for (const [object, pieces] of shelf.pieces)
      for (const { group, share } of pieces) {
        fixedSizes[group] += items.sizes[object] * share
        fixedLoads[group] += loads[object] * share
      }
    const widths = new Float64Array(groups).fill(1)
    return { widths, fixedSizes, fixedLoads, sizes: items.sizes, loads, groupOf, order, fresh }
  }

  /** The share of a main-tier group's load limit that the object took in this phase. */
  private load(object: number, phaseSeconds: number): number {
    const { geometry, loadLimit } = this.tiers[0]
    return this.diskSeconds(object) / phaseSeconds / geometry.width / loadLimit
  }

  rank(): void {
    const { reads, writes, order } = this
    const sizes = this.tiers[0].demand.storedBytes
    const heat = (object: number) => (reads[object] + writes[object]) / Math.max(1, sizes[object])
    const hot: number[] = []
    for (let from = order.length - 1, to = from; from >= 0; from--) {
      const object = order[from]
      if (reads[object] + writes[object] > 0) hot.push(object)
      else order[to--] = object
    }
    // The sort is stable, so that equally hot objects keep their places and need not move.
    order.set(hot.reverse().sort((a, b) => heat(b) - heat(a)))
    this.fresh = hot.length
  }

  clear(): void {
    for (const object of this.requested) this.reads[object] = this.writes[object] = 0
    this.requested.length = 0
  }
}
