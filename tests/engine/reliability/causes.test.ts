import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { assessReliability, reliabilityFigures } from '@main/engine/reliability/assess'
import { backblazeRates } from '@main/engine/reliability/backblaze'
import { markovRates, quickMarkovRates } from '@main/engine/reliability/markov'
import { reliabilityResultSchema } from '@shared/results/reliability'
import { expectWithin } from '../../support/expect'
import { CONSTANT, assess, geometryOf, group, input, layoutOf, of, tier } from './fixtures'

describe('the loss of a group', () => {
  it('does not move with read errors, and the first loss lies between the larger cause and their sum', () =>
    fc.assert(
      fc.property(
        fc.constantFrom(markovRates, quickMarkovRates, backblazeRates),
        fc.tuple(fc.integer({ min: 1, max: 30 }), fc.nat(6), fc.constantFrom(0.001, 0.02, 0.3), fc.constantFrom(1, 30)),
        fc.constantFrom(1e-4, 1, 30),
        (model, shape, errorsPerRebuild) => {
          const { diskFailures, readErrors, either } = model(group(...shape, { errorsPerRebuild }))
          expectWithin(diskFailures, model(group(...shape)).either, 1e-12)
          expect(either * (1 + 1e-9)).toBeGreaterThanOrEqual(Math.max(diskFailures, readErrors))
          expect(either).toBeLessThanOrEqual((diskFailures + readErrors) * 1.1)
        }
      ),
      { seed: 1, numRuns: 300 }
    ))

  it.each(['markov', 'backblaze', 'monte-carlo'] as const)('sets the bytes lost in an array, by %s', (lossModel) => {
    const [clean, faulty] = [0, 1e-14].map((errorsPerBit) =>
      assessReliability(input([tier()], { lossModel, errorsPerBit }), { monteCarlo: lossModel === 'monte-carlo' })
    )
    expectWithin(faulty.causes.diskFailures, clean.causes.diskFailures, 1e-12)
    expectWithin(clean.expectedBytesLostPerYear, clean.causes.diskFailures * 8 * 16e12, 1e-4)
    // A rebuild that fails meets about ten errors, and each costs a stripe of 8 MB.
    const stripeBytes = faulty.causes.readErrors * 10.24 * 8e6
    expectWithin(faulty.expectedBytesLostPerYear - clean.expectedBytesLostPerYear, stripeBytes, 0.01)
  })

  it('costs the whole pool where the groups are striped into one', () => {
    const pool = tier({ geometry: { ...geometryOf(layoutOf(8, 2)), restsAsOne: true } })
    const [striped, separate] = [pool, tier()].map((each) => assess([each], CONSTANT).expectedBytesLostPerYear)
    expectWithin(striped, 10 * separate, 1e-12)
  })
})

it('gives the target the kind of loss that it names, and leaves the headline alone', () => {
  const { causes, loss, lossWithDomains } = assess([tier()])
  const chances = { either: loss.annualLossProbability, group: causes.diskFailures, stripe: causes.readErrors }
  for (const [lossCounted, chance] of Object.entries({ ...chances, all: lossWithDomains! })) {
    const figures = reliabilityFigures(input([tier()], {}, {}, { lossCounted: lossCounted as 'all' }))
    expect(figures.targetNines).toBeCloseTo(-Math.log10(chance), 9)
    expect(figures.nines).toBe(loss.nines)
  }
})

it('flags a rebuild that cannot finish, with finite figures that are worse than any that can', () => {
  const [stuck, slow] = [Infinity, 1e7].map((seconds) =>
    assessReliability(input([tier({ copySeconds: of(seconds) })]), { monteCarlo: true })
  )
  expect([stuck.rebuildFinishes, slow.rebuildFinishes]).toEqual([false, true])
  expect(reliabilityResultSchema.safeParse(stuck).error).toBeUndefined()
  expect(stuck.loss.annualLossProbability).toBeGreaterThan(slow.loss.annualLossProbability)
})
