import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder, spindle, spindleJson } from '../support/cli'

const SHORT = ['--set', 'durationSeconds=20s']
const plan = (...flags) => spindleJson('plan', ...flags, ...SHORT).scenarios[0]
const SMALL_OBJECTS = ['--data', '500TB', '--object-size', '64KB']

test('a raidz layout means ZFS, where a read takes every data disk and writes are gathered', () => {
  const on = (layout, ...flags) => plan(...SMALL_OBJECTS, '--layout', layout, ...flags)
  const [zfs, generic] = ['raidz2:10', 'raid6:10'].map((layout) => on(layout, '--rate', '5000/s'))
  expect([zfs.platform, generic.platform]).toEqual(['zfs', 'generic'])
  // 5,000 × 8 operations of 12 ms at 70% busy is 700 disks; reordering saves about a tenth.
  expect(zfs.disks.total).toBeGreaterThan(600)
  expect(zfs.disks.total).toBeLessThan(710)
  expect(generic.disks.total).toBeLessThan(100)
  expect(zfs.commands.join('\n')).toMatch(/zpool create .* raidz2/)
  expect(on('raidz2:10', '--rate', '1000/s', '--writes', '100%').disks).toMatchObject({
    total: 41,
    limitedBy: 'capacity'
  })
})

test('flags of the first release still plan on ZFS, with a warning, and a named platform refuses them', () => {
  const flags = [...SMALL_OBJECTS, '--rate', '1/s', '--layout', 'raidz2:10', '--placement', 'maid-2']
  expect(plan(...flags).warnings.join(' ')).toMatch(/OpenZFS .* cannot carry out the placement “MAID-2”/)
  expect(spindle('plan', ...flags, '--platform', 'zfs')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot carry out/)
  })
  expect(spindle('plan', ...SMALL_OBJECTS, '--platform', 'ceph', '--timeout', '10min').status).toBe(2)
  expect(spindle('plan', ...SMALL_OBJECTS, '--platform', 'zfs', '--layout', '12+4').stderr).toMatch(
    /nearest that can be built is RAIDZ3/
  )
})

test('a plan agrees with capacity, and a cluster is slower and no larger with a host down', () => {
  const cluster = [
    '--platform',
    'ceph',
    '--layout',
    '4+2',
    '--disks-per-host',
    '12',
    '--object-size',
    '4MB',
    '--drive',
    'toshiba-mg10-20tb'
  ]
  const result = plan(...cluster, '--data', '2PB', '--rate', '1500/s', '--survive', 'host')
  const safeOn = (hosts) => spindleJson('capacity', ...cluster, '--hosts', String(hosts)).safeBytes
  const [{ hosts }] = result.tiers
  expect(result.usableBytes).toBe(Math.round(safeOn(hosts)))
  expect(result.disks.total - result.disks.spare).toBe(12 * hosts)
  expect(result).toMatchObject({ meetsTargets: true, reliability: { survivesHostLoss: true } })
  expect(result.hostDown.busiest).toBeGreaterThan(result.degraded.busiest)
  expect(safeOn(hosts - 1)).toBeLessThan(safeOn(hosts))
})

test('--set reaches any input, is saved, and names a key that it cannot place', () => {
  const path = join(scratchFolder(), 'set.spindle')
  const cost = (...flags) => plan('--data', '1PB', ...flags).cost.parts
  expect(cost('--set', 'site.pue=2.8', '--save', path).energy).toBeCloseTo(2 * cost().energy, 3)
  expect(plan(path).cost.parts.energy).toBeCloseTo(2 * cost().energy, 3)
  expect(cost('--set', 'drive.price=0').disks).toBe(0)
  for (const [setting, message] of [
    ['site.puee=2', /no such input/],
    ['kind=zfs', /workload.kind|could mean|must be one of/],
    ['site.pue=0', /PUE must be at least 1/],
    ['hotTier.dataShare=5%', /no scenario has that part/],
    ['pue', /KEY=VALUE/]
  ])
    expect(spindle('plan', '--data', '1PB', '--set', setting)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message)
    })
})

test('--scrub never and --ure 0 take those out', () => {
  expect(plan('--data', '1PB').scrubs.timeShare).toBeGreaterThan(0.02)
  expect(plan('--data', '1PB', '--scrub', 'never', '--ure', '0')).toMatchObject({
    scrubs: null,
    reliability: { causes: { readErrors: 0 } }
  })
})
