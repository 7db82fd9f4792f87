import { Matrix } from 'ml-matrix'
import { InputError } from '@shared/basics/errors'
import type { Mirror } from '@shared/project/reliability'
import type { MirrorFigures } from '@shared/results/studies'
import { DAY, YEAR } from '@shared/quantities/units'
import { timeShares } from './chain'

const [DOWN, LOW, HIGH] = [0, 1, 2]
/** The mode of each disk, in the order of the paper's matrix Q1. Data is lost when both are down. */
const STATES = ['22', '21', '12', '11', '02', '20', '01', '10'].map((state) => [...state].map(Number))
/** The paper's Fmin: the least power of the low mode, relative to the high one. */
const LEAST_RELATIVE_POWER = 0.46
const DAYS_A_YEAR = YEAR / DAY

/** The paper's equation 1, which is misprinted with v where λ belongs. */
export function lowModeFactor({ sensitivity, lowWatts, highWatts }: Mirror): number {
  if (lowWatts > highWatts)
    throw new InputError('The low-mode power is above the high-mode power. Lower it, or swap them.')
  return 10 ** ((sensitivity * (1 - lowWatts / highWatts)) / (1 - LEAST_RELATIVE_POWER))
}

/** Solves the pair, with rates a day. `repairs` gives the rate at which a failed disk returns into each mode. */
function solve(mirror: Mirror, toLow: number, repairs: { low: number; high: number }) {
  const failure = 1 / (mirror.mttfYears * DAYS_A_YEAR)
  const moves = Matrix.zeros(3, 3)
  moves.setRow(DOWN, [0, repairs.low, repairs.high])
  moves.setRow(LOW, [failure * lowModeFactor(mirror), 0, mirror.toHigh ?? 1 - toLow])
  moves.setRow(HIGH, [failure, toLow, 0])
  const rates = new Matrix(
    STATES.map(([a, b]) => STATES.map(([c, d]) => (a === c ? moves.get(b, d) : b === d ? moves.get(a, c) : 0)))
  )
  const exits = STATES.map(([a, b]) => (a === DOWN || b === DOWN ? moves.get(a + b, DOWN) : 0))
  const shares = timeShares(rates, exits)
  // Weighted by the time in each state before loss. The paper's equation 6 counts only one disk in state (2,2).
  const perPair = (byMode: number[]) => STATES.reduce((sum, [a, b], i) => sum + shares[i] * (byMode[a] + byMode[b]), 0)
  return {
    mttdlYears: 1 / shares.reduce((sum, share, state) => sum + share * exits[state], 0) / DAYS_A_YEAR,
    averageWatts: perPair([0, mirror.lowWatts, mirror.highWatts]),
    /** Of a running disk, over both modes. */
    afr: (perPair(moves.getColumn(DOWN)) / perPair([0, 1, 1])) * DAYS_A_YEAR
  }
}

/** As published, a disk returns into each mode at the full repair rate, which halves its time to repair. */
export const repairSeconds = ({ mttrSeconds, asPublished }: Mirror): number => mttrSeconds / (asPublished ? 2 : 1)

export function twoModeMirror(mirror: Mirror): MirrorFigures & { afr: number } {
  const half = DAY / repairSeconds(mirror) / 2
  return solve(mirror, mirror.toLow, { low: half, high: half })
}

export function oneModeMirror(mirror: Mirror): MirrorFigures {
  const { mttdlYears, averageWatts } = solve(mirror, 0, { low: 0, high: DAY / mirror.mttrSeconds })
  return { mttdlYears, averageWatts }
}
