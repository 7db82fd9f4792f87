import { describe, expect, test } from 'vitest'
import { Random } from '@main/engine/workload/random'
import { arrive } from '@main/engine/workload/arrivals'
import { describedClasses, describedObjects, powerSum } from '@main/engine/workload/described'
import { generate } from '@main/engine/workload/generate'
import { overlay } from '@main/engine/workload/overlay'
import { STEADY } from '@main/engine/workload/rhythm'
import { sum } from '@shared/basics/maths'
import { batchOf, projectOf, relativeError } from '../../support/engine'

function collect(batches) {
  const requests = []
  for (const { count, times, objects, flags } of batches)
    for (let i = 0; i < count; i++) requests.push({ time: times[i], object: objects[i], write: flags[i] })
  return requests
}

function requestsOf(described, seconds, seed = 1) {
  const { workload } = projectOf({
    storedBytes: 1e9,
    described: { objectBytes: 1e6, requestsPerSecond: 1, ...described }
  })
  return collect(generate(workload.described, describedObjects(workload, seed), seconds, seed))
}
const shareOf = (requests, test) => requests.filter(test).length / requests.length

test.each([0, 0.44, 1, 1.7])('the power sum for exponent %f matches a sum term by term', (exponent) => {
  let exact = 0
  for (let i = 3; i <= 500_000; i++) exact += i ** -exponent
  expect(relativeError(powerSum(3, 500_000, exponent), exact)).toBeLessThan(1e-6)
})

test.each(['fixed', 'inverse-zipf'])('classes of %s sizes carry the same bytes as their objects', (sizes) => {
  const { workload } = projectOf({ storedBytes: 1e11, described: { objectBytes: 1e6, sizes, activeShare: 0.5 } })
  const moved = ({ streams: [reads] }) => sum(reads.rates.map((rate, i) => rate * reads.bytes[i]))
  const classes = describedClasses(workload)
  expect(relativeError(moved(classes), moved(describedObjects(workload, 1)))).toBeLessThan(0.005)
  expect(sum(classes.storedBytes) + classes.coldBytes).toBeCloseTo(1e11, 0)
})

test('ten billion objects take a few hundred classes', () => {
  const { objects } = describedClasses(projectOf({ storedBytes: 1e18, described: { objectBytes: 1e8 } }).workload)
  expect(sum(objects)).toBe(1e10)
  expect(objects.length).toBeLessThan(300)
})

describe('generated requests', () => {
  test('follow Zipf’s law, the rate and the write share, and repeat with the seed', () => {
    const requests = requestsOf({ zipfExponent: 1, writeShare: 0.3 }, 1e5)
    expect(relativeError(requests.length, 1e5)).toBeLessThan(0.01)
    expect(shareOf(requests, (r) => r.object === 0)).toBeCloseTo(1 / 7.4855, 2)
    expect(shareOf(requests, (r) => r.write)).toBeCloseTo(0.3, 2)
    expect(requestsOf({}, 100, 4)).toEqual(requestsOf({}, 100, 4))
    expect(requestsOf({}, 100, 4)).not.toEqual(requestsOf({}, 100, 5))
  })

  test('keep to the busy hours, the daily swing and the weekend', () => {
    const week = 7 * 86_400
    const windowed = requestsOf({ requestsPerSecond: 0.1, busySecondsPerDay: 7200, weekendDrop: 0.5 }, week)
    expect(relativeError(windowed.length, 0.1 * week)).toBeLessThan(0.02)
    expect(shareOf(windowed, (r) => r.time % 86_400 <= 7200)).toBe(1)
    expect(shareOf(windowed, (r) => r.time >= 5 * 86_400)).toBeCloseTo(1 / 6, 2)
    expect(shareOf(requestsOf({ dailySwing: 1 }, 86_400), (r) => r.time < 43_200)).toBeCloseTo(0.5 + 1 / Math.PI, 2)
  })

  test('come in batches of neighbours', () => {
    const [first, ...rest] = requestsOf({ arrivals: 'batch', batchSize: 4 }, 100).slice(0, 4)
    expect(rest).toEqual([1, 2, 3].map((step) => ({ ...first, object: first.object + step })))
  })

  test('go to other objects in the next phase when popularity shifts', () => {
    const requests = requestsOf({ zipfExponent: 2, popularityShift: 1, phaseSeconds: 1000 }, 2000)
    expect(
      shareOf(
        requests.filter((r) => r.time < 1000),
        (r) => r.object === 0
      )
    ).toBeGreaterThan(0.5)
    expect(
      shareOf(
        requests.filter((r) => r.time >= 1000),
        (r) => r.object === 0
      )
    ).toBeLessThan(0.05)
  })

  test.each([1, 0.02])('with Pareto gaps keep their mean rate when thinned to %f', (share) => {
    const plan = {
      kind: 'pareto',
      requestsPerSecond: 2,
      seconds: 1e5,
      cycle: STEADY,
      paretoShape: 2.5,
      batchSize: 1,
      share,
      startsAtZero: true
    }
    const times = collect(arrive(plan, new Random(2), () => {})).map((request) => request.time)
    expect(relativeError(times.length, 2e5)).toBeLessThan(0.015)
    // P(gap > x) = (least / x)^shape; thinning tends to the exponential.
    const long = shareOf(times.slice(1), (time, i) => time - times[i] > 1)
    expect(long).toBeCloseTo(share === 1 ? 0.3 ** 2.5 : Math.exp(-2), 2)
  })
})

test('scaling overlays shifted copies on their own objects, and keeps each copy’s gaps', () => {
  const two = new Float64Array(2)
  const objects = {
    count: 2,
    sizes: two,
    reads: two,
    writes: two,
    readBytes: two,
    writeBytes: two,
    name: (i) => 'ab'[i]
  }
  const batches = () => [batchOf([0, 1, 2, 60, 100].map((time, i) => ({ time, disk: i % 2 })))]
  const scaled = overlay({ summary: { reads: 5, writes: 0, durationSeconds: 100 }, objects, batches }, [0, 0.5])
  const requests = collect(scaled.batches())
  expect(requests.map((r) => r.time)).toEqual([0, 1, 2, 10, 50, 50, 51, 52, 60, 100])
  expect(requests.filter((r) => r.object >= 2).map((r) => r.time)).toEqual([10, 50, 50, 51, 52])
  expect(scaled.objects.name(3)).toBe('b (copy 2)')
})
