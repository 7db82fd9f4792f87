import { expect, it } from 'vitest'
import { reliabilityFigures } from '@main/engine/reliability/assess'
import { meanWaitYears, riskYears, spareWait } from '@main/engine/reliability/spares'
import { Random } from '@main/engine/workload/random'
import { DAY } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'
import { CONSTANT, assess, geometryOf, input, layoutOf, of, placed, tier } from './fixtures'

const withSpares = (spares: number | null, groups = 50) => [tier({ weights: of(groups) }, { spares })]

it('makes a failed disk wait for restocking when there is no spare', () => {
  const none = assess(withSpares(0), CONSTANT)
  expectWithin(none.rebuildSeconds, 31 * DAY + 200_000, 1e-9)
  const slowHands = assess(withSpares(1000), { ...CONSTANT, replacementSeconds: 31 * DAY })
  expectWithin(none.loss.annualLossProbability, slowHands.loss.annualLossProbability, 1e-9)
  expect(none.noSpareProbability).toBe(1)
})

it('shows the search that each spare helps', () => {
  const losses = [0, 1, 2, 3, 4].map((spares) => reliabilityFigures(input(withSpares(spares))).annualLossProbability)
  for (let i = 1; i < losses.length; i++) expect(losses[i]).toBeLessThan(losses[i - 1])
})

it.each([
  [1, 0.5],
  [3, 2],
  [100, 110]
])('agrees with a played-out shelf of %i spares and %d failures a delivery', (stock, perYear) => {
  const random = new Random(1)
  const arrivals = new Array<number>(stock).fill(0)
  const count = 200_000
  let [clock, waited, waits, cubes] = [0, 0, 0, 0]
  for (let failure = 0; failure < count; failure++) {
    clock += random.exponential() / perYear
    const wait = Math.max(0, arrivals[failure] - clock)
    arrivals.push(clock + 1)
    waited += Number(wait > 0) / count
    waits += wait / count
    cubes += (0.1 + wait) ** 3 / count
  }
  const wait = spareWait(stock, perYear, 1, 3)
  expectWithin(wait.chance, waited, 0.03)
  expectWithin(meanWaitYears(wait), waits, 0.05)
  expectWithin(riskYears(0.1, wait, 3), Math.cbrt(cubes), 0.03)
})

it.each([
  [1, 1],
  [12, 1],
  [50, 2],
  [400, 8]
])('stocks %i groups for 99 restocking delays in 100, and counts the wait that is left', (groups, spares) => {
  const open = assess(withSpares(null, groups), CONSTANT)
  expect(open.sparesFor99).toBe(spares)
  expect(open.noSpareProbability).toBeGreaterThan(0)
  expect(open.loss).toEqual(assess(withSpares(spares, groups), CONSTANT).loss)
})

it('waits for no shelf where the platform heals into its own room', () => {
  const ceph = tier({ geometry: placed(layoutOf(4, 2), 12, 1024) }, { spares: 0 })
  expectWithin(assess([ceph], CONSTANT).rebuildSeconds, 200_000, 1e-12)
})

it('uses a distributed spare at once, unless an earlier failure still has it', () => {
  const spread = () => ({ kind: 'declustered' as const, sparesInGroup: 1 })
  const geometry = geometryOf(layoutOf(8, 2), { width: 40, spread, healing: { startsAfterSeconds: 0 } })
  const { noSpareProbability, rebuildSeconds } = assess([tier({ geometry }, { spares: 0 })], CONSTANT)
  expectWithin(noSpareProbability, -Math.expm1((-40 * 0.01 * 31) / 365.25), 1e-6)
  expect(rebuildSeconds).toBeLessThan(200_000 + DAY)
})
