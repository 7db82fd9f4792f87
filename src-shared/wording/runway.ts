import { driveName } from '../drives/drive-facts'
import { PLATFORMS } from '../project/platform'
import { ownedArrayOf } from '../project/owned-array'
import { layoutInWords } from '../project/platform-layouts'
import type { Project } from '../project/project'
import {
  formatBytes,
  formatCount,
  formatMoney,
  formatNumber,
  formatOdds,
  formatPercent,
  formatQuantity,
  formatSeconds,
  formatYears,
  NONE,
  plural
} from '../quantities/format'
import { DAY, YEAR, type Unit } from '../quantities/units'
import type { Objection, Purchase, Runway, RunwayLimit, RunwayLimitId, RunwayOption } from '../results/runway'
import type { OwnedFacts } from '../workload/owned-facts'
import { countsText } from './order'
import { capital, listText } from './phrases'

export interface RunwayTable {
  headers: string[]
  rows: string[][]
}

export const RUNWAY_LIMITS: Record<RunwayLimitId, { name: string; unit: Unit; out: string; unchecked: string }> = {
  capacity: { name: 'Capacity', unit: 'bytes', out: 'capacity', unchecked: '' },
  load: { name: 'IOPS', unit: 'perSecond', out: 'IOPS', unchecked: 'No requests are given' },
  latency: { name: 'p99 response', unit: 'seconds', out: 'headroom for the p99 target', unchecked: 'No target' },
  network: { name: 'Network', unit: 'bytesPerSecond', out: 'network', unchecked: 'Its speed is not given' },
  power: { name: 'Site power', unit: 'watts', out: 'power', unchecked: 'No limit is given' },
  racks: { name: 'Racks', unit: 'count', out: 'racks', unchecked: 'No limit is given' },
  warranty: { name: 'Warranty', unit: 'years', out: 'warranty', unchecked: '' }
}

/** "12 days", "7 months", "2.4 years". */
export function spanText(years: number): string {
  const days = (years * YEAR) / DAY
  if (days < 100) return years > 0 && days < 1 ? 'under a day' : years === 0 ? '0 years' : plural(days, 'day')
  if (years < 2 && years !== 1) return plural(years * 12, 'month')
  return formatYears(Number(years.toFixed(1)))
}

/** The first limit that stops the array as it is. The end of a warranty does not. */
export const firstHardLimit = (limits: RunwayLimit[]): RunwayLimit | undefined =>
  limits
    .filter(({ limit, years, afterExpanding }) => limit !== 'warranty' && years !== null && !afterExpanding)
    .sort((a, b) => (a.years ?? 0) - (b.years ?? 0))[0]

/** A far date is given only as closely as it can be known: to the month, and then to the year. */
const dayText = (date: string | null, years: number | null): string =>
  (date ?? '').slice(0, (years ?? 0) > 10 ? -6 : (years ?? 0) > 3 ? -3 : undefined)

function rangeText({ earliest, latest, years }: RunwayLimit): string {
  if (earliest.date === null || earliest.date === latest.date) return ''
  const [from, to] = [earliest, latest].map(({ date }) => dayText(date, years ?? earliest.years))
  return to ? `${from} to ${to}` : `${from} or later`
}

/** The answer in one sentence. */
export function runwayHeadline({ limits, limitedBy, yearsLeft, runsOutOn }: Runway): string {
  const passed = limits.filter((each) => each.state === 'passed' && each.limit !== 'warranty' && !each.afterExpanding)
  const hard = firstHardLimit(limits)
  if (passed.length > 0)
    return `It has already run out of ${listText(passed.map(({ limit }) => RUNWAY_LIMITS[limit].out))}.`
  const runsOut =
    hard &&
    `runs out of ${RUNWAY_LIMITS[hard.limit].out} in about ${spanText(hard.years ?? 0)}, around ${dayText(hard.date, hard.years)}`
  if (limitedBy === 'warranty')
    return `Its warranty ends in ${spanText(yearsLeft ?? 0)}, on ${runsOutOn}. ${runsOut ? `It ${runsOut}.` : 'It reaches no other limit that was checked.'}`
  return runsOut ? `It ${runsOut}.` : 'It does not run out of anything that was checked.'
}

/** The range, the day to order by, and a warranty that has ended. */
export function runwayDetails(runway: Runway, { startDate, site, owned }: Project): string[] {
  const { limits, orderBy, range, warrantyEnded } = runway
  const hard = firstHardLimit(limits)
  const span = hard?.state === 'ahead' && rangeText(hard)
  const basis =
    range.basis === 'forecast'
      ? 'By the band of the forecast'
      : `If growth is ${formatPercent(owned?.growthSpread ?? null)} faster or slower, which is an assumption`
  const lead = `the lead time of ${spanText(site.leadSeconds / YEAR)}`
  return [
    span && `${basis}, that is ${span}.`,
    orderBy &&
      (orderBy > startDate
        ? `Order by ${orderBy}${site.leadSeconds > 0 ? `, to allow for ${lead}` : ''}.`
        : `Order now${hard?.state === 'ahead' ? `: it has less left than ${lead}` : ''}.`),
    warrantyEnded && `Its warranty ended around ${limits.find(({ limit }) => limit === 'warranty')?.date}.`
  ].filter((sentence) => typeof sentence === 'string')
}

export const arrayText = ({ array }: Runway): string =>
  `${plural(array.disks, 'disk')} in ${plural(array.groups, array.groupName)}: ${array.design}`

export const arrayFacts = ({ array }: Runway): [label: string, text: string][] => [
  ['Stored', formatBytes(array.storedBytes)],
  ['Safe to store', formatBytes(array.safeBytes)],
  ['Age', array.ageYears > 0 ? spanText(array.ageYears) : 'new'],
  ['Disks that fail, next year', formatPercent(array.afr)],
  ['Data loss, next year', formatOdds(array.annualLossProbability)]
]

function whenText({ limit, state, years, date, afterExpanding }: RunwayLimit): string {
  if (state === 'unchecked') return `Not checked: ${RUNWAY_LIMITS[limit].unchecked.toLowerCase()}`
  if (state === 'never') return 'Not reached'
  if (state === 'passed')
    return limit === 'warranty'
      ? `Ended around ${date}`
      : afterExpanding
        ? 'With the expansion needed now'
        : 'Already passed'
  return `${limit === 'warranty' ? date : dayText(date, years)}, in ${spanText(years ?? 0)}${afterExpanding ? ', by expanding' : ''}`
}

const STATE_ORDER = ['passed', 'ahead', 'never', 'unchecked']

/** The soonest first. */
export function limitTable({ limits }: Runway): RunwayTable {
  const sorted = [...limits].sort(
    (a, b) => STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) || (a.years ?? 0) - (b.years ?? 0)
  )
  return {
    headers: ['Limit', 'Reached (estimate)', 'Range', 'Today', 'Allowed'],
    rows: sorted.map((each) => {
      const { name, unit } = RUNWAY_LIMITS[each.limit]
      const figures = [each.today, each.allowed].map((value) => formatQuantity(value, unit))
      return [name, whenText(each), rangeText(each) || NONE, ...figures]
    })
  }
}

export function optionName({ afterYears, purchases }: RunwayOption): string {
  if (afterYears === null) return purchases.length > 0 ? 'Expand' : 'Keep as it is'
  return afterYears === 0 ? 'Replace now' : `Replace in ${plural(afterYears, 'year')}`
}

const MISSED: Record<Exclude<Objection, 'age'>, string> = {
  durability: 'durability',
  survival: 'survival',
  latency: 'p99',
  power: 'power',
  racks: 'rack',
  budget: 'budget'
}

function objectionText({ objections, oldestYears }: RunwayOption): string {
  const missed = objections.flatMap((objection) => (objection === 'age' ? [] : [MISSED[objection]]))
  return [
    objections.includes('age') && `keeps disks to ${spanText(oldestYears)}`,
    missed.length > 0 && `misses the ${listText(missed)} ${missed.length > 1 ? 'targets' : 'target'}`
  ]
    .filter(Boolean)
    .join(' and ')
}

const contentsOf = ({ disks, enclosures, servers }: Purchase) =>
  countsText({ disk: disks, enclosure: enclosures, server: servers })

export const advisedOption = ({ options }: Runway): RunwayOption =>
  options.find(({ recommended }) => recommended) ?? options[0]

/** Which option to take, and why not a cheaper one. */
export function runwayAdvice(runway: Runway, { site }: Project): string {
  const best = advisedOption(runway)
  const money = (amount: number) => formatMoney(amount, site.currency)
  const [cheapest, second] = [...runway.options].sort((a, b) => a.netCost - b.netCost)
  const [first] = best.purchases
  const quoted = (option: RunwayOption) => `“${optionName(option)}”`
  return [
    `${optionName(best)}: an estimated ${money(best.totalCost)} over ${spanText(runway.horizonYears)}.`,
    first &&
      `The first purchase, in year ${first.year}, is ${contentsOf(first)} for ${money(first.cost)}${first.year <= (best.afterYears ?? 0) ? ', to expand it until then' : ''}.`,
    best.objections.length > 0 && `No option is free of objections, and this one ${objectionText(best)}.`,
    cheapest === best
      ? `The next cheapest, ${quoted(second)}, costs ${money(second.netCost - best.netCost)} more, net of the value left.`
      : `${quoted(cheapest)} costs ${money(best.netCost - cheapest.netCost)} less, net of the value left, but ${objectionText(cheapest)}.`
  ]
    .filter(Boolean)
    .join(' ')
}

export const replacementText = ({ replacement }: Runway): string =>
  replacement.chosen
    ? `The replacement is the same layout on a current drive: ${replacement.design}.`
    : `The replacement is the scenario “${replacement.scenario.name}”: ${replacement.design}.`

/** An option a row. */
export function optionTable({ options }: Runway, { site }: Project): RunwayTable {
  return {
    headers: [
      'Option',
      'Verdict',
      `Total (${site.currency})`,
      `Net cost (${site.currency})`,
      'Energy',
      'Disks that fail',
      'Data loss, worst year'
    ],
    rows: options.map((option) => [
      optionName(option),
      capital([option.recommended && 'advised', objectionText(option)].filter(Boolean).join(', but ')) || 'Sound',
      formatNumber(option.totalCost),
      formatNumber(option.netCost),
      formatQuantity(option.kwh, 'kwh'),
      formatNumber(option.diskFailures, 2),
      formatOdds(option.annualLossProbability)
    ])
  }
}

export const OPTION_PARTS = [
  { key: 'purchases', label: 'Purchases', colour: 'disks' },
  { key: 'energy', label: 'Energy', colour: 'energy' },
  { key: 'support', label: 'Support', colour: 'support' },
  { key: 'replacements', label: 'Failed disks', colour: 'replacements' },
  { key: 'migration', label: 'Migration', colour: 'muted' }
] as const

/** What each total is made of, in whole amounts so that a row adds up. */
export function costTable({ options }: Runway, { site }: Project): RunwayTable {
  return {
    headers: [`Cost (${site.currency})`, ...OPTION_PARTS.map(({ label }) => label), 'Total', 'Value left'],
    rows: options.map((option) => {
      const amounts = [...OPTION_PARTS.map(({ key }) => option.parts[key]), option.totalCost, option.valueLeft]
      return [optionName(option), ...amounts.map(formatCount)]
    })
  }
}

export function purchaseTable({ purchases, afterYears }: RunwayOption, { site }: Project): RunwayTable {
  return {
    headers: ['Year', 'For', 'What to buy, with spares', `Cost (${site.currency})`],
    rows: purchases.map((purchase) => [
      String(purchase.year),
      afterYears === null || purchase.year <= afterYears ? 'Old array' : 'New array',
      contentsOf(purchase),
      formatCount(purchase.cost)
    ])
  }
}

/** What spinning down the cold part would save, and what it takes. */
export function spinDownText({ spinDown, array }: Runway, project: Project): string {
  if (!spinDown.possible) return `Its disks cannot be spun down. ${spinDown.reason}`
  const { movesData, disksAsleep, kwhPerYear, energyCostPerYear, savingPerYear, p99BeforeSeconds, p99AfterSeconds } =
    spinDown
  const { platform, power } = ownedArrayOf(project)?.scenario ?? project.scenarios[0]
  const money = (amount: number) => formatMoney(Math.round(Math.abs(amount)), project.site.currency)
  const unit = platform.kind === 'zfs' ? 'pool' : 'volume'
  if (disksAsleep < 0.005 * array.disks || kwhPerYear <= 0)
    return `Spinning down would save nothing: no ${array.groupName} is idle for long enough${array.groups > 1 ? ', even with the coldest data gathered on its own' : ''}. If some of the data is never requested, say so under Active data.`
  const rebuild =
    platform.kind === 'generic'
      ? 'The cold data must first be moved onto groups of its own.'
      : `${PLATFORMS[platform.kind]} keeps a whole ${unit} awake for any request, so the array must first be rebuilt as a ${unit} for each ${array.groupName}, with the cold data on its own. That means copying the data off and back, which is not costed.`
  const wear = energyCostPerYear - savingPerYear
  return [
    `Spinning down would stop about ${formatNumber(disksAsleep, 2)} of the ${plural(array.disks, 'disk')} on average, and save an estimated ${formatQuantity(kwhPerYear, 'kwh')} and ${money(energyCostPerYear)} a year${power.policy === 'always-on' ? '' : ' against always on'}.`,
    wear >= 0.5 && `Wear takes back ${money(wear)} of that${savingPerYear <= 0 ? ', so it does not pay' : ''}.`,
    (p99AfterSeconds ?? 0) > 1.2 * (p99BeforeSeconds ?? Infinity) &&
      `The p99 rises from ${formatSeconds(p99BeforeSeconds)} to ${formatSeconds(p99AfterSeconds)}${spinDown.missesP99 ? ', which misses the target' : ''}.`,
    movesData && rebuild,
    `It takes a standby timer of ${formatSeconds(spinDown.timeoutSeconds)} on the disks, and monitoring that does not wake them.`
  ]
    .filter(Boolean)
    .join(' ')
}

/** What a pool listing and smartctl reports have said. */
export function ownedFactRows(facts: OwnedFacts): [label: string, text: string][] {
  const { platform, layout, drive, diskBytes, ageYears, storedBytes, usedShare, usableBytes } = facts
  const disks = facts.listedDisks ?? facts.reportedDisks
  const rows: [string, string | null][] = [
    ['Platform', platform && PLATFORMS[platform]],
    [
      'Layout',
      layout &&
        layoutInWords(platform ?? 'generic', { draidChildren: null, draidSpares: 0, ...layout.platform, ...layout })
    ],
    ['Disks', disks === null ? null : formatCount(disks)],
    ['Drive', drive ? driveName(drive) : diskBytes === null ? null : `about ${formatBytes(diskBytes)}`],
    ['Age', ageYears === null ? null : spanText(ageYears)],
    ['Stored', storedBytes ? formatBytes(storedBytes) : null],
    ['Raw space in use', !storedBytes && usedShare ? formatPercent(usedShare) : null],
    ['Used plus available', usableBytes === null ? null : formatBytes(usableBytes)]
  ]
  return rows.flatMap(([label, text]) => (text === null ? [] : [[label, text] as [string, string]]))
}
