import { grown } from '@shared/basics/maths'
import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { LIMITS } from '../limits'
import { decodeText } from '../text/encoding'

/** Numbers distinct byte strings from 0. A Map would need a string for each look-up, and stops at 16 million keys. */
export class KeyTable {
  count = 0
  /** Keys are distinct within a scope, such as a device. */
  scopes = new Int32Array(256)
  private hashes = new Int32Array(256)
  /** Key i lies between bounds i and i + 1. */
  private bounds = new Int32Array(257)
  private bytes = new Uint8Array(4096)
  /** Open addressing: a key's number plus 1, or 0. */
  private slots = new Int32Array(512)

  intern(scope: number, key: Uint8Array, start: number, end: number): number {
    // FNV-1a, with the high bits folded down.
    let hash = Math.imul(scope + 1, 0x9e3779b1)
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ key[i], 0x01000193)
    hash ^= hash >>> 15
    const { slots, bounds, bytes } = this
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot] - 1
      if (id < 0) return this.add(slot, hash, scope, key, start, end)
      if (this.hashes[id] !== hash || this.scopes[id] !== scope || bounds[id + 1] - bounds[id] !== end - start) continue
      let i = start
      for (let at = bounds[id]; i < end && bytes[at] === key[i]; at++) i++
      if (i === end) return id
    }
  }

  text(id: number): string {
    return decodeText(Buffer.from(this.bytes.buffer), this.bounds[id], this.bounds[id + 1])
  }

  private add(slot: number, hash: number, scope: number, key: Uint8Array, start: number, end: number): number {
    const id = this.count++
    let at = this.bounds[id]
    const used = at + end - start
    if (id >= LIMITS.objects || used > LIMITS.nameBytes)
      throw new InputError(
        `It is past the limit of ${formatCount(LIMITS.objects)} distinct objects, or 2 GB of names. Import a part of it.`
      )
    if (used > this.bytes.length) this.bytes = grown(this.bytes, Math.min(2 * used, LIMITS.nameBytes))
    for (let i = start; i < end; i++) this.bytes[at++] = key[i]
    this.bounds[id + 1] = used
    this.hashes[id] = hash
    this.scopes[id] = scope
    this.slots[slot] = id + 1
    if (this.count === this.hashes.length) this.grow()
    return id
  }

  private grow(): void {
    const room = 2 * this.count
    this.hashes = grown(this.hashes, room)
    this.scopes = grown(this.scopes, room)
    this.bounds = grown(this.bounds, room + 1)
    const slots = (this.slots = new Int32Array(2 * room))
    for (let id = 0; id < this.count; id++) {
      let slot = this.hashes[id] & (slots.length - 1)
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1)
      slots[slot] = id + 1
    }
  }
}
