import { expect, test } from 'vitest'
import { drive, estimated, projectOf } from '../../support/engine'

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
      reliability: { failureModel: 'constant' },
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
  expect(worn(Math.round(cycles / 2.5)).totalCost - worn(null).totalCost).toBeCloseTo(2 * 28 * 100, 6)
})
