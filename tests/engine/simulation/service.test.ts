import { describe, expect, it } from 'vitest'
import { plainGeometry } from '@main/engine/array/plain-geometry'
import { asPlain } from '@main/engine/disk/service'
import { closedLoop } from '@main/engine/simulation/closed-loop'
import { DiskArray, finishAll } from '@main/engine/simulation/disk-array'
import { Random } from '@main/engine/workload/random'
import { SEQUENTIAL, WRITE } from '@main/engine/workload/trace'
import { sum } from '@shared/basics/maths'
import { powerSchema } from '@shared/project/scenario'
import { batchOf, drive, estimated, ownRun, projectOf, runArray } from '../../support/engine'
import { expectWithin } from '../../support/expect'

const HDD = {
  ...drive('seagate-exos-x24-24tb'),
  seekSeconds: 0.008,
  latencySeconds: 0.004,
  bytesPerSecond: 2e8,
  reorderExponent: 0.28,
  writeIops: 400,
  writeCacheBytes: 2 ** 26
}
const SSD = {
  ...drive('samsung-pm893-7.68tb'),
  latencySeconds: 1e-4,
  bytesPerSecond: 5e8,
  readIops: 1e5,
  writeIops: 2e4
}
const READS = { requestBytes: 4096, writeShare: 0, sequential: false }
const MIB = 2 ** 20

function poisson(count, perSecond, each = () => ({})) {
  const random = new Random(7)
  let time = 0
  return Array.from({ length: count }, () => ({
    time: (time += random.exponential() / perSecond),
    bytes: 4096,
    ...each(random)
  }))
}

/** Every answer as [arrival, seconds], in the order of arrival. */
function answersTo(
  requests,
  { model = HDD, layout = { data: 1, parity: 0 }, groups = 1, power = {}, buffer = undefined } = {}
) {
  const answers = []
  const array = new DiskArray({
    drive: model,
    geometry: plainGeometry(model, layout),
    groups,
    power: powerSchema.parse(power),
    buffer,
    onAnswer: (arrival, seconds) => answers.push([arrival, seconds])
  })
  array.run(batchOf(requests))
  const duration = finishAll([array], 0)
  answers.sort((a, b) => a[0] - b[0])
  return { array, duration, answers, seconds: answers.map(([, seconds]) => seconds) }
}

/** One disk as a list of events, written from the formula alone. It shares no code with the engine. */
function byEvents(arrivals) {
  const random = new Random(99)
  const [waiting, responses] = [[], []]
  let [next, endsAt, inHand, busy] = [0, Infinity, 0, 0]
  while (responses.length < arrivals.length) {
    const now = Math.min(arrivals[next] ?? Infinity, endsAt)
    if (now === endsAt) {
      responses.push(now - inHand)
      endsAt = Infinity
    } else waiting.push(arrivals[next++])
    if (endsAt < Infinity || waiting.length === 0) continue
    const seen = Math.min(32, waiting.length)
    const position = 0.008 * (0.15 + 1.594 * Math.sqrt(Math.abs(random.next() - random.next()))) + 0.008 * random.next()
    const seconds = position * seen ** -0.28 + 4096 / 2e8
    inHand = waiting.splice(random.below(seen), 1)[0]
    endsAt = now + seconds
    busy += seconds
  }
  responses.sort((a, b) => a - b)
  return { busy, mean: sum(responses) / responses.length, p99: responses[Math.floor(0.99 * responses.length)] }
}

describe('a current hard disk', () => {
  it.each([10, 60, 120, 200])('serves %i reads a second as a simulation by events does', (perSecond) => {
    const requests = poisson(80_000, perSecond)
    const { array } = runArray(requests, { model: HDD })
    const expected = byEvents(requests.map(({ time }) => time))
    expectWithin(array.disks.busySeconds(0), expected.busy, 0.005)
    expectWithin(array.responses.mean, expected.mean, 0.03)
    expectWithin(array.responses.quantile(0.99), expected.p99, 0.05)
  })

  it.each([
    ['always-on', undefined],
    ['timeout', undefined],
    ['epc', { bytes: 4 * MIB, takesAll: true }],
    ['clairvoyant', { bytes: 1e9, takesAll: true }]
  ])('answers each request once, and accounts for all of its time, under %s', (policy, buffer) => {
    const requests = poisson(20_000, 400, (random) => ({
      disk: random.below(10),
      bytes: 4096 * 2 ** random.below(10),
      offset: 4096 * random.below(1e6),
      flags: (random.next() < 0.4 ? WRITE : 0) | (random.next() < 0.2 ? SEQUENTIAL : 0)
    })).map((request, i) => ({ ...request, time: request.time + 900 * Math.floor(i / 2000) }))
    const layout = { data: 4, parity: 1, chunkBytes: 2 ** 17 }
    const { array, duration, answers, seconds } = answersTo(requests, { layout, groups: 2, power: { policy }, buffer })
    expect(answers.map(([arrival]) => arrival)).toEqual(requests.map(({ time }) => time))
    expect(Math.min(...seconds)).toBeGreaterThan(0)
    expect(answers.every(([arrival, own]) => arrival + own <= duration + 1e-9)).toBe(true)
    expectWithin(sum(array.ledger.totals.seconds), 10 * duration, 1e-9)
    const bytesOn = ({ disks }) => Array.from({ length: 10 }, (_, disk) => disks.bytesMoved(disk))
    expect(bytesOn(array)).toEqual(bytesOn(runArray(requests, { model: asPlain(HDD), layout, groups: 2 }).array))
  })

  it('answers writes from its cache until that is full, and still does their work', () => {
    const burst = Array.from({ length: 100 }, () => ({ time: 0, bytes: MIB, flags: WRITE }))
    const { seconds, duration } = answersTo(burst)
    expect(seconds.filter((own) => own === MIB / 2e8)).toHaveLength(64)
    expect(Math.max(...seconds)).toBeGreaterThan(30 * 0.012)
    expectWithin(duration, 100 * (0.012 + MIB / 2e8), 0.06)
  })

  it('empties its cache while idle, and makes a read wait only for the write in hand', () => {
    const burst = (time) => Array.from({ length: 60 }, () => ({ time, bytes: MIB, flags: WRITE }))
    const { answers } = answersTo([...burst(0), { time: 0.1, bytes: 4096 }, ...burst(5)])
    expect(answers.filter(([, own]) => own === MIB / 2e8)).toHaveLength(120)
    expect(answers[60][1]).toBeLessThan(0.018 + 0.023)
  })

  it('has a write-back buffer answer as many bytes as it holds, even while the disk sleeps', () => {
    const burst = Array.from({ length: 50 }, () => ({ time: 1000, bytes: MIB, flags: WRITE }))
    const { seconds, array } = answersTo(burst, {
      model: asPlain(HDD),
      power: { policy: 'timeout', timeoutSeconds: 60 },
      buffer: { bytes: 20 * MIB, takesAll: true }
    })
    expect(seconds.filter((own) => own < 0.01)).toHaveLength(20)
    expect(seconds.filter((own) => own > HDD.spinUpSeconds)).toHaveLength(30)
    expectWithin(array.disks.busySeconds(0), 50 * (0.012 + MIB / 2e8), 1e-9)
  })

  it.each([1, 4, 32, 200])('gains by the requests that wait, at depth %i', (depth) => {
    const { iops, meanResponseSeconds } = closedLoop({ drive: HDD }, READS, depth)
    expectWithin(iops, 1 / (0.012 * Math.min(32, Math.max(1, depth - 1)) ** -0.28 + 4096 / 2e8), 0.01)
    expectWithin(iops * meanResponseSeconds, depth, 0.01)
  })

  it.each([1, 32])('keeps to its write IOPS once its cache is full, at depth %i', (depth) =>
    expectWithin(closedLoop({ drive: HDD }, { ...READS, writeShare: 1 }, depth).iops, 400, 0.01)
  )

  it.each([0, 1])('gains nothing on large transfers, with %i of them writes', (writeShare) =>
    expectWithin(
      closedLoop({ drive: HDD }, { ...READS, requestBytes: MIB, writeShare }, 32).iops,
      1 / (0.012 + MIB / 2e8),
      0.01
    )
  )

  it.each([0, 1])('streams at its transfer rate, with %i of the requests writes', (writeShare) =>
    expectWithin(
      closedLoop({ drive: HDD }, { requestBytes: 2 ** 17, writeShare, sequential: true }, 4).bytesPerSecond,
      2e8,
      0.01
    )
  )

  it('cannot write faster through a platform’s buffer than its disks take', () => {
    const rig = { drive: HDD, layout: { data: 4, parity: 2 }, platform: { kind: 'zfs' } }
    const { bytesPerSecond } = closedLoop(rig, { requestBytes: 8 * MIB, writeShare: 1, sequential: true }, 16, 3000)
    expect(bytesPerSecond).toBeLessThan(4 * 2e8 * 1.01)
    expect(bytesPerSecond).toBeGreaterThan(2e8)
  })
})

describe('an SSD', () => {
  it.each([
    [1, 1 / (1e-4 + 4096 / 5e8)],
    [4, 4 / (1e-4 + 4096 / 5e8)],
    [64, 1e5]
  ])('overlaps reads up to its rated IOPS, at depth %i', (depth, iops) =>
    expectWithin(closedLoop({ drive: SSD }, READS, depth).iops, iops, 0.025)
  )

  it('is limited by its write IOPS, and by its rate', () => {
    expectWithin(closedLoop({ drive: SSD }, { ...READS, writeShare: 1 }, 64).iops, 2e4, 0.01)
    expectWithin(closedLoop({ drive: SSD }, { ...READS, requestBytes: MIB }, 64).bytesPerSecond, 5e8, 0.01)
  })
})

describe('a drive without service figures', () => {
  const plain = asPlain(HDD)

  it('serves in turn, each request at the average positioning', () => {
    const requests = poisson(2000, 70, (random) => ({ flags: random.below(4) }))
    let freeAt = 0
    const expected = requests.map(({ time }) => (freeAt = Math.max(freeAt, time) + 0.012 + 4096 / 2e8) - time)
    expectWithin(runArray(requests, { model: plain }).array.responses.mean, sum(expected) / 2000, 1e-9)
    answersTo(requests, { model: plain }).seconds.forEach((own, i) => expect(own).toBeCloseTo(expected[i], 9))
  })

  it('gains nothing from depth', () =>
    expectWithin(closedLoop({ drive: plain }, READS, 32).iops, 1 / (0.012 + 4096 / 2e8), 1e-6))
})

describe('the estimate for a current drive', () => {
  const lone = { data: 1, parity: 0 }
  const wide = { data: 8, parity: 2 }
  it.each([
    ['light reads', HDD, lone, 100, 4096, 0],
    ['busy reads', HDD, lone, 650, 4096, 0],
    ['reads beyond a plain disk', HDD, lone, 1000, 4096, 0],
    ['reads of 128 KiB', HDD, lone, 500, 2 ** 17, 0],
    ['large reads', HDD, lone, 200, 4e6, 0],
    ['a mix', HDD, lone, 700, 4096, 0.3],
    ['mostly writes', HDD, lone, 1500, 4096, 0.9],
    ['a mix of large requests', HDD, lone, 180, 4e6, 0.5],
    ['a mix on mirrors', HDD, { data: 1, parity: 1 }, 500, 16384, 0.3],
    ['small reads on 8+2', HDD, wide, 600, 4096, 0],
    ['a mix on 8+2', HDD, wide, 350, 4096, 0.3],
    ['stripes on 8+2', HDD, wide, 25, 8 * MIB, 0.3],
    ['a mix on SSDs', SSD, lone, 250_000, 4096, 0.3]
  ])('follows the simulation for %s', (_name, model, layout, requestsPerSecond, objectBytes, writeShare) => {
    const project = projectOf({
      drives: [{ ...model, workloadBytesPerYear: null, enduranceBytes: null }],
      storedBytes: objectBytes * 10_000,
      described: {
        requestsPerSecond,
        objectBytes,
        writeShare,
        zipfExponent: 0,
        sizes: 'fixed',
        dailySwing: 0,
        weekendDrop: 0,
        durationSeconds: Math.max(1, 30_000 / requestsPerSecond)
      },
      scenario: { driveId: model.id, layout, minGroups: 10 / (layout.data + layout.parity), maxLoad: 1 }
    })
    const [estimate, simulation] = [estimated(project), ownRun(project)]
    expect([estimate.disks.total, simulation.disks.total]).toEqual([10, 10])
    expectWithin(estimate.utilisation.analytic, simulation.utilisation.simulated, 0.04)
    expectWithin(estimate.meanResponseSeconds, simulation.meanResponseSeconds, 0.15)
  })
})
