import { nullIfRefused } from '@shared/basics/errors'
import { max, roundUp, sumBy } from '@shared/basics/maths'
import { bindingLoad, disksOf } from '../array/design'
import type { Evaluation } from './figures'

/** Load limits are tried in steps of 4%. They are the same steps for every target, so a looser one never buys more. */
const STEP = 1.04
const MOST_GROUPS = 10
/** How far along the steps to look, in turn. Fewer groups may meet a target that many miss, if idle disks then stop. */
const PROBES = [1 / 16, 1 / 4, 1 / 2, 1]

/** A simulated p99 does not fall evenly with more groups, so every step is tried if that takes no more operations than this. */
const SCAN_OPERATIONS = 4e7
/** What setting up one disk or one object costs, in operations. */
const SET_UP_OPERATIONS = 20

const p99Of = ({ measurement }: Evaluation): number =>
  measurement.overloaded ? Infinity : (measurement.responses.quantile(0.99) ?? 0)

/**
 * Where a design misses the p99 target, finds the highest load limit that meets it, with up to ten times the groups.
 * If there is none, the design stays as it was. `operations` is the work of one try, for a simulation.
 */
export function sizeForLatency<E extends Evaluation>(first: E, atLoad: (load: number) => E, operations = Infinity): E {
  const target = first.project.targets.maxP99Seconds
  if (target === null || p99Of(first) <= target) return first
  const tiers = first.design.tiers.filter(({ role }) => role !== 'cache')
  const evenLoad = max(tiers.map(({ peakLoad, groups }) => peakLoad / groups))
  const stepOf = (load: number) => Math.floor(-Math.log(load) / Math.log(STEP))
  const [start, end] = [stepOf(Math.max(evenLoad, ...tiers.map(bindingLoad))), stepOf(evenLoad / MOST_GROUPS)]
  // An array past the size limit is no remedy.
  const attempt = (step: number) => nullIfRefused(() => atLoad(STEP ** -step))

  if (!Number.isFinite(end)) return first

  // Steps that give the same groups give the same design, unless load is gathered.
  const groupsAt = (step: number) =>
    tiers
      .map(({ method, peakLoad, groups }) =>
        method.gathers ? step : Math.max(groups, roundUp(peakLoad * STEP ** step))
      )
      .join()
  const steps = Array.from({ length: end - start }, (_, i) => start + 1 + i).filter(
    (step) => groupsAt(step) !== groupsAt(step - 1)
  )
  const setUp = SET_UP_OPERATIONS * sumBy(tiers, (tier) => MOST_GROUPS * disksOf(tier) + tier.items.byHeat.length)
  if (steps.length * (operations + setUp) <= SCAN_OPERATIONS) {
    for (const step of steps) {
      const tried = attempt(step)
      if (tried && p99Of(tried) <= target) return tried
    }
    return first
  }

  let [missing, slowest] = [start, p99Of(first)]
  for (const probe of PROBES) {
    let meeting = start + Math.ceil((end - start) * probe)
    let best = attempt(meeting)
    if (!best) break
    if (p99Of(best) > target) {
      // Half-way, a p99 that has not moved is not made of queueing.
      if (probe >= 1 / 2 && p99Of(best) > 0.98 * p99Of(first) && p99Of(best) >= slowest) break
      ;[missing, slowest] = [meeting, p99Of(best)]
      continue
    }
    while (meeting - missing > 1) {
      const middle = (missing + meeting) >> 1
      const tried = attempt(middle)
      if (tried && p99Of(tried) <= target) [meeting, best] = [middle, tried]
      else missing = middle
    }
    return best
  }
  return first
}
