import { sumBy } from '../basics/maths'
import { PLATFORMS } from '../project/platform'
import type { Project } from '../project/project'
import { LOSS_MODELS } from '../project/reliability'
import { DOMAINS } from '../project/site'
import { formatBytes, formatMoney, formatOdds, formatSeconds, formatYears, plural } from '../quantities/format'
import type { BillLine, Cost } from '../results/cost'
import type { TargetCheck } from '../results/figures'
import type { ScenarioResult } from '../results/plan'
import { describeCheck } from '../results/targets'
import { hasPlaceholderPrices, lastsText, lengthText } from './order'
import { survivalOf } from './risk'
import { dayOneCost } from './tables'
import { tierLayout } from './tiers'
import { lossOdds, purchaseText } from './verdict'

/** One answer for whoever signs. */
export interface Answer {
  label: string
  value: string
  note: string
  /** It rests on placeholder prices. */
  placeholder?: boolean
  /** It is bad news. */
  alarming?: boolean
}

export function nextOrder({ firstOrder, cost }: ScenarioResult, { site }: Pick<Project, 'site'>): Answer {
  const label = 'Order again by'
  const none = { label: 'Next order', value: 'None needed' }
  if (!firstOrder)
    return cost.fillsOn
      ? { label: 'Full on', value: cost.fillsOn, note: 'Order again in time for that day.' }
      : { ...none, note: 'At the growth given, it does not run out.' }
  const { lastsYears, nextOrderBy, nextOrderDue } = firstOrder
  if (lastsYears === null || nextOrderBy === null) return { ...none, note: lastsText(firstOrder) }
  if (lastsYears >= site.serviceYears)
    return { ...none, note: `It lasts ${lengthText(lastsYears)}, which covers the service life.` }
  const note = `${lastsText(firstOrder)} Delivery takes ${formatSeconds(site.leadSeconds)}.`
  return nextOrderDue
    ? { label: 'Next order', value: 'Already due', note, alarming: true }
    : { label, value: nextOrderBy, note }
}

export function survivalAnswer(result: ScenarioResult): Answer {
  const domains = survivalOf(result).filter(({ domain }) => domain !== 'rack')
  const named = (some: typeof domains) => some.map(({ domain }) => DOMAINS[domain]).join(' or ')
  const [kept, lost] = [true, false].map((outcome) => domains.filter(({ survives }) => survives === outcome))
  if (lost.length === 0)
    return { label: `If ${named(kept)} is lost`, value: 'Data survives', note: 'Any one can be lost.' }
  const movable = result.cost.hosts === 0 && lost.some(({ domain }) => domain === 'host')
  const notes = [
    movable && 'A failed host’s disks may be saved by moving them.',
    kept.length > 0 && `It survives losing ${named(kept)}.`
  ]
  return {
    label: `If ${named(lost)} is lost`,
    value: 'Data is lost',
    note: notes.filter(Boolean).join(' ') || 'One holds more than the redundancy covers.',
    alarming: true
  }
}

function risk(result: ScenarioResult): Answer {
  return {
    label: 'Chance a year of losing data',
    value: lossOdds(result),
    note: 'From failing disks alone, in the worst year.'
  }
}

/** What it costs now and in all, when to order again, what it holds, and how safe it is. */
export function answersOf(result: ScenarioResult, project: Project): Answer[] {
  const { currency, serviceYears } = project.site
  const placeholder = hasPlaceholderPrices(result)
  return [
    {
      label: 'To pay now',
      value: formatMoney(dayOneCost(result.cost), currency),
      note: `For ${purchaseText(result)}.`,
      placeholder
    },
    {
      label: `In all, over ${formatYears(serviceYears)}`,
      value: formatMoney(result.totalCost, currency),
      note: 'With running costs and any later orders.',
      placeholder
    },
    nextOrder(result, project),
    {
      label: 'Room for',
      value: formatBytes(result.usableBytes),
      note: `There is ${formatBytes(project.workload.storedBytes)} of data today.`
    },
    risk(result),
    survivalAnswer(result)
  ]
}

/** A check without nines or percentiles. */
export function plainCheck(check: TargetCheck, currency: string): ReturnType<typeof describeCheck> {
  const described = describeCheck(check, currency)
  if (check.target === 'maxP99Seconds') return { ...described, label: 'Response time of 99 requests in 100' }
  if (check.target === 'minWearYears') return { ...described, label: 'Time within the disks’ wear ratings' }
  if (check.target !== 'minNines') return described
  const odds = (nines: number | null) => formatOdds(nines === null ? 0 : 10 ** -nines)
  const what = check.of === 'group' || check.of === 'stripe' ? `a ${check.of}` : 'data'
  return {
    label: `Chance a year of losing ${what}${check.of === 'all' ? ', with hosts, enclosures and racks' : ' to failing disks'}`,
    limit: odds(check.limit).replace(/^(?=\d)/, 'at most '),
    actual: odds(check.actual)
  }
}

/** The bill with each drive once: its spares and its cache disks are counted in its line. */
export function orderLines({ billOfMaterials }: Cost): (BillLine & { spares: number })[] {
  const nameOf = ({ item }: BillLine) => item.replace(/, (spare|cache)$/, '')
  const isLike = (a: BillLine) => (b: BillLine) => nameOf(a) === nameOf(b) && a.unitPrice === b.unitPrice
  return billOfMaterials
    .filter((line, index) => billOfMaterials.findIndex(isLike(line)) === index)
    .map((line) => {
      const like = billOfMaterials.filter(isLike(line))
      const spares = sumBy(like, ({ item, quantity }) => (item.endsWith(', spare') ? quantity : 0))
      return { ...line, item: nameOf(line), quantity: sumBy(like, ({ quantity }) => quantity), spares }
    })
}

/** How the disks are arranged, without the drive: "OpenZFS RAIDZ2 of 10, in 12 vdevs". */
export function arrangementText({ platform, tiers }: ScenarioResult): string {
  const built = tiers
    .filter(({ role }) => role !== 'cache')
    .map(
      (tier) =>
        `${tier.role === 'hot' ? 'a hot tier of ' : ''}${tierLayout(tier)}, in ${plural(tier.groups, tier.groupName)}`
    )
    .join('; and ')
  return platform === 'generic' || built.includes(PLATFORMS[platform]) ? built : `${PLATFORMS[platform]} ${built}`
}

/** Which figures come from a simulation, and which from a formula. */
export function basisText({ basis, reliability: { loss } }: ScenarioResult): string {
  const service = `Response times and disk power are ${basis === 'simulation' ? 'simulated' : 'estimated'}.`
  return loss.model === 'monte-carlo'
    ? `${service} Risk is from a Monte Carlo run. Capacity and cost are calculated.`
    : `${service} Capacity, cost and risk are calculated, the risk by the ${LOSS_MODELS[loss.model]} model.`
}
