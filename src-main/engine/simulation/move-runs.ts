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
  /** Where the moves are played as they were followed, and not by their means: those of each period. */
  recorded: Streak[][] | null
}

export interface TimedMove {
  time: number
  write: boolean
}

/** `count` like moves, `gap` seconds apart. */
export interface Streak extends TimedMove {
  count: number
  gap: number
}

const movesIn = (streaks: Streak[]): TimedMove[] =>
  streaks
    .flatMap(({ time, write, count, gap }) =>
      Array.from({ length: count }, (_, i) => ({ time: time + i * gap, write }))
    )
    .sort((a, b) => a.time - b.time)

/** The work of playing a run, however few moves it has. */
export const slotsPerSecond = (run?: MoveRun): number => (run ? run.reads.length / run.periodSeconds : 0)

/** The moves that reach one group in `seconds`. Periods are shortened to fit a whole number into that time. */
export function* movesOf(run: MoveRun, seconds: number, random: Random): Iterable<TimedMove> {
  const { reads, writes, recorded, tradeSeconds } = run
  const periods = Math.max(1, Math.round(seconds / run.periodSeconds))
  const periodSeconds = seconds / periods
  const scale = periodSeconds / run.periodSeconds
  const slotSeconds = (run.seconds * scale) / reads.length
  const first = random.below(recorded?.length ?? 1)
  for (let period = 0; period < periods; period++) {
    const start = period * periodSeconds
    if (recorded && Math.abs(scale - 1) < 0.1) {
      for (const { time, write } of movesIn(recorded[(first + period) % recorded.length]))
        if (time < periodSeconds) yield { time: start + time, write }
      continue
    }
    // A trade writes a group and reads it in turn. Moves go one at a time, so trades keep to an even beat.
    for (let slot = 0, beat = 0; slot < reads.length; slot++) {
      const trades = Math.max(reads[slot], writes[slot])
      const end = (slot + 1) * slotSeconds
      const gap = Math.min(tradeSeconds, slotSeconds / (trades * scale))
      const perBeat = -Math.log1p(-Math.min(1, (trades * scale * gap) / slotSeconds))
      while (beat < end) {
        const skipped = trades > 0 ? Math.floor(random.exponential() / perBeat) : Infinity
        const left = Math.ceil((end - beat) / gap)
        beat += Math.min(skipped, left) * gap
        if (skipped >= left) break
        if (random.next() * trades < writes[slot]) yield { time: start + Math.min(periodSeconds, beat), write: true }
        if (random.next() * trades < reads[slot])
          yield { time: start + Math.min(periodSeconds, beat + gap / 2), write: false }
        beat += gap
      }
    }
  }
}
