import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { simulateFigures } from '@main/engine/answers/plan'
import { buildOf } from '@main/engine/planning/hardware'
import { platformOf } from '@main/engine/platform/registry'
import { EstimateErrors } from '@main/engine/search/errors'
import { Random } from '@main/engine/workload/random'
import { workloadModel } from '@main/engine/workload/workload-model'
import { runJob } from '@main/jobs/run-job'
import { inspectAndKeep, traceOf } from '@main/jobs/trace-cache'
import { openExample } from '@main/projects/examples'
import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { cannotCarryOut } from '@shared/project/platform-abilities'
import { scratchFolder } from '../support/cli'
import { drive, projectOf } from '../support/engine'
import { inProcess } from '../support/runner'

const current = drive('wd-ultrastar-hc590-26tb')
const plain = { ...current, reorderExponent: null, writeIops: null, writeCacheBytes: null }

const storeOf = (model, described, rest = {}) =>
  projectOf({
    storedBytes: 2e15,
    described: {
      objectBytes: 4e6,
      zipfExponent: 0,
      durationSeconds: Math.max(1, 2000 / described.requestsPerSecond),
      ...described
    },
    scenario: { driveId: model.id, layout: { data: 17, parity: 3 }, fillLimit: 0.8, overhead: 0.02, spares: null },
    drives: [model],
    ...rest
  })
const find = (project, more = {}) =>
  runJob(inProcess, 'search', { project, drives: project.drives, exhaustive: false, ...more })
const planned = (project, change = {}) => simulateFigures(project, { ...project.scenarios[0], ...change }, null)

describe('against plan', () => {
  test('no layout that plan accepts is cheaper, with the p99 target just above a wide layout’s', async () => {
    const cases = fc.record({
      model: fc.constantFrom(plain, current),
      requestsPerSecond: fc.integer({ min: 30, max: 600 }),
      writeShare: fc.constantFrom(0, 0.3, 0.95),
      objectBytes: fc.constantFrom(1e6, 4e6, 2e7),
      room: fc.constantFrom(1.005, 1.05)
    })
    await fc.assert(
      fc.asyncProperty(cases, async ({ model, room, ...described }) => {
        const wide = planned(storeOf(model, described))
        const project = storeOf(model, described, {
          targets: { maxP99Seconds: room * wide.p99ResponseSeconds, minNines: Math.floor(wide.nines) }
        })
        const { best, complete } = await find(project)
        const [scenario] = project.scenarios
        const layouts = platformOf('generic').candidates(
          buildOf(scenario, workloadModel(project), model, scenario.layout)
        )
        const accepted = layouts
          .map(({ layout }) => planned(project, { layout }))
          .filter((figures) => figures.meetsTargets)
        expect(complete).toBe(true)
        expect(accepted.length).toBeGreaterThan(0)
        expect(best.result.totalCost).toBeLessThanOrEqual(Math.min(...accepted.map((figures) => figures.totalCost)))
        expect(planned(project, best.scenario)).toMatchObject({
          disks: best.result.disks,
          totalCost: best.result.totalCost
        })
      }),
      {
        seed: 11,
        numRuns: 4,
        examples: [[{ model: plain, requestsPerSecond: 79, writeShare: 0.95, objectBytes: 4e6, room: 1.02 }]]
      }
    )
  })

  test('a busy array gets a lower load limit where its rebuilds would miss the durability target', async () => {
    const project = storeOf(
      current,
      { requestsPerSecond: 20_000, objectBytes: 4096 },
      { storedBytes: 1e15, targets: { minNines: 5 } }
    )
    expect(planned(project)).toMatchObject({ meetsTargets: false })
    const { best } = await find(project)
    expect(best.result.nines).toBeGreaterThanOrEqual(5)
    expect(best.result.reliability.rebuildSeconds).toBeLessThan(365 * 86_400)
  })

  test('polls are an input, and turn a sleeping winner into one that stays on', async () => {
    const archive = (wakeUpsPerDay) => {
      const project = storeOf(current, { requestsPerSecond: 0.001, objectBytes: 1e9 }, { targets: { minNines: 4 } })
      project.scenarios[0].power.wakeUpsPerDay = wakeUpsPerDay
      return find(project)
    }
    const [quiet, polled] = [(await archive(0)).best.result, (await archive(720)).best.result]
    expect(quiet.averageWatts).toBeLessThan(quiet.energy.alwaysOn.averageWatts / 2)
    expect(quiet.polls.toleratedPerDay).toBeGreaterThan(5)
    expect(polled.polls).toBeNull()
  })
})

test('a long trace is raced on an excerpt, and its winner is replayed whole', async () => {
  const path = join(scratchFolder(), 'trace.csv')
  const random = new Random(1)
  let time = 0
  const line = () => `${(time += 30 * random.exponential())},f${Math.floor(500 * random.next() ** 4)},100000`
  writeFileSync(path, ['time,object,bytes', ...Array.from({ length: 20_000 }, line)].join('\n'))
  const { trace } = await inspectAndKeep([path], {})
  const workload = { kind: 'trace', trace, traceCopies: 30 }
  const project = storeOf(current, { requestsPerSecond: 1 }, { workload, targets: { minNines: 4, maxP99Seconds: 1 } })
  const { best, explanation } = await find(project)
  expect(best.result.run).toMatchObject({ requests: 600_000, sampled: false })
  expect(explanation.join(' ')).toMatch(/replayed whole only if it was cheaper on an excerpt/)
  const requests = await traceOf(project, () => {})
  for (const timeoutSeconds of [120, 3600]) {
    const power = { ...best.scenario.power, policy: 'timeout', timeoutSeconds }
    const rival = simulateFigures(project, { ...best.scenario, power }, requests)
    expect(rival.meetsTargets).toBe(true)
    expect(best.result.totalCost).toBeLessThanOrEqual(rival.totalCost)
  }
})

describe('over the whole catalog, the search advises', async () => {
  async function advice(example, leastDesigns = 10_000) {
    const { project } = openExample(example)
    const own = (drive) => project.drives.find(({ id }) => id === drive.id) ?? drive
    const drives = CATALOG.map(own).filter(isSearchedByDefault)
    const {
      evaluated,
      best: found,
      frontier
    } = await runJob(inProcess, 'search', { project, drives, exhaustive: false })
    const best = { ...found.result, scenario: found.scenario }
    expect(evaluated).toBeGreaterThan(leastDesigns)
    expect(frontier[0].figures.totalCost).toBe(best.totalCost)
    expect(best.meetsTargets).toBe(true)
    expect(best.scenario.layout.parity).toBeGreaterThanOrEqual(3)
    return best
  }

  // Ceph has no designs that rest, and so far fewer.
  test('a busy object store to stay on', async () =>
    expect((await advice('object-store', 500)).scenario.power.policy).toBe('always-on'))

  test('a backup target to sleep once a day', async () =>
    expect((await advice('backup-target')).spinUpsPerDiskPerDay).toBeCloseTo(1, 1))

  test('a cold archive to gather its active data, and let the rest sleep', async () => {
    const best = await advice('cold-archive')
    expect(best.scenario.placement.kind).toBe('energy-aware')
    // Each read wakes a whole pool, and scrubs wake them all.
    expect(best.averageWatts).toBeLessThan((2 / 3) * best.energy.alwaysOn.averageWatts)
  })
})

describe('on platforms', () => {
  test('every design shown can be built, and the recommendation is the cheapest platform’s best', async () => {
    const cases = fc.record({
      storedBytes: fc.constantFrom(5e13, 1e15, 8e15),
      requestsPerSecond: fc.constantFrom(0.002, 20, 500),
      objectBytes: fc.constantFrom(64e3, 4e6, 1e8),
      survive: fc.constantFrom('disk', 'enclosure', 'host')
    })
    await fc.assert(
      fc.asyncProperty(cases, async ({ storedBytes, survive, ...described }) => {
        const project = storeOf(current, described, { storedBytes, targets: { minNines: 3, survive } })
        const { best, platforms, frontier } = await find(project, { platforms: ['zfs', 'ceph', 'minio', 'raid'] })
        const bests = platforms.flatMap(({ design }) => design ?? [])
        for (const { scenario } of [...bests, ...frontier]) {
          expect(scenario.platform.kind).not.toBe('generic')
          expect(
            platformOf(scenario.platform.kind).objection({ layout: scenario.layout, settings: scenario.platform })
          ).toBeNull()
          expect(cannotCarryOut(scenario)).toEqual([])
        }
        const { result } = best
        expect(result.totalCost).toBe(Math.min(...bests.map(({ figures }) => figures.totalCost)))
        expect(result.commands.length).toBeGreaterThan(0)
        expect(result.capacity.safeBytes).toBeGreaterThanOrEqual(storedBytes)
        if (survive === 'host') expect(result.reliability.survivesHostLoss).toBe(true)
      }),
      { seed: 5, numRuns: 5 }
    )
  })

  test('does not offer generic groups where a host may be lost, since none would survive that', async () => {
    const targets = { minNines: 4, survive: 'host' }
    const project = storeOf(current, { requestsPerSecond: 0.001, objectBytes: 1e9 }, { targets })
    expect(await find(project, { platforms: ['ceph'] })).toMatchObject({
      best: expect.anything(),
      onGenericGroups: null
    })
    expect(await find(project, { platforms: ['generic'] })).toMatchObject({
      best: null,
      relax: [{ target: 'survive' }]
    })
  })

  test('says what resting on generic groups would save', async () => {
    const project = storeOf(current, { requestsPerSecond: 0.001, objectBytes: 1e9 }, { targets: { minNines: 4 } })
    const { best, onGenericGroups, explanation } = await find(project, { platforms: ['ceph'] })
    expect(best.result.platform).toBe('ceph')
    expect(onGenericGroups.figures.totalCost).toBeLessThan(best.result.totalCost)
    expect(explanation.join(' ')).toMatch(/On generic groups, .* less\. That takes software of your own/)
  })
})

test('an estimate is trusted only as far as simulations of its kin have borne it out', () => {
  const [scenario] = storeOf(current, { requestsPerSecond: 1 }).scenarios
  const reading = (p99Seconds) => ({ latencyLoad: null, cost: 100, p99Seconds, slowShare: 0, misses: {} })
  const candidate = { scenario, leastCost: 90, ladder: [reading(3)], goesOn: false }
  const errors = new EstimateErrors(1)
  expect(errors.leastCost(candidate)).toBe(90)
  errors.learn(scenario, { estimated: reading(2), simulated: reading(2) })
  expect(errors.leastCost(candidate)).toBe(Infinity)
  expect(errors.unknownKins({ ...candidate, scenario: { ...scenario, layout: { data: 8, parity: 2 } } })).toHaveLength(
    1
  )
  errors.learn(scenario, { estimated: reading(6), simulated: reading(2) })
  expect(errors.leastCost(candidate)).toBeCloseTo(100, 0)
})
