import { sumBy } from '@shared/basics/maths'
import type { Loss } from '@shared/results/reliability'
import { backblazeRates } from './backblaze'
import { chanceOfAny, lossAtRate, type Group, type LossRates } from './group'
import type { ReliabilityInput } from './input'
import { quickMarkovRates } from './markov'
import { sampledEstimate } from './monte-carlo/estimate'
import { ageingGroup } from './monte-carlo/settings'
import { rateTier, type Ageing, type RatedTier } from './tier'
import { tierLoss, type YearLoss } from './tier-loss'

const CLOSED_FORMS = { markov: quickMarkovRates, backblaze: backblazeRates }
export type ClosedForm = keyof typeof CLOSED_FORMS

/** Enough for an interval of a few percent on usual layouts, in a fraction of a second. */
const MONTE_CARLO_WORK = 1.5e6

/** The whole array's loss by one model. */
export interface ArrayLoss {
  /** The first loss of either kind, in the worst year. */
  loss: Loss
  /** From 0. */
  worstYear: number
  /** Losses of either kind a year, in each year of service. */
  byYear: number[]
  /** For each tier, each year. */
  tiers: YearLoss[][]
}

/** A figure added up over the tiers, for each year. */
export const yearly = (tiers: YearLoss[][], figure: (loss: YearLoss) => number): number[] =>
  tiers[0].map((_, year) => sumBy(tiers, (tier) => figure(tier[year])))

function combine(model: Loss['model'], tiers: YearLoss[][]): ArrayLoss {
  const byYear = yearly(tiers, (loss) => loss.either)
  const worst = Math.max(...byYear)
  return { loss: lossAtRate(model, worst), worstYear: byYear.indexOf(worst), byYear, tiers }
}

export const closedFormLoss = (tiers: RatedTier[], input: ReliabilityInput, model: ClosedForm): ArrayLoss =>
  combine(
    model,
    tiers.map((tier) => tierLoss(tier, input, CLOSED_FORMS[model]))
  )

/** The hazard of a Weibull law between two ages, against its mean over the day-one disks' service. */
function weibullAgeing({ settings: { lifetimeShape: shape, ageYears }, site }: ReliabilityInput): Ageing {
  const hazard = (from: number, to: number) => (to ** shape - from ** shape) / (to - from)
  return (from, to) => hazard(from, to) / hazard(ageYears, ageYears + site.serviceYears)
}

/** Simulates the tier's typical group, and scales the chain's figures by how far the two differ on it. */
function simulatedTier(rated: RatedTier, input: ReliabilityInput) {
  const { settings, site, seed } = input
  const weibull = weibullAgeing(input)
  // A Weibull shape is an account of ageing too, and takes the place of the age curve.
  const tier =
    settings.lifetimeShape === 1
      ? rated
      : rateTier(rated.given, input, (from, to) => rated.meanAgeFactor * weibull(from, to))
  let typical = null as Group | null
  let allRisk = 0
  const chain = tierLoss(tier, input, quickMarkovRates, (group, risk) => {
    if (risk === 0) return
    allRisk += risk
    typical ??= { ...group }
    for (const key of ['afr', 'rebuildYears', 'errorsPerRebuild'] as const)
      typical[key] += (risk / allRisk) * (group[key] - typical[key])
  })
  if (!typical) return { years: chain, low: 1, high: 1, upperBoundOnly: false }
  const group = typical
  const estimate = sampledEstimate(ageingGroup(group, settings, site.serviceYears), seed, { work: MONTE_CARLO_WORK })
  const own = (key: keyof LossRates) =>
    sumBy(tier.years, ({ span }, year) => {
      const age = settings.ageYears + year
      return (span / site.serviceYears) * quickMarkovRates({ ...group, afr: group.afr * weibull(age, age + span) })[key]
    })
  const [groups, either] = [estimate.diskFailures / own('diskFailures'), estimate.either / own('either')]
  const years = chain.map((loss): YearLoss => {
    // Latent errors lose stripes even where the chain loses none, so these follow the total.
    const readErrors = (loss.either * either * estimate.readErrors) / estimate.either
    const { dataBytes } = tier.given.duty.geometry.stripe
    return {
      ...loss,
      diskFailures: loss.diskFailures * groups,
      readErrors,
      either: loss.either * either,
      groupBytes: loss.groupBytes * groups,
      stripeBytes: readErrors * (loss.readErrors > 0 ? loss.stripeBytes / loss.readErrors : dataBytes)
    }
  })
  const { low, high, upperBoundOnly } = estimate
  return { years, low: low / estimate.either, high: high / estimate.either, upperBoundOnly }
}

export function monteCarloLoss(tiers: RatedTier[], input: ReliabilityInput): ArrayLoss {
  const runs = tiers.map((tier) => simulatedTier(tier, input))
  const all = combine(
    'monte-carlo',
    runs.map((run) => run.years)
  )
  const end = (key: 'low' | 'high') => chanceOfAny(sumBy(runs, (run) => run[key] * run.years[all.worstYear].either))
  const interval = { low: end('low'), high: end('high'), upperBoundOnly: runs.some((run) => run.upperBoundOnly) }
  return { ...all, loss: { ...all.loss, interval } }
}
