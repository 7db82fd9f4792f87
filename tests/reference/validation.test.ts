import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lowerBound, packDisks } from '@main/engine/placement/packing'
import { VERDICTS, type Check } from '@main/engine/validation/check'
import { rerunThrice } from '@main/engine/validation/experiment'
import { packDisksItems } from '@main/engine/validation/pack-disks'
import { openExample } from '@main/projects/examples'
import { referenceJson, ROOT, SHARED, spindleJson } from '../support/cli'
import { expectWithin } from '../support/expect'

const { packDisksWorkload } = referenceJson('values.json')
const { project } = openExample('packdisks')

it('generates the files of the PackDisks paper', () => {
  const [sizes] = packDisksItems(project, 1, 0.8)
  expect(sizes.length).toBe(packDisksWorkload.files)
  expect(sizes[0] * 500 * 1024).toBeCloseTo(packDisksWorkload.smallestMiB, 3)
  expect((sizes.reduce((sum, size) => sum + size) * 500) / 1024).toBeCloseTo(packDisksWorkload.totalTiB, 4)
})

it.each<Record<string, number>>(packDisksWorkload.runs)(
  'packs them at $requestsPerSecond a second and a limit of $maxLoad',
  ({ requestsPerSecond, maxLoad, disks, powerSaving, ...run }) => {
    const items = packDisksItems(project, requestsPerSecond, maxLoad)
    expect([packDisks(...items).bins, lowerBound(...items)]).toEqual([disks, run.lowerBound])
    const [random, packed] = ['random', 'packdisks'].map((id) =>
      rerunThrice(project, id, { described: { requestsPerSecond }, maxLoad })
    )
    expect(Math.abs(1 - packed.watts / random.watts - powerSaving)).toBeLessThan(0.03)
  }
)

it('draws no more with energy-aware placement than with a plain sort by heat', () => {
  // Within its first phase, PDC is that sort.
  const [random, packed, sorted, aware] = (['random', 'packdisks', 'pdc', 'energy-aware'] as const).map(
    (kind) => rerunThrice(project, 'random-27', { described: { requestsPerSecond: 0.5 }, placement: { kind } }).watts
  )
  expectWithin(random, 233, 0.025)
  expectWithin(packed, 200, 0.025)
  expectWithin(sorted, 188, 0.025)
  expect(aware).toBeLessThanOrEqual(sorted)
})

it('gives the verdicts of docs/validation.md, and a reason for each claim that does not reproduce', () => {
  const checks: Check[] = spindleJson('validate', '--web-log', join(SHARED, 'samples/weblog/calgary_1994.log')).checks
  const rows = readFileSync(join(ROOT, 'docs/validation.md'), 'utf8')
    .split('\n')
    .map((line) => line.split(/ *\| */))
  expect(new Set(checks.map((check) => check.source)).size).toBe(6)
  expect(checks.find((check) => check.claim.includes('web log'))?.agrees).toBe(true)
  const verdicts: Record<string, Record<string, string>> = {}
  for (const check of checks) {
    const { source, claim, published, computed, agrees, verdict, note } = check
    if ('fitted' in check)
      expect(rows.find((cells) => cells[1]?.startsWith(`[${claim}](`))?.slice(2, 5), claim).toEqual([
        published,
        computed,
        VERDICTS[verdict]
      ])
    else (verdicts[source] ??= {})[claim] = VERDICTS[verdict]
    expect(agrees || note !== '', claim).toBe(true)
    expect(computed ?? '', claim).not.toMatch(/NaN|–/)
  }
  expect(verdicts).toEqual(JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/verdicts.json'), 'utf8')))
  for (const [paper, claims] of Object.entries(verdicts)) {
    const tally = Object.values(VERDICTS).map((word) => Object.values(claims).filter((each) => each === word).length)
    expect(
      rows
        .find((cells) => cells[1] === paper)
        ?.slice(2, 5)
        .map(Number),
      paper
    ).toEqual(tally)
  }
})
