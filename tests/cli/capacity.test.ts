import { expect, test } from 'vitest'
import { spindle, spindleJson } from '../support/cli'

const words = (flags: string) => ['capacity', ...flags.split(' ')]

test('a RAIDZ name is enough to mean ZFS, and the report shows each step', () => {
  const { stdout } = spindle(...words('--layout raidz2:10 --groups 6 --drive seagate-exos-x18-18tb --record-size 1M'))
  expect(stdout).toMatch(/RAIDZ2 of 10 with 1 MiB records: 6 vdevs, 60 disks[^]*Slop space[^]*Safe to store/)
})

test('MinIO chooses its own sets', () =>
  expect(spindleJson(...words('--platform minio --hosts 4 --disks-per-host 12 --disk-size 20TB'))).toMatchObject({
    rawBytes: 960e12,
    poolBytes: null,
    usableBytes: 720e12,
    setSize: 16,
    sets: 3,
    parity: 4
  }))

test('a flag of another platform is not ignored in silence', () =>
  expect(spindle(...words('--platform raid --disk-size 4TB --ashift 9')).stderr).toContain('--ashift has no effect'))

test.each([
  ['--disk-size 4TB', /--platform/],
  ['--platform zfs', /--drive.*--disk-size/],
  ['--platform zfs --disk-size 10MB', /too small.*at least/],
  ['--platform zfs --disk-size 4TB --layout 12+4', /1 to 3 parity.*RAIDZ3 of 15/],
  ['--disk-size 4TB --layout draid2:8d:10c:2s', /vdev of 12, not 10.*draid2:6d:10c:2s/],
  ['--platform raid --disk-size 4TB --layout raidz2:10', /ZFS layouts/],
  ['--platform ceph --disk-size 4TB --layout 4+2 --hosts 5 --disks-per-host 4', /--hosts.*Use 6, or 7/],
  ['--platform minio --disk-size 4TB --hosts 17 --disks-per-host 4', /--hosts 16 or 18/]
])('%s is refused with a remedy', (flags, message) => {
  const { status, stdout, stderr } = spindle(...words(flags))
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(message)
})
