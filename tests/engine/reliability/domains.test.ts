import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { housingOf } from '@main/engine/array/housing'
import { unavailability } from '@main/engine/reliability/availability'
import { siteSchema } from '@shared/project/site'
import { DAY, YEAR } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'
import { CONSTANT, assess, geometryOf, layoutOf, of, placed, testDrive, tier } from './fixtures'

const rateOf = (chance: number | null) => -Math.log1p(-chance!)
const REBUILD_YEARS = (DAY + 200_000) / YEAR

describe('fatal sets', () => {
  const draid = (width: number) =>
    tier({ weights: of(1), geometry: geometryOf(layoutOf(8, 2), { width, spread: () => ({ kind: 'declustered' }) }) })

  it('are any three disks of a declustered group with double parity', () =>
    expectWithin(assess([draid(40)], CONSTANT).causes.diskFailures, 9880 * 3 * 0.01 ** 3 * REBUILD_YEARS ** 2, 0.01))

  it('leave only some declustered stripes bare to read errors', () => {
    const errors = 1e-18 * 8 * 8 * 16e12 * (9 / 39)
    const { readErrors } = assess([draid(40)], { ...CONSTANT, errorsPerBit: 1e-18 }).causes
    expectWithin(readErrors, 780 * 2 * 0.01 ** 2 * REBUILD_YEARS * errors, 0.01)
  })

  it('are those of one group where every placed stripe takes the same disks', () => {
    const settings = { failureModel: 'constant', replacementSeconds: 0 } as const
    const ceph = assess([tier({ geometry: placed(layoutOf(8, 2), 1, 64) })], settings)
    const plain = assess([tier({ weights: of(1) })], settings)
    expectWithin(ceph.causes.diskFailures, plain.causes.diskFailures, 1e-9)
    expectWithin(ceph.causes.readErrors, plain.causes.readErrors, 1e-9)
    expectWithin(ceph.expectedBytesLostPerYear, plain.expectedBytesLostPerYear, 1e-9)
  })
})

describe('hosts, enclosures and racks', () => {
  it('add their whole rate where one holds more than the parity, and leave the headline alone', () => {
    const rates = { hostLossesPerYear: 0.01, enclosureLossesPerYear: 0.02, rackLossesPerYear: 0.004 }
    const result = assess([tier()], { ...CONSTANT, ...rates })
    expectWithin(rateOf(result.lossWithDomains), 0.01 + 2 * 0.02 + 0.004, 1e-3)
    expect(result.loss).toEqual(assess([tier()], CONSTANT).loss)
    expect(result).toMatchObject({ survivesHostLoss: false, safeBytesWithHostDown: null })
  })

  it('count the one host of two tiers once', () => {
    const { lossWithDomains } = assess([tier(), tier()], { ...CONSTANT, enclosureLossesPerYear: 0 })
    expectWithin(rateOf(lossWithDomains), 0.096, 1e-3)
  })

  it('lose data with a disk, a second enclosure or a read error where one takes all the parity', () => {
    const rate = (errorsPerBit: number) => {
      const settings = { ...CONSTANT, errorsPerBit, hostLossesPerYear: 0, enclosureLossesPerYear: 0.1 }
      const { lossWithDomains, loss } = assess([tier({ weights: of(30) })], settings)
      return rateOf(lossWithDomains) - rateOf(loss.annualLossProbability)
    }
    const week = 7 / 365.25
    expectWithin(rate(0), 5 * 240 * 0.1 * 0.01 * (week + REBUILD_YEARS) + 10 * 2 * 0.1 ** 2 * week, 1e-9)
    expectWithin(rate(1e-15), 5 * 0.1, 1e-9)
  })

  it.each([
    [4, true],
    [2, false]
  ])('of %i hosts can lose one of them under sets of 12+4: %s', (hosts, survives) => {
    const geometry = geometryOf(layoutOf(12, 4), { spread: () => ({ hosts }) })
    const result = assess([tier({ geometry })])
    expect(result).toMatchObject({ survivesHostLoss: survives, survivesEnclosureLoss: survives })
    expect(result.safeBytesWithHostDown).toBe(survives ? 0.75 * geometry.capacity(10).safeBytes : 0)
  })

  it('keep placed stripes apart by rack only when the target asks', () => {
    const ceph = [tier({ weights: of(30), geometry: placed(layoutOf(4, 2), 12, 4096) })]
    expect(assess(ceph)).toMatchObject({ survivesHostLoss: true, survivesRackLoss: false })
    expect(assess(ceph, {}, {}, { survive: 'rack' }).survivesRackLoss).toBe(true)
  })

  it('are bought in just the number that the target needs', () =>
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 20 }),
        fc.integer({ min: 1, max: 4 }),
        fc.integer({ min: 1, max: 80 }),
        fc.constantFrom('enclosure' as const, 'rack' as const),
        (data, parity, groups, survive) => {
          const geometry = geometryOf(layoutOf(data, parity))
          const result = assess([tier({ geometry, weights: of(groups) })], {}, {}, { survive })
          expect(survive === 'rack' ? result.survivesRackLoss : result.survivesEnclosureLoss).toBe(true)
          const bought = housingOf(
            [{ drive: testDrive(), geometry, groups, holdsOnlyCopy: true }],
            siteSchema.parse({}),
            survive
          )
          const [count, slots] = survive === 'rack' ? [bought.racks, 540] : [bought.enclosures, 60]
          const fewerFail = (count - 1) * slots < groups * geometry.width || (count - 1) * parity < geometry.width
          expect(fewerFail).toBe(true)
        }
      ),
      { seed: 1, numRuns: 60 }
    ))
})

describe('availability', () => {
  it('keeps its digits far into the tail', () =>
    expectWithin(unavailability(12, 3, 1e-3, YEAR / 1e3), 495 * 1e-24, 1e-4))

  it('adds the levels, and stops at the quorum', () => {
    const [host, rack] = [(3.03 * 0.25) / 8766, (0.1 * 34) / 8766]
    expectWithin(assess([tier()]).unavailableShare, host + 2 * host + rack, 1e-3)
    const ceph = tier({ weights: of(7), geometry: placed(layoutOf(4, 2), 12, 1024, 5) })
    expectWithin(assess([ceph], { rackOutagesPerYear: 0 }).unavailableShare, 21 * host ** 2, 1e-3)
  })
})
