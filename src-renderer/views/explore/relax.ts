import type { Targets } from '@shared/project/site'
import type { TargetCheck } from '@shared/results/figures'
import { isFloor } from '@shared/results/targets'

/** Limits that the nearest design meets: its own figures, rounded outwards to three digits. */
export function relaxedTargets(checks: TargetCheck[]): Partial<Targets> {
  const limits = checks.flatMap(({ target, actual, of }): [keyof Targets, unknown][] => {
    if (target === 'survive') return [[target, 'disk']]
    if (actual === null) return of === 'degraded' ? [['p99WhenDegraded', false]] : []
    const step = 10 ** (Math.floor(Math.log10(actual || 1)) - 2)
    const outwards = isFloor(target) ? Math.floor : Math.ceil
    return [[target, target === 'maxRacks' ? actual : Number((outwards(actual / step) * step).toPrecision(3))]]
  })
  return Object.fromEntries(limits)
}
