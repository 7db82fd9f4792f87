import { simulatorOf } from '@main/engine/planning/evaluate'
import { figuresOf } from '@main/engine/planning/figures'
import { Random } from '@main/engine/workload/random'
import { workloadModel } from '@main/engine/workload/workload-model'
import { PLACEMENTS, POLICIES } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import { describe, expect, test } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { projectOf, relativeError } from '../../support/engine'

const DRIVE = 'wd-ultrastar-hc590-26tb'
const MULTI_SPEED = CATALOG.find((drive) => drive.speedLevelsRpm.length > 0)
const ARRAY = { driveId: DRIVE, layout: { data: 8, parity: 2 }, fillLimit: 0.8, overhead: 0.02 }
const TIMER = { policy: 'timeout', timeoutSeconds: 600 }
const FULL = { zipfExponent: 0, requestsPerSecond: 0.01, writeShare: 0.3, durationSeconds: 6 * DAY }

function run(project, options = {}) {
  const simulator = simulatorOf(project, project.scenarios[0], workloadModel(project), null, options)
  const simulation = simulator.redesign(project.scenarios[0], simulator.base.tightening)
  return { ...figuresOf(simulation), sampled: simulation.measurement.sampled }
}

function expectAgreement(sampled, full) {
  expect([sampled.sampled, full.sampled]).toEqual([true, false])
  expect(relativeError(sampled.totalCost, full.totalCost)).toBeLessThan(0.05)
  expect(relativeError(sampled.averageWatts, full.averageWatts)).toBeLessThan(0.1)
  // A spin-up in ten days is too rare for either run to count.
  expect(Math.abs(sampled.spinUpsPerDiskPerDay - full.spinUpsPerDiskPerDay)).toBeLessThan(
    Math.max(0.1, 0.2 * full.spinUpsPerDiskPerDay)
  )
}

function expectBothWays(project) {
  // PDC's rows need the work for whole periods.
  const sampleEffort = project.scenarios[0].placement.kind === 'pdc' ? 0.03 : 0.003
  expectAgreement(run(project, { sampleEffort }), run(project))
}

/** A quiet array of 5,000 objects, for twelve days. */
function caseOf(seed, kind, power, { described = {}, scenario = {}, placement = {} } = {}) {
  const random = new Random(seed)
  const pick = (...values) => values[random.below(values.length)]
  const drive = power.policy === 'drpm' ? MULTI_SPEED : CATALOG.find(({ id }) => id === DRIVE)
  const storedBytes = drive.capacityBytes * pick(14, 17, 23)
  return projectOf({
    seed,
    storedBytes,
    described: {
      objectBytes: storedBytes / 5000,
      requestsPerSecond: pick(0.004, 0.006),
      zipfExponent: pick(0.5, 0.8, 1),
      writeShare: pick(0, 0.3),
      durationSeconds: 12 * DAY,
      ...described
    },
    scenario: {
      ...ARRAY,
      driveId: drive.id,
      layout: { data: 4, parity: 1 },
      placement: { kind, ...placement },
      power,
      ...scenario
    },
    // So short a life that no disk uses up a rating, which is a step in the cost.
    site: { serviceYears: 1 }
  })
}

describe('a sampled run agrees with the full one', () => {
  const pairs = Object.keys(PLACEMENTS).flatMap((kind) => Object.keys(POLICIES).map((policy) => [kind, policy]))
  test.each(pairs.map((pair, i) => [...pair, i + 1]))('%s under %s', (kind, policy, seed) =>
    expectBothWays(caseOf(seed, kind, { ...TIMER, policy, periodSeconds: 120 }))
  )

  test.each([
    ['shifting popularity', 'energy-aware', { described: { popularityShift: 0.2 } }],
    ['shifting popularity', 'pdc', { described: { popularityShift: 0.2 } }],
    ['shifting popularity', 'maid-2', { described: { popularityShift: 0.2 } }],
    ['log-normal sizes', 'energy-aware', { described: { sizes: 'log-normal' } }],
    ['a busy window', 'pdc', { described: { busySecondsPerDay: DAY / 3 } }],
    ['a memory cache', 'packdisks', { placement: { memoryCacheBytes: 1e13 } }],
    [
      'a memory cache and groups at their load limit',
      'pdc',
      { described: FULL, placement: { memoryCacheBytes: 2e12 }, scenario: { power: { policy: 'timeout' } } }
    ],
    ['batches', 'pdc', { described: { arrivals: 'batch', requestsPerSecond: 0.015, durationSeconds: 6 * DAY } }],
    ['batches', 'maid-2', { described: { arrivals: 'batch', zipfExponent: 0, requestsPerSecond: 0.02 } }],
    [
      'a few very popular objects',
      'pdc',
      {
        described: { zipfExponent: 1.2, requestsPerSecond: 0.02, durationSeconds: 5 * DAY },
        scenario: { power: { ...TIMER, timeoutSeconds: 1800 } }
      }
    ],
    [
      'dRAID',
      'random',
      {
        described: { requestsPerSecond: 0.001, durationSeconds: 60 * DAY },
        scenario: { platform: { kind: 'zfs', draidChildren: 12, draidSpares: 2 } }
      }
    ],
    ['a hot tier', 'random', { scenario: { hotTier: { driveId: DRIVE, dataShare: 0.1, turnoverSeconds: 5 * DAY } } }]
  ])('with %s, under %s', (_, kind, more) => expectBothWays(caseOf(7, kind, TIMER, more)))

  test('on either side of the limit on objects', { timeout: 60_000 }, () => {
    const at = (storedBytes) =>
      projectOf({
        storedBytes,
        described: { objectBytes: 4e9, requestsPerSecond: 0.05, durationSeconds: 3 * DAY },
        scenario: { ...ARRAY, placement: { kind: 'pdc' }, power: TIMER }
      })
    const past = at(1000.01e12)
    expect(simulatorOf(past, past.scenarios[0], workloadModel(past), null).source).toBeNull()
    expectAgreement(run(past, { sampleEffort: 0.03 }), run(at(1000e12)))
  })
})
