import { scatter } from '@shared/basics/maths'
import type { Scenario } from '@shared/project/scenario'
import { hottestFirst, type Demand } from '../workload/demand'
import type { ObjectTier } from '../array/design'
import type { Random } from '../workload/random'
import { Lru } from './lru'

/** A cache disk that has been over its load limit for about this long takes no copy; later, no hit either. */
const COPY_WINDOW_SECONDS = 60
const HIT_WINDOW_SECONDS = 600

/** MAID's cache disks: each object has one, which keeps a copy unless it is at its load limit. */
export class CacheDisks {
  readonly lru: Lru
  /** Work beyond what the load limit allows, and when it was last brought up to date. */
  private readonly debtSeconds: Float64Array
  private readonly debtTime: Float64Array

  constructor(
    private readonly tier: ObjectTier,
    private readonly maxLoad: Scenario['maxLoad']
  ) {
    this.lru = new Lru(tier.demand.objects.length, tier.groups, tier.usableGroupBytes)
    this.debtSeconds = new Float64Array(tier.groups)
    this.debtTime = new Float64Array(tier.groups)
  }

  diskOf(object: number): number {
    return scatter(object, this.tier.groups)
  }

  takesCopies(disk: number, time: number): boolean {
    return this.debtAt(disk, time) <= this.maxLoad * COPY_WINDOW_SECONDS
  }

  takesHits(disk: number, time: number): boolean {
    return this.debtAt(disk, time) <= this.maxLoad * HIT_WINDOW_SECONDS
  }

  charge(disk: number, time: number, bytes: number): void {
    const { drive } = this.tier
    this.debtSeconds[disk] =
      this.debtAt(disk, time) + drive.seekSeconds + drive.latencySeconds + bytes / drive.bytesPerSecond
    this.debtTime[disk] = time
  }

  private debtAt(disk: number, time: number): number {
    return Math.max(0, this.debtSeconds[disk] - (time - this.debtTime[disk]) * this.maxLoad)
  }
}

/**
 * Fills a cache as a long run of independent requests would have left it: each object was last read an exponential
 * time ago, and the most recent are kept.
 */
export function warm(
  lru: Lru,
  cacheOf: (object: number) => number,
  demand: Demand,
  warmSeconds: number,
  random: Random
): void {
  const [reads] = demand.streams
  const recency = reads.rates.map((rate) => rate / random.exponential())
  for (const object of hottestFirst(recency).reverse())
    if (recency[object] > 1 / warmSeconds) lru.insert(cacheOf(object), object, 0, reads.bytes[object])
}
