import { grown } from '@shared/basics/maths'

const NONE = -1
/** Below the 2^24 entries that a Map can hold. */
const MAX_RANGES = 8e6
/** Ranges are told apart by their sector within the first 32 GiB of an object, and by a hash of it beyond. */
const SECTORS = 2 ** 26

/**
 * Least-recently-used caches of equal size, as linked lists in typed arrays. An entry is a whole object, numbered as
 * the object is, or a range of one, which gets a number past the objects' while it is cached.
 */
export class Lru {
  private newer: Int32Array
  private older: Int32Array
  /** 0 for an entry that is not cached. */
  private bytes: Float64Array
  private readonly newest: Int32Array
  private readonly oldest: Int32Array
  private readonly usedBytes: Float64Array
  private readonly ranges = new Map<number, number>()
  private readonly rangeKeys: number[] = []
  private readonly freeEntries: number[] = []

  constructor(
    private readonly objects: number,
    caches: number,
    private readonly capacityBytes: number
  ) {
    this.newer = new Int32Array(objects)
    this.older = new Int32Array(objects)
    this.bytes = new Float64Array(objects)
    this.newest = new Int32Array(caches).fill(NONE)
    this.oldest = new Int32Array(caches).fill(NONE)
    this.usedBytes = new Float64Array(caches)
  }

  /** Whether the bytes are cached. If so, they become the most recently used. */
  touch(cache: number, object: number, offset: number, bytes: number): boolean {
    const entry = this.find(object, offset)
    if (entry === NONE || this.bytes[entry] < Math.max(1, bytes)) return false
    this.unlink(cache, entry)
    this.link(cache, entry)
    return true
  }

  /** Returns false for something larger than the cache. */
  insert(cache: number, object: number, offset: number, bytes: number): boolean {
    const size = Math.max(1, bytes)
    if (size > this.capacityBytes) return false
    const stale = this.find(object, offset)
    if (stale !== NONE && this.bytes[stale] > 0) this.evict(cache, stale)
    while (
      this.oldest[cache] !== NONE &&
      (this.usedBytes[cache] + size > this.capacityBytes || this.ranges.size >= MAX_RANGES)
    )
      this.evict(cache, this.oldest[cache])
    const entry = offset === 0 ? object : this.newRange(rangeKey(object, offset))
    this.bytes[entry] = size
    this.usedBytes[cache] += size
    this.link(cache, entry)
    return true
  }

  private find(object: number, offset: number): number {
    return offset === 0 ? object : (this.ranges.get(rangeKey(object, offset)) ?? NONE)
  }

  private newRange(key: number): number {
    const entry = this.freeEntries.pop() ?? this.objects + this.rangeKeys.length
    if (entry >= this.bytes.length) {
      const room = entry + Math.max(1024, entry - this.objects)
      this.newer = grown(this.newer, room)
      this.older = grown(this.older, room)
      this.bytes = grown(this.bytes, room)
    }
    this.rangeKeys[entry - this.objects] = key
    this.ranges.set(key, entry)
    return entry
  }

  private evict(cache: number, entry: number): void {
    this.unlink(cache, entry)
    this.usedBytes[cache] -= this.bytes[entry]
    this.bytes[entry] = 0
    if (entry < this.objects) return
    this.ranges.delete(this.rangeKeys[entry - this.objects])
    this.freeEntries.push(entry)
  }

  private link(cache: number, entry: number): void {
    const next = (this.older[entry] = this.newest[cache])
    this.newer[entry] = NONE
    if (next === NONE) this.oldest[cache] = entry
    else this.newer[next] = entry
    this.newest[cache] = entry
  }

  private unlink(cache: number, entry: number): void {
    const newer = this.newer[entry]
    const older = this.older[entry]
    if (newer === NONE) this.newest[cache] = older
    else this.older[newer] = older
    if (older === NONE) this.oldest[cache] = newer
    else this.newer[older] = newer
  }
}

const rangeKey = (object: number, offset: number): number =>
  object * SECTORS + (Math.ceil(offset / 512) % (SECTORS - 5))
