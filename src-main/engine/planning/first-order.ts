import { nullIfRefused } from '@shared/basics/errors'
import { lastThatHolds, sumBy } from '@shared/basics/maths'
import { YEAR } from '@shared/quantities/units'
import type { Cost } from '@shared/results/cost'
import type { Figures, Limit } from '@shared/results/figures'
import type { FirstOrder } from '@shared/results/order'
import { dateAfter, growthAt, grows, yearsToGrow } from '@shared/workload/growth'
import { wastesRoom, type Tier } from '../array/design'
import { NETWORK_LOAD_LIMIT } from '../array/kit'
import { totalBytes } from '../workload/demand'
import { workloadModel } from '../workload/workload-model'
import { asGiven, workloadAfter } from './ahead'
import { designClasses } from './design'
import { estimateDesign } from './evaluate'
import type { Evaluation } from './figures'
import { p99Of } from './size-for-targets'

/** When the workload reaches a multiple of the one that the array is sized for; null if not within a century. */
function yearsUntil({ project }: Evaluation, multiple: number): number | null {
  const { workload, site } = asGiven(project)
  const years = yearsToGrow(workload, multiple * growthAt(workload, site.buyAheadYears))
  // The array was sized to last that long, so anything less is rounding.
  return years === null ? null : Math.max(years, multiple > 1 - 1e-6 ? site.buyAheadYears : 0)
}

const dateOf = ({ project }: Evaluation, years: number | null): string | null =>
  years === null ? null : dateAfter(project.startDate, years)

/** How many times its workload a tier can take before each limit. */
function headroomOf(tier: Tier, { scenario }: Evaluation): [Limit, number][] {
  const { asks, groups, demand, usableGroupBytes } = tier
  const room = wastesRoom(tier, scenario) ? 1 : (groups * usableGroupBytes) / totalBytes(demand)
  return (Object.keys(asks) as Limit[]).map((limit) => [
    limit,
    limit === 'capacity' ? room : groups / (asks[limit] ?? 0)
  ])
}

const holding = ({ design }: Evaluation) => design.tiers.filter(({ role }) => role !== 'cache')

/** When the first tier that holds data runs out of room; null if that is never, or not within a century. */
export function fillDate(own: Evaluation): string | null {
  const rooms = holding(own).flatMap((tier) => headroomOf(tier, own).filter(([limit]) => limit === 'capacity'))
  return dateOf(own, yearsUntil(own, Math.min(...rooms.map(([, room]) => room))))
}

/**
 * The multiple of its workload at which the same array comes to miss the p99 target, if that is below `most`. Estimates
 * give the change from the p99 that was measured.
 */
function headroomForP99(own: Evaluation, most: number): number {
  const { project, scenario, design } = own
  const target = project.targets.maxP99Seconds ?? Infinity
  const measured = p99Of(own)
  if (target === Infinity || !(measured > 0 && measured <= target && most > 1)) return Infinity
  const [{ groups, geometry }] = design.tiers
  const same = { ...scenario, minGroups: groups, platform: geometry.build.settings }
  function estimated(multiple: number): number {
    const workload = workloadAfter(asGiven(project).workload, yearsUntil(own, multiple) ?? 0)
    const grown = { ...project, workload }
    const model = workloadModel(grown)
    const at = () => p99Of(estimateDesign(grown, same, model, designClasses(grown, same, model, design.tightening)))
    return nullIfRefused(at) ?? Infinity
  }
  const allowed = (estimated(1) * target) / measured
  const holds = (multiple: number) => estimated(multiple) <= allowed
  const end = Math.max(
    1,
    0.999 *
      Math.min(
        most,
        growthAt(asGiven(project).workload, 99) / growthAt(asGiven(project).workload, project.site.buyAheadYears)
      )
  )
  return holds(end) ? Infinity : lastThatHolds(1, end, 8, holds)
}

export function firstOrderOf(own: Evaluation, figures: Figures, cost: Cost): FirstOrder {
  const { project } = own
  const limits = holding(own).flatMap((tier) => headroomOf(tier, own))
  if (cost.networkShare !== null) limits.push(['network', NETWORK_LOAD_LIMIT / cost.networkShare])
  const nearest = () => limits.reduce((first, each) => (each[1] < first[1] ? each : first))
  if (grows(project.workload)) limits.push(['latency', headroomForP99(own, nearest()[1])])
  const [limit, multiple] = figures.overloaded ? (['load', 0] as const) : nearest()
  const lastsYears = yearsUntil(own, multiple)
  const toOrder = lastsYears === null ? null : lastsYears - project.site.leadSeconds / YEAR
  const nextOrderBy = dateOf(own, toOrder)
  return {
    disks: figures.disks.total,
    cost: sumBy(cost.billOfMaterials, ({ quantity, unitPrice }) => quantity * unitPrice),
    lastsYears,
    limitedBy: lastsYears === null ? null : limit,
    lastsUntil: dateOf(own, lastsYears),
    nextOrderBy,
    nextOrderDue: nextOrderBy !== null && nextOrderBy <= project.startDate,
    sizedForBytes: project.workload.storedBytes
  }
}
