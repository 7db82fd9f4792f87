import { expect, test } from 'vitest'
import { describeTrace } from '@shared/workload/describe-trace'
import { formatCapacity, formatNines, formatQuantity } from '@shared/quantities/format'
import { parseLayout } from '@shared/project/layouts'
import { inputKey } from '@shared/project/input-key'
import { timerCommands } from '@shared/drives/timers'
import { parseQuantity } from '@shared/quantities/units'
import { drive, projectOf } from '../support/engine'

test.each([
  ['2PB', 'bytes', 2e15],
  ['500 GiB', 'bytes', 500 * 2 ** 30],
  ['1000B', 'bytes', 1000],
  ['1,5 tb', 'bytes', 1.5e12],
  ['1,000,000', 'count', 1e6],
  ['10 000', 'count', 1e4],
  ['6.5d', 'seconds', 561_600],
  ['30y', 'years', 30],
  ['0.405%', 'fraction', 0.00405],
  ['50/s', 'perSecond', 50],
  ['7200 / h', 'perSecond', 2],
  ['1e-15', 'number', 1e-15],
  ['1EB', 'bytes', 1e18],
  ['12 kW', 'watts', 12_000]
])('%s is read', (text, unit, value) => expect(parseQuantity(text, unit)).toBe(value))

test.each([
  ['1,500 TB', /could mean 1500 or 1.500/],
  ['2 PX', /is not a size/],
  ['', /is not a size/],
  ['1.2.3', /is not a size/],
  ['5 constructor', /is not a size/]
])('"%s" is refused', (text, message) => expect(() => parseQuantity(text, 'bytes')).toThrow(message))

test('figures have three digits and a unit, and nines never round up', () => {
  expect([
    formatQuantity(0.012_66, 'seconds'),
    formatQuantity(999_900, 'watts'),
    formatQuantity(0.8, 'fraction')
  ]).toEqual(['12.7 ms', '1 MW', '80%'])
  expect(formatCapacity(100e12)).toBe('100 TB (90.9 TiB)')
  expect([5.74e6, 512].map(formatCapacity)).toEqual(['5.74 MB (5.47 MiB)', '512 B'])
  expect([1.1, 0.125, 45, 1234].map((amount) => formatQuantity(amount, 'money'))).toEqual([
    '1.10',
    '0.125',
    '45',
    '1,230'
  ])
  expect(formatNines(5.99)).toBe('5.9 nines')
})

test.each([
  ['8+2', 8, 2],
  ['none', 1, 0],
  ['RAID 10', 1, 1],
  ['3-way', 1, 2],
  ['raid5:8', 7, 1],
  ['RAID-Z3', 8, 3]
])('the layout %s', (text, data, parity) => {
  expect(parseLayout(text)).toEqual({ data, parity })
})

test.each(['0+2', '8-2', '8+-1', 'raid6:2', '8.5+2'])('the layout %s is refused', (text) =>
  expect(() => parseLayout(text)).toThrow(text)
)

const commands = (power, id = 'seagate-exos-x18-18tb') =>
  timerCommands(projectOf({ scenario: { power } }).scenarios[0], drive(id)).map(({ command }) => command)

test.each([
  [0, 1],
  [53.3, 11],
  [1200, 240],
  [1201, 252],
  [1270, 255],
  [1300, 241],
  [3600, 242],
  [1e6, 251]
])('hdparm sets %f s as %d', (timeoutSeconds, code) => {
  expect(commands({ policy: 'timeout', timeoutSeconds })[0]).toBe(`hdparm -S ${code} /dev/sdX`)
})

test('other timers are rounded to what each tool takes', () => {
  expect(commands({ policy: 'epc', idleBSeconds: 0.25, idleCSeconds: null })).toEqual([
    'openSeaChest_PowerControl -d /dev/sgX --idle_b 300 --idle_c disable --standby_z 900000'
  ])
  expect(commands({ policy: 'timeout', timeoutSeconds: 60.2 }, 'seagate-exos-2x18-18tb')[0]).toBe(
    'hd-idle -i 0 -a sdX -i 61 -p 3'
  )
  expect(commands({ policy: 'clairvoyant' })).toEqual([])
})

test('a result goes stale with its inputs, and not with names or other drives', () => {
  const keyAfter = (edit) => {
    const project = projectOf()
    edit(project)
    return inputKey(project, project.scenarios[0])
  }
  const key = keyAfter(() => {})
  expect(keyAfter((p) => (p.scenarios[0].name = 'Other'))).toBe(key)
  expect(keyAfter((p) => p.drives.find(({ id }) => id !== 'st3500630as').price++)).toBe(key)
  expect(keyAfter((p) => p.drives.find(({ id }) => id === 'st3500630as').price++)).not.toBe(key)
  expect(keyAfter((p) => p.seed++)).not.toBe(key)
})

test('a trace becomes a described workload with its rate, mix and sizes', () => {
  const summary = {
    reads: 300,
    writes: 100,
    bytes: 4e8,
    durationSeconds: 800,
    objects: 50,
    touchedBytes: 5e7,
    addressing: 'objects',
    zipf: { exponent: 0.9 },
    sizes: [{ count: 400, total: 4e8 }],
    gaps: [{ count: 399, total: 800 }]
  }
  expect(describeTrace(summary, 1e9)).toMatchObject({
    requestsPerSecond: 0.5,
    objectBytes: 1e6,
    requestBytes: null,
    writeShare: 0.25,
    zipfExponent: 0.9,
    activeShare: 0.05,
    arrivals: 'poisson',
    sizes: 'fixed'
  })
})
