import { expect, it } from 'vitest'
import { assessReliability } from '@main/engine/reliability/assess'
import { markovRates } from '@main/engine/reliability/markov'
import { sum } from '@shared/basics/maths'
import { DAY } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'
import { CONSTANT, assess, group, input, of, tier } from './fixtures'

const AFR_BY_AGE = [0.87, 0.75, 0.9, 1.51, 1.82, 2.44, 3.1].map((percent) => (0.01 * percent) / 1.39)
const DOUBLING = { growthPerYear: 1 }
const lossOfGroup = (afr: number) => markovRates(group(8, 2, afr, 1 + 200_000 / DAY)).either

it('ages each year’s purchase on its own, and gives the worst year as the headline', () => {
  const result = assess([tier()], { errorsPerBit: 0, ageYears: 3 }, { serviceYears: 3 }, DOUBLING)
  // Ten groups that start at three years old, and 10, 20 and 40 new ones.
  const fleets = [
    { 3: 10, 0: 10 },
    { 4: 10, 1: 10, 0: 20 },
    { 5: 10, 2: 10, 1: 20, 0: 40 }
  ]
  const eachYear = (perGroup: (afr: number) => number) =>
    fleets.map((fleet) => sum(Object.entries(fleet).map(([age, groups]) => groups * perGroup(AFR_BY_AGE[Number(age)]))))
  const losses = eachYear(lossOfGroup)
  expect(result.years.map((year) => year.disks)).toEqual([200, 400, 800])
  expectWithin(result.replacements, sum(eachYear((afr) => 10 * afr)), 1e-12)
  expectWithin(result.lifeLossProbability, -Math.expm1(-sum(losses)), 1e-9)
  expectWithin(result.loss.annualLossProbability, -Math.expm1(-losses[2]), 1e-9)
  expect(result.worstYear).toBe(3)
})

it('finds a worst year that is not the last', () => expect(assess([tier()], {}, { serviceYears: 2 }).worstYear).toBe(1))

it('rebuilds more as the data fills an array that does not grow', () => {
  const filling = tier({ usedBytesPerDisk: of(2e12), copySeconds: of(25_000) }, { groupsAt: () => 10 })
  const grown = assess([filling], { failureModel: 'constant' }, { serviceYears: 3 }, DOUBLING)
  const full = assess([tier()], { failureModel: 'constant' })
  expectWithin(grown.loss.annualLossProbability, full.loss.annualLossProbability, 1e-9)
})

it('runs short of a fixed number of spares as the array grows', () => {
  const shortage = (spares: number | null) => assess([tier({}, { spares })], CONSTANT, {}, DOUBLING).noSpareProbability
  expectWithin(shortage(1), -Math.expm1((-3200 * 0.01 * 30) / 365.25), 1e-6)
  expect(shortage(null)).toBeLessThan(0.01)
})

it('puts the worst year last where Monte Carlo’s disks wear out', () => {
  const given = input([tier()], { ...CONSTANT, lossModel: 'monte-carlo', lifetimeShape: 2 })
  const { loss, worstYear } = assessReliability(given, { monteCarlo: true })
  // The hazard rises in a straight line, to 1.8 times its mean in the middle of the fifth year.
  expectWithin(loss.annualLossProbability, 10 * lossOfGroup(0.018), 0.1)
  expect(worstYear).toBe(5)
})
