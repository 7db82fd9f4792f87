import { nullIfRefused } from '@shared/basics/errors'
import { max, roundUp, sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import { bindingLoad, disksOf, type Design } from '../array/design'
import { AS_SIZED, type Tightening } from '../array/sizing'
import { wearOf } from '../reliability/wear'
import type { Evaluation } from './figures'

/** Load limits are tried in steps of 4%. They are the same steps for every target, so a looser one never buys more. */
const STEP = 1.04
/** A target that this many times the groups cannot meet is out of reach. */
export const MOST_GROUPS = 10
/** How far along the steps to look, in turn. Fewer groups may meet a target that many miss, if idle disks then stop. */
const PROBES = [1 / 16, 1 / 4, 1 / 2, 1]

/** A simulated p99 does not fall evenly with more groups, so every step is tried if that takes no more operations than this. */
const SCAN_OPERATIONS = 4e7
/** What setting up one disk or one object costs, in operations. */
const SET_UP_OPERATIONS = 20
const WEAR_TRIES = 6

/** One scenario at any size. */
export interface Trials<E> {
  project: Project
  /** As it is sized by its own limits. */
  base: Design
  /** The work of one try, for a simulation. */
  operations: number
  /** With `mayGiveUp`, null as soon as it is sure to miss the p99 target. */
  at(tightening: Tightening, mayGiveUp: boolean): E | null
  /** For a search: false where a design is sure to cost more than the best so far. */
  isAffordable?(tightening: Tightening): boolean
}

/** The p99 that the target judges. */
export function p99Of({ project, measurement, degraded }: Evaluation): number {
  const healthy = measurement.overloaded ? Infinity : (measurement.responses.quantile(0.99) ?? 0)
  if (!project.targets.p99WhenDegraded || !degraded) return healthy
  return Math.max(healthy, degraded.overloaded ? Infinity : (degraded.p99ResponseSeconds ?? 0))
}

export const atStep = (step: number): Tightening => ({ ...AS_SIZED, latencyLoad: STEP ** -step })

/** The steps of the load limit that change a design, up to ten times its groups. */
export function latencySteps(base: Design): number[] {
  const tiers = base.tiers.filter(({ role }) => role !== 'cache')
  const evenLoad = max(tiers.map(({ peakLoad, groups }) => peakLoad / groups))
  const stepOf = (load: number) => Math.floor(-Math.log(load) / Math.log(STEP))
  // Where load is not spread evenly, a lower limit first spreads it, and only then adds groups.
  const start = stepOf(
    max(
      tiers.map((tier) => (tier.geometry.spreadsEvenly ? bindingLoad(tier) : Math.min(tier.loadLimit, tier.peakLoad)))
    )
  )
  const end = stepOf(evenLoad / MOST_GROUPS)
  if (!Number.isFinite(end)) return []
  const sizeAt = (step: number) =>
    tiers
      .map(({ method, geometry, peakLoad, groups }) => {
        const asked = geometry.legalGroups(Math.max(groups, roundUp(peakLoad * STEP ** step)))
        return method.gathers
          ? step
          : asked === groups && !geometry.spreadsEvenly
            ? -Math.floor(step / SPREADING_STEPS)
            : asked
      })
      .join()
  return Array.from({ length: end - start }, (_, i) => start + 1 + i).filter(
    (step) => sizeAt(step) !== sizeAt(step - 1)
  )
}

/** Steps that add no groups, and only even out the load, are taken this many at a time. */
const SPREADING_STEPS = 8

/** The highest load limit that meets the p99 target; null if there is none. */
function forLatency<E extends Evaluation>(
  { base, operations, at, isAffordable = () => true }: Trials<E>,
  target: number
): E | null {
  const steps = latencySteps(base)
  const attempt = (index: number) => {
    // An array past the size limit is no remedy.
    const tried = nullIfRefused(() => at(atStep(steps[index]), true))
    return tried && p99Of(tried) <= target ? tried : null
  }
  const isWorthTrying = (index: number) => index < steps.length && isAffordable(atStep(steps[index]))
  const setUp = SET_UP_OPERATIONS * sumBy(base.tiers, (tier) => MOST_GROUPS * disksOf(tier) + tier.items.byHeat.length)
  if (steps.length * (operations + setUp) <= SCAN_OPERATIONS) {
    for (let index = 0; isWorthTrying(index); index++) {
      const tried = attempt(index)
      if (tried) return tried
    }
    return null
  }

  let missing = -1
  for (const probe of PROBES) {
    let meeting = Math.ceil(steps.length * probe) - 1
    if (meeting <= missing) continue
    if (!isWorthTrying(missing + 1)) return null
    let best = attempt(meeting)
    if (!best) missing = meeting
    while (best && meeting - missing > 1) {
      if (!isWorthTrying(missing + 1)) return null
      const middle = (missing + meeting) >> 1
      const tried = attempt(middle)
      if (tried) [meeting, best] = [middle, tried]
      else missing = middle
    }
    if (best) return best
  }
  return null
}

/** The years that the ratings for bytes last. More disks help with those, and not with those for cycles. */
function ratedYears({ measurement }: Evaluation): number {
  const { workloadYears, enduranceYears } = wearOf(measurement.tiers.map(({ duty }) => duty))
  return Math.min(workloadYears ?? Infinity, enduranceYears ?? Infinity)
}

/** The limits share the bytes out evenly, and the target judges the hardest-worked disk. */
export function forWear<E extends Evaluation>(first: E, { project, at }: Pick<Trials<E>, 'project' | 'at'>): E {
  const target = project.targets.minWearYears
  if (target === null) return first
  let tried: E | null = first
  for (let tries = 0; tried && tries <= WEAR_TRIES; tries++) {
    const years = ratedYears(tried)
    if (years >= target) return tried
    const design: Design = tried.design
    const { tightening, tiers } = design
    // The margin must first make up for any room that the other limits leave.
    const slack = Math.min(...tiers.map(({ groups, asks }) => groups / (asks['workload-rating'] ?? 0)))
    const wearMargin: number = tightening.wearMargin * (target / years) * 1.01 * (tries > 1 ? Math.max(1, slack) : 1)
    tried =
      tries < WEAR_TRIES && wearMargin < MOST_GROUPS * slack
        ? nullIfRefused(() => at({ ...tightening, wearMargin }, false))
        : null
  }
  return first
}

/** Adds groups for the p99 and wear targets. Null if no size that is tried meets the p99 target. */
export function sizeForTargets<E extends Evaluation>(trials: Trials<E>, first = trials.at(AS_SIZED, true)): E | null {
  const target = trials.project.targets.maxP99Seconds
  const quick = target === null || (first && p99Of(first) <= target) ? first : forLatency(trials, target)
  return quick && forWear(quick, trials)
}

/** The same, but a design that no size makes quick enough stays as it was. */
export function sizeOrKeep<E extends Evaluation>(trials: Trials<E>): E {
  const first = trials.at(AS_SIZED, false) as E
  return sizeForTargets(trials, first) ?? forWear(first, trials)
}
