import { expect, test } from 'vitest'
import { BUFFERED, DURABLE, READ } from '@main/engine/disk/conventions'
import { expectedLargest } from '@main/engine/platform/ceph/balance'
import type { Geometry } from '@main/engine/platform/platform'
import { geometriesOf, platformOf } from '@main/engine/platform/registry'
import { PLATFORM_IDS } from '@shared/project/platform'
import { buildOf, geometryOf, KIB, MIB } from './support'

function cut(geometry: Geometry, size: number, write: boolean, offset = 0) {
  const striping = geometry.striping()
  const count = striping.cut(offset, size, write)
  const kib = (values: Float64Array) => [...values.subarray(0, count)].map((bytes) => bytes / KIB)
  return {
    mode: striping.mode,
    shardsNeeded: striping.shardsNeeded,
    positions: [...striping.positions.subarray(0, count)],
    kib: kib(striping.bytes),
    rereadKib: kib(striping.rereadBytes),
    seeks: [...striping.seeks.subarray(0, count)]
  }
}
const times = (count: number, value: number) => Array<number>(count).fill(value)
const RANGES = { wholeObjects: false }

test('RAIDZ reads every disk that holds part of a record', () => {
  const files = geometryOf('zfs', 'raidz2:10')
  expect(cut(files, 64 * KIB, false)).toMatchObject({ mode: READ, kib: times(8, 8), seeks: times(8, 1) })
  expect(cut(files, 12 * KIB, false)).toMatchObject({ kib: times(3, 4), shardsNeeded: 3 })
  expect(cut(files, 80 * MIB, false)).toMatchObject({ kib: times(8, 10_240), seeks: times(8, 1) })
  expect(cut(geometryOf('zfs', 'raidz2:10', RANGES), 4 * KIB, false).kib).toEqual(times(8, 16))
  expect(cut(geometryOf('zfs', 'mirror', RANGES), 4 * KIB, false).kib).toEqual([128])
})

test('ZFS gathers whole records, and reads a partial one first', () => {
  const ranges = geometryOf('zfs', 'raidz2:10', RANGES)
  expect(cut(ranges, 128 * KIB, true)).toMatchObject({ mode: BUFFERED, kib: times(10, 16), seeks: times(10, 1 / 512) })
  expect(cut(ranges, 4 * KIB, true)).toMatchObject({ mode: DURABLE, rereadKib: [...times(8, 16), 0, 0] })
  expect(cut(geometryOf('zfs', 'raidz2:10'), 4 * KIB, true).positions).toEqual([0, 8, 9])
  expect(cut(geometryOf('zfs', 'draid2:8d:24c'), 4 * KIB, true).kib).toEqual(times(10, 4))
})

test('Ceph reads one copy or k shards, with a seek for each piece', () => {
  expect(cut(geometryOf('ceph', '1+2'), 10 * MIB, false).seeks).toEqual([3])
  expect(cut(geometryOf('ceph', '1+2'), MIB, true)).toMatchObject({ mode: DURABLE, kib: times(3, 1024) })
  expect(cut(geometryOf('ceph', '4+2', RANGES), 4 * KIB, false).kib).toEqual(times(4, 4))
  expect(cut(geometryOf('ceph', '4+2', RANGES), 4 * KIB, true).seeks).toEqual([2, 2, 2, 2, 1, 1])
  const optimized = geometryOf('ceph', '4+2', { ...RANGES, ecOptimizations: true })
  expect(cut(optimized, 8 * KIB, false, 12 * KIB).positions).toEqual([3, 0])
})

test('MinIO reads k shards, and metadata on the other drives', () => {
  const { kib, seeks } = cut(geometryOf('minio', '4+2'), 4 * MIB, false)
  expect(kib).toEqual([...times(4, 1028.125), 4, 4])
  expect(seeks).toEqual([2, 2, 2, 2, 1, 1])
  expect(cut(geometryOf('minio', '4+2'), 64 * KIB, true)).toMatchObject({ mode: DURABLE, seeks: times(6, 1) })
})

test.each([
  [4, 3.4],
  [8, 7.6],
  [16, 14.7]
])('dRAID with %d data disks rebuilds in about the published %f hours, against 29', (data, hours) => {
  const { speedUp } = geometryOf('zfs', `draid2:${data}d:90c:2s`).healing(1)
  expect(Math.abs(29 / speedUp / hours - 1)).toBeLessThan(0.25)
})

test('only room that exists is healed into', () => {
  const waits = { speedUp: 1, startsAfterSeconds: null }
  expect(geometryOf('zfs', 'draid2:8d:90c:0s').healing(1)).toMatchObject(waits)
  expect(geometryOf('ceph', '4+2', { disksPerHost: 1 }).healing(6)).toMatchObject(waits)
  expect(geometryOf('raid', '8+2').healing(1)).toMatchObject({ ...waits, wholeDisk: true })
  expect(geometryOf('ceph', '4+2').healing(100).speedUp).toBeLessThan(11)
  expect(geometryOf('ceph', '1+2').healing(100).speedUp).toBeGreaterThan(11)
})

test('the expected largest is that of counting every outcome', () => {
  // Two draws of two coins: the larger is 0, 1 or 2 in 1, 8 and 7 cases of 16.
  expect(expectedLargest(2, 0.5, 2)).toBeCloseTo(22 / 16, 9)
  expect(expectedLargest(4000, 0.03, 1)).toBeCloseTo(120, 6)
})

test('Ceph keeps room for imbalance and for healing', () => {
  // 4,096 groups of three on 120 disks are 102.4 each, and at most 108.
  const { safeBytes } = geometryOf('ceph', '1+2').capacity(10)
  expect(safeBytes / (((2400e12 / 3) * 0.85 * 0.9) / (108 / 102.4))).toBeCloseTo(1, 9)
  const erasure = geometryOf('ceph', '4+2').capacity(40).steps.at(-1)!
  expect(erasure.bytes / (erasure.bytes + erasure.leftBytes)).toBeCloseTo(1 / 12, 9)
})

test('clusters have enough whole hosts', () => {
  const ceph = (hosts: number | null) => geometryOf('ceph', '4+2', { hosts }).legalGroups(1)
  expect([null, 3, 6, 9].map(ceph)).toEqual([7, 7, 6, 9])
  expect(geometryOf('ceph', '4+2').spread(7)).toMatchObject({ readQuorum: 5, placementGroups: 1024 })
  const minio = geometryOf('minio', '12+4')
  expect([1, 3, 4].map((sets) => minio.spread(minio.legalGroups(sets)).hosts)).toEqual([4, 4, 8])
  const sizes = geometriesOf(buildOf('minio', '12+4', { disksPerHost: null })).map(
    (each) => each.build.settings.disksPerHost
  )
  expect([sizes[0], sizes.at(-1)]).toEqual([4, 60])
})

test('compression cannot shrink a block below a sector', () => {
  const gain = (objectBytes: number) => {
    const data = (compressionRatio: number) =>
      geometryOf('zfs', 'mirror', { objectBytes, compressionRatio }).capacity(1).dataBytes
    return data(2) / data(1)
  }
  expect([gain(4 * KIB), gain(MIB)]).toEqual([1, 2])
})

test.each(PLATFORM_IDS)('%s offers a search 8 to 16 designs', (kind) => {
  for (const requestBytes of [4 * KIB, MIB, 64 * MIB]) {
    const { length } = platformOf(kind).candidates(
      buildOf(kind, '8+2', { ...RANGES, requestBytes, controller: 'hardware' })
    )
    expect(length).toBeGreaterThanOrEqual(8)
    expect(length).toBeLessThanOrEqual(16)
  }
})

test('a search chooses the record size, unless it is fixed', () => {
  const records = (changes) => [
    ...new Set(
      platformOf('zfs')
        .candidates(buildOf('zfs', '8+2', changes))
        .map(({ settings }) => settings.recordBytes / KIB)
    )
  ]
  expect(records({})).toEqual([1024])
  expect(records({ ...RANGES, requestBytes: 8 * KIB })).toEqual([16, 128])
  expect(records({ recordBytes: 32 * KIB })).toEqual([32])
  expect(records({ fixed: ['recordBytes'] })).toEqual([128])
})
