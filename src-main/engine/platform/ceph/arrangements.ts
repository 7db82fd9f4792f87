import type { Shape } from '@shared/project/layouts'
import { changed, objectionBy, shapes, type Rule } from '../arrangements'
import type { Arrangement, Build } from '../platform'

const MOST_REPLICAS = 10
/** A shard's number is a signed byte. */
const MOST_SHARDS = 127

/** The limits of each plugin's `reed_sol_van` code. */
export function pluginAccepts(plugin: 'jerasure' | 'isa', { data, parity }: Shape): boolean {
  if (data < 2 || parity < 1 || data + parity > MOST_SHARDS) return false
  return plugin === 'jerasure' || (parity <= 4 && data <= (parity === 4 ? 21 : 32))
}

const replicas: Rule = (given) =>
  given.layout.data > 1 || given.layout.parity < MOST_REPLICAS
    ? null
    : {
        reason: `A Ceph pool keeps at most ${MOST_REPLICAS} copies, not ${given.layout.parity + 1}.`,
        nearest: changed(given, { parity: MOST_REPLICAS - 1 })
      }

const code: Rule = (given) => {
  if (given.layout.data === 1 || pluginAccepts('jerasure', given.layout)) return null
  const parity = Math.max(1, given.layout.parity)
  return {
    reason: `A Ceph erasure pool has at least 1 parity shard, and at most ${MOST_SHARDS} shards in all.`,
    nearest: changed(given, { parity, data: Math.min(given.layout.data, MOST_SHARDS - parity) })
  }
}

export const objection = objectionBy([replicas, code])

/** Each still serves with a host down, without running on its last redundancy. */
const SHAPES = shapes('1+2 1+3 2+2 4+2 6+2 8+2 4+3 6+3 8+3 8+4 12+4')

export const candidates = (build: Build): Arrangement[] => SHAPES.map((shape) => changed(build, shape))
