import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PLACEMENTS, POLICIES } from '@shared/project/scenario'
import { eachDisk } from '@shared/results/per-disk'
import { scenarioResultSchema } from '@shared/results/plan'
import { YEAR } from '@shared/quantities/units'
import { drive, estimated, estimatedFigures, figuresFor, ownRun, projectOf, simulated } from '../../support/engine'

const raid6 = { layout: { data: 8, parity: 2 }, fillLimit: 0.8 }
const unrated = { drives: [{ ...drive(), workloadBytesPerYear: null }] }

describe('the limit that decides', () => {
  test.each([
    [100e12, 320],
    [96e12, 300],
    [96e12 + 1e9, 310]
  ])('%d bytes in 8+2 at 80 percent take %d disks', (storedBytes, total) => {
    for (const objectBytes of [1e6, 544e6, 7e9]) {
      const project = projectOf({
        storedBytes,
        described: { requestsPerSecond: 0.001, objectBytes, durationSeconds: 1e6 },
        scenario: raid6
      })
      for (const run of [estimated, figuresFor])
        expect(run(project).disks).toEqual({
          total,
          data: total * 0.8,
          parity: total * 0.2,
          cache: 0,
          spare: 0,
          limitedBy: 'capacity'
        })
    }
  })

  test('load: disk time asked for, over the load limit', () => {
    const project = projectOf({
      ...unrated,
      described: { requestsPerSecond: 1000, objectBytes: 72e3 },
      scenario: { maxLoad: 0.5 }
    })
    expect(estimated(project).disks).toMatchObject({ total: Math.ceil((1000 * 0.01366) / 0.5), limitedBy: 'load' })
  })

  test('the workload rating: bytes a year, over the rating', () => {
    const project = projectOf({
      drives: [{ ...drive(), workloadBytesPerYear: 55e12 }],
      described: { requestsPerSecond: 1, objectBytes: 2e7 }
    })
    expect(estimated(project).disks).toMatchObject({
      total: Math.ceil((2e7 * YEAR) / 55e12),
      limitedBy: 'workload-rating'
    })
  })

  test('latency: groups are added until the simulation meets the target', () => {
    const sized = (maxP99Seconds, run = figuresFor) =>
      run(
        projectOf({
          ...unrated,
          described: { requestsPerSecond: 1000, objectBytes: 72e3, zipfExponent: 0.3, durationSeconds: 30 },
          targets: { maxP99Seconds }
        })
      )
    const [loose, tight, impossible] = [sized(1), sized(0.04), sized(0.005, simulated)]
    expect(tight).toMatchObject({ meetsTargets: true, disks: { limitedBy: 'latency' } })
    expect(tight.disks.total).toBeGreaterThan(loose.disks.total)
    expect(impossible).toMatchObject({ meetsTargets: false, disks: loose.disks })
    expect(impossible.warnings.join()).toMatch(/were not found to meet the p99 target/)
  })

  test('an array past the limit is refused with its size', () => {
    expect(() => estimated(projectOf({ storedBytes: 1e19 }))).toThrow(/needs 20,000,000 disks/)
  })
})

test('MAID-1 takes its cache disks out of the array, and MAID-2 adds them', () => {
  const disks = (kind) =>
    estimated(
      projectOf({
        storedBytes: 2e12,
        described: { requestsPerSecond: 0.01 },
        scenario: { minGroups: 20, placement: { kind, cacheDisks: 5 } }
      })
    ).disks
  expect(disks('maid-1')).toMatchObject({ total: 20, data: 15, cache: 5 })
  expect(disks('maid-2')).toMatchObject({ total: 25, data: 20, cache: 5 })
})

test('a hot tier holds its share, stays on, and lets the rest sleep', () => {
  const described = { requestsPerSecond: 1, zipfExponent: 1.3, durationSeconds: 1e5 }
  const power = { policy: 'timeout' }
  const hotTier = { driveId: 'st3500630as', layout: { data: 1, parity: 1 }, dataShare: 0.1, turnoverSeconds: 9e8 }
  const [one, two] = [null, hotTier].map((tier) =>
    ownRun(projectOf({ storedBytes: 1e13, described, scenario: { power, hotTier: tier } }))
  )
  expect(two.tiers.map(({ role, groups }) => [role, groups])).toEqual([
    ['main', 18],
    ['hot', 2]
  ])
  expect([...eachDisk(two.perDisk, 'asleep').slice(18)]).toEqual([0, 0, 0, 0])
  expect(two.averageWatts).toBeLessThan(one.averageWatts / 2)
})

test('an object too large for a group is split and named', () => {
  const result = simulated(
    projectOf({ storedBytes: 2.4e12, described: { requestsPerSecond: 1e-3, objectBytes: 1.2e12, requestBytes: 1e6 } })
  )
  expect(result.warnings.join()).toMatch(/2 objects too large or too busy .* object-1, object-2/)
})

test('PDC follows shifting popularity and pays for its moves', () => {
  const described = {
    requestsPerSecond: 0.05,
    objectBytes: 1e8,
    zipfExponent: 1.4,
    popularityShift: 1,
    phaseSeconds: 10 * 86_400
  }
  const run = (kind) =>
    ownRun(projectOf({ storedBytes: 5e12, described, scenario: { placement: { kind }, power: { policy: 'timeout' } } }))
  const [pdc, fixed] = [run('pdc'), run('energy-aware')]
  expect(pdc.averageWatts).toBeLessThan(0.8 * fixed.averageWatts)
  expect(pdc.utilisation.simulated).toBeGreaterThan(1.02 * fixed.utilisation.simulated)
  expect(pdc.utilisation.phases).toHaveLength(80)
  expect(pdc.utilisation.analytic).toBeCloseTo(pdc.utilisation.simulated, 4)
})

const logUniform = (low, high) => fc.integer({ min: low * 100, max: high * 100 }).map((power) => 10 ** (power / 100))
const anyDescribed = fc.record({
  requestsPerSecond: logUniform(-3, 3),
  objectBytes: logUniform(4, 9),
  zipfExponent: fc.constantFrom(0, 0.8, 1.3),
  writeShare: fc.constantFrom(0, 0.4, 1),
  activeShare: fc.constantFrom(1, 0.1),
  sizes: fc.constantFrom('fixed', 'log-normal'),
  dailySwing: fc.constantFrom(0, 0.7)
})
const anyScenario = fc.record({
  driveId: fc.constantFrom('toshiba-mg10-20tb', 'seagate-exos-10e2400-1.8tb', 'samsung-pm893-7.68tb'),
  layout: fc.constantFrom({ data: 1, parity: 0 }, { data: 1, parity: 2 }, { data: 8, parity: 2 }),
  placement: fc.record({ kind: fc.constantFrom(...Object.keys(PLACEMENTS)) }),
  power: fc.record({ policy: fc.constantFrom(...Object.keys(POLICIES).filter((policy) => policy !== 'drpm')) })
})

test('more data never needs fewer disks of the same design', () => {
  fc.assert(
    fc.property(
      anyDescribed,
      anyScenario,
      logUniform(12, 16),
      logUniform(0, 0.5),
      fc.constantFrom(null, 0.1),
      (described, scenario, bytes, factor, maxP99Seconds) => {
        const disks = (storedBytes) =>
          estimatedFigures(projectOf({ storedBytes, described, scenario, targets: { maxP99Seconds } })).disks.total
        expect(disks(bytes * factor)).toBeGreaterThanOrEqual(disks(bytes))
      }
    ),
    { seed: 21, numRuns: 150 }
  )
})

test('any described scenario gives a complete result that adds up', () => {
  const extras = fc.record({
    arrivals: fc.constantFrom('poisson', 'pareto', 'batch'),
    popularityShift: fc.constantFrom(0, 0.3),
    busySecondsPerDay: fc.constantFrom(86_400, 7200),
    durationSeconds: fc.constant(120)
  })
  fc.assert(
    fc.property(
      anyDescribed,
      extras,
      anyScenario,
      logUniform(9, 15),
      fc.boolean(),
      (described, more, scenario, storedBytes, tiered) => {
        const hotTier = tiered ? { driveId: 'solidigm-d5-p5336-61tb' } : null
        const requestsPerSecond = Math.min(5, described.requestsPerSecond)
        const project = projectOf({
          storedBytes,
          described: { ...described, ...more, requestsPerSecond },
          scenario: { ...scenario, hotTier }
        })
        for (const result of [estimated(project), simulated(project)]) {
          scenarioResultSchema.parse(result)
          expect(JSON.stringify(result)).not.toMatch(/NaN|undefined|Infinity/)
          expect(result.energy.states.reduce((total, state) => total + state.timeShare, 0)).toBeCloseTo(1, 6)
          expect(eachDisk(result.perDisk, 'load')).toHaveLength(result.disks.total)
          expect(result.usableBytes).toBeGreaterThanOrEqual(storedBytes * (1 - 1e-8))
        }
      }
    ),
    { seed: 22, numRuns: 40 }
  )
})

test('an object too busy for its disk is named even when objects are not listed', () => {
  const project = projectOf({
    storedBytes: 1e14,
    described: { requestsPerSecond: 500, objectBytes: 1e5, zipfExponent: 3 },
    scenario: raid6
  })
  expect(estimated(project).warnings.join()).toMatch(/too busy .* object-1/)
})

test('a stated minimum is named as what set the size', () => {
  expect(estimated(projectOf({ scenario: { minGroups: 500 } })).verdict).toMatch(
    /500 disks, set by your minimum number of groups/
  )
})

test('cache disks keep to the load limit, and the data disks take the rest', () => {
  const described = { requestsPerSecond: 2, objectBytes: 1e8, zipfExponent: 0, durationSeconds: 1e5 }
  const result = ownRun(
    projectOf({ ...unrated, described, scenario: { placement: { kind: 'maid-2', cacheDisks: 1 } } })
  )
  expect(result.overloaded).toBe(false)
  expect(result.perDisk.load.at(-1)).toBeCloseTo(0.7, 1)
})
