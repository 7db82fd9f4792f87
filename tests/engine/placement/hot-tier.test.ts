import { splitByHeat, withTurnover } from '@main/engine/placement/hot-tier'
import { simulatorOf } from '@main/engine/planning/evaluate'
import { foregroundRate, readsAndWrites } from '@main/engine/workload/demand'
import { workloadModel } from '@main/engine/workload/workload-model'
import { sum } from '@shared/basics/maths'
import { DAY, YEAR } from '@shared/quantities/units'
import { expect, test } from 'vitest'
import { projectOf, relativeError } from '../../support/engine'

/** A hundred objects of 1 GB, each read nine times in 1,000 s. */
function hundred(requestBytes) {
  const stream = (rate) => ({ rates: Float64Array.of(rate), bytes: Float64Array.of(requestBytes) })
  const streams = readsAndWrites(stream(0.9), stream(0))
  return { objects: Float64Array.of(100), storedBytes: Float64Array.of(1e11), streams, sizeSigma: 0, coldBytes: 0 }
}

const flowsOf = ({ onMain }) =>
  onMain.map(({ write, background, bytes, perSecond }) => [write, background, Math.round(bytes), +perSecond.toFixed(9)])

test('the first request of each stay goes to the main tier, which also takes the object that leaves', () => {
  const charged = withTurnover(hundred(1e9), 1000)
  expect(foregroundRate(charged.demand)).toBeCloseTo(0.81, 9)
  expect(flowsOf(charged)).toEqual([
    [false, false, 1e9, 0.09],
    [true, true, 1e9, 0.09]
  ])
})

test('an object of which only a part was asked for is read whole to be moved', () => {
  expect(flowsOf(withTurnover(hundred(1e6), 1000))).toContainEqual([false, true, 1e9, 0.09])
})

test('a faster turnover loads the main tier more, by as much in a full run as in a sampled one', () => {
  const writtenToMain = (turnoverSeconds, options) => {
    const project = projectOf({
      storedBytes: 2e12,
      described: { objectBytes: 1e9, requestsPerSecond: 0.02, durationSeconds: 30 * DAY },
      scenario: { hotTier: { driveId: 'st3500630as', dataShare: 0.1, turnoverSeconds } }
    })
    const model = workloadModel(project)
    const simulator = simulatorOf(project, project.scenarios[0], model, null, options)
    const { duty } = simulator.at(simulator.base.tightening, false).measurement.tiers[0]
    const { missShares, demand } = withTurnover(splitByHeat(model.classes, 0.1)[0], turnoverSeconds)
    expect(Math.max(...missShares)).toBeLessThan(1)
    const moved = sum(demand.streams[3].rates) * 1e9 * YEAR
    const written = sum(duty.writtenBytesPerYear.map((bytes, row) => bytes * duty.weights[row]))
    expect(relativeError(written, moved)).toBeLessThan(0.15)
    return written
  }
  for (const options of [{}, { sampleEffort: 0.02 }])
    expect(writtenToMain(DAY, options)).toBeGreaterThan(4 * writtenToMain(10 * DAY, options))
})
