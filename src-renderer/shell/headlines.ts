import {
  formatCount,
  formatMoney,
  formatNines,
  formatQuantity,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { DOMAINS, type Domain, type Site } from '@shared/project/site'
import type { TargetCheck } from '@shared/results/figures'
import type { Headline, ScenarioResult } from '@shared/results/plan'
import { describeCheck, type TargetId } from '@shared/results/targets'
import { hasPlaceholderPrices } from '@shared/wording/order'
import { dayOneCost } from '@shared/wording/tables'
import { lossOdds } from '@shared/wording/verdict'
import { nextOrder } from '@shared/wording/signing'

interface HeadlineFigure {
  label: string
  value: (result: ScenarioResult, site: Site) => string
  /** Smaller, after the figure. */
  aside?: (result: ScenarioResult, site: Site) => string
  /** The line under the figure while it has no target. */
  note: (result: ScenarioResult, site: Site) => string
  /** The targets that it is marked against, and the line for each. */
  targets: Partial<Record<TargetId, (check: TargetCheck, result: ScenarioResult, site: Site) => string>>
}

const years = (value: number | null) => formatQuantity(value, 'years')
const prices = (result: ScenarioResult) => (hasPlaceholderPrices(result) ? ', placeholder prices' : '')

function orderNote(result: ScenarioResult, site: Site): string {
  if (!result.firstOrder) return `set by ${result.sizedBy}`
  const { value } = nextOrder(result, { site })
  return `next order${value === result.firstOrder.nextOrderBy ? ' by' : ':'} ${value.toLowerCase()}`
}

export const HEADLINE_FIGURES: Record<Headline, HeadlineFigure> = {
  disks: {
    label: 'First order',
    value: ({ disks }) => formatCount(disks.total),
    aside: ({ disks, cost }, { currency }) =>
      `disk${disks.total === 1 ? '' : 's'}, ${formatMoney(dayOneCost(cost), currency)} now`,
    note: orderNote,
    targets: {
      maxRacks: ({ limit, met }, result, site) =>
        met
          ? `racks fit; ${orderNote(result, site)}`
          : `${plural(result.racks, 'rack')} at the end, limit ${formatCount(limit)}`
    }
  },
  power: {
    label: 'Disk power',
    value: ({ averageWatts }) => formatWatts(averageWatts),
    note: ({ cost }) => `${formatWatts(cost.siteWatts)} for the site`,
    targets: { maxSiteWatts: ({ actual, limit }) => `site ${formatWatts(actual)}, limit ${formatWatts(limit)}` }
  },
  response: {
    label: 'p99 response',
    value: ({ overloaded, p99ResponseSeconds }) => (overloaded ? 'Overloaded' : formatSeconds(p99ResponseSeconds)),
    note: ({ overloaded, meanResponseSeconds: mean }) =>
      overloaded ? 'queues grow without end' : mean === null ? 'no requests' : `mean ${formatSeconds(mean)}`,
    targets: {
      maxP99Seconds: (check) =>
        `${check.of ? `${describeCheck(check, '').actual}, ` : ''}limit ${formatSeconds(check.limit)}`
    }
  },
  nines: {
    label: 'Chance of loss',
    value: lossOdds,
    aside: () => 'a year',
    note: ({ nines, reliability }) =>
      `${formatNines(nines)} in the ${reliability.worstYear === null ? 'mean' : 'worst'} year`,
    targets: {
      survive: ({ of, met }) => `${met ? 'survives' : 'loses data with'} ${DOMAINS[of as Domain]}`,
      minNines: (check) => `${describeCheck(check, '').actual}, at least ${check.limit}`,
      minWearYears: ({ actual, limit, met }, result) =>
        met ? `${formatNines(result.nines)}, and ratings last` : `ratings last ${years(actual)}, not ${years(limit)}`
    }
  },
  cost: {
    label: 'Total cost',
    value: ({ totalCost }, { currency }) => formatMoney(totalCost, currency),
    note: (result, { serviceYears }) => `over ${years(serviceYears)}${prices(result)}`,
    targets: { maxCost: ({ limit }, result, { currency }) => `budget ${formatMoney(limit, currency)}${prices(result)}` }
  }
}

/** A figure as the strip shows it. Of its targets, one that is missed comes first. */
export function headlineText(id: Headline, result: ScenarioResult, site: Site) {
  const { value, aside, note, targets } = HEADLINE_FIGURES[id]
  const figure = { value: value(result, site), aside: aside?.(result, site) }
  const checks = result.targets.filter(({ target }) => target in targets)
  const check = checks.find(({ met }) => !met) ?? checks.at(0)
  const line = check && targets[check.target]?.(check, result, site)
  if (id === 'response' && result.overloaded) return { ...figure, note: note(result, site), met: false }
  return { ...figure, note: line ?? note(result, site), met: check?.met }
}
