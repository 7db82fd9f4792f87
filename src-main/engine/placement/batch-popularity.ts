import { sum } from '@shared/basics/maths'
import type { Described } from '@shared/project/workload'
import type { Demand } from '../workload/demand'

/** After this many batches' worth of ranks, the objects of a batch are about equally popular. */
const STEEP_BATCHES = 64

/**
 * The requests that each item gets when they come in batches. A batch starts at a rank drawn by popularity and takes
 * the ranks after it, so the most popular objects share their requests. The items must be in order of rank.
 */
export function spreadByBatches(demand: Demand, { arrivals, batchSize }: Described): Demand {
  if (arrivals !== 'batch') return demand
  const { objects } = demand
  const size = Math.round(batchSize)
  const ranks = Math.min(Math.round(sum(objects)), STEEP_BATCHES * size)
  const itemAt = new Int32Array(ranks)
  for (let item = 0, rank = 0; rank < ranks && item < objects.length; rank += objects[item++]) {
    itemAt.fill(item, rank, Math.min(ranks, rank + objects[item]))
  }
  const streams = demand.streams.map((stream) => {
    const startsAt = (rank: number) => {
      const item = itemAt[((rank % ranks) + ranks) % ranks]
      return stream.rates[item] / objects[item]
    }
    const rates = stream.rates.slice()
    let reaching = 0
    for (let back = 1; back <= size; back++) reaching += startsAt(-back)
    for (let rank = 0; rank < ranks; rank++) {
      reaching += startsAt(rank) - startsAt(rank - size)
      rates[itemAt[rank]] += reaching / size - startsAt(rank)
    }
    return { ...stream, rates: rates.map((rate) => Math.max(0, rate)) }
  })
  return { ...demand, streams }
}
