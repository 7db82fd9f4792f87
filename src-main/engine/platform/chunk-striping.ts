import { CACHEABLE, READ } from '../disk/conventions'
import { Striping } from './striping'

/** Fixed chunks with rotating parity. A write to part of a stripe reads the old data and parity first. */
export class ChunkStriping extends Striping {
  cut(offset: number, size: number, write: boolean): number {
    const { positions, bytes, rereadBytes, seeks } = this
    const { data, parity, chunkBytes: chunk } = this.layout
    this.mode = write ? CACHEABLE : READ
    if (data === 1) {
      const copies = write ? parity + 1 : 1
      for (let i = 0; i < copies; i++) {
        positions[i] = i
        bytes[i] = size
        rereadBytes[i] = 0
        seeks[i] = 1
      }
      return copies
    }

    const stripe = data * chunk
    const from = offset - Math.floor(offset / stripe) * stripe
    const stripes = Math.floor((from + size) / stripe)
    const to = from + size - stripes * stripe
    const wholeBytes = Math.max(0, stripes - (from > 0 ? 1 : 0)) * chunk
    const modifies = write && parity > 0
    const firstChunk = Math.floor(from / chunk)
    let count = Math.max(1, Math.min(data, Math.ceil((from + size) / chunk) - firstChunk))
    for (let i = 0, position = firstChunk; i < count; i++, position = position + 1 === data ? 0 : position + 1) {
      const start = position * chunk
      const own = stripes * chunk + within(to - start, chunk) - within(from - start, chunk)
      positions[i] = position
      rereadBytes[i] = modifies ? own - wholeBytes : 0
      bytes[i] = own + rereadBytes[i]
      seeks[i] = rereadBytes[i] > 0 ? 2 : 1
    }
    if (!modifies) return count

    const head = from > 0 && stripes > 0 ? within(stripe - from, chunk) : 0
    const partial = stripes === 0 ? within(size, chunk) : head + within(to, chunk)
    for (let i = 0; i < parity; i++, count++) {
      positions[count] = data + i
      rereadBytes[count] = partial
      bytes[count] = wholeBytes + 2 * partial
      seeks[count] = partial > 0 ? 2 : 1
    }
    return count
  }
}

const within = (value: number, limit: number): number => (value < 0 ? 0 : value > limit ? limit : value)
