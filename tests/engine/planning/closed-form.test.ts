import { describe, expect, test } from 'vitest'
import { estimated, figuresFor, ownRun, projectOf, relativeError, simulated } from '../../support/engine'

const oneDisk = (requestsPerSecond, objectBytes, power, more = {}) =>
  projectOf({
    described: { requestsPerSecond, objectBytes, ...more.described },
    scenario: { power, maxLoad: 1, ...more.scenario }
  })

test('an always-on disk follows the Pollaczek–Khinchine formula', () => {
  const service = 0.01266 + 1
  const load = 0.6 * service
  const result = estimated(oneDisk(0.6, 72e6, {}))
  expect(result.meanResponseSeconds).toBeCloseTo(service + (load * service) / (2 * (1 - load)), 9)
  expect(result.averageWatts).toBeCloseTo(0.6 * (0.01266 * 12.6 + 13) + (1 - load) * 9.3, 9)
})

test('without requests, a disk idles or sleeps for good, and has no response time', () => {
  for (const run of [estimated, simulated]) {
    expect(run(oneDisk(0, 1e6, {})).averageWatts).toBeCloseTo(9.3, 6)
    const asleep = run(oneDisk(0, 1e6, { policy: 'timeout' }))
    expect(asleep.averageWatts).toBeCloseTo(0.8, 3)
    expect(asleep).toMatchObject({ spinUpsPerDiskPerDay: 0, p99ResponseSeconds: null, overloaded: false })
  }
})

describe('long simulations converge on the closed forms', () => {
  const epc = { policy: 'epc', idleBSeconds: 10, idleCSeconds: 40, standbySeconds: 120 }
  test.each([
    ['a quiet disk', oneDisk(0.005, 5e8, { policy: 'timeout' })],
    ['a short timeout', oneDisk(0.06, 4e8, { policy: 'timeout', timeoutSeconds: 3 })],
    ['stepped timers', oneDisk(0.015, 1e9, epc, { scenario: { driveId: 'seagate-exos-x18-18tb' } })],
    ['the clairvoyant policy', oneDisk(0.01, 1e9, { policy: 'clairvoyant' })],
    ['classes in place of objects', oneDisk(0.01, 1e3, { policy: 'timeout' })],
    ['a mirror', oneDisk(0.01, 1e8, { policy: 'timeout' }, { scenario: { layout: { data: 1, parity: 1 } } })]
  ])('for %s', (_, project) => {
    const [formula, run] = [estimated(project), figuresFor(project)]
    for (const key of ['averageWatts', 'spinUpsPerDiskPerDay', 'meanResponseSeconds'])
      expect(relativeError(run[key], formula[key]), key).toBeLessThan(0.02)
  })
})

describe('estimates for whole arrays come near the simulation', () => {
  const array = (described, scenario, storedBytes = 2e15) =>
    projectOf({
      storedBytes,
      described,
      scenario: { driveId: 'toshiba-mg10-20tb', layout: { data: 8, parity: 2 }, ...scenario }
    })
  const timeout = { policy: 'timeout', timeoutSeconds: 300 }
  test.each([
    [
      'busy, with writes and a daily cycle',
      array({ requestsPerSecond: 900, writeShare: 0.2, dailySwing: 0.5, sizes: 'log-normal' }, {})
    ],
    [
      'cold and gathered',
      array(
        { requestsPerSecond: 0.1, objectBytes: 1e8, zipfExponent: 1 },
        { placement: { kind: 'energy-aware' }, power: timeout }
      )
    ],
    [
      'a nightly window',
      array({ requestsPerSecond: 3, objectBytes: 1e8, busySecondsPerDay: 21_600 }, { power: timeout })
    ],
    [
      'behind cache disks',
      array(
        { requestsPerSecond: 0.05, objectBytes: 2e9, zipfExponent: 1.1 },
        { placement: { kind: 'maid-2', cacheDisks: 1 }, power: timeout },
        4e14
      )
    ],
    [
      'behind a memory cache',
      array(
        { requestsPerSecond: 2, objectBytes: 1e8, zipfExponent: 1 },
        { placement: { memoryCacheBytes: 1e11 } },
        1e13
      )
    ]
  ])('%s', (_, project) => {
    const [formula, run] = [estimated(project), ownRun(project)]
    expect(run.disks).toEqual(formula.disks)
    expect(relativeError(formula.averageWatts, run.averageWatts)).toBeLessThan(0.03)
    expect(relativeError(formula.meanResponseSeconds, run.meanResponseSeconds)).toBeLessThan(0.25)
    expect(relativeError(formula.p99ResponseSeconds, run.p99ResponseSeconds)).toBeLessThan(0.35)
    for (const cache of ['memory', 'disks'])
      expect(formula.cacheHitShare[cache] ?? 0).toBeCloseTo(run.cacheHitShare[cache] ?? 0, 1.5)
  })
})

test('a disk that gets more work than it has time for is overloaded, and has no latency', () => {
  // The first batch alone is twice the work that the run has time for.
  const described = {
    requestsPerSecond: 0.98,
    objectBytes: 72e6,
    arrivals: 'batch',
    batchSize: 2000,
    durationSeconds: 1000
  }
  expect(simulated(projectOf({ described, scenario: { maxLoad: 1 } }))).toMatchObject({
    overloaded: true,
    meanResponseSeconds: null,
    p99ResponseSeconds: null,
    meetsTargets: false
  })
  expect(estimated(oneDisk(1 / 1.01266, 72e6, {}))).toMatchObject({ overloaded: true, meanResponseSeconds: null })
})
