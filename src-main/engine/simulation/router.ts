import { scatter } from '@shared/basics/maths'
import { EVERYWHERE, UNPLACED } from '../array/shelf'
import type { ObjectTier } from '../array/design'
import { readsPartOf } from '../placement/hot-tier'
import { outgrowsItsDisks } from '../placement/split-objects'
import type { Random } from '../workload/random'
import { requestsOf, SEQUENTIAL, WRITE, type RequestBatch } from '../workload/trace'
import type { CacheDisks } from './caches'
import { BACKGROUND, type DiskArray } from './disk-array'
import { Lane } from './lane'
import type { Lru } from './lru'
import type { Ranking } from './ranking'

/** Requests are routed this many at a time. V8 compiles a loop that is entered seldom and runs long only hastily. */
const STRETCH = 4096

/** Takes each request through the caches to the group that holds its object. */
export class Router {
  memory: Lru | null = null
  cacheDisks: CacheDisks | null = null
  ranking: Ranking | null = null
  memoryHits = 0
  cacheHits = 0
  readonly tierOf: Uint8Array
  /** Within its tier; negative for an object that is split. */
  readonly groupOf: Int32Array
  private readonly lanes: Lane[]
  /** Which disk of its group holds the object's first chunk; -1 if a request may fall on any. */
  private readonly turnOf: Int16Array
  private readonly disks = new Int32Array(STRETCH)

  /** With `anonymous`, an object is a whole device, and its requests may fall on any disk of the group. */
  constructor(
    private readonly tiers: ObjectTier[],
    arrays: DiskArray[],
    anonymous: boolean,
    private readonly random: Random
  ) {
    this.lanes = arrays.map((array) => new Lane(array))
    this.groupOf = tiers[0].shelf.groupOf.slice()
    this.tierOf = new Uint8Array(this.groupOf.length)
    tiers.forEach(({ shelf }, tier) =>
      shelf.groupOf.forEach((group, object) => {
        if (group === UNPLACED) return
        this.tierOf[object] = tier
        this.groupOf[object] = group
      })
    )
    this.turnOf = new Int16Array(this.groupOf.length).map((_, object) => {
      const { width } = arrays[this.tierOf[object]]
      return width > 1 &&
        (anonymous || this.groupOf[object] === EVERYWHERE || outgrowsItsDisks(tiers[this.tierOf[object]], object))
        ? -1
        : scatter(~object, width)
    })
  }

  route(batch: RequestBatch, from: number, to: number): void {
    const [lane] = this.lanes
    const isDirect = this.tiers.length === 1 && !this.memory && !this.ranking
    for (let at = from; at < to; at += STRETCH) {
      const end = Math.min(to, at + STRETCH)
      if (isDirect) {
        // With nothing in the way, only the column of disks is new.
        lane.lastDisk = this.findDisks(batch, at, end)
        lane.array.run(requestsOf(batch, at, end, this.disks))
      } else this.routeEach(batch, at, end)
    }
  }

  /** Returns the last one. */
  private findDisks({ objects, flags }: RequestBatch, from: number, to: number): number {
    const { disks, groupOf, turnOf } = this
    const [lane] = this.lanes
    const { width } = lane.array
    let disk = lane.lastDisk
    for (let i = from; i < to; i++) {
      const object = objects[i]
      const group = groupOf[object]
      const turn = turnOf[object]
      if ((group | turn) >= 0) disk = group * width + turn
      else if (group !== EVERYWHERE || (flags[i] & SEQUENTIAL) === 0) disk = this.diskOf(object)
      disks[i - from] = disk
    }
    return disk
  }

  private routeEach({ times, objects, offsets, bytes, flags }: RequestBatch, from: number, to: number): void {
    const { memory, cacheDisks, ranking, lanes, tierOf } = this
    for (let i = from; i < to; i++) {
      const object = objects[i]
      const write = (flags[i] & WRITE) !== 0
      if (memory && !write) {
        if (memory.touch(0, object, offsets[i], bytes[i])) {
          this.memoryHits++
          continue
        }
        memory.insert(0, object, offsets[i], bytes[i])
      }
      ranking?.count(object, write)
      const tier = tierOf[object]
      if (cacheDisks && tier === 0 && this.tryCache(cacheDisks, times[i], object, offsets[i], bytes[i], write)) continue
      const { missShares } = this.tiers[tier]
      if (missShares && this.random.next() < missShares[object]) {
        this.promote(times[i], object, offsets[i], bytes[i], flags[i] & WRITE)
        continue
      }
      // A run that a cache has broken up is no longer sequential on the disk.
      const flag = memory || cacheDisks ? flags[i] & ~SEQUENTIAL : flags[i]
      const followsOn = (flag & SEQUENTIAL) !== 0 && this.groupOf[object] === EVERYWHERE
      lanes[tier].send(times[i], followsOn ? lanes[tier].lastDisk : this.diskOf(object), offsets[i], bytes[i], flag)
    }
  }

  /** Reads an object of the main tier from its group, and writes it to another. */
  move(time: number, object: number, group: number, bytes: number): void {
    this.lanes[0].send(time, this.diskOf(object), 0, bytes, BACKGROUND)
    this.groupOf[object] = group
    this.lanes[0].send(time, this.diskOf(object), 0, bytes, BACKGROUND | WRITE)
  }

  flush(): void {
    for (const lane of this.lanes) lane.flush()
  }

  /** Serves a request from somewhere in the main tier, and has its object trade places with one of the hot tier. */
  private promote(time: number, object: number, offset: number, bytes: number, flags: number): void {
    const tier = this.tierOf[object]
    const [main, hot] = [this.lanes[0], this.lanes[tier]]
    const objectBytes = this.tiers[tier].demand.storedBytes[object]
    const home = this.random.below(main.array.ledger.disks)
    main.send(time, home, offset, bytes, flags)
    if (readsPartOf(objectBytes, bytes)) main.send(time, home, 0, objectBytes, BACKGROUND)
    main.send(time, home, 0, objectBytes, BACKGROUND | WRITE)
    for (const flag of [BACKGROUND, BACKGROUND | WRITE]) hot.send(time, this.diskOf(object), 0, objectBytes, flag)
  }

  /** True if the cache disks have answered the request. A write goes to the data disks, and to any copy. */
  private tryCache(
    cache: CacheDisks,
    time: number,
    object: number,
    offset: number,
    bytes: number,
    write: boolean
  ): boolean {
    const disk = cache.diskOf(object)
    if (!write && !cache.takesHits(disk, time)) return false
    const held = cache.lru.touch(disk, object, offset, bytes)
    if (!held && (write || !cache.takesCopies(disk, time) || !cache.lru.insert(disk, object, offset, bytes)))
      return false
    const hit = held && !write
    cache.charge(disk, time, bytes)
    this.lanes[this.lanes.length - 1].send(time, disk, 0, bytes, hit ? 0 : BACKGROUND | WRITE)
    if (hit) this.cacheHits++
    return hit
  }

  private diskOf(object: number): number {
    const { width } = this.lanes[this.tierOf[object]].array
    const group = this.groupOf[object]
    const turn = this.turnOf[object]
    return (group >= 0 ? group : this.anyPieceOf(object)) * width + (turn >= 0 ? turn : this.random.below(width))
  }

  private anyPieceOf(object: number): number {
    const { shelf } = this.tiers[this.tierOf[object]]
    if (this.groupOf[object] === EVERYWHERE) return this.random.below(shelf.groups)
    const pieces = shelf.piecesOf(object)
    let left = this.random.next()
    for (const { group, share } of pieces) if ((left -= share) <= 0) return group
    return pieces[0].group
  }
}
