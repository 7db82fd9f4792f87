import { formatCount, formatMoney, formatNumber, formatPercent, formatWatts, plural } from '@shared/quantities/format'
import { PLATFORMS } from '@shared/project/platform'
import { canRest } from '@shared/project/platform-abilities'
import type { Project } from '@shared/project/project'
import type { SearchResult } from '@shared/results/explore'
import type { TargetCheck } from '@shared/results/figures'
import type { ScenarioResult } from '@shared/results/plan'
import { describeCheck, isFloor } from '@shared/results/targets'
import { listText } from '@shared/wording/phrases'
import { sentences, type Note } from '@shared/wording/sentences'
import { isExcerpted } from '../workload/excerpt'
import { designName } from '../explanation/design-name'
import { targetName } from '../explanation/verdict'

/** The room left to a target, as a ratio; a nine counts as a doubling. */
function room({ target, limit, actual }: TargetCheck): number {
  if (actual === null || target === 'survive') return Infinity
  return target === 'minNines' ? 2 ** (actual - limit) : isFloor(target) ? actual / limit : limit / actual
}

function saving({ energy, averageWatts, totalCost, platform }: ScenarioResult, currency: string): Note {
  if (!canRest(platform)) return null
  const watts = energy.alwaysOn.averageWatts - averageWatts
  if (watts <= 1e-3 * averageWatts)
    return 'Its disks stay on, so it saves nothing against an always-on array: no policy that rests them was cheaper within the targets.'
  const money = energy.alwaysOn.totalCost - totalCost
  return `Against the same array always on, it saves ${formatWatts(watts)} (${formatPercent(watts / energy.alwaysOn.averageWatts)} of disk power)${money > 0 ? ` and ${formatMoney(money, currency)} over the service life` : ''}.`
}

function relaxation(check: TargetCheck, currency: string): string {
  const { limit, actual } = describeCheck(check, currency)
  if (check.target === 'survive') return `the survival target (${limit})`
  if (check.actual === null) return `the ${targetName(check)} target, since the design is overloaded`
  const by =
    check.target === 'minNines'
      ? `${formatNumber(check.limit - check.actual, 2)} nines`
      : formatPercent(Math.abs(check.actual / check.limit - 1))
  return `the ${targetName(check)} target from ${limit} to ${actual}${Number.isFinite(check.actual / check.limit) ? ` (by ${by})` : ''}`
}

function aboutPlatforms(
  project: Project,
  { platforms, onGenericGroups }: Omit<SearchResult, 'explanation'>,
  best: ScenarioResult
): Note[] {
  const { currency } = project.site
  const others = platforms
    .filter(({ platform }) => platform !== best.platform)
    .map(
      ({ platform, design }) =>
        `${PLATFORMS[platform]} ${design ? `costs ${formatPercent(design.figures.totalCost / best.totalCost - 1 || 0)} more` : 'has no design that meets the targets'}`
    )
  const saved = onGenericGroups ? best.totalCost - onGenericGroups.figures.totalCost : 0
  return [
    others.length > 0 && `Against ${PLATFORMS[best.platform]}, ${listText(others)}.`,
    onGenericGroups &&
      saved > 0 &&
      `On generic groups, ${designName(onGenericGroups.scenario, project.drives)} would cost ${formatMoney(saved, currency)} (${formatPercent(saved / best.totalCost)}) less. That takes software of your own, which codes each group, keeps a map of where each file lies, and leaves resting disks alone.`
  ]
}

/** Why the winner won, what binds it and what it saves; or what to relax. */
export function explainSearch(
  project: Project,
  search: Omit<SearchResult, 'explanation'>,
  exhaustive: boolean
): string[] {
  const { currency } = project.site
  const { best, nearest, relax, runnersUp, evaluated, confirmed, complete } = search
  const incomplete =
    !complete &&
    `The search stopped after ${plural(confirmed, 'simulation')}, with designs left that the estimates could not rule out. A cheaper design may exist; an exhaustive search tries them all.`
  if (!best)
    return sentences(
      `None of the ${formatCount(evaluated)} designs meets every target.`,
      nearest &&
        `The nearest is ${nearest.result.design}: ${plural(nearest.result.disks.total, 'disk')} for ${formatMoney(nearest.result.totalCost, currency)}.`,
      relax.length > 0 && `To accept it, relax ${listText(relax.map((check) => relaxation(check, currency)))}.`,
      incomplete
    )
  const { result } = best
  const [next] = runnersUp
  const [tightest] = [...result.targets].sort((a, b) => room(a) - room(b))
  const check = tightest && describeCheck(tightest, currency)
  return sentences(
    `The cheapest of ${formatCount(evaluated)} designs${result.targets.length > 0 ? ' to meet every target' : ''} is ${result.design}: ${plural(result.disks.total, 'disk')} on day one, and ${formatMoney(result.totalCost, currency)} over the service life.`,
    `It wins on total cost, at ${formatMoney(result.costPerTbMonth, currency)} a usable TB-month, of which ${formatPercent(result.cost.parts.disks / result.totalCost || 0)} is disks and ${formatPercent(result.cost.parts.energy / result.totalCost || 0)} energy.`,
    next &&
      `The next best confirmed with another drive or layout is ${designName(next.scenario, project.drives)}, at ${formatPercent(Math.max(0, next.figures.totalCost / result.totalCost - 1) || 0)} more.`,
    `Its size is set by ${result.sizedBy}${check && room(tightest) < Infinity ? `, and its tightest target is ${targetName(tightest)}: ${check.actual} against ${check.limit}` : ''}.`,
    saving(result, currency),
    result.polls?.summary,
    ...aboutPlatforms(project, search, result),
    !exhaustive &&
      isExcerpted(project) &&
      'The trace is long, so a rival was replayed whole only if it was cheaper on an excerpt. An exhaustive search replays each whole, and may find one that is slightly cheaper.',
    result.recorded?.cacheAnswered && result.recorded.summary,
    project.targets.minNines === null &&
      'No durability target is set, so the search has bought as little redundancy as it could. Set one before you rely on this.',
    result.cost.billOfMaterials.some((line) => line.placeholder) &&
      'The ranking rests on placeholder prices. Enter your own quotes before you buy.',
    incomplete
  )
}
