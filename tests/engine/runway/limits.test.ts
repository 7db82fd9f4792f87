import { describe, expect, it } from 'vitest'
import { estimateScenario } from '@main/engine/answers/plan'
import { YEAR } from '@shared/quantities/units'
import { runwayHeadline } from '@shared/wording/runway'
import { limitOf, ownedProject, runway, SAFE_BYTES, type Changes } from './support'

const yearsFor = (multiple: number, growth = 0.2) => Math.log(multiple) / Math.log(1 + growth)
const busy = (requestsPerSecond: number, objectBytes = 1e5) => ({
  storedBytes: 1e13,
  described: { requestsPerSecond, objectBytes, zipfExponent: 0 }
})

/** What a plan for at least the owned groups comes to after some years. */
function plannedAfter(years: number, changes: Changes) {
  const project = ownedProject(changes)
  project.workload.storedBytes *= 1.2 ** years
  project.workload.described.requestsPerSecond *= 1.2 ** years
  return estimateScenario(project, project.scenarios[0]).tiers[0]
}

describe('capacity', () => {
  it('runs out at ln(safe ÷ stored) ÷ ln(1 + growth), within an assumed spread', () => {
    const result = runway()
    expect(result).toMatchObject({ limitedBy: 'capacity', runsOutOn: '2032-07-30', orderBy: '2032-05-31' })
    expect(result.yearsLeft).toBeCloseTo(yearsFor(1.6), 9)
    expect(result.range.basis).toBe('spread')
    expect(result.range.earliest.years).toBeCloseTo(yearsFor(1.6, 0.25), 9)
    expect(result.range.latest.years).toBeCloseTo(yearsFor(1.6, 0.15), 9)
  })

  it('runs out at room ÷ growth under steady growth, within the band of its forecast', () => {
    const fit = {
      model: 'linear' as const,
      bytesPerYear: 4e13,
      perYear: 0.2,
      margin: 2e13,
      scatter: 0,
      heldOut: null,
      oneOffs: []
    }
    const history = { source: 'used.csv', readings: 1, points: [{ at: 60 * YEAR, bytes: 2e14 }], fit }
    const { yearsLeft, range } = runway({ workload: { growthPerYear: 0, growthBytesPerYear: 4e13, history } })
    expect([yearsLeft, range.earliest.years, range.latest.years]).toEqual(
      [3, 2, 6].map((years) => expect.closeTo(years, 6))
    )
    expect(range.basis).toBe('forecast')
    expect(runway({ workload: { growthPerYear: 0.5, history } }).range.basis).toBe('spread')
  })

  it('is never resized to fit, and is out even without growth', () => {
    const result = runway({ workload: { storedBytes: 2 * SAFE_BYTES, growthPerYear: 0 } })
    expect(result).toMatchObject({ yearsLeft: 0, limitedBy: 'capacity', array: { groups: 5, disks: 50 } })
    expect(result.options[0].purchases).toMatchObject([{ year: 1, disks: 50, enclosures: 1 }])
    expect(result.warnings.join()).toContain('can hold at all')
  })

  it('follows the size that the pool shows', () => {
    const { usableBytes } = runway().array
    expect(runway({ owned: { usableBytes: 0.75 * usableBytes } }).yearsLeft).toBeCloseTo(yearsFor(1.2), 6)
  })
})

describe('the warranty', () => {
  it('is the first limit while it is ahead, and the headline still says when the array fills', () => {
    const result = runway({ owned: { ageYears: 4 } })
    expect(result).toMatchObject({ yearsLeft: 1, limitedBy: 'warranty', warrantyEnded: false })
    expect(runwayHeadline(result)).toMatch(/warranty ends in 1 year.*capacity in about 2\.6 years/)
  })

  it('is no limit once it has ended', () => {
    const result = runway({ workload: { growthPerYear: 0 } })
    expect(result).toMatchObject({ yearsLeft: null, limitedBy: null, warrantyEnded: true })
    expect(limitOf(result, 'warranty')).toMatchObject({ state: 'passed', date: '2028-12-31' })
  })
})

describe('work', () => {
  it.each([
    ['load', { workload: busy(1500) }],
    ['latency', { workload: busy(800), targets: { maxP99Seconds: 0.06 } }]
  ] as const)('runs out of %s when a plan would first add a group for it', (limit, changes) => {
    const { yearsLeft, limitedBy } = runway(changes)
    expect(limitedBy).toBe(limit)
    expect(yearsLeft).toBeGreaterThan(0.2)
    expect(plannedAfter(yearsLeft! - 0.05, changes).groups).toBe(5)
    expect(plannedAfter(yearsLeft! + 0.05, changes)).toMatchObject({ groups: 6, limitedBy: limit })
  })

  it('is out at once when overloaded, and the expansion carries the load', () => {
    const changes = { workload: { ...busy(20_000), growthPerYear: 0 } }
    const result = runway(changes)
    expect(result).toMatchObject({ yearsLeft: 0, limitedBy: 'load' })
    expect(result.options[0].purchases[0].disks).toBe(10 * (plannedAfter(0, changes).groups - 5))
  })

  it('runs out of network at 70% of its speed', () => {
    const result = runway({ workload: busy(10, 5e6), site: { networkBytesPerSecond: 1e8 } })
    expect(result.limitedBy).toBe('network')
    expect(result.yearsLeft).toBeCloseTo(yearsFor(0.7e8 / 5e7), 4)
    const idle = runway()
    expect([limitOf(idle, 'network').state, limitOf(idle, 'load').state]).toEqual(['unchecked', 'unchecked'])
  })
})

describe('the site', () => {
  it('runs out of racks with the expansion that needs another enclosure', () => {
    const result = runway({ site: { enclosuresPerRack: 1 }, targets: { maxRacks: 1 } })
    expect(result.limitedBy).toBe('capacity')
    expect(limitOf(result, 'racks')).toMatchObject({
      years: expect.closeTo(yearsFor(1.6 * 1.2), 2),
      afterExpanding: true
    })
    expect(result.options[0].objections).toContain('racks')
  })

  it('is out of power if it draws more today', () => {
    expect(runway({ targets: { maxSiteWatts: 200 } })).toMatchObject({ yearsLeft: 0, limitedBy: 'power' })
  })
})

it('refuses a cluster that cannot be built at its size', () => {
  const scenario = { platform: { kind: 'ceph' as const, disksPerHost: 12 } }
  expect(() => runway({ scenario })).toThrow(/cannot be built of 5 hosts/)
  expect(runway({ scenario: { ...scenario, minGroups: 10 } }).array.disks).toBe(120)
})

it('forgets an owned array or a replacement whose scenario is gone', () => {
  expect(ownedProject({ owned: { scenarioId: 'gone' } }).owned).toBeNull()
  expect(ownedProject({ owned: { replacementId: 'gone' } }).owned).toMatchObject({ replacementId: null })
})
