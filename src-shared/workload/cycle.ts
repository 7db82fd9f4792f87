import type { Described } from '../project/workload'
import { DAY, HOUR } from '../quantities/units'

/** A stretch of time at `factor` times the mean rate. */
export interface Stretch {
  seconds: number
  factor: number
}

/** The day or the week, hour by hour. */
function describedCycle({ busySecondsPerDay, dailySwing, weekendDrop }: Described): Stretch[] {
  const slots = dailySwing > 0 ? Math.max(4, Math.round(busySecondsPerDay / HOUR)) : 1
  const days = weekendDrop > 0 ? [1, 1, 1, 1, 1, 1 - weekendDrop, 1 - weekendDrop] : [1]
  return days.flatMap((level) => [
    ...Array.from({ length: slots }, (_, slot) => ({
      seconds: busySecondsPerDay / slots,
      factor: level * (1 + dailySwing * Math.sin((2 * Math.PI * (slot + 0.5)) / slots))
    })),
    ...(busySecondsPerDay < DAY ? [{ seconds: DAY - busySecondsPerDay, factor: 0 }] : [])
  ])
}

/** What repeats: the measured profile, or else the described day or week. */
export function cycleOf(described: Described): Stretch[] {
  const cycle = described.measured?.cycle ?? describedCycle(described)
  const mean = cycle.reduce((sum, { seconds, factor }) => sum + seconds * factor, 0) / cycleSeconds(cycle)
  return cycle.map(({ seconds, factor }) => ({ seconds, factor: factor / mean }))
}

export const cycleSeconds = (cycle: Stretch[]): number => cycle.reduce((sum, { seconds }) => sum + seconds, 0)
