import { InputError } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import type { TraceSummary } from '@shared/project/trace'
import type { Described } from '@shared/project/workload'
import { YEAR } from '@shared/quantities/units'
import type { Demand } from './demand'
import { describedClasses } from './described'
import { copyShifts } from './overlay'
import { describedRhythm, traceRhythm, traceSeconds, type Rhythm } from './rhythm'
import { tracedClasses } from './traced'

/** A project's workload in the form that sizing and the closed forms use. Exactly one of the two sources is set. */
export interface WorkloadModel {
  described: Described | null
  summary: TraceSummary | null
  classes: Demand
  rhythm: Rhythm
  /** How long a cache has, on average, to warm up. */
  warmSeconds: number
  /** False where requests name a device alone, so that nobody can tell whether two read the same data. */
  cacheable: boolean
}

export function workloadModel({ workload, seed }: Project): WorkloadModel {
  const { kind, trace, described, traceCopies, storedBytes } = workload
  if (kind === 'described' || !trace) {
    const [classes, rhythm] = [describedClasses(workload), describedRhythm(described)]
    return { described, summary: null, classes, rhythm, warmSeconds: YEAR, cacheable: true }
  }
  const { summary } = trace
  if (summary.durationSeconds === null)
    throw new InputError('This log has no times, so it needs a request rate. Import it again with one (--log-rate).')
  return {
    described: null,
    summary,
    classes: tracedClasses(summary, traceCopies, storedBytes),
    rhythm: traceRhythm(summary, copyShifts(traceCopies, seed)),
    warmSeconds: traceSeconds(summary) / 2,
    cacheable: summary.addressing !== 'devices'
  }
}
