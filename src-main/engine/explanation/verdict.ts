import { roundUp } from '@shared/basics/maths'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { Scenario } from '@shared/project/scenario'
import { formatOdds, plural } from '@shared/quantities/format'
import { LIMITS, type Figures, type TargetCheck } from '@shared/results/figures'
import type { Loss } from '@shared/results/reliability'
import { describeCheck } from '@shared/results/targets'
import { judgement } from '@shared/wording/verdict'
import { wastesRoom, type Tier } from '../array/design'
import type { Evaluation } from '../planning/figures'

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

/** A result's own summary, for readers of its JSON. */
export function verdict({ design, scenario }: Evaluation, figures: Figures, lossModel: Loss['model']): string {
  const weak = (['enclosure', 'host'] as const).filter((domain) => figures.survives?.[domain] === false)
  if (figures.overloaded) return judgement(figures, weak)
  return [
    `It needs ${plural(figures.disks.total, 'disk')}, set by ${sizedBy(design.tiers[0], scenario)}.`,
    `The chance a year that failing disks lose data is ${formatOdds(figures.annualLossProbability)} (${LOSS_MODELS[lossModel]}).`,
    judgement(figures, weak)
  ].join(' ')
}
