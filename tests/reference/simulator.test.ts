import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { predict, Row } from '@main/engine/power/markov-predictor'
import { Random } from '@main/engine/workload/random'
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { fileWith, referenceJson, SHARED, spindleJson } from '../support/cli'
import { drive, estimated, projectOf, relativeError, simulated } from '../support/engine'

const values = referenceJson('values.json')

function expectReplay(actual, expected) {
  expect([actual.requests, actual.spinUps]).toEqual([expected.requests, expected.spinUps])
  for (const key of ['durationSeconds', 'energyJoules', 'meanResponseSeconds'])
    expect(relativeError(actual[key], expected[key]), key).toBeLessThan(1e-6)
  expect(relativeError(actual.p99ResponseSeconds, expected.p99ResponseSeconds)).toBeLessThan(0.005)
}

test('the break-even time', () => expect(breakEvenSeconds(drive())).toBeCloseTo(values.breakEvenSeconds, 9))

test.each(values.replayOfMsrRsrch1)('a real week, $policy $timeoutSeconds', (expected) => {
  const timeout = expected.timeoutSeconds ? ['--timeout', `${expected.timeoutSeconds}s`] : []
  expectReplay(
    spindleJson(
      'simulate',
      join(SHARED, 'samples/msr/rsrch_1.csv'),
      '--drive',
      'st3500630as',
      '--policy',
      expected.policy,
      ...timeout
    ),
    expected
  )
})

test.each([5, 53.3])('many disks agree with the SimPy baseline at a timeout of %f s', (timeout) => {
  const random = new Random(9)
  let time = 1000
  const lines = Array.from(
    { length: 30_000 },
    () => `${(time += random.exponential()).toFixed(6)},${Math.floor(60 * random.next() ** 2)},${1 + random.below(2e8)}`
  )
  const path = fileWith(['time,disk,bytes', ...lines].join('\n'), 'trace.csv')
  const baseline = JSON.parse(
    execFileSync('/usr/bin/python3', [join(SHARED, 'tools/simpy_baseline.py'), path, '64', `${timeout}`], {
      encoding: 'utf8'
    })
  )
  expectReplay(
    spindleJson(
      'simulate',
      path,
      '--drive',
      'st3500630as',
      '--disks',
      '64',
      '--policy',
      'timeout',
      '--timeout',
      `${timeout}s`
    ),
    baseline
  )
})

test.each(values.poissonDisk)(
  'one Poisson disk at $requestsPerSecond a second',
  ({ requestsPerSecond, bytes, timeoutSeconds, ...expected }) => {
    const project = projectOf({
      drives: [{ ...drive(), workloadBytesPerYear: null }],
      described: { requestsPerSecond, objectBytes: bytes },
      scenario: { power: { policy: 'timeout', timeoutSeconds } }
    })
    for (const [result, tolerance] of [
      [estimated(project), 1e-9],
      [simulated(project), 0.01]
    ]) {
      expect(relativeError(result.averageWatts, expected.averageWatts)).toBeLessThan(tolerance)
      expect(relativeError(result.spinUpsPerDiskPerDay, expected.spinUpsPerDay)).toBeLessThan(tolerance)
      expect(relativeError(result.meanResponseSeconds, expected.meanResponseSeconds)).toBeLessThan(tolerance)
    }
  }
)

test.each([
  ['last-state', 'lastState'],
  ['oring', 'oring'],
  ['most-probable', 'mostProbable'],
  ['summing', 'summing']
])('the %s predictor', (scheme, key) => {
  const { predictors } = values
  const row = new Row(true)
  for (const [state, probability] of Object.entries(predictors.row)) row.add(parseInt(state, 2), probability)
  expect(predict(scheme, parseInt(predictors.current, 2), row, 0.7)).toBe(parseInt(predictors[key], 2))
})
