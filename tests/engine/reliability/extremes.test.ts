import fc from 'fast-check'
import { expect, it } from 'vitest'
import { mirrorStudy } from '@main/engine/reliability/mirror-study'
import { sampledEstimate } from '@main/engine/reliability/monte-carlo/estimate'
import { ageingGroup } from '@main/engine/reliability/monte-carlo/settings'
import { mirrorSchema } from '@shared/project/reliability'
import { YEAR } from '@shared/quantities/units'
import { group } from './fixtures'

const one = fc.constantFrom

it('gives finite Monte Carlo figures, in order, at the limits of its settings', () =>
  fc.assert(
    fc.property(
      fc.tuple(one(1, 12), one(0, 1, 4), one(1e-9, 0.01, 50), one(1e-4, 2, 3650)),
      fc.record({
        ageYears: one(0, 30),
        lifetimeShape: one(0.3, 1, 6),
        repairShape: one(0.3, 1, 10),
        latentErrorsPerYear: one(0, 1000),
        scrubSeconds: one(null, 3600),
        batchFactor: one(1, 1000)
      }),
      one(0.25, 30),
      (shape, settings, years) => {
        const { low, high, either, diskFailures, readErrors } = sampledEstimate(
          ageingGroup(group(...shape), settings, years),
          1,
          { work: 1e4 }
        )
        const figures = [0, low, either * (1 - 1e-12), high]
        expect(diskFailures + readErrors).toBeLessThan(Infinity)
        expect(figures.map(Number.isFinite)).toEqual([true, true, true, true])
        expect([...figures].sort((a, b) => a - b)).toEqual(figures)
      }
    ),
    { seed: 1, numRuns: 200 }
  ))

it('gives finite mirror figures at the limits of its settings', () =>
  fc.assert(
    fc.property(
      fc.record({
        mttfYears: one(0.001, 1e6),
        mttrSeconds: one(1, 10 * YEAR),
        toLow: one(0, 1),
        toHigh: one(null, 0, 1),
        sensitivity: one(0, 10),
        lowWatts: one(0, 13.5),
        weibullShape: one(0.3, 6),
        reliabilityFloor: one(0, 1)
      }),
      (given) => void expect(JSON.stringify(mirrorStudy(mirrorSchema.parse(given), 5, 1, 1e5))).not.toContain('null')
    ),
    { seed: 1, numRuns: 4 }
  ))
