import type { Loss } from '@shared/results/reliability'
import { backblazeRates } from './backblaze'
import { chanceOfAny, lossAtRate, totalRate, type Group, type LossRates } from './group'
import { markovRates } from './markov'
import { plainEstimate, sampledEstimate } from './monte-carlo/estimate'
import { ageingGroup, type MonteCarloSettings } from './monte-carlo/settings'

/** A second or two at most; usual layouts reach an interval of 1% long before. */
const MONTE_CARLO_WORK = 1e7
const PLAIN_TRIALS = 10_000

/** A number of like groups. */
export interface DurabilityQuery extends MonteCarloSettings {
  group: Group
  groups: number
  years: number
  seed: number
  trials?: number
  /** Without importance sampling. */
  plain?: boolean
}

export interface Durability extends Loss {
  /** The chance a year of a loss from each cause. */
  causes: Omit<LossRates, 'either'>
  /** No trial lost a group, so that cause is an upper bound. */
  groupBoundOnly: boolean
  lifeLossProbability: number
  trials: number | null
}

function monteCarlo(query: DurabilityQuery) {
  const { seed, trials } = query
  const group = ageingGroup(query.group, query, query.years)
  if (query.plain) return plainEstimate(group, seed, trials ?? PLAIN_TRIALS)
  return sampledEstimate(group, seed, { trials, work: MONTE_CARLO_WORK })
}

export function durability(query: DurabilityQuery, model: Loss['model']): Durability {
  const { group, groups, years } = query
  const estimate = model === 'monte-carlo' ? monteCarlo(query) : null
  const rates = estimate ?? (model === 'markov' ? markovRates(group) : backblazeRates(group))
  const chance = (rate: number) => chanceOfAny(groups * rate)
  const interval = estimate && {
    low: chance(estimate.low),
    high: chance(estimate.high),
    upperBoundOnly: estimate.upperBoundOnly
  }
  return {
    ...lossAtRate(model, groups * totalRate(rates), interval),
    causes: { diskFailures: chance(rates.diskFailures), readErrors: chance(rates.readErrors) },
    groupBoundOnly: estimate?.groupBoundOnly ?? false,
    lifeLossProbability: chance(totalRate(rates) * years),
    trials: estimate?.trials ?? null
  }
}
