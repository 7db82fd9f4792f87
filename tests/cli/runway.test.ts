import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder, spindle, spindleJson } from '../support/cli'
import { ownedFile } from '../support/owned-files'

const DRIVE = ['--drive', 'seagate-exos-x16-16tb']
const GROWING = ['--data', '300TB', '--growth', '25%', '--age', '6y']

it.each([
  ['--platform zfs --layout raidz2:10 --groups 4', '--platform zfs --layout raidz2:10 --groups 4'],
  [
    '--platform ceph --layout 4+2 --groups 8 --disks-per-host 8',
    '--platform ceph --layout 4+2 --hosts 8 --disks-per-host 8'
  ],
  [
    '--platform minio --layout 12+4 --hosts 4 --disks-per-host 12',
    '--platform minio --layout 12+4 --hosts 4 --disks-per-host 12'
  ]
])('fills what `capacity` calls safe: %s', (own, same) => {
  const objects = ['--object-size', '4MiB']
  const { safeBytes } = spindleJson('capacity', ...DRIVE, ...objects, ...same.split(' '))
  const { yearsLeft, limitedBy, options } = spindleJson('runway', ...DRIVE, ...GROWING, ...objects, ...own.split(' '))
  expect(limitedBy).toBe('capacity')
  expect(yearsLeft).toBeCloseTo(Math.log(safeBytes / 300e12) / Math.log(1.25), 6)
  expect(options.map(({ kind }: { kind: string }) => kind)).toEqual(['expand', ...Array(5).fill('replace')])
})

it('reads the array from its files, and saves a project that gives the same answer', () => {
  const folder = scratchFolder()
  const files = (['zpool-v.txt', 'smart.json', 'zfs.txt', 'used.csv'] as const).map((name) => ownedFile(folder, name))
  const saved = join(folder, 'owned.spindle')
  const result = spindleJson('runway', ...files, '--save', saved)
  expect(result).toMatchObject({
    limitedBy: 'capacity',
    warrantyEnded: true,
    range: { basis: 'forecast' },
    array: { groups: 2, disks: 12, ageYears: 6, storedBytes: Math.round(65.4 * 2 ** 40) }
  })
  expect(result.array.usableBytes / 2 ** 40).toBeCloseTo(87.1)
  expect(result.yearsLeft).toBeCloseTo(((0.9 * 87.1 - 65.4) * 2 ** 40) / 12e12, 1)
  expect(spindleJson('runway', saved)).toEqual(result)
})

it('asks for the layout that a bare listing leaves out, and then estimates the data', () => {
  const folder = scratchFolder()
  const files = [ownedFile(folder, 'zpool.txt'), '--workload', ownedFile(folder, 'smart.json')]
  expect(spindle('runway', ...files)).toMatchObject({ status: 2, stderr: expect.stringContaining('Give --layout') })
  const { array } = spindleJson('runway', ...files, '--layout', 'raidz2:6')
  expect(array.groups).toBe(2)
  expect(array.storedBytes / 2 ** 40).toBeCloseTo(65.4, 0)
})

it.each([
  ['--data 100TB', /Give --groups/],
  ['--groups 4', /How much does it hold/],
  ['--data 100TB --groups 4 --age -1y', /--age: Age must be at least/],
  ['--data 100TB --groups 12 --platform ceph', /--disks-per-host/],
  ['--data 100TB --groups 4 --replace-with nothing', /--replace-with: "nothing"/],
  ['no-such-listing.txt', /no-such-listing\.txt/]
])('refuses %s', (flags, message) => {
  expect(spindle('runway', ...flags.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message)
  })
})

it('prints the bundled example when it is given nothing', () => {
  expect(spindle('runway').stdout).toMatch(/^It runs out of capacity[^]*Replace now[^]*Spinning down[^]*Assumptions/)
})
