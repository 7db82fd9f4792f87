import fc from 'fast-check'
import { expect, test } from 'vitest'
import { branchesOf, variantsOf } from '@main/engine/search/candidates'
import { screen } from '@main/engine/search/screen'
import { sumBy } from '@shared/basics/maths'
import { drive, projectOf } from '../../support/engine'

const drives = ['toshiba-mg10-20tb', 'samsung-pm893-7.68tb'].map(drive)

test('no candidate is estimated below the bound of its branch, and none is left uncounted', () => {
  const cases = fc.record({
    platform: fc.constantFrom('generic', 'generic', 'zfs', 'ceph', 'minio', 'raid'),
    storedBytes: fc.constantFrom(3e13, 2e15),
    requestsPerSecond: fc.constantFrom(1e-4, 0.05, 200),
    growthPerYear: fc.constantFrom(0, 0.3),
    pick: fc.nat()
  })
  fc.assert(
    fc.property(cases, ({ platform, storedBytes, requestsPerSecond, growthPerYear, pick }) => {
      const project = projectOf({
        drives,
        storedBytes,
        workload: { growthPerYear },
        described: { requestsPerSecond, objectBytes: 1e7 },
        scenario: { driveId: drives[0].id }
      })
      const scope = { platform, driveIds: drives.map(({ id }) => id), fixed: [], onlyResting: false }
      const all = branchesOf(project, scope)
      const branch = all[pick % all.length]
      const leaves = branch.kind === 'variants' ? variantsOf(project, branch, scope) : [branch]
      expect(sumBy(leaves, ({ count }) => count)).toBe(branch.count)
      expect(new Set(leaves.map(({ scenario }) => scenario.id)).size).toBe(leaves.length)
      for (const leaf of leaves) {
        const order = { scope, branches: [leaf], cost: Infinity, widely: true, withTimers: true, exhaustive: true }
        const { candidates, screened, pruned } = screen(project, order)
        expect(screened + pruned).toBe(leaf.count)
        for (const { figures, leastCost } of candidates)
          expect(figures.totalCost * (1 + 1e-9)).toBeGreaterThanOrEqual(
            Math.max(branch.leastCost, leaf.leastCost, leastCost)
          )
      }
    }),
    { seed: 16, numRuns: 40 }
  )
})

test('variants that are ruled out for their durability would each have missed the target', () => {
  const project = projectOf({
    drives,
    storedBytes: 2e15,
    described: { requestsPerSecond: 0.05, objectBytes: 1e8 },
    targets: { minNines: 5 },
    scenario: { driveId: drives[0].id }
  })
  const scope = { platform: 'generic', driveIds: drives.map(({ id }) => id), fixed: [], onlyResting: false }
  const screened = (branch, exhaustive) =>
    screen(project, { scope, branches: [branch], cost: Infinity, widely: true, withTimers: true, exhaustive })
  const ruledOut = branchesOf(project, scope).filter(
    (branch) => branch.kind === 'variants' && screened(branch, false).screened === 0
  )
  expect(ruledOut.length).toBeGreaterThan(3)
  for (const branch of ruledOut)
    expect(screened(branch, true).candidates.filter(({ figures }) => figures.meetsTargets)).toEqual([])
})
