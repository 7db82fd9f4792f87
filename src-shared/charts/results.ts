import {
  formatBytes,
  formatCount,
  formatMoney,
  formatPercent,
  formatSeconds,
  formatWatts,
  plural
} from '../quantities/format'
import { poweredDisks, runOf } from '../results/per-disk'
import { LIMITS, type Limit } from '../results/figures'
import type { Cost } from '../results/cost'
import { POWER_STATES, widthOf, type ScenarioResult, type TierResult } from '../results/plan'
import { groupsHeading } from '../wording/tiers'
import { bars, categoryAxis, indexed, line } from './build'
import type { ChartSpec } from './spec'

export const COST_PARTS: Record<keyof Cost['parts'], string> = {
  disks: 'Disks',
  enclosures: 'Enclosures',
  servers: 'Servers',
  racks: 'Racks',
  energy: 'Energy',
  replacements: 'Replacements',
  support: 'Support',
  rent: 'Rack rent'
}
export const COST_PART_IDS = Object.keys(COST_PARTS) as (keyof Cost['parts'])[]

const LIMIT_LABELS: Record<Limit, string> = {
  network: 'Network',
  capacity: 'Capacity',
  load: 'Load limit',
  latency: 'Latency target',
  'workload-rating': 'Workload rating'
}

const yearAxis = (years: { year: number }[]) =>
  categoryAxis(
    'Year of service',
    years.map(({ year }) => String(year))
  )

export function energyByStateChart({ energy, averageWatts }: ScenarioResult): ChartSpec {
  const states = energy.states.filter(({ timeShare }) => timeShare > 0)
  const most = [...states].sort((a, b) => b.watts - a.watts).at(0)
  const share = (watts: number) => (averageWatts > 0 ? watts / averageWatts : 0)
  return {
    title: 'Time and energy by power state',
    caption: most
      ? `The state that takes most energy is ${POWER_STATES[most.state]}: ${formatPercent(share(most.watts))} of it, in ${formatPercent(most.timeShare)} of the time.`
      : 'No disk draws power.',
    x: categoryAxis('', ['Time', 'Energy']),
    y: { label: 'Share, over all disks', unit: 'fraction' },
    series: states.map(({ state, timeShare, watts }) =>
      bars(POWER_STATES[state], state, indexed([timeShare, share(watts)]))
    ),
    stacked: true,
    horizontal: true
  }
}

/** The design against the same number of disks, always on and with random placement; none if all are alike. */
export function powerSavingCharts({ energy, averageWatts }: ScenarioResult): ChartSpec[] {
  const { alwaysOn, randomPlacementWatts } = energy
  if (randomPlacementWatts === null && formatWatts(averageWatts) === formatWatts(alwaysOn.averageWatts)) return []
  const labels = ['This design', 'Always on', ...(randomPlacementWatts === null ? [] : ['Random placement'])]
  const points = indexed([averageWatts, alwaysOn.averageWatts, randomPlacementWatts])
  const chart: ChartSpec = {
    title: 'Disk power at an equal disk count',
    caption: `The disks draw ${formatWatts(averageWatts)}; always on, they would draw ${formatWatts(alwaysOn.averageWatts)}.`,
    x: categoryAxis('', labels),
    y: { label: 'Average disk power', unit: 'watts' },
    series: [
      bars(
        'Disk power',
        'muted',
        points.map((point) => (point.x ? point : { ...point, colour: 'primary' }))
      )
    ],
    horizontal: true
  }
  return [chart]
}

/** Few enough that each has its label, p99 among them. */
const PERCENTILES_DRAWN = [1, 10, 30, 50, 70, 90, 95, 99, 99.9, 99.99]

export const percentilesDrawn = ({ percentiles }: ScenarioResult): ScenarioResult['percentiles'] =>
  percentiles.filter(({ percentile }) => PERCENTILES_DRAWN.includes(percentile))

export function responseChart(result: ScenarioResult): ChartSpec {
  const { overloaded, p99ResponseSeconds } = result
  const percentiles = percentilesDrawn(result)
  const target = result.targets.find((check) => check.target === 'maxP99Seconds')
  const none = overloaded ? 'The array is overloaded, so its queues grow without end.' : 'There are no requests.'
  return {
    title: 'Response time by percentile',
    caption: percentiles.length ? `99 requests in 100 finish within ${formatSeconds(p99ResponseSeconds)}.` : none,
    x: categoryAxis(
      'Percentile',
      percentiles.map(({ percentile }) => `p${percentile}`)
    ),
    y: { label: 'Response time', unit: 'seconds', log: true },
    series: [line('Response time', 'primary', indexed(percentiles.map(({ seconds }) => seconds)))],
    rules: target && [{ axis: 'y', value: target.limit, label: `p99 target, ${formatSeconds(target.limit)}` }]
  }
}

export function limitsChart(tier: TierResult): ChartSpec {
  const limits = (Object.keys(LIMITS) as Limit[]).filter((limit) => tier.groupsFor[limit] !== null)
  const asked = tier.groupsFor[tier.limitedBy] ?? 0
  const more = tier.groups > asked ? `; the design has ${formatCount(tier.groups)}` : ''
  const points = indexed(limits.map((limit) => tier.groupsFor[limit]))
  return {
    title: `${groupsHeading(tier)} that each limit asks for${tier.role === 'main' ? '' : `, ${tier.role} tier`}`,
    caption: `The largest need is ${plural(asked, tier.groupName)}, set by ${LIMITS[tier.limitedBy]}${more}.`,
    x: categoryAxis(
      '',
      limits.map((limit) => LIMIT_LABELS[limit])
    ),
    y: { label: `${groupsHeading(tier)} of ${plural(widthOf(tier), 'disk')}`, unit: 'count' },
    series: [
      bars(
        groupsHeading(tier),
        'muted',
        points.map((point) => (limits[point.x] === tier.limitedBy ? { ...point, colour: 'primary' } : point))
      )
    ],
    horizontal: true
  }
}

export function growthChart({ cost }: ScenarioResult): ChartSpec {
  const last = cost.years.at(-1)
  const fills = cost.fillsOn ? ` The first order fills on ${cost.fillsOn}.` : ''
  return {
    title: 'Data and capacity by year',
    caption: `Data stored in the last year: ${formatBytes(last?.storedBytes ?? null)}.${fills}`,
    x: yearAxis(cost.years),
    y: { label: 'Capacity', unit: 'bytes' },
    series: [
      bars('Usable capacity', 'disks', indexed(cost.years.map((year) => year.usableBytes))),
      line('Data stored', 'secondary', indexed(cost.years.map((year) => year.storedBytes)))
    ]
  }
}

export function purchasesChart({ cost }: ScenarioResult): ChartSpec {
  const bought = cost.years.map((year) => year.disksBought)
  const total = bought.reduce((a, b) => a + b, 0)
  return {
    title: 'Disks to buy each year',
    caption: `${plural(total, 'disk')} over the service life, ${formatCount(bought[0] ?? 0)} of them in the first year.`,
    x: yearAxis(cost.years),
    y: { label: 'Disks bought', unit: 'count' },
    series: [bars('Disks bought', 'disks', indexed(bought))]
  }
}

export function costPartsChart({ cost, totalCost }: ScenarioResult, currency: string): ChartSpec {
  const largest = COST_PART_IDS.reduce((a, b) => (cost.parts[b] > cost.parts[a] ? b : a))
  const parts = COST_PART_IDS.filter((part) => cost.parts[part] > 0)
  return {
    title: 'Cost over the service life',
    caption: `The largest part of the ${formatMoney(totalCost, currency)} is ${COST_PARTS[largest].toLowerCase()}, at ${formatMoney(cost.parts[largest], currency)}.`,
    x: categoryAxis(
      '',
      parts.map((part) => COST_PARTS[part])
    ),
    y: { label: 'Cost', unit: 'money', currency },
    series: [
      bars(
        'Cost',
        'primary',
        parts.map((part, x) => ({ x, y: cost.parts[part], colour: part }))
      )
    ],
    horizontal: true
  }
}

const SPENDING = [
  { key: 'hardwareCost', label: 'Hardware', colour: 'disks' },
  { key: 'energyCost', label: 'Energy', colour: 'energy' },
  { key: 'replacementCost', label: 'Replacements', colour: 'replacements' },
  { key: 'supportCost', label: 'Support', colour: 'support' },
  { key: 'rentCost', label: 'Rack rent', colour: 'rent' }
] as const

/** The kinds of yearly spending that a plan has. */
export const spendingOf = ({ years }: Cost) => SPENDING.filter(({ key }) => years.some((year) => year[key] > 0))

export function spendingChart({ cost }: ScenarioResult, currency: string): ChartSpec {
  const { years } = cost
  return {
    title: 'Spending by year',
    caption: 'The first year holds the first order.',
    x: yearAxis(years),
    y: { label: 'Spending', unit: 'money', currency },
    series: spendingOf(cost).map(({ key, label, colour }) =>
      bars(label, colour, indexed(years.map((year) => year[key])))
    ),
    stacked: true
  }
}

export function survivalChart({ reliability: { years } }: ScenarioResult): ChartSpec {
  const fromNew = (of: (year: (typeof years)[number]) => number) => [
    { x: 0, y: 1 },
    ...years.map((year) => ({ x: year.year, y: of(year) }))
  ]
  return {
    title: 'Survival over the service life',
    caption: `${formatPercent(years.at(-1)?.disksSurviving ?? 1)} of the first disks are expected to be running at the end.`,
    x: { label: 'Time in service', unit: 'years' },
    y: { label: 'Probability', unit: 'fraction', tight: true },
    series: [
      line(
        'A disk still runs',
        'primary',
        fromNew((year) => year.disksSurviving)
      ),
      line(
        'No data lost',
        'secondary',
        fromNew((year) => year.noLossProbability),
        true
      )
    ]
  }
}

const MAX_RANKS = 200

export function diskAfrChart({ perDisk, reliability }: ScenarioResult): ChartSpec {
  const disks = poweredDisks(perDisk)
  const weakestFirst = [...perDisk.afr.keys()].sort((a, b) => perDisk.afr[b] - perDisk.afr[a])
  const counts = weakestFirst.map((run) => perDisk.counts[run])
  const count = Math.min(MAX_RANKS, disks)
  const ranks = Array.from({ length: count }, (_, i) => Math.round((i * (disks - 1)) / Math.max(1, count - 1)))
  return {
    title: 'AFR of each disk',
    caption: `The weakest disk has an AFR of ${formatPercent(reliability.weakest.afr)}; the mean is ${formatPercent(reliability.afr)}.`,
    x: { label: 'Disks, weakest first', unit: 'count' },
    y: { label: 'AFR', unit: 'fraction' },
    series: [
      line(
        'AFR',
        'primary',
        ranks.map((rank) => ({ x: rank + 1, y: perDisk.afr[weakestFirst[runOf(counts, rank)]] }))
      )
    ]
  }
}

export function utilisationChart({ utilisation }: ScenarioResult): ChartSpec {
  const phases = utilisation.phases.length ? utilisation.phases : [utilisation]
  const simulated = utilisation.simulated === null ? '' : ` and ${formatPercent(utilisation.simulated)} by simulation`
  const mark = phases.length > 12 ? line : bars
  return {
    title: 'Utilisation by phase',
    caption: `Disks are busy ${formatPercent(utilisation.analytic)} of the time by MINT’s formula${simulated}.`,
    x: categoryAxis(
      'Phase',
      phases.map((_, index) => String(index + 1))
    ),
    y: { label: 'Share of time busy', unit: 'fraction' },
    series: [
      mark('MINT’s formula', 'secondary', indexed(phases.map((phase) => phase.analytic))),
      mark('Simulated', 'primary', indexed(phases.map((phase) => phase.simulated)))
    ].filter(({ points }) => points.length)
  }
}
