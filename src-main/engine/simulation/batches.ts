import type { Random } from '../workload/random'
import { newBatch, type RequestBatch } from '../workload/trace'

const ROOM = 8192

/**
 * Turns each arrival into those requests of a batch of `size` that reach one group: one, and each of the others by
 * chance, for a mean of `together`.
 */
export function* partsOfBatches(
  arrivals: Iterable<RequestBatch>,
  size: number,
  together: number,
  random: Random,
  fill: (batch: RequestBatch, index: number, follows: number) => void
): Iterable<RequestBatch> {
  const perRequest = -Math.log1p(-Math.min(1, (together - 1) / (size - 1)))
  const batch = newBatch(ROOM + Math.ceil(size))
  for (const { times, count } of arrivals)
    for (let i = 0; i < count; i++) {
      for (let place = 0, follows = 0; place < size; place += 1 + Math.floor(random.exponential() / perRequest)) {
        batch.times[batch.count] = times[i]
        fill(batch, batch.count++, follows++)
      }
      if (batch.count < ROOM) continue
      yield batch
      batch.count = 0
    }
  yield batch
}
