import { expect, test } from 'vitest'
import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { drive, estimated } from '../../support/engine'
import { orderOf, quantityOf } from './support'

const planned = (inputs) => estimated(orderOf(inputs))
const warns = ({ warnings }, words) => warnings.some((warning) => warning.includes(words))

test('a small office gets a tower and no rack, or a small server and its share of one if it will outgrow that', () => {
  const still = planned({ storedBytes: 5e13 })
  expect(still.cost).toMatchObject({ server: { id: 'tower-8' }, enclosure: null, racks: 0, rackLimits: null })
  expect(still.firstOrder.cost).toBe(7 * 420 + 2200)
  const growing = planned({ storedBytes: 5e13, workload: { growthPerYear: 0.2 }, site: { rackRentPerMonth: 840 } })
  expect(growing.cost).toMatchObject({ server: { id: 'server-12' }, servers: 1, racks: 1 })
  expect(growing.cost.parts).toMatchObject({ racks: 0, rent: expect.closeTo(40 * 60, 6), support: 5 * 480 })
})

test('Ceph’s hosts come with their memory and metadata SSDs, worked by hand', () => {
  const result = planned({
    ...{ kind: 'ceph', storedBytes: 1e14, hardware: { enclosure: 'auto', server: 'server-12' }, site: { pue: 1 } },
    scenario: { platform: { kind: 'ceph', disksPerHost: 12 } }
  })
  // Seven hosts each need 16 + 12 × 8 GB, which is two modules more, and 4% of 240 TB, which is three SSDs.
  expect(['server', 'memory', 'metadata', 'enclosure'].map((kind) => quantityOf(result, kind))).toEqual([7, 14, 21, 0])
  expect(result.cost.parts.servers).toBeCloseTo(7 * 6000 + 14 * 256 + 21 * 537.6, 6)
  expect(result.cost.siteWatts).toBeCloseTo((result.averageWatts + 21 * 8) * 1.24 + 7 * 130, 6)
  expect(result.cost.embodiedKgCo2).toBeCloseTo(result.disks.total * 31.11 + 21 * (6.34 + 45 * 3.84) + 7 * 1322, 6)
})

test('the network sets the number of hosts, counting the shards that pass between them', () => {
  const result = planned({
    ...{
      kind: 'ceph',
      storedBytes: 1e14,
      described: { requestsPerSecond: 500 },
      site: { networkBytesPerSecond: 1.25e8 }
    }
  })
  // 2 GB/s goes to clients, and three quarters as much to the primary, over links that may carry 87.5 MB/s.
  expect([result.disks.limitedBy, result.cost.hosts, result.tiers[0].groupsFor.network]).toEqual(['network', 40, 40])
})

test('one server’s network is shared out with a warning, and a faster server is preferred to two', () => {
  const described = { requestsPerSecond: 300, objectBytes: 1e7, zipfExponent: 0 }
  const named = planned({ described, hardware: { enclosure: 'auto', server: 'server-12' } })
  expect([named.cost.servers, warns(named, 'traffic takes 2 servers')]).toEqual([2, true])
  expect(planned({ described }).cost.servers).toBe(1)
})

test.each([5e13, 7e14, 2e16])(
  'the enclosure that fits %d bytes is never dearer than the site’s own, or a named one',
  (storedBytes) => {
    const costIn = (enclosure) =>
      planned({
        kind: 'generic',
        storedBytes,
        workload: { growthPerYear: 0.2 },
        hardware: { enclosure, server: 'none' }
      }).totalCost
    const named = CHASSIS_CATALOG.filter(({ kind, automatic }) => kind === 'enclosure' && automatic).map(({ id }) => id)
    expect(costIn('auto')).toBe(Math.min(...['site', ...named].map(costIn)))
  }
)

test('racks are added for height, for power and for weight', () => {
  const racks = (site) =>
    planned({
      kind: 'generic',
      storedBytes: 6e15,
      hardware: { enclosure: 'supermicro-946-jbod', server: 'none' },
      site
    })
  // 470 disks stand in eight enclosures of 4 U and about 90 kg.
  expect([{}, { rackUnits: 12 }, { rackWatts: 2000 }, { rackKg: 400 }].map((site) => racks(site).cost.racks)).toEqual([
    1, 3, 4, 2
  ])
  expect(warns(racks({ rackKg: 50 }), 'past a rack’s limit')).toBe(true)
})

test('survival is judged on the enclosures that are really bought', () => {
  const inShelves = (enclosure, targets = {}) =>
    planned({ storedBytes: 5e14, hardware: { enclosure, server: 'auto' }, targets })
  const survival = ({ cost, reliability }) => [cost.enclosures, reliability.survivesEnclosureLoss]
  expect(survival(inShelves('shelf-12'))).toEqual([4, true])
  expect(survival(inShelves('shelf-102'))).toEqual([1, false])
  expect(survival(inShelves('auto', { survive: 'enclosure' }))[1]).toBe(true)
})

test('the price of a TB replaces a placeholder, and never a quote', () => {
  const listed = drive('toshiba-mg10-20tb')
  const priced = (each, pricePerTb) => planned({ drives: [each], site: { pricePerTb } }).cost.billOfMaterials[0]
  expect(priced(listed, null)).toMatchObject({ unitPrice: 420, placeholder: true, priceDate: '2025-04' })
  expect(priced(listed, 45)).toMatchObject({ unitPrice: 900, placeholder: false })
  expect(priced({ ...listed, price: 500, sources: {} }, 45)).toMatchObject({ unitPrice: 500, placeholder: false })
})

test.each([
  [{ hardware: { enclosure: 'lost', server: 'none' } }, /no enclosure with the id "lost"/],
  [{ site: { chassis: [] } }, /no server that may be chosen/],
  [{ hardware: { enclosure: 'shelf-12', server: 'tower-8' } }, /runs no enclosures/],
  [{ kind: 'generic', hardware: { enclosure: 'auto', server: 'tower-8' } }, /at most 8 disks, and one group has 10/]
])('hardware that cannot be used is refused with the cause', (inputs, message) =>
  expect(() => planned(inputs)).toThrow(message)
)
