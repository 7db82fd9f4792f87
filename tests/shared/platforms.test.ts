import { expect, test } from 'vitest'
import { parseArrangement, parseLayout } from '@shared/project/layouts'
import { settingApplies } from '@shared/project/platform'
import { cannotCarryOut } from '@shared/project/platform-abilities'
import { scenarioSchema } from '@shared/project/scenario'

const draid = (draidChildren: number, draidSpares: number) => ({ kind: 'zfs', draidChildren, draidSpares })

test.each([
  ['draid2:8d:24c:2s', { data: 8, parity: 2, platform: draid(24, 2) }],
  ['dRAID3:2s:60c:12d', { data: 12, parity: 3, platform: draid(60, 2) }],
  ['draid:24c', { data: 8, parity: 1, platform: draid(24, 0) }],
  ['draid2:7c:1s', { data: 4, parity: 2, platform: draid(7, 1) }],
  ['draid2', { data: 8, parity: 2, platform: draid(10, 0) }],
  ['RAID-Z2:12', { data: 10, parity: 2, platform: { kind: 'zfs', draidChildren: null } }],
  ['raidz:3', { data: 2, parity: 1, platform: { kind: 'zfs', draidChildren: null } }],
  ['raid0:4', { data: 4, parity: 0 }],
  ['raid1:3', { data: 1, parity: 2 }],
  ['raid10:8', { data: 1, parity: 1, groups: 4 }],
  ['raid50', { data: 4, parity: 1, groups: 2 }],
  ['raid60:12', { data: 10, parity: 2, groups: 2 }],
  ['raid60:3x12', { data: 10, parity: 2, groups: 3 }]
])('%s is read', (text, expected) => expect(parseArrangement(text)).toEqual(expected))

test.each(['8+2', 'none', 'mirror', '3-way', 'raid10', 'raid6:10'])('%s names no platform', (text) =>
  expect(parseArrangement(text)).toEqual(parseLayout(text))
)

test.each([
  'draid2:8d:8d',
  'draid2:8',
  'draid2:0d',
  'draid2:300c',
  'draid:',
  'raid10:7',
  'raid1:0',
  'raid60:2',
  'raid7'
])('%s is refused', (text) => expect(() => parseArrangement(text)).toThrow(text))

const reasons = (kind: string, placement: string, policy: string, hotTier: object | null = null) =>
  cannotCarryOut(
    scenarioSchema.parse({
      id: 'a',
      name: '',
      driveId: 'a',
      platform: { kind },
      placement: { kind: placement },
      power: { policy },
      hotTier
    })
  )

test('each platform says what it cannot carry out', () => {
  expect(reasons('generic', 'maid-1', 'clairvoyant', { driveId: 'b' })).toEqual([])
  expect(reasons('zfs', 'energy-aware', 'epc', { driveId: 'b' })).toEqual([])
  expect(reasons('raid', 'pdc', 'predictor').join()).toMatch(/PDC.*predictor/)
  expect(reasons('minio', 'random', 'always-on')).toEqual([])
  expect(reasons('ceph', 'packdisks', 'timeout', { driveId: 'b' }).join()).toMatch(/PackDisks.*timeout.*hot tier/)
})

test('a setting applies only to its platforms', () => {
  expect(settingApplies('zfs', 'ashift')).toBe(true)
  expect(settingApplies('minio', 'placementGroups')).toBe(false)
})
