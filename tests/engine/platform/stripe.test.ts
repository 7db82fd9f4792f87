import { expect, test } from 'vitest'
import type { Tier } from '@main/engine/array/design'
import { outgrowsItsDisks } from '@main/engine/placement/split-objects'
import type { Geometry } from '@main/engine/platform/platform'
import { expectWithin } from '../../support/expect'
import { assess, tier } from '../reliability/fixtures'
import { geometryOf, KIB, MIB } from './support'

test('a read error on ZFS costs a record, whatever the chunk size', () => {
  const lost = (recordBytes: number, chunkBytes: number) => {
    const tiers = [tier({ geometry: geometryOf('zfs', '8+2', { recordBytes, chunkBytes }) })]
    return assess(tiers).expectedBytesLostPerYear - assess(tiers, { errorsPerBit: 0 }).expectedBytesLostPerYear
  }
  expect(lost(MIB, 64 * KIB)).toBe(lost(MIB, MIB))
  expectWithin(lost(4 * MIB, MIB) - lost(2 * MIB, MIB), 2 * (lost(2 * MIB, MIB) - lost(MIB, MIB)), 1e-3)
  expect(lost(2 * MIB, MIB)).toBeGreaterThan(lost(MIB, MIB))
})

test.each(['generic', 'raid', 'zfs', 'ceph', 'minio'] as const)(
  'on %s, a busy object outgrows its disks only if a read of it leaves some data disks out',
  (kind) => {
    const geometry: Geometry = geometryOf(kind, '4+2', { ecOptimizations: true })
    const { layout } = geometry.build
    for (const bytes of [4 * KIB, 128 * KIB, 16 * MIB]) {
      const busy = { layout, geometry, items: { loads: [1] }, demand: { storedBytes: [bytes] } } as unknown as Tier
      expect(outgrowsItsDisks(busy, 0)).toBe(geometry.striping().cut(0, bytes, false) < layout.data)
    }
  }
)
