import { Matrix, inverse } from 'ml-matrix'
import { describe, expect, it } from 'vitest'
import { lowModeFactor, oneModeMirror, twoModeMirror } from '@main/engine/reliability/mirror'
import { tradeOff, weibullMirror } from '@main/engine/reliability/mirror-study'
import { mirrorSchema, type Mirror } from '@shared/project/reliability'
import { DAY } from '@shared/quantities/units'
import { expectWithin } from '../../support/expect'

const mirror = (change: Partial<Mirror> = {}) => mirrorSchema.parse(change)

describe('the mirrored pair', () => {
  it('as published is the first row of the fundamental matrix of Q1', () => {
    const given = mirror({ mttfYears: 1, mttrSeconds: 10 * DAY, toLow: 0.3, toHigh: 0.2, asPublished: true })
    const [t, j, m, l] = [0.3, 0.2, 0.1, 1 / 365.25]
    const L = l * 10 ** ((2 * (1 - 10.2 / 13.5)) / 0.54)
    const q1 = new Matrix([
      [1 - 2 * t - 2 * l, t, t, 0, l, l, 0, 0],
      [j, 1 - t - j - l - L, 0, t, 0, L, l, 0],
      [j, 0, 1 - t - j - l - L, t, L, 0, 0, l],
      [0, j, j, 1 - 2 * j - 2 * L, 0, 0, L, L],
      [m, 0, m, 0, 1 - l - 2 * m - t, 0, t, 0],
      [m, m, 0, 0, 0, 1 - l - 2 * m - t, 0, t],
      [0, m, 0, m, j, 0, 1 - L - 2 * m - j, 0],
      [0, 0, m, m, 0, j, 0, 1 - L - 2 * m - j]
    ])
    const days = inverse(Matrix.eye(8).sub(q1)).getRowVector(0)
    expectWithin(twoModeMirror(given).mttdlYears, days.sum() / 365.25, 1e-9)
    const watts = days.dot(Matrix.rowVector([27, 23.7, 23.7, 20.4, 13.5, 13.5, 10.2, 10.2])) / days.sum()
    expectWithin(twoModeMirror(given).averageWatts, watts, 1e-9)
  })

  it('gives the one-mode result, (3λ + μ) / 2λ², when d is 0', () => {
    const expected = (3 / 30 + 365.25) / (2 / 30 ** 2)
    expectWithin(oneModeMirror(mirror()).mttdlYears, expected, 1e-12)
    for (const toLow of [0, 0.5, 1])
      expectWithin(twoModeMirror(mirror({ sensitivity: 0, toLow })).mttdlYears, expected, 1e-12)
  })

  it('refuses a low mode that draws more than the high one', () =>
    expect(() => lowModeFactor(mirror({ lowWatts: 20 }))).toThrow(/low-mode power is above/))
})

describe('the trade-off', () => {
  it.each([1, 0.5, 0.1])('stops where the MTTDL meets a floor of %s', (reliabilityFloor) => {
    const { best, curve } = tradeOff(mirror({ reliabilityFloor }))
    expectWithin(best.relativeMttdl, reliabilityFloor, 1e-8)
    for (const point of curve.filter(({ relativeMttdl }) => relativeMttdl >= reliabilityFloor))
      expect(point.averageWatts).toBeGreaterThanOrEqual(best.averageWatts)
  })

  it('goes all the way when the low mode is harmless, and nowhere when it saves nothing', () => {
    expect(tradeOff(mirror({ sensitivity: 0, reliabilityFloor: 1 })).best.toLow).toBe(1)
    expect(tradeOff(mirror({ lowWatts: 13.5 })).best.toLow).toBe(0)
  })
})

describe('the Weibull variant', () => {
  const chainYears = twoModeMirror(mirror()).mttdlYears

  it('is the chain at shape 1', () => {
    const { mttdlYears, earlyLoss } = weibullMirror(mirror({ weibullShape: 1 }), 5, 1)
    expectWithin(mttdlYears, chainYears, 0.01)
    expectWithin(earlyLoss.weibull, earlyLoss.exponential, 0.01)
  })

  it('at shape 2 spares young disks, but fails as often in the long run', () => {
    const { mttdlYears, earlyLoss } = weibullMirror(mirror(), 1, 1)
    expectWithin(mttdlYears, chainYears, 0.05)
    expect(earlyLoss.weibull).toBeLessThan(earlyLoss.exponential / 10)
  })
})
