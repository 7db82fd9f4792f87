import { describe, expect, it } from 'vitest'
import { totalRate, type Group } from '@main/engine/reliability/group'
import { markovRates } from '@main/engine/reliability/markov'
import { plainEstimate, sampledEstimate } from '@main/engine/reliability/monte-carlo/estimate'
import { ageingGroup, type MonteCarloSettings } from '@main/engine/reliability/monte-carlo/settings'
import { Weibull } from '@main/engine/reliability/monte-carlo/weibull'
import { reliabilitySchema } from '@shared/project/reliability'
import { DAY } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'
import { group } from './fixtures'

type Change = Partial<MonteCarloSettings>
const ageing = (g: Group, change: Change = {}, years = 1) => ageingGroup(g, reliabilitySchema.parse(change), years)
const sampled = (g: Group, change: Change = {}, seed = 1, years = 1) =>
  sampledEstimate(ageing(g, change, years), seed, { work: 1e6 })

describe('importance sampling', () => {
  it.each([
    ['17+3 at eleven nines', group(17, 3, 0.003, 6.5)],
    ['17+3 with serial repair', group(17, 3, 0.003, 6.5, { repair: 'serial' })],
    ['20+10', group(20, 10, 0.01, 1)],
    ['8+2 with read errors', group(8, 2, 0.01, 3, { errorsPerRebuild: 1 })],
    ['4+2 where loss is common', group(4, 2, 0.8, 30, { errorsPerRebuild: 0.3 })],
    ['no parity', group(4, 0, 0.02, 1)]
  ])('brackets the chain to ±10%% for %s', (_, g) => {
    const chain = totalRate(markovRates(g))
    const runs = Array.from({ length: 10 }, (_, seed) => sampled(g, {}, seed))
    expect(runs.filter(({ low, high }) => low <= chain && chain <= high).length).toBeGreaterThanOrEqual(8)
    for (const { low, high } of runs) for (const end of [low, high]) expectWithin(end, chain, 0.1)
  })

  it('splits the causes as the chain does', () => {
    const g = group(8, 2, 0.05, 10, { errorsPerRebuild: 0.01 })
    expectWithin(sampled(g).readErrors, markovRates(g).readErrors, 0.03)
    expectWithin(sampled(g).diskFailures, markovRates(g).diskFailures, 0.03)
  })

  // With parallel repair, the number of disks down depends on the repair time through its mean alone.
  it.each([0.5, 3, 10])('finds that a repair shape of %s changes nothing with parallel repair', (repairShape) => {
    const g = group(17, 3, 0.003, 6.5)
    expectWithin(totalRate(sampled(g, { repairShape })), totalRate(markovRates(g)), 0.08)
  })

  it.each<Change>([
    { lifetimeShape: 3, repairShape: 3, batchFactor: 3 },
    { lifetimeShape: 0.7, repairShape: 0.6, latentErrorsPerYear: 1, ageYears: 0.5 },
    { lifetimeShape: 2, latentErrorsPerYear: 0.05, scrubSeconds: null }
  ])('agrees with plain sampling for %j', (change) => {
    const g = group(4, 2, 0.15, 15, { repair: 'serial' })
    expectWithin(totalRate(sampled(g, change, 1, 5)), totalRate(plainEstimate(ageing(g, change, 5), 1, 60_000)), 0.12)
  })

  it('multiplies the loss by the batch factor for each parity disk', () => {
    const g = group(8, 2, 0.001, 1)
    expectWithin(totalRate(sampled(g, { batchFactor: 10 })), 100 * totalRate(markovRates(g)), 0.02)
  })

  it('exposes a rebuild to the latent errors of half a scrub period', () => {
    const { readErrors } = sampled(group(7, 1, 0.01, 1), {
      latentErrorsPerYear: 0.01,
      scrubSeconds: 30 * DAY,
      ageYears: 1
    })
    expectWithin(readErrors, 8 * 0.01 * 7 * 0.01 * (15 / 365.25), 0.03)
  })

  it('gives a mirror with rising hazard 4/3 of the loss, the mean of the squared hazard', () => {
    const g = group(1, 1, 0.001, 1)
    expectWithin(totalRate(sampled(g, { lifetimeShape: 2 }, 1, 5)), (4 / 3) * totalRate(markovRates(g)), 0.03)
  })

  it('repeats with its seed, and finds no loss at an AFR of 0', () => {
    expect(sampled(group(8, 2, 0.01, 2))).toEqual(sampled(group(8, 2, 0.01, 2)))
    expect(sampled(group(8, 2, 0, 2))).toMatchObject({ diskFailures: 0, high: 0, upperBoundOnly: false })
  })
})

describe('plain sampling', () => {
  it('brackets the chain where losses are common', () => {
    const g = group(7, 1, 0.2, 5)
    const { low, high } = plainEstimate(ageing(g, {}, 5), 1, 20_000)
    expect([low < totalRate(markovRates(g)), totalRate(markovRates(g)) < high]).toEqual([true, true])
  })

  it('reports no losses in 10,000 trials as a bound of 3e-4', () => {
    const estimate = plainEstimate(ageing(group(17, 3, 0.004, 6.5)), 1, 10_000)
    expect(estimate).toMatchObject({ upperBoundOnly: true, low: 0 })
    expectWithin(totalRate(estimate), 3e-4, 0.01)
  })
})

it('scales a Weibull law to its mean', () => {
  expectWithin(Weibull.withMean(2, 1).scale, 2 / Math.sqrt(Math.PI), 1e-10)
  expectWithin(Weibull.withMean(0.5, 1).scale, 0.5, 1e-10)
})
