import type { Striping } from '../platform/striping'

const TAKEN = new Uint8Array(512)

/**
 * Rewrites a request that has just been cut, for a stripe that has lost `count` shards from position `first` on. What
 * it would read from those is worked out from other shards, which are tried from position `from`. Returns its operations.
 */
export function withoutShards(
  striping: Striping,
  parts: number,
  write: boolean,
  first: number,
  count: number,
  from: number
): number {
  const { positions, bytes, rereadBytes, seeks, layout } = striping
  const shards = layout.data + layout.parity
  for (let position = 0; position < shards; position++) TAKEN[position] = 0
  for (let i = 0; i < count; i++) TAKEN[(first + i) % shards] = 1
  let [kept, lostBytes, lostSeeks] = [0, 0, 1]
  for (let part = 0; part < parts; part++) {
    const position = positions[part]
    if (TAKEN[position] === 1) {
      if (position < layout.data) lostBytes = Math.max(lostBytes, write ? rereadBytes[part] : bytes[part])
      if (!write) lostSeeks = seeks[part]
      continue
    }
    TAKEN[position] = 1
    positions[kept] = position
    bytes[kept] = bytes[part]
    rereadBytes[kept] = rereadBytes[part]
    seeks[kept++] = seeks[part]
  }
  if (lostBytes === 0 && kept > 0) return kept
  // A write that cannot read the old data reads the rest of the stripe, and works out the parity afresh.
  const wanted = striping.shardsNeeded + (write ? layout.parity - count : 0)
  if (!write) for (let part = 0; part < Math.min(kept, wanted); part++) bytes[part] = Math.max(bytes[part], lostBytes)
  for (let i = 0; i < shards && kept < wanted; i++) {
    const position = (from + i) % shards
    if (TAKEN[position] === 1) continue
    positions[kept] = position
    bytes[kept] = lostBytes
    rereadBytes[kept] = write ? lostBytes : 0
    seeks[kept++] = lostSeeks
  }
  return kept
}
