import { describe, expect, it } from 'vitest'
import { assessReliability, reliabilityFigures } from '@main/engine/reliability/assess'
import { adderPercent, ageFactor, temperatureFactor } from '@main/engine/reliability/failure-rate'
import { totalRate } from '@main/engine/reliability/group'
import { markovRates } from '@main/engine/reliability/markov'
import { sparesFor99 } from '@main/engine/reliability/spares'
import { reliabilityResultSchema } from '@shared/results/reliability'
import { DAY } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'
import { CONSTANT, assess, group, input, of, testDrive, tier } from './fixtures'

describe('the failure rate', () => {
  const halfBusy = tier({ load: of(0.5), spinUpsPerDay: of(150 / 30.4375) })

  it('is α × base × τ + β × adder as published', () => {
    const { afr } = assess([halfBusy], { failureModel: 'mint', alpha: 2, beta: 3 }, { temperatureCelsius: 35 })
    expectWithin(afr, (2 * 4.574375 * 1.2 + 3 * 0.14653) / 100, 1e-9)
  })

  it('scales to the drive and its age in mint-scaled', () => {
    const { years } = assess([halfBusy], { failureModel: 'mint-scaled', ageYears: 3 })
    expectWithin(years[0].afr, 0.01 * (4.574375 / 5.902) * (1.51 / 1.39) + 0.0014653, 1e-9)
    expect(years[4].afr).toBe(years[3].afr)
    expectWithin(ageFactor(2.5, 3.5), (0.9 + 1.51) / 2 / 1.39, 1e-12)
  })

  it('is by default the field rate at the disk’s age, whatever the load', () => {
    const byAge = [0.87, 0.75, 0.9, 1.51, 1.82].map((percent) => expect.closeTo((0.01 * percent) / 1.39, 12))
    for (const load of [0, 0.5, 0.9])
      expect(assess([tier({ load: of(load) })]).years.map((year) => year.afr)).toEqual(byAge)
  })

  it('counts by default only the heat beyond the fleet’s own', () => {
    const at = (temperatureCelsius: number) => assess([tier()], {}, { temperatureCelsius }).afr
    expect([at(10), at(25)]).toEqual([at(30), at(30)])
    expectWithin(at(45) / at(30), 3 / 1.1, 1e-12)
  })

  it('adds by default the wear of spin-ups, and never takes any off', () => {
    const added = (perDay: number) => assess([tier({ spinUpsPerDay: of(perDay) })]).afr - assess([tier()]).afr
    expectWithin(added(150 / 30.4375), (0.14653 - 0.0139) / 100, 1e-9)
    expect(added(0.05)).toBe(0)
  })

  it('is constant for an SSD', () =>
    expectWithin(
      assess([tier({ ...halfBusy.duty, drive: testDrive({ media: 'ssd' }) })], { failureModel: 'mint' }).afr,
      0.01,
      1e-12
    ))

  it('follows the tangent past 500 transitions a month, and says so', () => {
    expectWithin(adderPercent(20_000), 0.38595 + 19_500 * 0.0014991, 1e-9)
    expect([8, 9].map((n) => assess([tier({ spinUpsPerDay: of(n) })]).extrapolated)).toEqual([false, true])
  })

  it('reads a temperature curve in any order, level past its ends', () => {
    const curve = [45, 25, 35, 35].map((celsius) => ({ celsius, factor: celsius / 10 }))
    expect([0, 30, 35, 60].map((celsius) => temperatureFactor(curve, celsius))).toEqual([2.5, 3, 3.5, 4.5])
  })
})

describe('wear', () => {
  it('keeps the start/stop and load/unload ratings apart', () => {
    const { wear } = assess([tier({ spinUpsPerDay: of(10), unloadsPerDay: of(10), bytesPerYear: of(110e12) })])
    expect(wear.startStopYears).toBeCloseTo(13.7, 1)
    expect(wear.loadUnloadYears).toBeCloseTo(164.3, 1)
    expect(wear.workloadYears).toBeCloseTo(25)
    expect(wear).toMatchObject({ enduranceYears: null, shortestYears: wear.startStopYears })
  })

  it('counts replacements and survivors over a part year', () => {
    const { replacements, years } = assess([tier()], CONSTANT, { serviceYears: 2.5 })
    expect(replacements).toBeCloseTo(2.5)
    expect(years.map((year) => Math.log(year.disksSurviving))).toEqual(
      [-0.01, -0.02, -0.025].map((x) => expect.closeTo(x, 9))
    )
  })

  it('stocks the 99th percentile of the failures in a restocking delay', () => {
    expect([0, 0.01, 0.02, 1, 10, 100, 1000].map(sparesFor99)).toEqual([0, 0, 1, 4, 18, 124, 1074])
    expect(assess([tier({ weights: of(100) })], { ...CONSTANT, restockSeconds: 365.25 * DAY }).sparesFor99).toBe(18)
  })

  it('numbers the weakest disk across tiers and rows', () => {
    const spinUpsPerDay = new Float64Array(20).fill(50, 13, 14)
    const { weakest, afrPerEntry } = assess([tier(), tier({ weights: of(3, 1), disksPerRow: 10, spinUpsPerDay })])
    expect(weakest).toEqual({ disk: 100 + 30 + 3, afr: afrPerEntry[1][13] })
  })
})

describe('loss', () => {
  it('is the chain’s, with the delay and the copying', () => {
    const result = assess([tier()], { failureModel: 'constant' })
    const seconds = DAY + 200_000
    const rates = markovRates(group(8, 2, 0.01, seconds / DAY, { errorsPerRebuild: 1e-15 * 8 * 8 * 16e12 }))
    expectWithin(result.rebuildSeconds, seconds, 1e-12)
    expectWithin(result.loss.annualLossProbability, -Math.expm1(-10 * totalRate(rates)), 1e-9)
    expectWithin(result.lifeLossProbability, 1 - result.years[4].noLossProbability, 1e-9)
    const stripeBytes = (8e6 * 1.024) / -Math.expm1(-1.024)
    expectWithin(
      result.expectedBytesLostPerYear,
      10 * (rates.diskFailures * 128e12 + rates.readErrors * stripeBytes),
      1e-9
    )
    expect(result.mainCause).toBe('read-errors')
  })

  it('leaves out cache disks and empty groups', () => {
    const lone = { layout: { data: 1, parity: 0, chunkBytes: 1e6 } }
    const tiers = [
      tier({ ...lone, weights: of(15, 9), usedBytesPerDisk: of(1e12, 0) }),
      tier({ ...lone, holdsOnlyCopy: false })
    ]
    expectWithin(assess(tiers, CONSTANT).years[0].noLossProbability, Math.exp(-0.15), 1e-12)
  })

  it('is none at an AFR of 0, in every model', () => {
    const result = assessReliability(input([tier({ drive: testDrive({ afr: 0 }) })], CONSTANT), { monteCarlo: true })
    expect(result.byLossModel.map((loss) => loss.nines)).toEqual([null, null, null])
    expect(result.mainCause).toBe('none')
  })

  it('stays finite when overloaded', () => {
    const overloaded = input([tier({ load: of(7), spinUpsPerDay: of(5000) })], { lossModel: 'monte-carlo' })
    expect(reliabilityResultSchema.safeParse(assessReliability(overloaded, { monteCarlo: true })).error).toBeUndefined()
  })

  it.each(['markov', 'backblaze', 'monte-carlo'] as const)(
    'gives the search the same figures under %s',
    (lossModel) => {
      const given = input([tier({ weights: of(2, 5), load: of(0.6, 0.1), spinUpsPerDay: of(0, 30) })], { lossModel })
      const { loss, ...rest } = assessReliability(given, { monteCarlo: false })
      expect({ ...rest, ...loss }).toMatchObject(reliabilityFigures(given))
      expect(loss.model).toBe(lossModel === 'backblaze' ? 'backblaze' : 'markov')
    }
  )

  it('by Monte Carlo agrees with the chain until something that the chain lacks is added', () => {
    const run = (batchFactor: number) =>
      assessReliability(input([tier()], { lossModel: 'monte-carlo', errorsPerBit: 0, batchFactor }), {
        monteCarlo: true
      })
    const chain = run(1).byLossModel[0].annualLossProbability
    expectWithin(run(1).loss.annualLossProbability, chain, 0.02)
    expectWithin(run(3).loss.annualLossProbability, 9 * chain, 0.03)
  })

  it.each([
    [24, 'spread', false, false],
    [30, 'spread', true, false],
    [270, 'spread', true, true],
    [270, 'together', false, false]
  ] as const)('of an enclosure or a rack, with %i groups %s', (groups, spread, ...survives) => {
    const result = assess([tier({ weights: of(groups) })], {}, { spread })
    expect([result.survivesEnclosureLoss, result.survivesRackLoss]).toEqual(survives)
  })
})
