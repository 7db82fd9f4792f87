import { leaderOf, type Design, type SearchResult } from '@shared/results/explore'
import { expect, test } from 'vitest'

const design = (totalCost: number, basis: string, meetsTargets = true) =>
  ({ figures: { totalCost, basis, meetsTargets } }) as Design
const leaderAmong = (simulated: Design | null, frontier: Design[]) =>
  leaderOf({ platforms: [{ platform: 'zfs', design: simulated }], frontier } as SearchResult)

test('an unfinished search is led by its cheapest simulated design, or else by an estimate', () => {
  const [missing, estimated, simulated] = [design(1, 'estimate', false), design(2, 'estimate'), design(3, 'simulation')]
  expect(leaderAmong(null, [missing])).toBeNull()
  expect(leaderAmong(null, [missing, estimated])).toBe(estimated)
  expect(leaderAmong(simulated, [missing, estimated, design(4, 'simulation')])).toBe(simulated)
})
