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

/** Sets everything of a request but its time; `follows` counts from 0 within a batch arrival. */
type Fill = (batch: RequestBatch, index: number, follows: number) => void

const BATCH_REQUESTS = 8192

/** The moments of arrival. It is not a generator, in which V8 would box every number. */
class Clock {
  private stretch = 0
  private stretchStart = 0
  /** How far the present stretch has got, in seconds at the mean rate. */
  private spent = 0
  private skipsGap: boolean

  constructor(
    private readonly plan: ArrivalPlan,
    private readonly size: number,
    private readonly random: Random
  ) {
    this.skipsGap = plan.startsAtZero
  }

  /** Adds arrivals until the batch is full. False if the time ran out first. */
  fillUp(batch: RequestBatch, fill: Fill): boolean {
    const { size, random } = this
    const { kind, cycle, seconds, requestsPerSecond, paretoShape, share } = this.plan
    const [meanGap, isPareto, length] = [size / requestsPerSecond, kind === 'pareto', cycleSeconds(cycle)]
    let { spent, stretchStart } = this
    let { seconds: stretchSeconds, factor } = cycle[this.stretch]
    while (batch.count < BATCH_REQUESTS) {
      if (this.skipsGap) this.skipsGap = false
      else spent += meanGap * (isPareto ? paretoGap(random, paretoShape, share) : random.exponential())
      if (spent >= length) {
        stretchStart += Math.floor(spent / length) * length
        spent %= length
      }
      while (spent >= stretchSeconds * factor) {
        spent -= stretchSeconds * factor
        stretchStart += stretchSeconds
        this.stretch = (this.stretch + 1) % cycle.length
        stretchSeconds = cycle[this.stretch].seconds
        factor = cycle[this.stretch].factor
      }
      const time = stretchStart + spent / factor
      if (time >= seconds) return false
      const together = size === 1 ? 1 : Math.floor(size + random.next())
      for (let follows = 0; follows < together; follows++) {
        batch.times[batch.count] = time
        fill(batch, batch.count++, follows)
      }
    }
    this.spent = spent
    this.stretchStart = stretchStart
    return true
  }
}

/** Requests in time order. */
export function* arrive(plan: ArrivalPlan, random: Random, fill: Fill): Iterable<RequestBatch> {
  if (!(plan.requestsPerSecond > 0)) return
  const size = plan.kind === 'batch' ? plan.batchSize : 1
  const clock = new Clock(plan, size, random)
  const batch = newBatch(BATCH_REQUESTS + Math.ceil(size))
  for (; clock.fillUp(batch, fill); batch.count = 0) yield batch
  yield batch
}
