import { lastThatHolds } from '@shared/basics/maths'
import type { Delay } from '../power/policy'
import type { Responses } from '../array/measurement'

/** The queue of one disk at a steady rate. */
export interface Queue {
  load: number
  /** The mean wait behind other requests, of those that find the disk busy. */
  waitIfBusy: number
  /** The wait for a disk to wake, on top of that, and its mean. */
  delays: Delay[]
  meanDelay: number
}

interface Request {
  perSecond: number
  serviceSeconds: number
  /** How far the service of each of its `operations` varies. */
  deviation: number
  operations: number
  /** How many independent queues the request must get through; the disks of a stripe partly move together. */
  queues: number
  queue: Queue
}

/** Its service time is taken to be uniform, within `halfWidth` of its mean. */
interface Part extends Omit<Request, 'deviation' | 'operations'> {
  halfWidth: number
}

/** The slowest of n positionings, in standard deviations from the mean of one: its own mean, and its 99th percentile. */
const slowestMean = (n: number) => (0.88 * Math.log(n)) / (1 + 0.13 * Math.log(n))
const slowestTop = (n: number) => 2.15 + 0.25 * Math.log(n)

/** The chance that any of n queues does something with chance p. It is exact for one, and close for more. */
const anyOf = (n: number, p: number) => (n * p) / (1 + (n - 1) * p)

function delayedBeyond({ delays }: Queue, seconds: number): number {
  let chance = 0
  for (let i = 0; i < delays.length; i++) {
    const { probability, from, to } = delays[i]
    if (seconds < to) chance += seconds <= from ? probability : (probability * (to - seconds)) / (to - from)
  }
  return chance < 1 ? chance : 1
}

/** Requests a second that take longer than `seconds`, counted until there are more than `enough`. */
function slowerThan(parts: Part[], seconds: number, enough: number): number {
  let total = 0
  for (let i = 0; i < parts.length && total <= enough; i++) {
    const { perSecond, serviceSeconds, halfWidth, queues, queue } = parts[i]
    const [least, most] = [seconds - serviceSeconds - halfWidth, seconds - serviceSeconds + halfWidth]
    if (most <= 0) {
      total += perSecond
      continue
    }
    const late = least < 0 ? -least / (most - least) : 0
    const slack = least < 0 ? most / 2 : (least + most) / 2
    const queued = slack >= 20 * queue.waitIfBusy ? 0 : queue.load * Math.exp(-slack / queue.waitIfBusy)
    const delayed = delayedBeyond(queue, slack)
    total += perSecond * (late + (1 - late) * anyOf(queues, delayed + (1 - delayed) * queued))
  }
  return total
}

/**
 * Response times by closed form. The mean is exact for a request to one disk. Percentiles are approximate: the wait
 * behind other requests is given an exponential tail.
 */
export class ResponseModel implements Responses {
  private readonly parts: Part[] = []
  private perSecond: number

  constructor(instantPerSecond: number) {
    this.perSecond = instantPerSecond
  }

  add({ perSecond, serviceSeconds, deviation, operations, queues, queue }: Request): void {
    const [mean, top] = deviation > 0 ? [slowestMean(operations), slowestTop(operations)] : [0, 0]
    const part = {
      perSecond,
      serviceSeconds: serviceSeconds + deviation * mean,
      halfWidth: deviation * (top - mean),
      queues,
      queue
    }
    const last = this.parts[this.parts.length - 1]
    this.perSecond += part.perSecond
    // Small requests of different sizes take much the same time, and are kept as one part.
    if (
      last?.queue === part.queue &&
      last.queues === part.queues &&
      Math.abs(part.serviceSeconds / last.serviceSeconds - 1) < 0.1
    ) {
      last.perSecond += part.perSecond
      last.serviceSeconds += ((part.serviceSeconds - last.serviceSeconds) * part.perSecond) / last.perSecond
    } else this.parts.push(part)
  }

  get mean(): number | null {
    if (this.perSecond === 0) return null
    let total = 0
    for (const { perSecond, serviceSeconds, queues: n, queue } of this.parts) {
      const waits = n > 1 + 1e-9 ? (n / (n - 1)) * Math.log1p((n - 1) * queue.load) : queue.load
      const delayed = delayedBeyond(queue, 0)
      const delay = delayed > 0 ? (queue.meanDelay * anyOf(n, delayed)) / delayed : queue.meanDelay
      total += perSecond * (serviceSeconds + queue.waitIfBusy * waits + delay)
    }
    return total / this.perSecond
  }

  shareSlowerThan(seconds: number): number {
    return slowerThan(this.parts, seconds, Infinity) / this.perSecond || 0
  }

  quantile(share: number): number | null {
    if (this.perSecond === 0) return null
    const allowed = (1 - share) * this.perSecond
    // Together, the parts left out cannot move the percentile by more than 1% of the requests beyond it.
    const parts = this.parts.filter(({ perSecond }) => perSecond * this.parts.length > allowed / 100)
    if (slowerThan(parts, 0, allowed) <= allowed) return 0
    return lastThatHolds(1e-7, 1e7, 13, (seconds) => slowerThan(parts, seconds, allowed) > allowed) * 1.002
  }
}
