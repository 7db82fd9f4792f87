import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { orderYears } from '@main/engine/array/orders'
import { asGiven, asOrdered, workloadAfter } from '@main/engine/planning/ahead'
import { grownTrace } from '@main/engine/planning/grown-trace'
import { blankProject } from '@main/projects/blank'
import { parseProjectText } from '@main/projects/format'
import { sum } from '@shared/basics/maths'
import { inputKey } from '@shared/project/input-key'
import { VERSION_1 } from '../../projects/support'
import { batchOf, estimated } from '../../support/engine'
import { orderOf } from './support'

const growing = (buyAheadYears, { site = {}, ...rest } = {}) =>
  orderOf({ workload: { growthPerYear: 0.3 }, site: { buyAheadYears, ...site }, ...rest })

/** What the workload of a later day would need if it were planned for that day alone. */
function neededAfter(project, years, { tiers: [{ groups, width, hosts }] }) {
  const [scenario] = project.scenarios
  const platform = { ...scenario.platform, disksPerHost: hosts && (groups * width) / hosts }
  return estimated({
    ...project,
    workload: { ...workloadAfter(project.workload, years), growthPerYear: 0 },
    scenarios: [{ ...scenario, platform }]
  })
}

const SMALL = { objectBytes: 1e4, zipfExponent: 0 }
test.each([
  ['capacity', {}],
  ['capacity', { kind: 'ceph' }],
  ['load', { kind: 'raid', storedBytes: 1e14, described: { ...SMALL, requestsPerSecond: 4000 } }],
  ['workload-rating', { kind: 'generic', described: { requestsPerSecond: 600, zipfExponent: 0 } }],
  [
    'network',
    {
      kind: 'minio',
      hardware: { enclosure: 'auto', server: 'server-12' },
      site: { networkBytesPerSecond: 1.25e8 },
      described: { requestsPerSecond: 200 }
    }
  ],
  [
    'latency',
    {
      kind: 'raid',
      storedBytes: 1e14,
      described: { ...SMALL, requestsPerSecond: 900 },
      targets: { maxP99Seconds: 0.06 }
    }
  ]
])('the first order lasts until it reaches its %s, and no longer', (limit, inputs) => {
  const project = growing(1, inputs)
  const result = estimated(project)
  const { lastsYears, limitedBy } = result.firstOrder
  expect([limitedBy, result.meetsTargets]).toEqual([limit, true])
  expect(lastsYears).toBeGreaterThanOrEqual(1)
  const groupsAfter = (years) => neededAfter(project, years, result).tiers[0].groups
  expect(groupsAfter(1)).toBe(result.tiers[0].groups)
  expect(groupsAfter(lastsYears - 0.01)).toBeLessThanOrEqual(result.tiers[0].groups)
  expect(groupsAfter(lastsYears + 0.05)).toBeGreaterThan(result.tiers[0].groups)
})

test('the next order is placed a lead time before the first runs out', () => {
  // 200 TB fills ten lone disks, and doubles in a year.
  const dated = (buyAheadYears, leadSeconds) =>
    estimated(
      orderOf({
        ...{ kind: 'generic', storedBytes: 2e14, workload: { growthPerYear: 1 }, site: { buyAheadYears, leadSeconds } },
        scenario: { layout: { data: 1, parity: 0 }, fillLimit: 1, spares: 0 }
      })
    )
  const isDue = ({ warnings }) => warnings.some((warning) => warning.includes('already due'))
  const [ahead, now, slow] = [dated(1, 31 * 86400), dated(0, 31 * 86400), dated(1, 400 * 86400)]
  expect(ahead.firstOrder).toMatchObject({ disks: 20, lastsUntil: '2028-01-01', nextOrderBy: '2027-12-01' })
  expect(ahead.cost.years.map((year) => year.disksBought)).toEqual([20, 20, 40, 80, 160])
  expect(now.firstOrder).toMatchObject({ disks: 10, lastsYears: expect.closeTo(0, 9), nextOrderDue: true })
  expect([ahead, now, slow].map(isDue)).toEqual([false, true, true])
  expect(dated(2, 0).cost.years.map((year) => year.disksBought)).toEqual([40, 0, 120, 0, 160])
  expect(estimated(orderOf()).firstOrder).toMatchObject({ lastsYears: null, nextOrderBy: null, nextOrderDue: false })
})

test('an order draws power from the day that it arrives', () => {
  const still = { storedBytes: 1, growthPerYear: 0, growthBytesPerYear: 0 }
  const shares = (buyAheadYears) => orderYears({ serviceYears: 3, buyAheadYears }, still).map((year) => year.inService)
  expect(shares(0)).toEqual([0.5, 0.5, 0.5])
  expect(shares(1).slice(1)).toEqual([1, 1])
  expect(shares(0.5)).toEqual([0.5, 0.75, 0.75])
  expect(shares(1.25)[1]).toBeCloseTo(0.75, 9)
})

test('growing a project twice changes nothing, and its result belongs to the project as it was given', () => {
  const project = growing(2)
  const ordered = structuredClone(asOrdered(project))
  expect(ordered.workload.described.requestsPerSecond).toBeCloseTo(20 * 1.69, 9)
  expect([asOrdered(ordered), asGiven(ordered)]).toEqual([ordered, project])
  expect(estimated(ordered)).toEqual(estimated(project))
  expect(estimated(ordered).inputKey).toBe(inputKey(project, project.scenarios[0]))
})

test.each([2, 2000])('a trace on %i objects grows by part of a copy, in requests and in data', (count) => {
  const requests = Array.from({ length: 20_000 }, (_, i) => ({
    time: i,
    disk: Math.floor(count * ((i * 0.618) % 1) ** 3)
  }))
  const reads = new Float64Array(count)
  for (const { disk } of requests) reads[disk]++
  const zeros = new Float64Array(count)
  const objects = {
    count,
    sizes: zeros.map(() => 1e6),
    reads,
    writes: zeros,
    readBytes: zeros,
    writeBytes: zeros,
    name: String
  }
  const summary = { reads: requests.length, writes: 0, durationSeconds: requests.length }
  const grown = grownTrace({ summary, objects, batches: () => [batchOf(requests)] }, 1.3, 1)
  let played = 0
  for (const batch of grown.batches()) {
    played += batch.count
    expect(Math.max(-1, ...batch.objects.subarray(0, batch.count))).toBeLessThan(grown.objects.count)
  }
  for (const growth of [played / 20_000, sum(grown.objects.reads) / 20_000, sum(grown.objects.sizes) / count / 1e6])
    expect(growth).toBeCloseTo(1.3, 1)
})

const counts = ({ disks, cost }) => [
  disks.total,
  cost.enclosures,
  cost.racks,
  cost.servers,
  cost.years.map((year) => year.disksBought)
]

// The expected counts are those that the first release prints.
test('a released project keeps its counts', () => {
  const { project } = parseProjectText(readFileSync(VERSION_1, 'utf8'), 'it')
  expect(counts(estimated(project))).toEqual([320, 6, 1, 0, [320, 0, 0, 0, 0]])
})

test('a blank project keeps them too, growth and spares included, under the released failure model', () => {
  const project = blankProject()
  Object.assign(project.workload, { storedBytes: 3e15, growthPerYear: 0.3 })
  project.workload.described.requestsPerSecond = 1
  project.reliability.failureModel = 'mint-scaled'
  expect(counts(estimated(project))).toEqual([222, 4, 1, 0, [293, 81, 111, 151, 182]])
})
