import type { JobInput } from '@shared/calls/jobs'
import { fitWear } from '../engine/reliability/fit'
import { mirrorStudy } from '../engine/reliability/mirror-study'

/** The studies of the Reliability screen. Each is short, so none reports progress. */
export const STUDY_TASKS = {
  mirrorStudy: ({ mirror, serviceYears, seed }: JobInput<'mirrorStudy'>) => mirrorStudy(mirror, serviceYears, seed),
  fitWear: (input: JobInput<'fitWear'>) => fitWear(input)
}
