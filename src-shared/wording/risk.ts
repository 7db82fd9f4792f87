import type { Project } from '../project/project'
import { FAILURE_MODELS, LOSS_MODELS } from '../project/reliability'
import { DOMAINS, LOSSES_COUNTED, type Domain, type LossCounted } from '../project/site'
import {
  NONE,
  formatBytes,
  formatCount,
  formatNines,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds
} from '../quantities/format'
import { YEAR } from '../quantities/units'
import type { ScenarioResult } from '../results/plan'
import type { ReliabilityResult } from '../results/reliability'
import { LOSS_COLUMNS, lossRow, oddsInFull, oddsText } from './loss-table'

export type Risk = Pick<ScenarioResult, 'reliability' | 'cost'>

export interface RiskFact {
  label: string
  value: string
  note?: string
  help?: string
}

/** `selected` is the row that the result goes by. */
export interface RiskTable {
  columns: string[]
  rows: string[][]
  selected?: number
}

const inYears = (years: number | null) => formatQuantity(years, 'years')
const ninesOf = (chance: number) => formatNines(chance > 0 ? Math.abs(Math.log10(chance)) : null)
const present = <T>(items: (T | false)[]): T[] => items.filter((item): item is T => item !== false)

/** The year that the loss figures are for. The first release averaged them. */
export function lossPeriod({ worstYear, years }: ReliabilityResult): string {
  if (worstYear === null) return 'in the mean year'
  const alike = years.every((year) => year.annualLossProbability === years[0].annualLossProbability)
  return alike ? 'in any year' : `in the worst year (year ${worstYear})`
}

export const MAIN_CAUSES = {
  'disk-failures': 'The main cause is failed disks, which lose a group. More parity or a faster rebuild helps most.',
  'read-errors':
    'The main cause is read errors in a rebuild, which lose a stripe and not a group. More parity helps most.',
  none: 'No disk fails, so nothing is lost.'
}

export const OUTSIDE_THE_MODELS =
  'Fire, software faults, mistakes and outages with a common cause are outside the models. They need a backup.'
export const EXTRAPOLATED =
  'Some disks change state more than 500 times a month, beyond the data behind the failure model. Their AFR is extrapolated.'

/** Each kind of loss in its own worst year. */
export function causeTable({ reliability }: Risk, { targets }: Project): RiskTable {
  const { causes, loss, lossWithDomains } = reliability
  const kinds: [LossCounted, string, number | null][] = [
    ['group', 'More failed disks than parity', causes.diskFailures],
    ['stripe', 'A read error with no parity left', causes.readErrors],
    ['either', 'Either: the headline', loss.annualLossProbability],
    ['all', 'Those too, at assumed rates', lossWithDomains]
  ]
  const isBound = loss.interval?.upperBoundOnly
  const atLeast = isBound ? 'at least ' : ''
  return {
    columns: ['Loss', 'Cause', 'Chance a year', 'Durability'],
    rows: kinds.flatMap(([kind, cause, chance]) =>
      chance === null ? [] : [[LOSSES_COUNTED[kind], cause, oddsText(chance, isBound), atLeast + ninesOf(chance)]]
    ),
    selected: kinds.findIndex(([kind]) => kind === targets.lossCounted)
  }
}

export function lossModelTable({ reliability }: Risk, { reliability: { repair } }: Project): RiskTable {
  const { byLossModel, withOtherRepair, loss } = reliability
  return {
    columns: LOSS_COLUMNS,
    rows: [
      ...byLossModel.map((each) => lossRow(each, repair)),
      lossRow(withOtherRepair, repair === 'serial' ? 'parallel' : 'serial')
    ],
    selected: byLossModel.findIndex(({ model }) => model === loss.model)
  }
}

export const failureModelTable = ({ reliability: { byFailureModel } }: Risk, project: Project): RiskTable => ({
  columns: ['Failure model', 'Mean AFR', 'Loss a year'],
  rows: byFailureModel.map(({ model, afr, annualLossProbability }) => [
    FAILURE_MODELS[model],
    formatPercent(afr),
    oddsInFull(annualLossProbability)
  ]),
  selected: byFailureModel.findIndex(({ model }) => model === project.reliability.failureModel)
})

export const yearTable = ({ reliability }: Risk): RiskTable => ({
  columns: ['Year', 'Disks', 'AFR', 'Failures', 'Loss a year', 'First disks left'],
  rows: reliability.years.map(({ year, disks, afr, failures, annualLossProbability, disksSurviving }) => [
    String(year),
    disks === null ? NONE : formatCount(disks),
    formatPercent(afr),
    formatNumber(failures),
    oddsInFull(annualLossProbability),
    formatPercent(disksSurviving)
  ]),
  selected: reliability.worstYear === null ? undefined : reliability.worstYear - 1
})

const RATINGS = [
  ['startStopYears', 'Start/stop', 'Spindle starts'],
  ['loadUnloadYears', 'Load/unload', 'Head parks'],
  ['workloadYears', 'Workload', 'TB a year, over the warranty'],
  ['enduranceYears', 'Write endurance', 'Bytes written']
] as const

/** The ratings that the design draws on, and how long each lasts from new. */
export function ratingsOf({ reliability: { wear } }: Risk, { site, reliability }: Project) {
  return RATINGS.flatMap(([key, name, counts]) => {
    const years = wear[key]
    const usedUp = years !== null && years < 0.995 * (reliability.ageYears + site.serviceYears)
    return years === null ? [] : [{ key, name, counts, years, usedUp }]
  })
}

export function ratingTable(result: Risk, project: Project): RiskTable {
  const { scrubWear } = result.reliability
  return {
    columns: ['Rating', 'What it counts', 'Outlook', 'Lasts'],
    rows: ratingsOf(result, project).map(({ key, name, counts, years, usedUp }) => [
      name,
      key === 'workloadYears' && scrubWear ? `${counts}; ${formatPercent(scrubWear.share)} is scrubs` : counts,
      usedUp ? 'Used up in service' : 'Outlasts the service life',
      inYears(years)
    ])
  }
}

/** A host that is its own chassis is not listed again as an enclosure. */
export function survivalOf({ reliability, cost }: Risk): { domain: Domain; survives: boolean; text: string }[] {
  const domains = present<[Domain, boolean]>([
    cost.enclosures > cost.hosts &&
      !(cost.server && !cost.enclosure) && ['enclosure', reliability.survivesEnclosureLoss],
    ['host', reliability.survivesHostLoss],
    cost.racks > 0 && ['rack', reliability.survivesRackLoss]
  ])
  return domains.map(([domain, survives]) => ({
    domain,
    survives,
    text: survives
      ? `The data survives the loss of ${DOMAINS[domain]}.`
      : domain === 'host' && cost.hosts === 0
        ? `${cost.servers > 1 ? 'Each server runs its own disks. Losing one loses its' : 'One host runs all the disks. Losing it loses the'} data, unless the disks can be moved to another.`
        : `Losing one ${domain} loses data: it holds more of a stripe than the parity covers.`
  }))
}

export function survivalSummary(result: Risk): string {
  const all = survivalOf(result)
  const named = (survives: boolean) =>
    new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      all.filter((each) => each.survives === survives).map(({ domain }) => DOMAINS[domain])
    )
  const [kept, lost] = [named(true), named(false)]
  if (!kept) return `The data does not survive the loss of ${lost}.`
  return `The data survives the loss of ${kept}${lost && `, but not of ${lost}`}.`
}

/** With as many decimals as it takes to show two digits of what is missing, and rounded down. */
function availabilityText(unavailable: number): string {
  if (unavailable === 0) return '100%'
  if (unavailable < 1e-9) return 'over 99.9999999%'
  const decimals = Math.max(0, Math.ceil(-Math.log10(unavailable)) - 1)
  return `${(Math.floor((1 - unavailable) * 10 ** (decimals + 2)) / 10 ** decimals).toFixed(decimals)}%`
}

function rebuildFact({ rebuildFinishes, rebuildSeconds, spareWaitSeconds }: ReliabilityResult): RiskFact {
  const label = 'Rebuild time'
  if (!rebuildFinishes) return { label, value: 'Cannot finish', note: 'requests leave it no time' }
  const waits = spareWaitSeconds > 0.05 * rebuildSeconds
  return {
    label,
    value: formatSeconds(rebuildSeconds),
    note: waits ? `with a mean wait of ${formatSeconds(spareWaitSeconds)} for a spare` : 'the longest, with the delay',
    help: 'From a failure to full redundancy: the delay, the mean wait for a spare, and the copying.'
  }
}

/** Every figure of risk and wear, for each view to pick from; false where the result has none. */
export function riskFacts({ reliability }: Risk, { site, reliability: settings }: Project) {
  const { loss, causes, lossWithDomains, unavailableShare, safeBytesWithHostDown, weakest, wear } = reliability
  const [, , nines, mttdl] = lossRow(loss, settings.repair)
  const odds = (chance: number) => oddsText(chance, loss.interval?.upperBoundOnly)
  return {
    durability: {
      label: 'Durability',
      value: nines,
      note: `${LOSS_MODELS[loss.model]}, ${reliability.worstYear === null ? 'mean' : 'worst'} year`,
      help: 'Of the whole array, against failed disks and read errors: 6 nines is one chance in a million a year.'
    },
    annualLoss: { label: 'Loss a year', value: odds(loss.annualLossProbability), note: lossPeriod(reliability) },
    lifeLoss: {
      label: 'Loss in service',
      value: odds(reliability.lifeLossProbability),
      note: `over ${inYears(site.serviceYears)}`
    },
    groupLoss: {
      label: LOSSES_COUNTED.group,
      value: odds(causes.diskFailures),
      note: 'a year, by failed disks'
    },
    stripeLoss: {
      label: LOSSES_COUNTED.stripe,
      value: odds(causes.readErrors),
      note: 'a year, by read errors'
    },
    withDomains: lossWithDomains !== null && {
      label: 'With hardware losses',
      value: odds(lossWithDomains),
      note: 'a year at assumed rates, if no disk of a lost host, enclosure or rack could be moved to another',
      help: 'The chance of loss when whole hosts, enclosures and racks can be lost too. Their rates are on the Reliability screen.'
    },
    availability: unavailableShare !== null && {
      label: 'Availability',
      value: availabilityText(unavailableShare),
      note: `${unavailableShare * YEAR < 1 ? 'under 1 s' : formatSeconds(unavailableShare * YEAR)} down a year, at assumed rates`,
      help: 'The share of the time for which all data can be read and written, given outages of hosts, enclosures and racks.'
    },
    hostDown: safeBytesWithHostDown !== null && {
      label: 'Safe with a host down',
      value: reliability.survivesHostLoss ? formatBytes(safeBytesWithHostDown) : 'None',
      note: reliability.survivesHostLoss ? 'on day one' : 'data is lost',
      help: 'What the other hosts can safely hold, with the same room kept free.'
    },
    mttdl: {
      label: 'MTTDL',
      value: mttdl,
      help: 'Mean time to data loss: 1 / the rate of losses. It is not a life span.'
    },
    bytesLost: {
      label: 'Data lost a year',
      value: formatBytes(reliability.expectedBytesLostPerYear),
      note: 'on average'
    },
    rebuild: rebuildFact(reliability),
    afr: {
      label: 'Mean AFR',
      value: formatPercent(reliability.afr),
      note: reliability.extrapolated ? 'extrapolated' : 'over the service life',
      help: 'Annualised failure rate: failures a disk-year, of the day-one disks.'
    },
    weakest: {
      label: 'Weakest disk',
      value: formatPercent(weakest.afr),
      note: `disk ${formatCount(weakest.disk + 1)}`
    },
    replacements: {
      label: 'Replacements',
      value: formatNumber(reliability.replacements),
      note: 'over the service life',
      help: 'The failures to expect, of the day-one disks and of those bought for growth.'
    },
    spares: {
      label: 'Spares to hold',
      value: formatCount(reliability.sparesFor99),
      note: `cover ${formatSeconds(settings.restockSeconds)}, 99% sure`,
      help: 'This many cover the failures of 99 restocking delays in 100, in the worst year of the day-one disks.'
    },
    ratings: wear.shortestYears !== null && {
      label: 'Ratings last',
      value: inYears(wear.shortestYears),
      note: 'on the hardest-worked disk'
    }
  } satisfies Record<string, RiskFact | false>
}

export type RiskFactId = keyof ReturnType<typeof riskFacts>

export function pickRiskFacts(result: Risk, project: Project, ids: readonly RiskFactId[]): RiskFact[] {
  const facts = riskFacts(result, project)
  return present<RiskFact>(ids.map((id) => facts[id]))
}

/** The lines of the command's text. */
export function riskRows(result: Risk, project: Project): [label: string, text: string][] {
  const ids = ['annualLoss', 'groupLoss', 'stripeLoss', 'withDomains', 'availability', 'hostDown', 'rebuild'] as const
  const { loss } = result.reliability
  const [headline, ...rest] = pickRiskFacts(result, project, ids)
  return [
    [headline.label, `${headline.value} ${headline.note}: ${formatNines(loss.nines)} (${LOSS_MODELS[loss.model]})`],
    ...rest.map(({ label, value, note = '' }): [string, string] => [
      label,
      note.startsWith('a year') ? `${value} ${note}` : `${value}; ${note}`
    ]),
    ['Survival', survivalSummary(result)]
  ]
}
