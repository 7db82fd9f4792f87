import type { Described } from '@shared/project/workload'
import { cycleSeconds, type Stretch } from '@shared/workload/cycle'
import type { Random } from './random'
import { newBatch, type RequestBatch } from './trace'

export interface ArrivalPlan {
  kind: Described['arrivals']
  requestsPerSecond: number
  seconds: number
  cycle: Stretch[]
  paretoShape: number
  /** The mean; it need not be whole. */
  batchSize: number
  /** The share of the whole workload's requests that this stream is, which decides how bursty Pareto gaps leave it. */
  share: number
  startsAtZero: boolean
}

/** The gap, with mean 1, between two requests kept at random from a stream with Pareto gaps. */
function paretoGap(random: Random, shape: number, share: number): number {
  const least = (shape - 1) / shape
  const gaps = share >= 1 ? 1 : 1 + Math.floor(Math.log(random.next()) / Math.log1p(-share))
  // The longest of the gaps is drawn; the others, which vary little beside it, are given their mean below it.
  const tail = -Math.expm1(Math.log(random.next()) / gaps)
  const longest = least * tail ** (-1 / shape)
  const others = gaps === 1 ? 0 : ((gaps - 1) * (1 - (tail * longest) / least)) / (1 - tail)
  return (longest + others) * Math.min(1, share)
}

/** Requests in time order. `fill` sets everything but the time; `follows` counts from 0 within a batch arrival. */
export function* arrive(
  plan: ArrivalPlan,
  random: Random,
  fill: (batch: RequestBatch, index: number, follows: number) => void
): Iterable<RequestBatch> {
  const { kind, cycle, seconds } = plan
  if (!(plan.requestsPerSecond > 0)) return
  const size = kind === 'batch' ? plan.batchSize : 1
  const meanGap = size / plan.requestsPerSecond
  const length = cycleSeconds(cycle)
  const batch = newBatch(8192 + Math.ceil(size))
  // `spent` is how far the present stretch has got, in seconds at the mean rate.
  let [stretch, stretchStart, spent] = [0, 0, 0]
  for (let first = plan.startsAtZero; ; first = false) {
    if (!first)
      spent += meanGap * (kind === 'pareto' ? paretoGap(random, plan.paretoShape, plan.share) : random.exponential())
    if (spent >= length) {
      stretchStart += Math.floor(spent / length) * length
      spent %= length
    }
    while (spent >= cycle[stretch].seconds * cycle[stretch].factor) {
      spent -= cycle[stretch].seconds * cycle[stretch].factor
      stretchStart += cycle[stretch].seconds
      stretch = (stretch + 1) % cycle.length
    }
    const time = stretchStart + spent / cycle[stretch].factor
    if (time >= seconds) break
    const together = size === 1 ? 1 : Math.floor(size + random.next())
    for (let follows = 0; follows < together; follows++) {
      batch.times[batch.count] = time
      fill(batch, batch.count++, follows)
    }
    if (batch.count < 8192) continue
    yield batch
    batch.count = 0
  }
  yield batch
}
