import { expect, it } from 'vitest'
import { asPlain } from '@main/engine/disk/service'
import { fitDrive } from '@main/engine/simulation/fit-drive'
import { driveSchema } from '@shared/project/drive'
import { drive, relativeError } from '../../support/engine'

const EXOS = drive('seagate-exos-x16-16tb')
const run = (depth, iops, rest = {}) => ({ depth, iops, requestBytes: 4096, writeShare: 0, sequential: false, ...rest })
const fit = (model, points, outerTracks = false) =>
  fitDrive({ drive: model, layout: { data: 1, parity: 0 }, points, outerTracks })
const STREAM = run(4, 2.4e8 / 2 ** 20, { requestBytes: 2 ** 20, sequential: true })

it('finds the figures of a disk from runs worked out by formula, even for a drive that had none', () => {
  const reads = [1, 8, 32].map((depth) => run(depth, 70 * Math.max(1, depth - 1) ** 0.17))
  const { drive: found, notes, worstMiss } = fit(asPlain(EXOS), [...reads, STREAM, run(32, 520, { writeShare: 1 })])
  expect(relativeError(found.seekSeconds + found.latencySeconds, 1 / 70)).toBeLessThan(0.015)
  expect(found.reorderExponent).toBeCloseTo(0.17, 2)
  expect(relativeError(found.writeIops, 520)).toBeLessThan(0.01)
  expect(relativeError(found.bytesPerSecond, 2.4e8)).toBeLessThan(0.01)
  expect(driveSchema.parse(found).sources.seekSeconds.kind).toBe('fitted')
  expect(notes).toEqual([])
  expect(worstMiss.after).toBeLessThan(0.02)
})

it('plans on three quarters of the outer tracks, and leaves what the runs cannot tell', () => {
  const { drive: found, notes } = fit(EXOS, [STREAM], true)
  expect(relativeError(found.bytesPerSecond, 1.8e8)).toBeLessThan(0.01)
  expect({ ...found, bytesPerSecond: EXOS.bytesPerSecond, sources: EXOS.sources }).toEqual(EXOS)
  expect(notes).toHaveLength(3)
})

it('does not fit a hard disk to runs that a cache answered', () => {
  const { drive: found, notes } = fit(EXOS, [run(1, 9000), run(32, 80_000)])
  expect(found).toEqual(EXOS)
  expect(notes.join()).toContain('A cache may have answered')
})

it('finds the access time and the IOPS of an SSD', () => {
  const { drive: found } = fit(drive('samsung-pm893-7.68tb'), [run(1, 12_000), run(64, 70_000)])
  expect(relativeError(found.latencySeconds + 4096 / found.bytesPerSecond, 1 / 12_000)).toBeLessThan(0.01)
  expect(relativeError(found.readIops, 70_000)).toBeLessThan(0.01)
})
