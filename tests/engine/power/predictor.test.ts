import { describe, expect, test } from 'vitest'
import { predict, Row } from '@main/engine/power/markov-predictor'
import { atSpeed } from '@main/engine/power/modes'
import { Random } from '@main/engine/workload/random'
import { drive, runArray } from '../../support/engine'

const multiSpeed = drive('ibm-36z15-multispeed')
const accuracyOf = ({ array }) => {
  const { periods, performanceMisses, energyMisses } = array.ledger.prediction
  return 1 - (performanceMisses + energyMisses) / periods
}

describe('the schemes', () => {
  const row = new Row(true)
  for (const [state, weight] of [
    [0b00, 0.45],
    [0b01, 0.35],
    [0b11, 0.16],
    [0b110, 0.04]
  ])
    row.add(state, weight)

  test.each([
    ['last-state', 0b100],
    ['oring', 0b11],
    ['most-probable', 0b00],
    ['summing', 0b01]
  ])('%s', (scheme, expected) => {
    expect(predict(scheme, 0b100, row, 0.7)).toBe(expected)
  })

  test('an unseen state predicts itself', () => expect(predict('summing', 0b101, undefined, 0.7)).toBe(0b101))

  test('old counts fade, and many repeats at once weigh as they would one by one', () => {
    const [single, atOnce] = [new Row(true), new Row(true)]
    for (const each of [single, atOnce]) for (let i = 0; i < 100_000; i++) each.observe(1, 1)
    for (let i = 0; i < 200; i++) single.observe(0, 1)
    atOnce.observe(0, 200)
    expect(single.accessed[0] / single.total).toBeCloseTo(0.99 ** 200, 9)
    expect(atOnce.accessed[0] / atOnce.total).toBeCloseTo(0.99 ** 200, 9)
  })
})

test('a chain learns disks that take turns, which the last state always gets wrong', () => {
  const requests = Array.from({ length: 600 }, (_, period) => ({ time: 100 * period + 50, disk: period % 2 }))
  const run = (scheme) => runArray(requests, { groups: 2, power: { policy: 'predictor', periodSeconds: 100, scheme } })
  for (const scheme of ['summing', 'oring', 'most-probable']) expect(accuracyOf(run(scheme))).toBe(1)
  expect(accuracyOf(run('last-state'))).toBe(0)
  // It has the disk spinning again before the request comes.
  expect(run('summing').array.responses.quantile(0.99)).toBeLessThan(0.02)
  expect(run('summing').joules).toBeLessThan(0.85 * runArray(requests, { groups: 2 }).joules)
})

test('with Poisson arrivals, the last state is right with probability p² + (1 − p)²', () => {
  const random = new Random(5)
  let time = 0
  const requests = Array.from({ length: 40_000 }, () => ({ time: (time += 10 * random.exponential()) }))
  const idle = Math.exp(-12.5 / 10)
  expect(accuracyOf(runArray(requests, { power: { policy: 'predictor', scheme: 'last-state' } }))).toBeCloseTo(
    idle ** 2 + (1 - idle) ** 2,
    1.7
  )
})

test('at half speed, power above standby is a quarter and transfers take twice as long', () => {
  const half = atSpeed(multiSpeed, 7500)
  expect(half.idleWatts).toBeCloseTo(2.5 + 7.7 / 4, 9)
  expect(half.bytesPerSecond).toBe(multiSpeed.bytesPerSecond / 2)
})

test('a three-speed disk with light steady work stays at its middle speed', () => {
  const requests = Array.from({ length: 5000 }, (_, i) => ({ time: i + 0.5 }))
  const { joules, duration } = runArray(requests, { model: multiSpeed, power: { policy: 'predictor', speeds: '3' } })
  expect(joules / duration).toBeCloseTo(atSpeed(multiSpeed, 7000).idleWatts, 1)
})

test('DRPM never delays a request', () => {
  const requests = [0, 3, 9, 30, 200].map((time) => ({ time }))
  const [drpm, on] = ['drpm', 'always-on'].map((policy) => runArray(requests, { model: multiSpeed, power: { policy } }))
  expect(drpm.responses.mean).toBeCloseTo(on.responses.mean, 9)
  expect(drpm.joules).toBeLessThan(on.joules / 2)
})

test.each([{ policy: 'drpm' }, { policy: 'predictor', speeds: '3' }])(
  '%o is refused for a drive with one speed',
  (power) => {
    expect(() => runArray([], { power })).toThrow(/multi-speed drive/)
  }
)
