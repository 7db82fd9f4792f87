import { sumBy } from '@shared/basics/maths'
import type { Loss } from '@shared/results/reliability'
import { backblazeRates } from './backblaze'
import { chanceOfAny, lossAtRate, totalRate, type LossRates } from './group'
import type { ReliabilityInput } from './input'
import { quickMarkovRates } from './markov'
import { sampledEstimate } from './monte-carlo/estimate'
import { ageingGroup } from './monte-carlo/settings'
import { bytesLostPerYear, tierLoss, type RatedTier, type TierLoss } from './tier'

const CLOSED_FORMS = { markov: quickMarkovRates, backblaze: backblazeRates }
export type ClosedForm = keyof typeof CLOSED_FORMS

/** Enough for an interval of a few percent on usual layouts, in a fraction of a second. */
const MONTE_CARLO_WORK = 1.5e6

/** The whole array's loss by one model. */
export interface ArrayLoss extends Omit<TierLoss, 'typical'> {
  loss: Loss
}

function combine(model: Loss['model'], tiers: TierLoss[], interval: Loss['interval'] = null): ArrayLoss {
  const rates: LossRates = {
    diskFailures: sumBy(tiers, (tier) => tier.rates.diskFailures),
    readErrors: sumBy(tiers, (tier) => tier.rates.readErrors)
  }
  return {
    loss: lossAtRate(model, totalRate(rates), interval),
    rates,
    byYear: (tiers[0]?.byYear ?? []).map((_, year) => sumBy(tiers, (tier) => tier.byYear[year])),
    bytesPerYear: sumBy(tiers, (tier) => tier.bytesPerYear),
    longestRebuildSeconds: Math.max(0, ...tiers.map((tier) => tier.longestRebuildSeconds))
  }
}

export const closedFormLoss = (tiers: RatedTier[], input: ReliabilityInput, model: ClosedForm): ArrayLoss =>
  combine(
    model,
    tiers.map((tier) => tierLoss(tier, input, CLOSED_FORMS[model]))
  )

/** Simulates each tier's typical group, and scales the chain's figures for the tier by how far the two differ on it. */
export function monteCarloLoss(tiers: RatedTier[], input: ReliabilityInput): ArrayLoss {
  const { settings, site, seed } = input
  const interval = { low: 0, high: 0, upperBoundOnly: false }
  const losses = tiers.map((tier) => {
    // A Weibull shape is an account of ageing too, and takes the place of the age curve.
    const ageFactors = settings.lifetimeShape === 1 ? tier.ageFactors : tier.ageFactors.map(() => tier.meanAgeFactor)
    const chain = tierLoss({ ...tier, ageFactors }, input, quickMarkovRates)
    if (!chain.typical) return chain
    const group = ageingGroup(chain.typical, settings, site.serviceYears)
    const estimate = sampledEstimate(group, seed, { work: MONTE_CARLO_WORK })
    const own = quickMarkovRates(chain.typical)
    const groups = totalRate(chain.rates) / totalRate(own)
    interval.low += groups * estimate.low
    interval.high += groups * estimate.high
    interval.upperBoundOnly ||= estimate.upperBoundOnly
    const rates = { diskFailures: groups * estimate.diskFailures, readErrors: groups * estimate.readErrors }
    const { layout, usedBytesPerDisk, weights } = tier.duty
    const meanUsedBytes =
      usedBytesPerDisk.reduce((sum, bytes, row) => sum + bytes * weights[row], 0) /
      weights.reduce((sum, weight, row) => sum + (usedBytesPerDisk[row] > 0 ? weight : 0), 0)
    return {
      ...chain,
      rates,
      byYear: chain.byYear.map((rate) => rate * (totalRate(estimate) / totalRate(own))),
      bytesPerYear: bytesLostPerYear(rates, layout, meanUsedBytes, chain.typical.errorsPerRebuild)
    }
  })
  return combine('monte-carlo', losses, {
    ...interval,
    low: chanceOfAny(interval.low),
    high: chanceOfAny(interval.high)
  })
}
