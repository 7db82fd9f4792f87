import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runJob } from '@main/jobs/run-job'
import { numericInputs, withInput } from '@shared/project/inputs'
import { drive, figuresFor, projectOf, simulated } from '../support/engine'
import { inProcess } from '../support/runner'

const drives = ['toshiba-mg10-20tb', 'samsung-pm893-7.68tb'].map(drive)
const wanting = (targets, described = {}) =>
  projectOf({
    storedBytes: 2e15,
    described: { requestsPerSecond: 0.05, objectBytes: 1e8, zipfExponent: 1, durationSeconds: 2e5, ...described },
    targets,
    drives,
    scenario: { driveId: drives[0].id }
  })
const find = (project, exhaustive = false, options = {}) =>
  runJob(inProcess, 'search', { project, drives, exhaustive }, options)

describe('the search', () => {
  test('recommends a design that meets every target, costs no more for looser ones, and has a clean frontier', async () => {
    const targets = fc.record({
      minNines: fc.integer({ min: 2, max: 9 }),
      maxP99Seconds: fc.constantFrom(0.2, 1, 30),
      minWearYears: fc.constantFrom(5, 30)
    })
    const workloads = fc.constantFrom({}, { requestsPerSecond: 300, objectBytes: 1e6, durationSeconds: 100 })
    await fc.assert(
      fc.asyncProperty(
        targets,
        fc.constantFrom('minNines', 'maxP99Seconds', 'minWearYears'),
        workloads,
        async (strict, key, described) => {
          const loose = { ...strict, [key]: key === 'maxP99Seconds' ? strict[key] * 10 : strict[key] - 2 }
          const [first, second] = [await find(wanting(strict, described)), await find(wanting(loose, described))]
          const { result } = first.best
          expect(result.basis).toBe('simulation')
          expect(result.nines).toBeGreaterThanOrEqual(strict.minNines)
          expect(result.p99ResponseSeconds).toBeLessThanOrEqual(strict.maxP99Seconds)
          expect(result.wearYears ?? Infinity).toBeGreaterThanOrEqual(strict.minWearYears)
          expect(second.best.result.totalCost).toBeLessThanOrEqual(result.totalCost)
          const points = first.frontier.map(({ figures: f }) => [
            f.totalCost,
            f.averageWatts,
            f.p99ResponseSeconds,
            f.annualLossProbability
          ])
          expect(points[0][0]).toBe(result.totalCost)
          expect(points.filter((a) => points.some((b) => b !== a && b.every((score, i) => score <= a[i])))).toEqual([])
        }
      ),
      { seed: 31, numRuns: 5 }
    )
  })

  test('finds the same design when exhaustive, streams its progress, and gives a scenario that plans the same', async () => {
    const project = wanting(
      { minNines: 5, maxP99Seconds: 2 },
      { requestsPerSecond: 300, objectBytes: 1e6, durationSeconds: 100 }
    )
    const partials = []
    const [pruned, whole] = [
      await find(project, false, { onProgress: ({ partial }) => partials.push(partial) }),
      await find(project, true)
    ]
    expect(pruned.pruned).toBeGreaterThan(0)
    expect(whole).toMatchObject({ complete: true, best: { result: { totalCost: pruned.best.result.totalCost } } })
    expect(whole.confirmed).toBeGreaterThan(pruned.confirmed)
    expect(partials[0].frontier.length).toBeGreaterThan(0)
    expect(simulated({ ...project, scenarios: [pruned.best.scenario] })).toEqual(pruned.best.result)
  })

  test('lets groups sleep that are never woken', async () => {
    const { best } = await find(
      wanting(
        { minNines: 5, maxP99Seconds: 1 },
        { requestsPerSecond: 5, objectBytes: 1e6, activeShare: 0.01, durationSeconds: 1e4 }
      )
    )
    expect(best.result.averageWatts).toBeLessThan(best.result.energy.alwaysOn.averageWatts / 2)
  })

  test('is not beaten by a layout of its own that is sized for the latency target', async () => {
    const project = wanting(
      { minNines: 3, maxP99Seconds: 0.04 },
      { requestsPerSecond: 5000, objectBytes: 64e3, zipfExponent: 0.5, durationSeconds: 10 }
    )
    const { best } = await runJob(inProcess, 'search', { project, drives: [drives[0]], exhaustive: false })
    const byHand = figuresFor({
      ...project,
      scenarios: [{ ...project.scenarios[0], layout: { data: 17, parity: 3, chunkBytes: 2 ** 20 } }]
    })
    expect(byHand).toMatchObject({ meetsTargets: true, disks: { limitedBy: 'latency' } })
    expect(best.result.totalCost).toBeLessThanOrEqual(byHand.totalCost)
  })

  test('says what to relax when nothing fits, and relaxing it is enough', async () => {
    const { best, relax, explanation } = await find(wanting({ minNines: 5, maxCost: 1000 }))
    expect(best).toBeNull()
    expect(relax).toMatchObject([{ target: 'maxCost', limit: 1000 }])
    expect(explanation.join(' ')).toMatch(/relax the budget target from at most 1,000 USD to/)
    expect((await find(wanting({ minNines: 5, maxCost: relax[0].actual }))).best).not.toBeNull()
  })
})

describe('what if', () => {
  const project = wanting({ minNines: 1 })

  test('every listed input can be changed', () => {
    const inputs = numericInputs(project, project.scenarios[0])
    expect(inputs.length).toBeGreaterThan(60)
    for (const { path, value, min } of inputs) {
      const changed = withInput(project, 's', path, value ?? min)
      expect(numericInputs(changed, changed.scenarios[0]).find((input) => input.path === path).value).toBe(value ?? min)
    }
    expect(() => withInput(project, 's', 'site.__proto__.x', 1)).toThrow(/not a numeric input/)
  })

  test('a sweep runs each seed, and reports a bad value without failing', async () => {
    const { points } = await runJob(inProcess, 'sweep', {
      project,
      scenarioId: 's',
      input: 'scenario.fillLimit',
      values: [0.5, 1, 2],
      seeds: 2
    })
    expect(points.map(({ runs }) => runs.map((run) => run.disks.total))).toEqual([[200, 200], [100, 100], []])
    expect(points[0].runs[0].meanResponseSeconds).not.toBe(points[0].runs[1].meanResponseSeconds)
    expect(points[2].error).toMatch(/Fill limit .* at most 100%/)
  })

  test('sensitivity marks estimates, and notices when a rival overtakes', async () => {
    const twin = { ...drives[0], id: 'twin', price: drives[0].price * 1.05 }
    const input = {
      project: { ...project, targets: { ...project.targets, minNines: null }, drives: [drives[0], twin] },
      scenarioId: 's'
    }
    const { rows, summary } = await runJob(inProcess, 'sensitivity', {
      ...input,
      rivals: [{ ...project.scenarios[0], driveId: 'twin' }]
    })
    const price = rows.find((row) => row.label === 'Drive price')
    expect(price).toMatchObject({ estimated: true, cases: [{ survives: true }, { survives: false }] })
    expect(rows.find((row) => row.label === 'Failure model').cases).toHaveLength(3)
    expect(summary).toMatch(/drive price \(× 2\)/)
  })
})
