import { formatNines, formatNumber, formatQuantity } from '../quantities/format'
import { fieldAt } from '../project/field'
import { DOMAINS, targetsSchema, type Domain, type Targets } from '../project/site'
import type { Figures, TargetCheck } from './figures'

export type TargetId = TargetCheck['target']
type Judged = Omit<Figures, 'targets' | 'meetsTargets'>
type LimitId = Exclude<TargetId, 'survive'>

/** The figure that each target judges. Where it is null there is no loss, no wear or no request, and so no miss. */
const JUDGES: Record<LimitId, (figures: Judged) => number | null> = {
  minNines: (f) => (f.targetNines === undefined ? f.nines : f.targetNines),
  maxP99Seconds: (f) => f.p99ResponseSeconds,
  maxSiteWatts: (f) => f.siteWatts,
  maxRacks: (f) => f.racks,
  maxCost: (f) => f.totalCost,
  minWearYears: (f) => f.wearYears
}
const LIMIT_IDS = Object.keys(JUDGES) as LimitId[]

export const isFloor = (target: TargetId): boolean => target.startsWith('min')

/** The worse of the healthy state and, if the target asks, the one with a disk down. */
function checkP99(limit: number, { p99WhenDegraded }: Targets, figures: Judged): TargetCheck {
  const { degraded } = figures
  const slowness = (state: Pick<Judged, 'overloaded' | 'p99ResponseSeconds'>) =>
    state.overloaded ? Infinity : (state.p99ResponseSeconds ?? 0)
  const worse = p99WhenDegraded && degraded && slowness(degraded) > slowness(figures) ? degraded : figures
  const actual = worse.overloaded ? null : worse.p99ResponseSeconds
  const check: TargetCheck = { target: 'maxP99Seconds', limit, actual, met: slowness(worse) <= limit }
  return worse === figures ? check : { ...check, of: 'degraded' }
}

export function checkTargets(targets: Targets, figures: Judged): TargetCheck[] {
  const checks: TargetCheck[] = []
  for (const target of LIMIT_IDS) {
    const [limit, actual] = [targets[target], JUDGES[target](figures)]
    if (limit === null) continue
    const met = actual === null || (isFloor(target) ? actual >= limit : actual <= limit)
    const check: TargetCheck =
      target === 'maxP99Seconds' ? checkP99(limit, targets, figures) : { target, limit, actual, met }
    if (target === 'minNines' && targets.lossCounted !== 'either') check.of = targets.lossCounted
    checks.push(check)
  }
  if (targets.survive !== 'disk') {
    const met = figures.survives?.[targets.survive] ?? false
    checks.push({ target: 'survive', limit: 0, actual: met ? null : 1, met, of: targets.survive })
  }
  return checks
}

const QUALIFIERS: Partial<Record<NonNullable<TargetCheck['of']>, string>> = {
  group: ' for a group',
  stripe: ' for a stripe',
  all: ' with hosts, enclosures and racks',
  degraded: ' with a disk down'
}

/** A check in words: "p99 response", "at most 2 s", "1.3 s". */
export function describeCheck({ target, limit, actual, met, of }: TargetCheck, currency: string) {
  if (target === 'survive')
    return {
      label: 'Survival',
      limit: `must survive losing ${DOMAINS[of as Domain]}`,
      actual: met ? 'data kept' : 'data lost'
    }
  const { label, unit = 'number' } = fieldAt(targetsSchema, [target]) ?? { label: target }
  const bound = isFloor(target) ? 'at least' : 'at most'
  const qualifier = (of && QUALIFIERS[of]) ?? ''
  if (target === 'minNines')
    return {
      label: 'Durability',
      limit: `${bound} ${formatNumber(limit)} nines in the worst year`,
      actual: formatNines(actual) + qualifier
    }
  const absent = target === 'minWearYears' ? 'no rating is used up' : met ? 'no requests' : 'overloaded'
  return {
    label,
    limit: `${bound} ${formatQuantity(limit, unit, currency)}`,
    actual: (actual === null ? absent : formatQuantity(actual, unit, currency)) + qualifier
  }
}
