import { grown } from '@shared/basics/maths'
import type { Histogram } from './histogram'
import { ALONE, NOBODY } from './operations'

/** Requests whose operations end out of order. A request ends with its slowest one. */
export class Waiters {
  /** Hears of each request as its end becomes known. */
  onAnswer: ((arrival: number, seconds: number) => void) | null = null
  /** For each ticket, the operations still to end; for one that is not in use, the next that is not. */
  private left = new Int32Array(0)
  private slowest = new Float64Array(0)
  private unused = -1
  private issued = 0

  constructor(private readonly responses: Histogram) {}

  /** The ticket for the operations of one request. */
  open(operations: number): number {
    if (operations === 1) return ALONE
    let ticket = this.unused
    if (ticket >= 0) this.unused = this.left[ticket]
    else if ((ticket = this.issued++) === this.left.length) {
      this.left = grown(this.left, 2 * ticket + 256)
      this.slowest = grown(this.slowest, 2 * ticket + 256)
    }
    this.left[ticket] = operations
    this.slowest[ticket] = 0
    return ticket
  }

  answer(ticket: number, arrival: number, seconds: number): void {
    if (ticket >= 0) {
      if (seconds > this.slowest[ticket]) this.slowest[ticket] = seconds
      if (--this.left[ticket] > 0) return
      this.left[ticket] = this.unused
      this.unused = ticket
      seconds = this.slowest[ticket]
    } else if (ticket === NOBODY) return
    this.responses.add(seconds)
    if (this.onAnswer !== null) this.onAnswer(arrival, seconds)
  }
}
