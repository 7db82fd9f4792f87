import { describe, expect, test } from 'vitest'
import { estimated, figuresFor, ownRun, projectOf } from '../../support/engine'

const modern = { driveId: 'toshiba-mg10-20tb', layout: { data: 8, parity: 2 } }

describe('an array keeps to the limit that it was sized for', () => {
  test.each([
    ['classes that fall on the same groups', 1e13, { requestsPerSecond: 500, objectBytes: 1e8 }, {}],
    [
      'a steep skew',
      1e14,
      { requestsPerSecond: 5000, objectBytes: 4e3, zipfExponent: 1.2 },
      { ...modern, layout: { data: 1, parity: 1 } }
    ],
    [
      'one small object',
      1e5,
      { requestsPerSecond: 100, objectBytes: 1e5, durationSeconds: 600 },
      { layout: modern.layout }
    ]
  ])('with %s', (_, storedBytes, described, scenario) => {
    for (const run of [estimated, ownRun])
      expect(run(projectOf({ storedBytes, described, scenario })).utilisation.busiest).toBeLessThan(0.72)
  })

  test('while PDC has time for only some of its moves', () => {
    const scenario = { layout: modern.layout, fillLimit: 0.8, placement: { kind: 'pdc' } }
    const result = ownRun(
      projectOf({ storedBytes: 96e12, described: { requestsPerSecond: 0.05, objectBytes: 1e11 }, scenario })
    )
    expect(result.utilisation.busiest).toBeLessThan(0.9)
  })
})

test.each(['packdisks', 'best', 'energy-aware', 'pdc'])(
  '%s needs the same disks object by object as by class',
  (kind) => {
    const described = { requestsPerSecond: 3, objectBytes: 1e9, durationSeconds: 100 }
    const project = projectOf({ storedBytes: 1e12, described, scenario: { ...modern, placement: { kind } } })
    expect(figuresFor(project).disks).toEqual(estimated(project).disks)
  }
)

describe('a p99 target', () => {
  const sized = (run, maxP99Seconds, policy) =>
    run(
      projectOf({
        storedBytes: 1e15,
        described: { requestsPerSecond: 5, objectBytes: 1e8, durationSeconds: 10_000 },
        scenario: { ...modern, power: { policy } },
        targets: { maxP99Seconds }
      })
    )

  test('buys no disks that would only go to sleep', () => {
    for (const run of [estimated, figuresFor])
      expect(sized(run, 0.08, 'timeout').disks).toEqual(sized(run, null, 'timeout').disks)
  })

  test('that is looser never buys more', () => {
    const results = [0.09, 0.1, 0.115, 0.13, 0.2]
      .map((target) => sized(estimated, target, 'always-on'))
      .filter((result) => result.meetsTargets)
    const disks = results.map((result) => result.disks.total)
    expect(new Set(disks).size).toBeGreaterThan(2)
    expect(disks).toEqual([...disks].sort((a, b) => b - a))
  })
})
