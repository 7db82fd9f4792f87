import { formatNines, formatNumber, formatQuantity } from '../quantities/format'
import { fieldAt } from '../project/field'
import { targetsSchema, type Targets } from '../project/site'
import type { Figures, TargetCheck } from './figures'

export type TargetId = TargetCheck['target']
type Judged = Omit<Figures, 'targets' | 'meetsTargets'>

/** The figure that each target judges. Where it is null there is no loss, no wear or no request, and so no miss. */
const JUDGES: Record<TargetId, (figures: Judged) => number | null> = {
  minNines: (f) => f.nines,
  maxP99Seconds: (f) => f.p99ResponseSeconds,
  maxSiteWatts: (f) => f.siteWatts,
  maxRacks: (f) => f.racks,
  maxCost: (f) => f.totalCost,
  minWearYears: (f) => f.wearYears
}
const TARGET_IDS = Object.keys(JUDGES) as TargetId[]

export const isFloor = (target: TargetId): boolean => target.startsWith('min')

export function checkTargets(targets: Targets, figures: Judged): TargetCheck[] {
  return TARGET_IDS.flatMap((target) => {
    const [limit, actual] = [targets[target], JUDGES[target](figures)]
    if (limit === null) return []
    const within = actual === null || (isFloor(target) ? actual >= limit : actual <= limit)
    return { target, limit, actual, met: within && !(target === 'maxP99Seconds' && figures.overloaded) }
  })
}

/** A check in words: "p99 response", "at most 2 s", "1.3 s". */
export function describeCheck({ target, limit, actual, met }: TargetCheck, currency: string) {
  const { label, unit = 'number' } = fieldAt(targetsSchema, [target]) ?? { label: target }
  const bound = isFloor(target) ? 'at least' : 'at most'
  if (target === 'minNines')
    return { label: 'Durability', limit: `${bound} ${formatNumber(limit)} nines`, actual: formatNines(actual) }
  const absent = target === 'minWearYears' ? 'no rating is used up' : met ? 'no requests' : 'overloaded'
  return {
    label,
    limit: `${bound} ${formatQuantity(limit, unit, currency)}`,
    actual: actual === null ? absent : formatQuantity(actual, unit, currency)
  }
}
