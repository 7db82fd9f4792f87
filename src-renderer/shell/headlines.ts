import {
  formatCount,
  formatMoney,
  formatNines,
  formatQuantity,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { LOSS_MODELS } from '@shared/project/reliability'
import { DOMAINS, type Domain, type Site } from '@shared/project/site'
import type { TargetCheck } from '@shared/results/figures'
import type { Headline, ScenarioResult } from '@shared/results/plan'
import { describeCheck, type TargetId } from '@shared/results/targets'

interface HeadlineFigure {
  label: string
  value: (result: ScenarioResult, site: Site) => string
  /** The line under the figure while it has no target. */
  note: (result: ScenarioResult, site: Site) => string
  /** The targets that it is marked against, and the line for each. */
  targets: Partial<Record<TargetId, (check: TargetCheck, result: ScenarioResult, site: Site) => string>>
}

const years = (value: number | null) => formatQuantity(value, 'years')
const lossModel = ({ reliability }: ScenarioResult) => LOSS_MODELS[reliability.loss.model]
const prices = ({ cost }: ScenarioResult) =>
  cost.billOfMaterials.some(({ placeholder }) => placeholder) ? ', placeholder prices' : ''

export const HEADLINE_FIGURES: Record<Headline, HeadlineFigure> = {
  disks: {
    label: 'Disks',
    value: ({ disks }) => formatCount(disks.total),
    note: ({ sizedBy }) => `set by ${sizedBy}`,
    targets: { maxRacks: ({ limit }, { racks }) => `${plural(racks, 'rack')} at the end, limit ${formatCount(limit)}` }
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
    label: 'Durability',
    value: ({ nines }) => formatNines(nines),
    note: (result) => `${result.reliability.worstYear === null ? 'mean' : 'worst'} year, ${lossModel(result)}`,
    targets: {
      survive: ({ of, met }) => `${met ? 'survives' : 'loses data with'} ${DOMAINS[of as Domain]}`,
      minNines: (check, result) =>
        check.of
          ? `${describeCheck(check, '').actual}, at least ${check.limit}`
          : `at least ${check.limit}, ${lossModel(result)}`,
      minWearYears: ({ actual, limit, met }, result) =>
        met ? `ratings last, ${lossModel(result)}` : `ratings last ${years(actual)}, not ${years(limit)}`
    }
  },
  cost: {
    label: 'Total cost',
    value: ({ totalCost }, { currency }) => formatMoney(totalCost, currency),
    note: (result, { serviceYears }) => `over ${years(serviceYears)}${prices(result)}`,
    targets: { maxCost: ({ limit }, _result, { currency }) => `budget ${formatMoney(limit, currency)}` }
  }
}

/** A figure as the strip shows it. Of its targets, one that is missed comes first. */
export function headlineText(id: Headline, result: ScenarioResult, site: Site) {
  const { value, note, targets } = HEADLINE_FIGURES[id]
  const checks = result.targets.filter(({ target }) => target in targets)
  const check = checks.find(({ met }) => !met) ?? checks.at(0)
  const line = check && targets[check.target]?.(check, result, site)
  if (id === 'response' && result.overloaded)
    return { value: value(result, site), note: note(result, site), met: false }
  return { value: value(result, site), note: line ?? note(result, site), met: check?.met }
}
