import fc from 'fast-check'
import { expect, test } from 'vitest'
import { plainGeometry } from '@main/engine/array/plain-geometry'
import { Histogram } from '@main/engine/disk/histogram'
import { BACKGROUND, DiskArray, finishAll } from '@main/engine/simulation/disk-array'
import { WRITE } from '@main/engine/workload/trace'
import { powerSchema } from '@shared/project/scenario'
import { batchOf, drive } from '../../support/engine'

const [PLAIN, CURRENT] = [drive(), drive('seagate-exos-x24-24tb')]
const power = powerSchema.parse({ policy: 'timeout', timeoutSeconds: 120 })

const arrayOf = (model, more = {}) =>
  new DiskArray({ drive: model, geometry: plainGeometry(model, { data: 4, parity: 2 }), groups: 2, power, ...more })

function figuresOf(array) {
  finishAll([array], 0)
  const { count, mean } = array.responses
  const busy = Array.from({ length: 12 }, (_, disk) => array.disks.busySeconds(disk))
  return { count, mean, p90: array.responses.quantile(0.9), busy, spinUps: [...array.ledger.spinUps.subarray(0, 12)] }
}

function run(array, requests) {
  array.run(batchOf(requests))
  return figuresOf(array)
}

const request = fc.record({
  gap: fc.constantFrom(0, 0.004, 0.1, 300),
  disk: fc.nat(11),
  bytes: fc.constantFrom(4096, 2 ** 17, 2 ** 23),
  flags: fc.constantFrom(0, 0, WRITE, BACKGROUND)
})
const traces = fc.array(request, { minLength: 20, maxLength: 60 }).map((each) => {
  let time = 0
  return each.map((own) => ({ ...own, time: (time += own.gap) }))
})
const holds = (check) =>
  fc.assert(fc.property(traces, fc.constantFrom(PLAIN, CURRENT), check), { seed: 1, numRuns: 30 })

test('arrays that take turns side by side end as each would alone', () =>
  holds((requests, model) => {
    const pair = [arrayOf(model), arrayOf(CURRENT, { beside: true })]
    for (const one of requests) for (const array of pair) array.run(batchOf([one]))
    const together = pair.map(figuresOf)
    expect(together).toEqual([model, CURRENT].map((each) => run(arrayOf(each), requests)))
  }))

test('watching disks for the timeline changes nothing that they do', () =>
  holds((requests, model) => {
    const [watched, unwatched] = [12, 0].map((shown) => run(arrayOf(model, { shown }), requests))
    expect(watched).toEqual(unwatched)
  }))

test('the kernel reports each request that is waited for once, and files it as a histogram would', () =>
  holds((requests, model) => {
    const reported = new Histogram()
    const { count, mean, p90 } = run(arrayOf(model, { onAnswer: (_, seconds) => reported.add(seconds) }), requests)
    expect(count).toBe(requests.filter(({ flags }) => flags !== BACKGROUND).length)
    expect([count, mean, p90]).toEqual([reported.count, reported.mean, reported.quantile(0.9)])
  }))

test('an array that is used after the next one has begun says so', () => {
  const [first] = [arrayOf(PLAIN), arrayOf(PLAIN)]
  expect(() => first.run(batchOf([{ time: 0 }]))).toThrow(/another simulation/)
})

test('an array too large for the first memory runs as a small one does, and leaves the one beside it whole', () => {
  const requests = [0, 0.001, 500].map((time) => ({ time, disk: 7, bytes: 2 ** 23 }))
  const alone = run(arrayOf(CURRENT), requests)
  const small = arrayOf(CURRENT)
  small.run(batchOf(requests.slice(0, 2)))
  expect(run(arrayOf(CURRENT, { groups: 7000, beside: true }), requests)).toEqual(alone)
  expect(run(small, requests.slice(2))).toEqual(alone)
})
