import { expect, test } from 'vitest'
import { costOf, leastLifeCost } from '@main/engine/cost/cost'
import { lifeCost } from '@main/engine/cost/spending'
import { drive, estimated, projectOf } from '../../support/engine'
import { layoutOf, placed } from '../reliability/fixtures'

const site = {
  pricePerKwh: 0.2,
  pue: 1.5,
  kgCo2PerKwh: 0.5,
  serviceYears: 3,
  enclosureSlots: 12,
  enclosureWatts: 50,
  supplyLoss: 0,
  enclosurePrice: 1000,
  enclosuresPerRack: 2,
  rackPrice: 500
}
const costed = ({ scenario = {}, workload = {}, changes = {}, requestsPerSecond = 0 } = {}) =>
  estimated(
    projectOf({
      storedBytes: 14e12,
      described: { requestsPerSecond, zipfExponent: 0 },
      scenario: { spares: 2, ...scenario },
      workload,
      site,
      reliability: { failureModel: 'constant', scrubSeconds: null },
      drives: [{ ...drive(), price: 100, afr: 0.02, warrantyYears: 1, peakWatts: 30, ...changes }]
    })
  )

test('a still array, worked by hand', () => {
  const { cost, totalCost, costPerTbMonth } = costed()
  const watts = 28 * 9.3 + 3 * 50
  const kwh = watts * 1.5 * 8.766 * 3
  const parts = { disks: 3000, enclosures: 3000, racks: 1000, energy: kwh * 0.2, replacements: 28 * 0.02 * 2 * 100 }
  for (const [part, amount] of Object.entries(parts)) expect(cost.parts[part], part).toBeCloseTo(amount, 6)
  expect(totalCost).toBeCloseTo(7112 + kwh * 0.2, 6)
  expect(costPerTbMonth).toBeCloseTo(totalCost / 14 / 36, 9)
  expect(cost.kgCo2).toBeCloseTo(kwh * 0.5, 6)
  expect(cost.heatBtuPerHour).toBeCloseTo(watts * 3.412, 0)
  expect(cost).toMatchObject({ fillsOn: null, rackPeakWatts: 24 * 30 + 100 })
  expect(cost.rackAverageWatts).toBeCloseTo(24 * 9.3 + 100, 6)
  expect(cost.billOfMaterials.reduce((sum, line) => sum + line.quantity * line.unitPrice, 0)).toBe(7000)
})

test('growth is bought year by year, after the room that is already there', () => {
  const { cost, racks } = costed({ workload: { growthPerYear: 1 }, scenario: { minGroups: 56 } })
  expect(cost.years.map((year) => year.disksBought)).toEqual([58, 56, 112])
  expect(cost.fillsOn).toBe('2028-01-01')
  expect(racks).toBe(10)
})

test('staggering lowers the peak', () => {
  const peak = (staggerSeconds) =>
    costed({ scenario: { layout: { data: 7, parity: 1 }, power: { staggerSeconds } } }).cost.rackPeakWatts
  expect(peak(0) - peak(15)).toBeCloseTo(21 * (30 - 13), 6)
})

test('a disk that uses up its start/stop rating is bought again', () => {
  const worn = (startStopCycles) =>
    costed({ requestsPerSecond: 0.01, scenario: { power: { policy: 'timeout' } }, changes: { startStopCycles } })
  const cycles = worn(null).spinUpsPerDiskPerDay * 3 * 365.25
  const again = (ratings) => (worn(Math.round(cycles / ratings)).totalCost - worn(null).totalCost) / (28 * 100)
  expect([again(0.7), again(1.5)]).toEqual([0, expect.closeTo(1, 6)])
  // At the mean use itself, half of the disks have reached the rating.
  expect([again(1), again(2.5)]).toEqual([expect.closeTo(0.5, 3), expect.closeTo(2, 3)])
})

test('disks bought for growth are new, however old the first ones are', () => {
  const project = projectOf({
    storedBytes: 14e12,
    described: { requestsPerSecond: 0 },
    workload: { growthPerYear: 1 },
    site: { serviceYears: 1 },
    reliability: { ageYears: 5, scrubSeconds: null },
    drives: [{ ...drive(), price: 100, afr: 0.0139, warrantyYears: 0 }]
  })
  const { cost, reliability } = estimated(project)
  expect(reliability.replacements).toBeCloseTo(28 * (0.0244 + 0.0087), 9)
  expect(cost.parts.replacements).toBeCloseTo(100 * reliability.replacements, 9)
})

test('each host is a chassis, the supplies add to the disks’ power, and the bound stays below', () => {
  const project = projectOf({ site: { pue: 1 }, targets: { survive: 'rack' } })
  const geometry = placed(layoutOf(4, 2), 12, 1024)
  const afrByYear = [0.01, 0.01, 0.01, 0.01, 0.01]
  const tier = {
    ...{ drive: drive(), geometry, groups: 7, groupsAt: () => 7, holdsOnlyCopy: true, spares: 2, sparesGrow: false },
    ...{ watts: 84 * 5, afrByYear, newAfrByYear: afrByYear, wearOutRate: 0, startsAtOnce: Infinity }
  }
  const cost = costOf([tier], project, null)
  expect(cost).toMatchObject({ enclosures: 7, hosts: 7, racks: 6 })
  expect(cost.siteWatts).toBeCloseTo(420 * 1.24 + 700, 9)
  expect(cost.billOfMaterials.map(({ quantity }) => quantity)).toEqual([84, 2, 7, 6])
  const spares = 2 * drive().price
  expect(leastLifeCost([{ ...tier, wattsPerDisk: 5 }], project)).toBeCloseTo(
    lifeCost([tier], project).totalCost - spares,
    6
  )
})
