import fc from 'fast-check'
import { expect, test } from 'vitest'
import { groupsToHold } from '@main/engine/array/room'
import { leastLifeCost } from '@main/engine/cost/cost'
import { asOrdered } from '@main/engine/planning/ahead'
import { designClasses } from '@main/engine/planning/design'
import { workloadModel } from '@main/engine/workload/workload-model'
import { sum, sumBy } from '@shared/basics/maths'
import { costOfYear } from '@shared/results/cost'
import { scenarioResultSchema } from '@shared/results/plan'
import { estimated } from '../../support/engine'
import { FITS, KINDS, orderOf, quantityOf } from './support'

const projects = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    hardware: fc.constantFrom(
      FITS,
      FITS,
      { enclosure: 'site', server: 'none' },
      { enclosure: 'auto', server: 'none' },
      { enclosure: 'shelf-24', server: 'auto' },
      { enclosure: 'site', server: 'server-head' },
      { enclosure: 'auto', server: 'storinator-xl60' }
    ),
    storedBytes: fc.constantFrom(2e13, 5e13, 3e14, 2e15, 3e16),
    described: fc.record({ requestsPerSecond: fc.constantFrom(0, 20, 3000) }),
    workload: fc.record({ growthPerYear: fc.constantFrom(0, 0.3), growthBytesPerYear: fc.constantFrom(0, 1e13) }),
    targets: fc.record({ survive: fc.constantFrom('disk', 'disk', 'enclosure', 'rack') }),
    site: fc.record({
      buyAheadYears: fc.constantFrom(0, 0.4, 1, 1.5, 6),
      serviceYears: fc.constantFrom(2.5, 5),
      pricePerTb: fc.constantFrom(null, 45),
      rackRentPerMonth: fc.constantFrom(null, 900),
      rackWatts: fc.constantFrom(null, 4000)
    })
  })
  .map(orderOf)

const expectSame = (a, b) => expect(a / b).toBeCloseTo(1, 9)

function expectRacksToHoldTheBill(result) {
  const { rackLayout, rackLimits, racks, siteWatts, billOfMaterials } = result.cost
  const items = rackLayout.flatMap((rack) => rack.items.map((item) => ({ ...item, count: item.count * rack.count })))
  expect(rackLayout.length).toBeLessThan(12)
  expect(sumBy(rackLayout, ({ count, isRack }) => (isRack ? count : 0))).toBe(racks)
  expect(sumBy(items, ({ count, disks }) => count * disks)).toBe(quantityOf(result, 'disk'))
  for (const { item, quantity } of billOfMaterials.filter(({ kind }) => kind === 'server' || kind === 'enclosure'))
    expect(sumBy(items, ({ name, count }) => (name === item ? count : 0))).toBe(quantity)
  expect(sumBy(items, ({ count }) => count)).toBe(quantityOf(result, 'server', 'enclosure'))
  expectSame(1.4 * sumBy(rackLayout, ({ count, watts }) => count * watts), siteWatts)
  for (const { kind, disks, bays } of items) {
    expect(disks).toBeLessThanOrEqual(bays)
    if (kind === 'enclosure') expect(disks).toBeGreaterThan(0)
  }
  for (const { units, busyWatts, kg } of rackLayout.filter(({ isRack }) => isRack)) {
    expect(units).toBeGreaterThan(0)
    expect(units).toBeLessThanOrEqual(rackLimits.units)
    expect(busyWatts).toBeLessThanOrEqual(rackLimits.watts ?? Infinity)
    expect(kg).toBeLessThanOrEqual(rackLimits.kg ?? Infinity)
  }
}

test('the bill, the parts, the years and the racks all tell of the same purchase, and the bound stays below it', () =>
  fc.assert(
    fc.property(projects, (project) => {
      const result = estimated(project)
      const { cost, totalCost, firstOrder, disks } = result
      const { buyAheadYears } = project.site
      expect(scenarioResultSchema.parse(result)).toEqual(result)
      expectSame(sum(Object.values(cost.parts)), totalCost)
      expectSame(sumBy(cost.years, costOfYear), totalCost)
      expectSame(
        sumBy(cost.billOfMaterials, (line) => line.quantity * line.unitPrice),
        firstOrder.cost
      )
      expect([firstOrder.disks, quantityOf(result, 'disk', 'spare')]).toEqual([disks.total, disks.total])
      if (buyAheadYears >= 1 || firstOrder.lastsYears === null) expectSame(cost.years[0].hardwareCost, firstOrder.cost)
      expect(firstOrder.lastsYears ?? Infinity).toBeGreaterThanOrEqual(buyAheadYears)
      for (const year of cost.years) {
        expect(year.usableBytes * (1 + 1e-9)).toBeGreaterThanOrEqual(year.storedBytes)
        expect(Math.min(...Object.values(year))).toBeGreaterThanOrEqual(0)
      }
      expectRacksToHoldTheBill(result)

      const ordered = asOrdered(project)
      const [{ drive, geometry, groupsAt }] = designClasses(ordered, project.scenarios[0], workloadModel(ordered)).tiers
      const forData = (growth) => groupsToHold(geometry, ordered.workload.storedBytes * growth)
      for (const each of [groupsAt, forData]) {
        const bound = leastLifeCost([{ drive, geometry, groupsAt: each, wattsPerDisk: drive.idleWatts }], ordered)
        expect(bound).toBeLessThanOrEqual(totalCost)
        if (each === groupsAt && project.site.rackRentPerMonth === null && project.targets.survive === 'disk')
          expect(bound).toBeGreaterThan(0.4 * totalCost)
      }
    }),
    { seed: 15, numRuns: 60 }
  ))
