import { roundUp } from '@shared/basics/maths'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { Scenario } from '@shared/project/scenario'
import {
  formatBytes,
  formatMoney,
  formatNines,
  formatNumber,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { LIMITS, type Figures, type TargetCheck } from '@shared/results/figures'
import type { Loss } from '@shared/results/reliability'
import { describeCheck } from '@shared/results/targets'
import { wastesRoom, type Tier } from '../array/design'
import { asGiven } from '../planning/ahead'
import type { Evaluation } from '../planning/figures'
import { listOf } from './findings'

/** A target's name in the middle of a sentence. */
export const targetName = (check: TargetCheck): string =>
  describeCheck(check, '').label.toLowerCase().replace('ratings last', 'wear')

export function sizedBy(tier: Tier, scenario: Scenario): string {
  const { groups, needed, limitedBy, geometry, leastGroupsAt } = tier
  if (wastesRoom(tier, scenario)) return 'the room that the placement leaves unused'
  if (groups > leastGroupsAt(1)) return `your minimum number of ${geometry.groupName}s`
  if (groups > geometry.legalGroups(roundUp(needed))) return 'the hosts that it takes to survive losing one'
  if (groups > Math.max(1, roundUp(needed)) && groups === geometry.legalGroups(1))
    return scenario.platform.hosts === null ? 'the fewest hosts that the layout needs' : 'your minimum number of hosts'
  return LIMITS[limitedBy]
}

export function verdict({ project, design, scenario }: Evaluation, figures: Figures, lossModel: Loss['model']): string {
  const { site, workload } = project
  const today = asGiven(project).workload.storedBytes
  const ahead =
    workload.storedBytes > today ? `, growing to ${formatBytes(workload.storedBytes)} by the next order,` : ''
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
  return `${formatBytes(today)}${ahead} needs ${plural(disks.total, 'disk')}, set by ${sizedBy(design.tiers[0], scenario)}, with ${listOf(facts)}${outcome}.`
}
