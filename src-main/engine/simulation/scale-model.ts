import { clamp, identity, sum } from '@shared/basics/maths'
import type { Scenario } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import type { ClassTier } from '../array/design'
import type { Span } from '../array/placement'
import { itemsByHeat } from '../array/sizing'
import { servingOf } from '../array/traffic'
import { workOf } from '../array/work'
import { secondsPerMove } from '../placement/migration-pace'
import { outgrowsItsDisks } from '../placement/split-objects'
import type { Demand } from '../workload/demand'
import type { Random } from '../workload/random'
import { Census, type Lot } from './census'
import { planMoves } from './migration'
import { bytesMoved } from '../workload/described'

/** The objects of a class as small as this are always followed one by one. */
const FEW_OBJECTS = 12
/** Up to this many groups, each is a zone. */
const FEW_GROUPS = 24
/** A zone that PDC fills takes at least this many lots in a period. */
const LOTS_A_ZONE = 20

/** Some objects that PDC moves, and the time that it takes. */
export interface Transfer {
  from: number
  to: number
  objects: number
  objectBytes: number
  seconds: number
}

/** What decides how the requests for an object of some class fall on disks. */
export interface Traits {
  /** Its requests a second that start on one and the same disk. */
  pinnedRate: number
  /** The chance that it and the next in rank have gone their own ways. */
  parting: number
}

export interface ModelPlan {
  tier: ClassTier
  /** All the classes as they are when placed, those of a hot tier too, and where the tier's own then lie. */
  whole: Demand
  spans: Span[]
  scenario: Scenario
  described: Described
  /** PDC's period, and the lots to draw in each; 0 where nothing moves. */
  periodSeconds: number
  lotsAPeriod: number
}

/** Zones widen from the front, where groups differ most. The last group takes what fits nowhere else. */
function zoneEdges(groups: number, least: number): number[] {
  const edges = [0]
  for (let edge = 0; edge < groups - 1; edges.push(edge)) {
    const width = groups <= FEW_GROUPS ? 1 : Math.max(least, Math.min(Math.floor(0.4 * edge), Math.ceil(groups / 12)))
    edge = Math.min(groups - 1, edge + width)
  }
  return [...edges, groups]
}

/**
 * The chance that two neighbours in rank go their own ways, for an object with so many `requests` a period
 * that comes after `filled` groups of hotter ones. A shift parts them all. PDC moves a batch's objects together, so it
 * parts them at the batch's end, and where other batches have made their counts differ by enough to span a group.
 */
function partingOf({ popularityShift, batchSize }: Described, requests: number, filled: number): number {
  if (popularityShift > 0) return 1
  const batchEnds = (2 * requests) / batchSize
  const groupsApart = (Math.max(1, Math.sqrt(batchEnds)) * filled) / Math.max(1, requests)
  return Math.max(1 / batchSize, -Math.expm1(-batchEnds) * Math.min(1, groupsApart))
}

/** A Poisson count, from the quantile `chance`. */
function poisson(mean: number, chance: number, random: Random): number {
  if (mean > 30) return Math.max(1, Math.round(mean + Math.sqrt(mean) * random.normal()))
  let [count, term] = [0, Math.exp(-mean)]
  for (let below = term; below < chance && term > 0; below += term) term *= mean / ++count
  return count
}

/**
 * The data of a tier as popularity shifts and PDC moves it, without any disks. Groups are taken in zones, and only a
 * sample of the requested objects is followed, so the cost depends on neither number.
 */
export class ScaleModel {
  readonly widths: Float64Array
  /** Its last zone is the hot tier. */
  readonly census: Census
  /** Requests a second for one object of each class. */
  readonly rates: Float64Array
  readonly traits: Traits[] = []
  /** The share of each zone's room that is taken, in groups. */
  readonly used: Float64Array
  /** The objects that a lot stands for, unless its class is small. */
  private readonly weight: number
  /** The groups that the objects requested in a period fill. */
  private readonly front: number
  private readonly byHeat: Int32Array
  /** Whether a class is too large or too busy for a group, and so is split and stays put. */
  private readonly isSplit: boolean[]
  /** For each zone, the mean and the variance of this period's load from the objects that are sampled. */
  private readonly due: { mean: number; variance: number }[]
  private readonly known = new Map<number, { load: number; pace: number }>()

  constructor(
    private readonly plan: ModelPlan,
    private readonly random: Random
  ) {
    const { tier, whole, spans, periodSeconds, lotsAPeriod } = plan
    const [reads, writes] = whole.streams
    this.rates = whole.objects.map((objects, item) => (reads.rates[item] + writes.rates[item]) / objects)
    this.byHeat = itemsByHeat(whole)
    const bytes = whole.storedBytes.map((stored, item) => stored / whole.objects[item])
    const loads = this.rates.map((rate, item) => rate * this.costOf(bytes[item]).load)
    const parts = loads.map((load, item) => Math.max(1, Math.ceil(Math.max(load, bytes[item] / tier.usableGroupBytes))))
    this.isSplit = [...parts].map((count) => count > 1)
    let filled = 0
    for (const item of this.byHeat) {
      filled += whole.objects[item] * Math.max(loads[item], bytes[item] / tier.usableGroupBytes)
      this.traits[item] = {
        pinnedRate: whole.objects[item] === 1 && outgrowsItsDisks(tier, item) ? 0 : this.rates[item] / parts[item],
        parting: partingOf(plan.described, this.rates[item] * periodSeconds, filled)
      }
    }
    const seen = tier.demand.objects.map((objects, item) => -objects * Math.expm1(-this.rates[item] * periodSeconds))
    this.weight = Math.max(1, sum(seen) / lotsAPeriod || 0)
    this.front = sum(
      seen.map((count, item) =>
        Math.max((count * bytes[item]) / tier.usableGroupBytes, tier.demand.objects[item] * loads[item])
      )
    )
    const edges = zoneEdges(tier.groups, lotsAPeriod > 0 ? Math.ceil((this.front * LOTS_A_ZONE) / lotsAPeriod) || 1 : 1)
    this.widths = Float64Array.from(edges.slice(1), (edge, zone) => edge - edges[zone])
    this.used = new Float64Array(this.widths.length)
    this.due = edges.map(() => ({ mean: 0, variance: 0 }))
    this.census = new Census(bytes.length, edges.length, random)

    const block = tier.groupsInTurn
    for (const { item, share, from, to } of spans)
      for (let zone = 0; zone < this.widths.length; zone++) {
        // The groups that are filled in turn share what lies on them.
        const before = (edge: number) => {
          const start = Math.floor(edge / block) * block
          const end = Math.min(tier.groups, start + block)
          const upTo = (at: number) => (at >= tier.groups ? 1 : clamp((at - from) / (to - from), 0, 1) || 0)
          return upTo(start) + (edge > start ? ((upTo(end) - upTo(start)) * (edge - start)) / (end - start) : 0)
        }
        const objects = tier.demand.objects[item] * share * (before(edges[zone + 1]) - before(edges[zone]))
        this.census.add(item, zone, false, objects, objects * bytes[item])
        this.used[zone] += (objects * bytes[item]) / tier.usableGroupBytes
      }
    whole.objects.forEach((objects, item) => {
      const elsewhere = Math.max(0, objects - tier.demand.objects[item])
      this.census.add(item, this.widths.length, false, elsewhere, elsewhere * bytes[item])
    })
    this.listTheFew()
  }

  shift(share: number): void {
    this.census.shift(share)
    this.listTheFew()
  }

  /** The requests a second for such objects that bring a group to its load limit. */
  mostRate(objectBytes: number): number {
    return 1 / this.costOf(objectBytes).load
  }

  /** Draws the requests of some seconds. */
  request(seconds: number): void {
    const { census, random, rates } = this
    const expect = (item: number, zone: number, objects: number, objectBytes: number) => {
      const requests = objects * rates[item] * seconds
      const loadEach = this.costOf(objectBytes).load / this.plan.periodSeconds
      this.due[zone].mean += requests * loadEach
      this.due[zone].variance += requests * loadEach ** 2
    }
    for (const lot of census.lots) {
      if (lot.item < 0) continue
      lot.requests += poisson(rates[lot.item] * seconds, random.next(), random)
      if (this.isSampled(lot)) expect(lot.item, lot.zone, lot.weight, lot.objectBytes)
    }
    const [strays, placed]: Lot[][] = [[], []]
    for (const item of this.byHeat) {
      if (this.isSplit[item]) continue
      const seen = -Math.expm1(-rates[item] * seconds)
      const weight = clamp(this.plan.whole.objects[item] / 4, 1, this.weight)
      for (const { zone, objects, bytes } of this.isSampled({ weight }) ? census.pools[item] : [])
        if (objects > 0) expect(item, zone, objects, bytes / objects)
      for (const lot of census.draw(item, seen, weight)) {
        lot.requests = Math.max(1, poisson(rates[item] * seconds, 1 - seen * random.next(), random))
        if (!lot.stray) placed.push(lot)
        else strays.splice(random.below(strays.length + 1), 0, lot)
      }
    }
    census.lots = census.lots.concat(strays, placed)
  }

  /** Ends a period, and makes the moves that there is time for in the next. */
  migrate(): Transfer[] {
    const { census, widths, used, weight } = this
    const { tier, periodSeconds, described } = this.plan
    const zones = widths.length
    // The sizes within a band differ, and decide between objects that were requested equally often.
    const spread = described.sizes === 'log-normal' ? described.sizeSigma : 0
    const fresh = census.lots
      .filter((lot) => lot.requests > 0)
      .map((lot) => ({
        lot,
        heat: Math.fround(lot.requests / lot.objectBytes) * Math.exp(spread * this.random.next())
      }))
      .sort((a, b) => b.heat - a.heat)
      .map(({ lot }) => lot)
    const followed = [...fresh, ...census.lots.filter((lot) => lot.requests === 0)]
    const lots = [...followed, ...this.coldest(fresh.length)]

    // A lot of a small class is too light to trade with a whole one. It takes no room, and its trade is added below.
    const isLight = (lot: Lot) => lot.weight < weight * 0.999
    const sizes = new Float64Array(lots.length)
    const loads = new Float64Array(lots.length)
    const groupOf = new Int32Array(lots.length)
    const [fixedSizes, fixedLoads] = [used.slice(), new Float64Array(zones)]
    lots.forEach((lot, i) => {
      groupOf[i] = lot.zone < zones ? lot.zone : -1
      if (groupOf[i] < 0) return
      if (!isLight(lot)) fixedSizes[lot.zone] -= sizes[i] = (lot.weight * lot.objectBytes) / tier.usableGroupBytes
      if (lot.requests > 0) loads[i] = (lot.weight * lot.requests * this.costOf(lot.objectBytes).load) / periodSeconds
    })
    this.calm(lots, loads)
    census.pools.forEach((pools, item) => {
      for (const { zone, objects, bytes } of this.isSplit[item] ? pools : [])
        if (zone < zones && objects > 0)
          fixedLoads[zone] += objects * this.rates[item] * this.costOf(bytes / objects).load
    })
    const order = identity(lots.length)
    const moves = planMoves({ widths, fixedSizes, fixedLoads, sizes, loads, groupOf, order, fresh: fresh.length })

    const transfers: Transfer[] = []
    let left = periodSeconds
    for (const { object, group: to } of moves) {
      if (left <= 0) break
      const lot = lots[object]
      const { zone: from, weight: objects, objectBytes } = lot
      const seconds = objects * this.costOf(objectBytes).pace
      const trades = isLight(lot) && to < from && used[to] + (weight * objectBytes) / tier.usableGroupBytes > widths[to]
      if (trades) transfers.push({ from: to, to: from, objects, objectBytes, seconds })
      transfers.push({ from, to, objects, objectBytes, seconds })
      left -= trades ? 2 * seconds : seconds
      used[from] -= sizes[object]
      used[to] += sizes[object]
      lot.zone = to
      lot.stray = lot.moved = true
    }

    census.lots = []
    lots.forEach((lot, i) => {
      const isOut = lot.requests === 0 && lot.zone > groupOf[i] && !this.isFew(lot.item)
      lot.requests = 0
      if (i >= followed.length || isOut) census.dissolve(lot)
      else if (lot.item >= 0) census.lots.push(lot)
    })
    return transfers
  }

  /**
   * Leaves each zone's load only as much luck as its real objects would have. The objects of a lot share one draw, which
   * would otherwise push a full group far over its limit, and what it sheds would pile up on the last one.
   */
  private calm(lots: Lot[], loads: Float64Array): void {
    const drawn = new Float64Array(this.due.length)
    lots.forEach((lot, i) => (drawn[lot.zone] += this.isSampled(lot) ? loads[i] : 0))
    const real = this.due.map(({ mean, variance }) => Math.max(0, mean + Math.sqrt(variance) * this.random.normal()))
    lots.forEach((lot, i) => {
      if (this.isSampled(lot) && loads[i] > 0 && real[lot.zone] > 0) loads[i] *= real[lot.zone] / drawn[lot.zone]
    })
    for (const due of this.due) due.mean = due.variance = 0
  }

  private isSampled({ weight }: Pick<Lot, 'weight'>): boolean {
    return weight > 1
  }

  /** Enough of the coldest objects in front to trade with `count` lots, coldest last. */
  private coldest(count: number): Lot[] {
    const items = this.byHeat.filter((item) => !this.isSplit[item]).reverse()
    let edge = 0
    return [...this.widths].flatMap((width, zone) => {
      const wanted = edge <= 1.2 * this.front + 1 ? Math.ceil(count * Math.min(1, (2 * width) / this.front)) : 0
      edge += width
      return wanted > 0 ? this.census.drawInOrder(zone, items, wanted, this.weight).reverse() : []
    })
  }

  private isFew(item: number): boolean {
    return this.plan.whole.objects[item] <= FEW_OBJECTS
  }

  private listTheFew(): void {
    for (const item of this.byHeat)
      if (this.isFew(item) && !this.isSplit[item]) this.census.lots.push(...this.census.draw(item, 1, 1))
  }

  /** For an object: the share of a group's load limit that a request a second takes, and the time for a move. */
  private costOf(objectBytes: number): { load: number; pace: number } {
    const key = Math.round(64 * Math.log(objectBytes))
    const known = this.known.get(key)
    if (known) return known
    const { tier, scenario, described } = this.plan
    const { writeShare } = described
    const secondsOf = (write: boolean) =>
      workOf(servingOf(tier), bytesMoved(described, objectBytes, write), write).seconds
    const seconds = (1 - writeShare) * secondsOf(false) + writeShare * secondsOf(true)
    const cost = {
      load: seconds / tier.geometry.width / tier.loadLimit,
      pace: secondsPerMove(tier, scenario.maxLoad)(objectBytes)
    }
    this.known.set(key, cost)
    return cost
  }
}
