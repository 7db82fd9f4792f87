import { lastWhere } from '@shared/basics/maths'
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { monitoringAdvice } from '@shared/drives/timers'
import { PLATFORMS } from '@shared/project/platform'
import { canRest } from '@shared/project/platform-abilities'
import { formatMoney, formatNumber, formatSeconds } from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'
import type { ScenarioResult } from '@shared/results/plan'
import { designClasses } from '../planning/design'
import { estimateDesign } from '../planning/evaluate'
import { lifeCostOf, type Evaluation } from '../planning/figures'
import { policyFor } from '../power/registry'
import type { WorkloadModel } from '../workload/workload-model'

/** A run shorter than this many break-even times is mostly its own start. */
const LEAST_BREAK_EVENS = 20

/** `resting` is the scenario itself, or the same with a break-even timeout if it is always on. */
export function spinDownVerdict(resting: Evaluation, awake: Evaluation, isOwnPolicy: boolean): string {
  const { project, scenario, design, measurement } = resting
  const breakEven = breakEvenSeconds(design.tiers[0].drive)
  if (breakEven === null) return 'Spinning down does not apply: this drive saves nothing in standby.'
  if (resting === awake && !canRest(scenario.platform.kind))
    return `Spinning down does not apply: ${PLATFORMS[scenario.platform.kind]} never leaves its disks idle for long.`
  const { kind, trace } = project.workload
  const seconds = kind === 'trace' ? trace?.summary.durationSeconds : project.workload.described.durationSeconds
  if ((seconds ?? Infinity) < LEAST_BREAK_EVENS * breakEven)
    return `Whether spinning down pays cannot be told from ${formatSeconds(seconds ?? null)} of requests: the break-even time is ${formatSeconds(breakEven)}.`
  const [rest, on] = [lifeCostOf(resting), lifeCostOf(awake)]
  const [saved, gained] = [on.parts.energy - rest.parts.energy, on.totalCost - rest.totalCost]
  const worn = saved - gained
  const money = (amount: number) => formatMoney(Math.abs(amount), project.site.currency)
  const stops = measurement.tiers[0].asleep.some((share) => share > 1e-6)
  const subject = !isOwnPolicy
    ? 'a break-even timeout'
    : stops
      ? 'this policy'
      : 'this policy, which never stops a spindle,'
  if (Math.abs(saved) + Math.abs(worn) < 1e-3 * on.parts.energy)
    return `Spinning down makes no difference: the disks are almost never idle for long enough${isOwnPolicy ? '' : ', even with a break-even timeout'}.`
  const [before, after] = [awake, resting].map((each) =>
    each.measurement.overloaded ? null : each.measurement.responses.quantile(0.99)
  )
  const latency =
    before && after && after > 1.2 * before
      ? ` The p99 rises from ${formatSeconds(before)} to ${formatSeconds(after)}.`
      : ''
  const pays = gained > 0 ? (isOwnPolicy ? 'pays' : 'would pay') : isOwnPolicy ? 'does not pay' : 'would not pay'
  const energy = saved >= 0 ? `saves ${money(saved)} of energy` : `uses ${money(saved)} more energy`
  const wear =
    Math.abs(worn) < 0.5
      ? ''
      : ` and ${worn > 0 ? 'adds' : 'saves'} an estimated ${money(worn)} of replacements and spares`
  return `${stops || !isOwnPolicy ? 'Spinning down' : 'Resting the disks'} ${pays}: over the service life ${subject} ${energy}${wear}, so it costs ${money(gained)} ${gained > 0 ? 'less' : 'more'} than always on.${latency}`
}

const MOST_POLLS = 1440

/** The polls a day at which always on first costs no more. Estimates give the change that polls make to the result's own saving. */
function pollsTolerated(own: Evaluation, awake: Evaluation, model: WorkloadModel): number {
  const { project, scenario } = own
  const design = designClasses(project, scenario, model, own.design.tightening)
  const estimated = (change: Partial<typeof scenario.power>) =>
    lifeCostOf(estimateDesign(project, { ...scenario, power: { ...scenario.power, ...change } }, model, design))
      .totalCost
  const ceiling = estimated({}) + lifeCostOf(awake).totalCost - lifeCostOf(own).totalCost
  const pays = (wakeUpsPerDay: number) => estimated({ wakeUpsPerDay }) < ceiling
  // Once polls come sooner than the shortest timer, no disk rests.
  const most = Math.min(MOST_POLLS, DAY / policyFor(design.tiers[0].drive, scenario.power).quietSeconds)
  if (!pays(0)) return 0
  let [low, high] = [0, Math.min(1, most)]
  while (pays(high)) {
    if (high === most) return most
    ;[low, high] = [high, Math.min(most, 1.5 * high)]
  }
  return lastWhere(low, high, 6, pays)
}

/** Null for disks that are always on. */
export function pollsOf(own: Evaluation, awake: Evaluation, model: WorkloadModel): ScenarioResult['polls'] {
  if (own === awake) return null
  const exact = pollsTolerated(own, awake, model)
  const toleratedPerDay = exact < 10 ? Math.floor(exact * 10) / 10 : Math.floor(exact)
  const { wakeUpsPerDay } = own.scenario.power
  const planned = wakeUpsPerDay === 0 ? 'This plan assumes none.' : `This plan assumes ${formatNumber(wakeUpsPerDay)}.`
  const summary =
    toleratedPerDay === 0
      ? 'Always on is as cheap even with no wake-ups from monitoring.'
      : `By estimate, it can stand ${formatNumber(toleratedPerDay)} wake-ups a day, or one every ${formatSeconds(DAY / toleratedPerDay)}, before always on wins. ${planned}`
  return { toleratedPerDay, summary, advice: monitoringAdvice(own.design.tiers[0].drive) }
}
