import { expect, it } from 'vitest'
import { spindle, spindleJson } from '../support/cli'

it('serves the papers’ drive in turn, at the access time that is given', () => {
  const result = spindleJson(
    'iops',
    '--drive',
    'st3500630as',
    '--depth',
    '4',
    '--request-size',
    '72kB',
    '--access-time',
    '9ms'
  )
  expect(result.iops).toBeCloseTo(100, 6)
  expect(result.bytesPerSecond).toBeCloseTo(7.2e6, 0)
  expect(result.meanResponseSeconds).toBeCloseTo(0.04, 6)
  expect(result.p99ResponseSeconds).toBeCloseTo(0.04, 3)
})

it('writes to every copy of a mirror, and names the estimates that it rests on', () => {
  const result = spindleJson(
    'iops',
    '--drive',
    'seagate-exos-x16-16tb',
    '--depth',
    '32',
    '--layout',
    'mirror',
    '--writes'
  )
  expect(result.disks).toBe(2)
  expect(result.iops / 301).toBeCloseTo(1, 1)
  expect(result.estimates).toContain('write IOPS')
})

it.each([
  ['--depth', '0'],
  ['--writes', '30'],
  ['--layout', 'wide'],
  ['--groups', '9000', '--layout', '8+2']
])('refuses %s %s', (...flags) =>
  expect(spindle('iops', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(flags[0]) })
)
