import { sum } from '@shared/basics/maths'
import type { Random } from '../workload/random'

/** Like objects of one popularity class in one zone of groups, which are not told apart. */
export interface Pool {
  item: number
  zone: number
  objects: number
  bytes: number
  /** Whether they are out of the order in which the data was placed. */
  stray: boolean
}

/** `weight` objects that are followed as one. Its class is -1 once it has been given up for another. */
export interface Lot {
  item: number
  zone: number
  weight: number
  objectBytes: number
  /** For each of its objects, in this period. */
  requests: number
  stray: boolean
  /** Whether PDC has put it where it is. */
  moved?: boolean
}

const NOTHING = 1e-9

/** Where the objects of each class are: most of them in pools, and those whose own fate matters in lots. */
export class Census {
  /** The most recently requested first. */
  lots: Lot[] = []
  /** For each class: its pools as placed, then its strays. */
  readonly pools: Pool[][]

  constructor(
    items: number,
    private readonly zones: number,
    private readonly random: Random
  ) {
    this.pools = Array.from({ length: items }, (_, item) =>
      Array.from({ length: 2 * zones }, (_, i) => ({ item, zone: i % zones, objects: 0, bytes: 0, stray: i >= zones }))
    )
  }

  add(item: number, zone: number, stray: boolean, objects: number, bytes: number): void {
    const pool = this.pools[item][zone + (stray ? this.zones : 0)]
    pool.objects += objects
    pool.bytes += bytes
  }

  /** Returns a lot, which is in no list, to a pool. */
  dissolve({ item, zone, stray, weight, objectBytes }: Lot): void {
    if (item >= 0) this.add(item, zone, stray, weight, weight * objectBytes)
  }

  /** For each class, the share of its objects that are no strays. */
  keptShares(): Float64Array {
    const [kept, all] = [0, 1].map(() => new Float64Array(this.pools.length))
    const count = (item: number, objects: number, stray: boolean) => {
      all[item] += objects
      if (!stray) kept[item] += objects
    }
    for (const pools of this.pools) for (const { item, objects, stray } of pools) count(item, objects, stray)
    for (const { item, weight, stray } of this.lots) if (item >= 0) count(item, weight, stray)
    return kept.map((objects, item) => objects / all[item])
  }

  /** Takes about `share` of a class's pooled objects out as lots, evenly over its zones. */
  draw(item: number, share: number, weight: number): Lot[] {
    const pools = this.pools[item]
    let objects = 0
    for (const pool of pools) objects += pool.objects
    const lots: Lot[] = []
    let due = this.random.next()
    for (const { zone, stray, objects: own, bytes } of pools)
      for (due -= (own * share) / weight; due < 0; due++)
        lots.push({ item, zone, weight, objectBytes: bytes / own, requests: 0, stray })
    if (lots.length === 0) return lots
    const taken = Math.min(objects, lots.length * weight)
    for (const lot of lots) lot.weight = taken / lots.length
    for (const pool of pools) keep(pool, 1 - taken / objects)
    return lots
  }

  /** Takes up to `count` lots from a zone, from its pools in the given order of classes, and its strays last. */
  drawInOrder(zone: number, items: Int32Array, count: number, weight: number): Lot[] {
    const lots: Lot[] = []
    for (const place of [zone, zone + this.zones])
      for (const item of items) {
        const pool = this.pools[item][place]
        while (lots.length < count && pool.objects >= weight) {
          lots.push({ item, zone, weight, objectBytes: pool.bytes / pool.objects, requests: 0, stray: pool.stray })
          keep(pool, 1 - weight / pool.objects)
        }
      }
    return lots
  }

  /** Has a share of all objects trade ranks. They keep their zones and sizes. */
  shift(share: number): void {
    const freed = new Float64Array(this.pools.length)
    const [objects, bytes] = [new Float64Array(this.zones), new Float64Array(this.zones)]
    const give = (item: number, zone: number, count: number, size: number) => {
      freed[item] += count
      objects[zone] += count
      bytes[zone] += size
    }
    for (const pools of this.pools)
      for (const pool of pools) {
        give(pool.item, pool.zone, pool.objects * share, pool.bytes * share)
        keep(pool, 1 - share)
      }
    // Drawn at even steps, so that as many of the hottest change as should.
    let due = this.random.next()
    this.lots = this.lots.filter((lot) => {
      if (lot.item < 0 || (due -= share) >= 0) return true
      due++
      give(lot.item, lot.zone, lot.weight, lot.weight * lot.objectBytes)
      lot.item = -1
      return lot.requests > 0
    })
    const all = sum(objects)
    freed.forEach((count, item) => {
      for (let zone = 0; count > 0 && zone < this.zones; zone++)
        this.add(item, zone, true, (count * objects[zone]) / all, (count * bytes[zone]) / all)
    })
  }
}

function keep(pool: Pool, share: number): void {
  const kept = share > NOTHING ? share : 0
  pool.objects *= kept
  pool.bytes *= kept
}
