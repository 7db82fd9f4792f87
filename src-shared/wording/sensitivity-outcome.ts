import type { SensitivityResult } from '../results/explore'

type Case = SensitivityResult['rows'][number]['cases'][number]

/** A case survives if it is no worse than the plan, which is no good news when the plan itself falls short. */
export function caseOutcome({ survives, figures }: Case): { good: boolean; label: string } {
  if (!survives) return { good: false, label: 'Changes' }
  if (figures.overloaded) return { good: false, label: 'Overloaded' }
  return figures.meetsTargets ? { good: true, label: 'Holds' } : { good: false, label: 'Still misses' }
}
