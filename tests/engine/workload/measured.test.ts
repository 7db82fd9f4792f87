import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { describedObjects } from '@main/engine/workload/described'
import { generate } from '@main/engine/workload/generate'
import { profileOf } from '@main/engine/workload/profile'
import { describedRhythm } from '@main/engine/workload/rhythm'
import { WRITE } from '@main/engine/workload/trace'
import { max, sumBy } from '@shared/basics/maths'
import { describedSchema, workloadSchema } from '@shared/project/workload'
import { cycleSeconds } from '@shared/workload/cycle'
import { describeRates } from '@shared/workload/rates'
import { filesOf, inspect, minute, stepped } from '../../importers/support'
import { scratchFolder, spindle, spindleJson } from '../../support/cli'

it('a year of minutes keeps its mean, its peak and its idle share in a bounded week', () => {
  const steps = Float64Array.from({ length: 525_600 }, (_, i) => i)
  const loads = steps.map((i) => (i === 99_999 ? 9000 : i % 1440 < 360 ? 0 : 100 + (i % 97)))
  const mean = loads.reduce((sum, load) => sum + load) / loads.length
  const { cycle, outline } = profileOf((visit) => loads.forEach((load, step) => visit(step, load)), 60)
  const share = (value: (factor: number) => number) =>
    sumBy(cycle, ({ seconds, factor }) => seconds * value(factor)) / cycleSeconds(cycle)
  expect(cycleSeconds(cycle)).toBeCloseTo(7 * 86_400, 0)
  expect(share((factor) => factor)).toBeCloseTo(1, 4)
  expect(share((factor) => Number(factor === 0))).toBeCloseTo(0.25, 4)
  expect(max(cycle.map(({ factor }) => factor)) * mean).toBeCloseTo(9000, 0)
  expect(cycle.length + outline.length).toBeLessThan(900)
})

it('requests follow a profile shorter than a day, with reads and writes of their own sizes', async () => {
  const { rates } = await inspect(
    stepped('time,r/s,w/s,rkB/s,wkB/s', 10, (i) => `${minute(i)},${i < 9 ? '30,10,120,640' : '300,100,1200,6400'}`)
  )
  const described = describeRates(describedSchema.parse({}), rates, null)
  const at = (percentile: number) =>
    describedRhythm({ ...described, measured: { ...described.measured, percentile } }).peakFactor *
    described.requestsPerSecond
  expect([at(0.9), at(0.95)]).toEqual([76, expect.closeTo(400, 1)])

  const workload = workloadSchema.parse({ storedBytes: 1e9, described })
  const [byMinute, sizes] = [Array(10).fill(0), [new Set(), new Set()]]
  for (const { count, times, bytes, flags } of generate(described, describedObjects(workload, 1), 1200, 1))
    for (let i = 0; i < count; i++) {
      byMinute[Math.floor(times[i] / 60) % 10] += 1 / 120
      sizes[flags[i] & WRITE].add(bytes[i])
    }
  expect(byMinute[3] / 40).toBeCloseTo(1, 1)
  expect(byMinute[9] / 400).toBeCloseTo(1, 1)
  expect(sizes).toEqual([new Set([4096]), new Set([65_536])])
})

it('a plan from rates agrees with one from the same load in flags', () => {
  const [path] = filesOf(
    stepped('time,read iops,write iops,MB/s', 300, (i) => `${minute(5 * i)},${4000 + (i % 2 ? 40 : -40)},1000,320`)
  )
  const [measured] = spindleJson('plan', '--workload', path, '--data', '100TB').scenarios
  const [flagged] = spindleJson(
    'plan',
    '--rate',
    '5000/s',
    '--object-size',
    '64kB',
    '--writes',
    '20%',
    '--data',
    '100TB'
  ).scenarios
  expect(measured.disks.limitedBy).not.toBe('capacity')
  for (const figure of [({ disks }) => disks.total, ({ averageWatts }) => averageWatts, ({ totalCost }) => totalCost])
    expect(Math.abs(figure(measured) / figure(flagged) - 1)).toBeLessThan(0.1)
})

it('a plan takes files of several kinds together, and asks for a request size that they lack', () => {
  const files = filesOf([
    stepped('date,used (TB)', 13, (i) => `${minute(1440 * 30 * i)},${100 + 3 * i}`),
    stepped('time,a,b', 20, (i) => `${minute(i)},${i % 2 ? 1 : 5},50`),
    'path,size,last access\n/a,3000000000,2020-01-01\n/b,1000000000,2024-01-01\n'
  ]).flatMap((path) => ['--workload', path])
  const answers = ['--holds', 'requests-per-second', '--devices', 'a']
  expect(spindle('plan', ...files, ...answers)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--request-size')
  })
  const saved = join(scratchFolder(), 'plan.spindle')
  spindleJson(
    'plan',
    ...files,
    ...answers,
    '--request-size',
    '8KiB',
    '--percentile',
    '95',
    '--set',
    'durationSeconds=1h',
    '--save',
    saved
  )
  expect(JSON.parse(readFileSync(saved, 'utf8')).project.workload).toMatchObject({
    storedBytes: 136e12,
    growthBytesPerYear: expect.closeTo(36.525e12, -11),
    described: {
      requestsPerSecond: 3,
      requestBytes: 8192,
      objectBytes: 2e9,
      activeShare: 0.25,
      measured: { percentile: 0.95 }
    }
  })
})
