import type { Placement } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import { DAY, YEAR } from '@shared/quantities/units'
import { cycleOf, cycleSeconds } from '@shared/workload/cycle'

/** Shifting popularity is followed for this many phases after the data is placed. */
export const SHIFT_PHASES = 8
const LEAST_PERIODS = 4
const ENOUGH_REQUESTS = 300_000

/** How long a described workload is followed after its data is placed, whether object by object or by sampling. */
export function horizonSeconds(described: Described, placement: Placement): number {
  const cycle = cycleSeconds(cycleOf(described))
  const shifts = described.popularityShift > 0
  const wanted = Math.max(
    shifts ? SHIFT_PHASES * described.phaseSeconds : Math.min(YEAR, ENOUGH_REQUESTS / described.requestsPerSecond),
    placement.kind === 'pdc' ? LEAST_PERIODS * placement.phaseSeconds : 0
  )
  return (
    described.durationSeconds ?? (shifts && cycle === DAY && wanted < DAY ? wanted : Math.ceil(wanted / cycle) * cycle)
  )
}
