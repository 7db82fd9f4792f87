import { breakEvenSeconds } from '@shared/drives/drive-facts'
import {
  formatBytes,
  formatMoney,
  formatNines,
  formatNumber,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { roundUp } from '@shared/basics/maths'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { Scenario } from '@shared/project/scenario'
import { LIMITS, type Figures, type TargetCheck } from '@shared/results/figures'
import type { Loss } from '@shared/results/reliability'
import { describeCheck } from '@shared/results/targets'
import { lifeCost } from '../cost/cost'
import { reliabilityFigures } from '../reliability/assess'
import type { Tier } from '../array/design'
import { costTiers, reliabilityInput, type Evaluation } from '../planning/figures'
import { listOf } from './findings'

/** A target's name in the middle of a sentence. */
export const targetName = (check: TargetCheck): string =>
  describeCheck(check, '').label.toLowerCase().replace('ratings last', 'wear')

export function sizedBy({ groups, needed, limitedBy, role }: Tier, { minGroups }: Scenario): string {
  if (groups <= Math.max(1, roundUp(needed))) return LIMITS[limitedBy]
  return role === 'main' && groups <= minGroups
    ? 'your minimum number of groups'
    : 'the room that the placement leaves unused'
}

export function verdict(
  { project: { site, workload }, design, scenario }: Evaluation,
  figures: Figures,
  lossModel: Loss['model']
): string {
  const { disks, targets, averageWatts, p99ResponseSeconds, nines, totalCost } = figures
  if (figures.overloaded)
    return `This design is overloaded: some of its ${plural(disks.total, 'disk')} get more work than they have time for.`
  const missed = targets.filter((check) => !check.met)
  const outcome =
    missed.length > 0
      ? `; it misses the ${listOf(missed.map(targetName))} target${missed.length > 1 ? 's' : ''}`
      : targets.length > 0
        ? '; it meets every target'
        : ''
  const facts = [
    `${formatWatts(averageWatts)} for the disks`,
    ...(p99ResponseSeconds === null ? [] : [`a p99 of ${formatSeconds(p99ResponseSeconds)}`]),
    `${formatNines(nines)} (${LOSS_MODELS[lossModel]})`,
    `${formatMoney(totalCost, site.currency)} over ${formatNumber(site.serviceYears)} year${site.serviceYears === 1 ? '' : 's'}`
  ]
  return `${formatBytes(workload.storedBytes)} needs ${plural(disks.total, 'disk')}, set by ${sizedBy(design.tiers[0], scenario)}, with ${listOf(facts)}${outcome}.`
}

/** Energy, and wear at the price of a new disk: every failure, under warranty or not, and every cycle rating used up. */
function runningCosts(evaluation: Evaluation): { energy: number; wear: number } {
  const tiers = costTiers(evaluation, reliabilityFigures(reliabilityInput(evaluation)))
  const { parts } = lifeCost(
    tiers.map((tier) => ({ ...tier, drive: { ...tier.drive, warrantyYears: 0 } })),
    evaluation.project
  )
  return { energy: parts.energy, wear: parts.replacements }
}

/** A run shorter than this many break-even times is mostly its own start. */
const LEAST_BREAK_EVENS = 20

/** `resting` is the scenario itself, or the same with a break-even timeout if it is always on. */
export function spinDownVerdict(resting: Evaluation, awake: Evaluation, isOwnPolicy: boolean): string {
  const { project, design, measurement } = resting
  const breakEven = breakEvenSeconds(design.tiers[0].drive)
  if (breakEven === null) return 'Spinning down does not apply: this drive saves nothing in standby.'
  const { kind, trace } = project.workload
  const seconds = kind === 'trace' ? trace?.summary.durationSeconds : project.workload.described.durationSeconds
  if ((seconds ?? Infinity) < LEAST_BREAK_EVENS * breakEven)
    return `Whether spinning down pays cannot be told from ${formatSeconds(seconds ?? null)} of requests: the break-even time is ${formatSeconds(breakEven)}.`
  const [rest, on] = [runningCosts(resting), runningCosts(awake)]
  const [saved, worn] = [on.energy - rest.energy, Math.max(0, rest.wear - on.wear)]
  const money = (amount: number) => formatMoney(Math.abs(amount), project.site.currency)
  const stops = measurement.tiers[0].asleep.some((share) => share > 1e-6)
  const subject = !isOwnPolicy
    ? 'a break-even timeout'
    : stops
      ? 'this policy'
      : 'this policy, which never stops a spindle,'
  if (Math.abs(saved) < 1e-3 * on.energy && worn < 1e-3 * on.energy)
    return `Spinning down makes no difference: the disks are almost never idle for long enough${isOwnPolicy ? '' : ', even with a break-even timeout'}.`
  const [before, after] = [awake, resting].map((each) =>
    each.measurement.overloaded ? null : each.measurement.responses.quantile(0.99)
  )
  const latency =
    before && after && after > 1.2 * before
      ? `, and p99 rises from ${formatSeconds(before)} to ${formatSeconds(after)}`
      : ''
  const pays = saved > worn ? (isOwnPolicy ? 'pays' : 'would pay') : isOwnPolicy ? 'does not pay' : 'would not pay'
  const energy = saved >= 0 ? `saves ${money(saved)} of energy` : `uses ${money(saved)} more energy`
  return `${stops || !isOwnPolicy ? 'Spinning down' : 'Resting the disks'} ${pays}: over the service life ${subject} ${energy} and adds an estimated ${money(worn)} of wear${latency}.`
}
