import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { backblazeRates } from '@main/engine/reliability/backblaze'
import { chanceOfAny, expectedReadErrors, lossAtRate, totalRate, type Group } from '@main/engine/reliability/group'
import { markovRates, quickMarkovRates } from '@main/engine/reliability/markov'
import { expectWithin } from '../../support/expect'
import { group } from './fixtures'

const MODELS = { markov: markovRates, 'quick markov': quickMarkovRates, backblaze: backblazeRates }
const RUNS = { seed: 1, numRuns: 1000 }
const powerOfTen = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((n) => 10 ** (n / 100))
const groups = (errors: fc.Arbitrary<number>, leastParity = 0): fc.Arbitrary<Group> =>
  fc.record({
    data: fc.integer({ min: 1, max: 40 }),
    parity: fc.integer({ min: leastParity, max: 12 }),
    afr: powerOfTen(-4, 0),
    rebuildYears: powerOfTen(-5, -1),
    repair: fc.constantFrom('parallel' as const, 'serial' as const),
    errorsPerRebuild: errors
  })
const anyErrors = fc.oneof(fc.constant(0), powerOfTen(-6, 1))

describe('the chain', () => {
  it('gives the textbook MTTDL of one parity disk', () => {
    const [n, failure, repair] = [8, 0.03, 365.25 / 2]
    const mttdl = ((2 * n - 1) * failure + repair) / (n * (n - 1) * failure ** 2)
    expectWithin(totalRate(markovRates(group(7, 1, failure, 2))), 1 / mttdl, 1e-12)
  })

  it('keeps its digits at 20+10, where the first-order formula is all but exact', () => {
    const waysToLoseEleven = 54_627_300
    const rate = 11 * waysToLoseEleven * 1e-7 ** 11 * (1 / 365.25) ** 10
    expectWithin(totalRate(markovRates(group(20, 10, 1e-7, 1))), rate, 1e-6)
  })

  it('is the same with and without a matrix', () =>
    fc.assert(
      fc.property(groups(anyErrors), (g) => {
        const [plain, quick] = [markovRates(g), quickMarkovRates(g)]
        expectWithin(quick.diskFailures, plain.diskFailures, 1e-11)
        expectWithin(totalRate(quick), totalRate(plain), 1e-11)
      }),
      RUNS
    ))

  it('is m + 1 times Backblaze’s, and m! times more with serial repair: 24 times for 17+3', () => {
    const backblaze = totalRate(backblazeRates(group(17, 3, 0.004, 6.5)))
    expectWithin(totalRate(markovRates(group(17, 3, 0.004, 6.5))), 4 * backblaze, 0.01)
    expectWithin(totalRate(markovRates(group(17, 3, 0.004, 6.5, { repair: 'serial' }))), 24 * backblaze, 0.01)
  })
})

describe.each(Object.entries(MODELS))('%s', (_, model) => {
  const loss = (g: Group) => totalRate(model(g))
  const neverRaises = (arbitrary: fc.Arbitrary<Group>, change: (g: Group, factor: number) => Partial<Group>) =>
    fc.assert(
      fc.property(arbitrary, powerOfTen(-1, 0), (g, factor) => {
        expect(loss({ ...g, ...change(g, factor) })).toBeLessThanOrEqual(loss(g) * (1 + 1e-9))
      }),
      RUNS
    )

  it('never loses more with more parity', () => {
    neverRaises(groups(anyErrors, 1), (g) => ({ parity: g.parity + 1 }))
    neverRaises(groups(powerOfTen(-6, -1).map((x) => 5 * x)), (g) => ({ parity: g.parity + 1 }))
  })

  it('never loses more with a faster rebuild', () => {
    const faster = (g: Group, factor: number) => ({ rebuildYears: g.rebuildYears * factor })
    neverRaises(groups(fc.constant(0)), faster)
    neverRaises(groups(powerOfTen(-6, -1)), faster)
  })

  it('never loses more with a lower AFR', () =>
    neverRaises(groups(anyErrors), (g, factor) => ({ afr: g.afr * factor })))

  it('loses nothing at an AFR of 0, which is not 0 nines', () => {
    const rate = loss(group(8, 2, 0, 1, { errorsPerRebuild: 1 }))
    expect(lossAtRate('markov', rate)).toMatchObject({ annualLossProbability: 0, nines: null, mttdlHours: null })
  })

  it('loses data at the first failure without parity', () =>
    expectWithin(loss(group(4, 0, 0.02, 1, { errorsPerRebuild: 1 })), 0.08, 1e-12))

  it('does not count one failed disk and a read error as a loss in RAID 6', () => {
    const certainError = { errorsPerRebuild: 50 }
    expectWithin(loss(group(8, 1, 0.01, 2, certainError)), 9 * 0.01, 0.001)
    // Two disks must be down, as for a loss in 9+1 without read errors.
    expectWithin(loss(group(8, 2, 0.01, 2, certainError)), loss(group(9, 1, 0.01, 2)), 0.002)
  })

  it('stays finite and above 0 at the limits of the inputs', () => {
    for (const g of [
      group(256, 64, 1e-6, 1e-5),
      group(256, 64, 500, 3650),
      group(1, 64, 1, 3650),
      group(256, 0, 9, 1e4)
    ]) {
      const { nines, mttdlHours } = lossAtRate('markov', loss(g))
      expect([nines, mttdlHours].map(Number.isFinite)).toEqual([true, true])
    }
  })
})

describe('read errors', () => {
  it('grow with size, and do not round to 0', () => {
    expect(chanceOfAny(expectedReadErrors(1e-14, 20e12, 4))).toBeCloseTo(0.998, 3)
    expect(chanceOfAny(expectedReadErrors(1e-17, 20e12, 7))).toBeCloseTo(0.0111, 4)
  })

  // The comment on markovRates explains these two.
  it('make one parity disk look worse than none when nearly every rebuild meets one', () => {
    const at = (parity: number) => totalRate(markovRates(group(8, parity, 0.01, 2, { errorsPerRebuild: 6 })))
    expectWithin(at(1) / at(0), 9 / 8, 0.01)
  })

  it('make the rebuild time all but irrelevant to one parity disk, then', () => {
    const at = (days: number) => totalRate(markovRates(group(8, 1, 0.01, days, { errorsPerRebuild: 3 })))
    expectWithin(at(1), at(10), 1e-4)
  })
})
