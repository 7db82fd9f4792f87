import type { Random } from '../workload/random'

/** PDC's moves as one group sees them: a run from the start of each period, cut into equal slots. */
export interface MoveRun {
  periodSeconds: number
  seconds: number
  /** The mean number of moves that read the group in each slot, and that write it. */
  reads: Float64Array
  writes: Float64Array
  bytes: number
  /** The time for two moves. */
  tradeSeconds: number
}

export interface TimedMove {
  time: number
  write: boolean
}

/** The moves that reach one group in `seconds`. Periods are shortened to fit a whole number into that time. */
export function* movesOf(run: MoveRun, seconds: number, random: Random): Iterable<TimedMove> {
  const { reads, writes } = run
  const periods = Math.max(1, Math.round(seconds / run.periodSeconds))
  const scale = seconds / periods / run.periodSeconds
  const slotSeconds = (run.seconds * scale) / reads.length
  // A trade reads a group and writes it in turn. Moves go one at a time, so two trades never coincide.
  const turns = Math.max(1, Math.round(slotSeconds / run.tradeSeconds))
  for (let period = 0; period < periods; period++)
    for (let slot = 0; slot < reads.length; slot++) {
      const trades = Math.max(reads[slot], writes[slot])
      const start = (period * seconds) / periods + slot * slotSeconds
      const ownTurns = Math.max(turns, Math.ceil(trades * scale))
      const gap = slotSeconds / ownTurns
      const perTurn = -Math.log1p(-Math.min(1, (trades * scale) / ownTurns))
      for (let turn = -1; trades > 0 && (turn += 1 + Math.floor(random.exponential() / perTurn)) < ownTurns;) {
        const time = start + turn * gap
        if (random.next() * trades < writes[slot]) yield { time, write: true }
        if (random.next() * trades < reads[slot])
          yield { time: time + Math.min(gap, run.tradeSeconds) / 2, write: false }
      }
    }
}
