import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Histogram } from '@main/engine/disk/histogram'
import { ChunkStriping } from '@main/engine/platform/chunk-striping'
import { SEQUENTIAL, WRITE } from '@main/engine/workload/trace'
import { drive, relativeError, runArray } from '../../support/engine'

const POSITION = 0.01266
const SEEK_JOULES = POSITION * 12.6
const seeded = { seed: 7, numRuns: 150 }

describe('one disk, worked by hand', () => {
  test('requests queue first come, first served', () => {
    const { array, duration, joules } = runArray([
      { time: 0, bytes: 72e6 },
      { time: 0.5, bytes: 72e6 }
    ])
    expect(duration).toBeCloseTo(2 * (1 + POSITION), 12)
    expect(array.responses.mean).toBeCloseTo((1 + POSITION + 2 * (1 + POSITION) - 0.5) / 2, 12)
    expect(joules).toBeCloseTo(2 * (13 + SEEK_JOULES), 9)
  })

  test('a request waits for the spin-down to end, and then for the spin-up', () => {
    const { duration, joules, spinUps } = runArray([{ time: 0 }, { time: 24 }], {
      power: { policy: 'timeout', timeoutSeconds: 20 }
    })
    expect(spinUps).toBe(1)
    expect(duration).toBeCloseTo(20 + 10 + 15 + 2 * POSITION, 9)
    expect(joules).toBeCloseTo(30 * 9.3 + 15 * 24 + 2 * SEEK_JOULES, 9)
  })

  test('a disk without requests draws power to the end, and spins down once', () => {
    const { joules, spinUps } = runArray([], { power: { policy: 'timeout', timeoutSeconds: 20 }, seconds: 1000 })
    expect(joules).toBeCloseTo(30 * 9.3 + 970 * 0.8, 9)
    expect(spinUps).toBe(0)
  })

  test('stepped timers pass through each state, and recover from the deepest', () => {
    const model = {
      ...drive(),
      seekSeconds: 0,
      latencySeconds: 0,
      idleBWatts: 6,
      idleBRecoverySeconds: 1,
      idleCWatts: 4,
      idleCRecoverySeconds: 3
    }
    const power = { policy: 'epc', idleBSeconds: 10, idleCSeconds: 30, standbySeconds: 100 }
    const after = (time) => runArray([{ time }], { model, power })
    expect(after(20)).toMatchObject({ duration: 21, spinUps: 0, unloads: 1 })
    expect(after(20).joules).toBeCloseTo(93 + 60 + 12.6, 9)
    expect(after(50).joules).toBeCloseTo(93 + 120 + 80 + 3 * 24, 9)
    expect(after(200)).toMatchObject({ duration: 215, spinUps: 1, unloads: 1 })
    expect(after(200).joules).toBeCloseTo(93 + 120 + 280 + 93 + 90 * 0.8 + 360, 9)
  })

  test('background wake-ups spin a sleeping disk up, and keep it awake if they come often enough', () => {
    const spinUps = (wakeUpsPerDay) =>
      runArray([], { power: { policy: 'timeout', timeoutSeconds: 600, wakeUpsPerDay }, seconds: 86_400 }).spinUps
    expect([spinUps(24), spinUps(288)]).toEqual([24, 0])
  })

  test('a sequential request skips its seek only when asked to', () => {
    const requests = [{ time: 0 }, { time: 0, flags: SEQUENTIAL }]
    expect(runArray(requests).duration).toBeCloseTo(2 * POSITION, 12)
    expect(runArray(requests, { skip: true }).duration).toBeCloseTo(POSITION, 12)
  })
})

describe('groups', () => {
  const layout = { data: 4, parity: 2, chunkBytes: 1000 }
  const moved = (request) => {
    const { array } = runArray([{ time: 0, ...request }], { layout })
    return [0, 1, 2, 3, 4, 5].map((disk) => array.disks.bytesMoved(disk))
  }

  test('a read occupies the data disks that hold its chunks', () => {
    expect(moved({ offset: 1500, bytes: 1000 })).toEqual([0, 500, 500, 0, 0, 0])
    expect(moved({ bytes: 9000 })).toEqual([3000, 2000, 2000, 2000, 0, 0])
  })

  test('a whole stripe is only written, and a part of one is read first', () => {
    expect(moved({ bytes: 4000, flags: WRITE })).toEqual([1000, 1000, 1000, 1000, 1000, 1000])
    expect(moved({ bytes: 100, flags: WRITE })).toEqual([200, 0, 0, 0, 200, 200])
  })

  test('a mirror reads one copy and writes all', () => {
    const operations = (flags) =>
      runArray([{ time: 0, bytes: 5, flags }], { layout: { data: 1, parity: 2 } }).array.operations
    expect([operations(0), operations(WRITE)]).toEqual([1, 3])
  })

  test('staggered disks start one after another', () => {
    const power = { policy: 'timeout', timeoutSeconds: 0, staggerSeconds: 4 }
    const { duration } = runArray([{ time: 100, bytes: 4000 }], { layout, power })
    expect(duration).toBeCloseTo(100 + 3 * 4 + 15 + POSITION + 1000 / 72e6, 9)
  })

  test('striping agrees with a walk over the bytes', () => {
    const small = fc.integer({ min: 1, max: 6 })
    fc.assert(
      fc.property(small, small, fc.nat(80), fc.integer({ min: 1, max: 80 }), (extra, chunkBytes, offset, size) => {
        const data = extra + 1
        const expected = new Array(data).fill(0)
        for (let byte = offset; byte < offset + size; byte++) expected[Math.floor(byte / chunkBytes) % data]++
        const striping = new ChunkStriping({ data, parity: 1, chunkBytes })
        const actual = new Array(data).fill(0)
        for (let op = striping.cut(offset, size, false) - 1; op >= 0; op--)
          actual[striping.positions[op]] += striping.bytes[op]
        expect(actual).toEqual(expected)
      }),
      seeded
    )
  })
})

const requestsOn = (disks) =>
  fc
    .array(
      fc.record({
        gap: fc.oneof(fc.nat(3), fc.nat(400)),
        disk: fc.nat(disks - 1),
        bytes: fc.nat(2e8),
        flags: fc.nat(1)
      }),
      { maxLength: 80 }
    )
    .map((list) => {
      let time = 0
      return list.map((request) => ({ ...request, time: (time += request.gap * 0.7) }))
    })

const anyPower = fc.record({
  policy: fc.constantFrom('always-on', 'timeout', 'epc', 'predictor', 'drpm', 'clairvoyant'),
  timeoutSeconds: fc.nat(100),
  idleBSeconds: fc.option(fc.nat(60)),
  idleCSeconds: fc.option(fc.nat(90)),
  standbySeconds: fc.option(fc.nat(120)),
  scheme: fc.constantFrom('summing', 'oring', 'most-probable', 'last-state'),
  speeds: fc.constantFrom('2', '3', '5'),
  warmUpSamples: fc.nat(20),
  wakeUpsPerDay: fc.constantFrom(0, 300),
  staggerSeconds: fc.constantFrom(0, 3)
})
const versatile = {
  ...drive('ibm-36z15-multispeed'),
  idleBWatts: 7,
  idleBRecoverySeconds: 0.4,
  idleCWatts: 5,
  idleCRecoverySeconds: 2
}

test('the times in all states add up to the length of the run, under every policy and layout', () => {
  const layouts = fc.constantFrom({ data: 1, parity: 0 }, { data: 1, parity: 1 }, { data: 4, parity: 2 })
  fc.assert(
    fc.property(requestsOn(12), anyPower, layouts, fc.nat(9000), (requests, power, layout, seconds) => {
      const run = runArray(requests, {
        model: versatile,
        layout,
        groups: 12 / (layout.data + layout.parity),
        power,
        seconds
      })
      expect(run.seconds).toBeCloseTo(12 * run.duration, 6)
      expect(Math.min(...run.array.ledger.totals.seconds)).toBeGreaterThan(-1e-9)
      expect(run.array.responses.count).toBe(requests.length)
    }),
    { ...seeded, numRuns: 400 }
  )
})

test('lone disks take the same time on the fast path as on the general one', () => {
  fc.assert(
    fc.property(requestsOn(4), fc.nat(100), (requests, timeoutSeconds) => {
      const run = (wakeUpsPerDay) =>
        runArray(requests, { groups: 4, power: { policy: 'timeout', timeoutSeconds, wakeUpsPerDay } })
      // A wake-up that never falls due is enough to leave the fast path.
      const [fast, general] = [run(0), run(1e-9)]
      expect([fast.joules, fast.duration, fast.responses.mean]).toEqual([
        general.joules,
        general.duration,
        general.responses.mean
      ])
    }),
    seeded
  )
})

test('no timer spends less on an idle gap, its spin-up included, than the clairvoyant choice', () => {
  const watts = fc.integer({ min: 0, max: 30 })
  const models = fc.record({
    spinUpWatts: watts,
    spinDownWatts: watts,
    spinUpSeconds: fc.nat(20),
    spinDownSeconds: fc.nat(20),
    standbyWatts: fc.nat(9)
  })
  fc.assert(
    fc.property(
      models,
      anyPower,
      fc.constantFrom('timeout', 'epc'),
      fc.oneof(fc.nat(40), fc.nat(500)),
      (changes, power, policy, time) => {
        const joules = (chosen) =>
          runArray([{ time }], {
            model: { ...versatile, ...changes },
            power: { ...power, policy: chosen, wakeUpsPerDay: 0 }
          }).joules
        expect(joules('clairvoyant')).toBeLessThanOrEqual(joules(policy) + 1e-9)
      }
    ),
    { ...seeded, numRuns: 600 }
  )
})

test('percentiles are nearest-rank, within 1%', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: 1e-6, max: 1e6, noNaN: true }), { minLength: 1, maxLength: 300 }),
      fc.integer({ min: 1, max: 100 }),
      (values, percent) => {
        const histogram = new Histogram()
        for (const value of values) histogram.add(value)
        const exact = values.sort((a, b) => a - b)[Math.ceil((percent * values.length) / 100) - 1]
        expect(relativeError(histogram.quantile(percent / 100), exact)).toBeLessThan(0.005)
      }
    ),
    seeded
  )
})
