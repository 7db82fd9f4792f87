import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import type { PlatformKind } from '@shared/project/platform'
import { CONTEXT, geometryOf, type Changes } from './support'

const hasBash = spawnSync('bash', ['-c', ':']).status === 0
const linesOf = (kind: PlatformKind, layout: string, groups: number, changes: Changes = {}) =>
  geometryOf(kind, layout, changes).commands(groups, CONTEXT)

const DESIGNS: [PlatformKind, string, Changes][] = [
  ['zfs', 'raidz2:10', {}],
  ['zfs', 'draid2:8d:24c:2s', { separate: true }],
  ['zfs', 'none', {}],
  ['ceph', '1+2', {}],
  ['ceph', '8+3', { wholeObjects: false, ecOptimizations: true, compressionRatio: 2 }],
  ['minio', '12+4', {}],
  ['raid', '8+2', {}],
  ['raid', 'mirror', {}],
  ['raid', 'mirror', { separate: true }],
  ['raid', '8+2', { controller: 'hardware' }]
]
const NAMES = [
  '',
  '-f',
  'a b; reboot',
  '$(reboot)',
  '`reboot`',
  'it\'s "x"',
  'a\nreboot',
  '50%',
  '../x',
  '倉庫',
  'x'.repeat(200)
]

test.skipIf(!hasBash)('bash can parse every command', () => {
  const lines = DESIGNS.flatMap(([kind, layout, changes]) =>
    NAMES.flatMap((name) =>
      [null, 3600, 604_800, 90 * 86_400].flatMap((scrubSeconds) =>
        [1, 9, 900].flatMap((atLeast) => {
          const geometry = geometryOf(kind, layout, { ...changes, name })
          return geometry.commands(geometry.legalGroups(atLeast), { ...CONTEXT, scrubSeconds })
        })
      )
    )
  )
  const cronJobs = lines.flatMap((line) => / root (.*)' >/.exec(line)?.[1].replaceAll('\\%', '%') ?? [])
  expect(cronJobs.length).toBeGreaterThan(0)
  const input = [...new Set([...lines, ...cronJobs])].join('\n')
  expect(spawnSync('bash', ['-n'], { input, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' })
})

test.each(DESIGNS)('a typed name is one plain word in the commands of %s %s', (kind, layout, changes) => {
  const words = (name: string) =>
    linesOf(kind, layout, 12, { ...changes, name })
      .filter((line) => !line.startsWith('# The name'))
      .map((line) => line.replace(/\b[a-z][\w-]*/gi, 'word'))
  for (const name of NAMES) expect(words(name)).toEqual(words('data'))
})

test('names are made legal for each tool', () => {
  expect(linesOf('zfs', 'mirror', 1, { name: 'mirror 2' }).join()).toContain(' pool-mirror-2 mirror /dev/')
  expect(linesOf('minio', '2+2', 3, { name: 'Café_Photos' })).toContain('mc mb ALIAS/cafe-photos')
  expect(linesOf('raid', '8+2', 1, { name: 'x'.repeat(40), controller: 'hardware' }).join()).toMatch(/name=x{15} /)
})

/** The arguments that a tool would get. It is replaced by a function that prints them, and other lines are dropped. */
function callsOf(tool: string, lines: string[]): string[][] {
  const input = [
    `${tool}() { echo "$@"; }`,
    ...lines.filter((line) => line.includes(`${tool} `) && !/cron|&&/.test(line))
  ].join('\n')
  const { stdout } = spawnSync('bash', [], { input, encoding: 'utf8' })
  return stdout
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
}

test.skipIf(!hasBash).each<[string, PlatformKind, string, boolean, number]>([
  ['zpool', 'zfs', 'raidz2:10', false, 70],
  ['zpool', 'zfs', 'draid2:8d:24c:2s', true, 168],
  ['mdadm', 'raid', 'raid6:10', false, 70],
  ['mdadm', 'raid', '3-way', false, 21]
])('%s gets each disk of seven groups once, on %s %s', (tool, kind, layout, separate, disks) => {
  const devices = callsOf(tool, linesOf(kind, layout, 7, { separate }))
    .flat()
    .filter((word) => word.includes('DISK'))
  expect([devices.length, new Set(devices).size]).toEqual([disks, disks])
})

test('the commands carry the design', () => {
  expect(linesOf('zfs', 'draid2:8d:24c:2s', 1, { recordBytes: 2 ** 20 }).join()).toMatch(
    /ashift=12 -O recordsize=1M .* draid2:8d:24c:2s /
  )
  expect(linesOf('raid', 'mirror', 4).join()).toContain('--level=10 --raid-devices=8 --chunk=512K --layout=n2')
  expect(linesOf('raid', '8+2', 3, { controller: 'hardware' }).join()).toMatch(
    /type=raid60 .* pdperarray=10 .*delay=720/
  )
  expect(linesOf('ceph', '4+2', 7)).toContain('ceph osd pool create data 1024 1024 erasure data-profile')
  expect(linesOf('minio', '12+4', 3)).toContain("minio server 'http://HOST{1...4}:9000/mnt/disk{1...12}'")
})
