import { sum } from '../basics/maths'
import type { ScenarioResult } from './plan'

type Runs = ScenarioResult['perDisk']
export type DiskFigure = Exclude<keyof Runs, 'counts'>

export const poweredDisks = ({ counts }: Runs): number => sum(counts)

/** One entry for each powered disk. */
export function eachDisk(runs: Runs, figure: DiskFigure): Float64Array {
  const values = new Float64Array(poweredDisks(runs))
  let disk = 0
  runs.counts.forEach((count, run) => values.fill(runs[figure][run], disk, (disk += count)))
  return values
}

/** The run that a disk is in, where the runs have these lengths. */
export function runOf(counts: readonly number[], disk: number): number {
  let end = 0
  return counts.findIndex((count) => disk < (end += count))
}
