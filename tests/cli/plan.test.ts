import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { PLACEMENTS } from '@shared/project/scenario'
import { formatWatts } from '@shared/quantities/format'
import { answerTo, fileWith, scratchFolder, spindle, spindleJson } from '../support/cli'

const ARRAY = ['--drive', 'st3500630as', '--layout', '8+2', '--fill', '80%', '--overhead', '0', '--spares', '0']

function traceIn(folder, header = 'time,object,bytes,op') {
  const lines = Array.from(
    { length: 3000 },
    (_, i) => `${i * 97.25},${(i * i) % 41},${1e6 * (1 + (((i * i) % 41) % 5))},${i % 7 ? 'read' : 'write'}`
  )
  const path = join(folder, 'trace.csv')
  writeFileSync(path, [header, ...lines].join('\n'))
  return path
}

describe('plan', () => {
  test('says when the flags for a listing have none to act on', () => {
    expect(spindle('plan', '--data', '10TB', '--rate', '0', '--allocated').stderr).toMatch(/--allocated .* no effect/)
  })

  test('with no arguments plans the example, under the promised keys', () => {
    const [first] = answerTo('plan').scenarios
    for (const key of [
      'usableBytes',
      'averageWatts',
      'kwhPerYear',
      'meanResponseSeconds',
      'p99ResponseSeconds',
      'spinUpsPerDiskPerDay',
      'afr',
      'annualLossProbability',
      'totalCost'
    ])
      expect(first[key], key).toBeGreaterThan(0)
    expect(first).toMatchObject({ name: expect.any(String), meetsTargets: true, warnings: expect.any(Array) })
    expect(Object.keys(first.disks)).toEqual(['total', 'data', 'parity', 'cache', 'spare', 'limitedBy'])
  })

  test('saves a project that plans the same, with a report, tables and the file map', () => {
    const folder = scratchFolder()
    const [project, html, tables, map] = ['p.spindle', 'r.html', 't.csv', 'm.csv'].map((name) => join(folder, name))
    const first = spindleJson(
      'plan',
      '--workload',
      traceIn(folder),
      '--data',
      '96TB',
      ...ARRAY,
      '--timeout',
      '2min',
      '--save',
      project,
      '--html',
      html,
      '--tables',
      tables,
      '--map',
      map
    )
    expect(first.scenarios[0].disks.total).toBe(300)
    expect(spindleJson('plan', project)).toEqual(first)
    expect(readFileSync(html, 'utf8')).toContain('300 disks')
    expect(readFileSync(tables, 'utf8')).toContain('ST3500630AS')
    expect(readFileSync(map, 'utf8').trim().split('\n')).toHaveLength(1 + 21)

    writeFileSync(join(folder, 'trace.csv'), 'time,object,bytes\n0,a,1\n')
    expect(spindle('plan', project)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/has changed since it was imported/)
    })
  })

  test.each(Object.keys(PLACEMENTS))('places a scaled trace with writes by %s, on groups', (placement) => {
    const flags = ['--copies', '3', '--placement', placement, '--scheme', 'summing']
    const [result] = spindleJson(
      'plan',
      '--workload',
      traceIn(scratchFolder()),
      '--data',
      '10TB',
      ...ARRAY,
      ...flags
    ).scenarios
    expect(result.run.requests).toBe(9000)
    expect(result.averageWatts).toBeLessThan(result.energy.alwaysOn.averageWatts)
    expect(result.prediction.accuracy).toBeGreaterThan(0.9)
  })

  test.each([
    [['--data', '-5TB'], /--data: Data stored must be at least/],
    [['--fill', '80'], /--fill: .* write 80%/],
    [['--layout', '8x2'], /--layout: "8x2" is not a layout/],
    [['--drive', 'nope'], /--drive: there is no drive "nope"/],
    [['--policy', 'drpm'], /DRPM needs a multi-speed drive/],
    [['--workload', 'absent.csv'], /absent\.csv/],
    [['absent.spindle'], /absent\.spindle/],
    [['--colour'], /--colour/]
  ])('refuses %j with one message', (args, message) => {
    const { status, stdout, stderr } = spindle('plan', ...args, '--json')
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/\n\s+at /)
  })
})

test('simulate gives each device a disk, and spare disks draw power too', () => {
  const trace = traceIn(scratchFolder(), 'time,disk,bytes,op')
  const run = (...flags) => spindleJson('simulate', trace, '--drive', 'st3500630as', '--policy', 'always-on', ...flags)
  const [own, more] = [run(), run('--disks', '30')]
  expect(own).toMatchObject({ requests: 3000, disks: 21, spinUps: 0 })
  expect(more.energyJoules - own.energyJoules).toBeCloseTo(9 * 9.3 * own.durationSeconds, 3)
  expect(spindle('simulate', trace, '--disks', '2')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/21 devices/)
  })
})

test('with a p99 target on a bursty trace, more data never needs fewer disks', () => {
  const lines = Array.from({ length: 4000 }, (_, i) => `${Math.floor(i / 40) * 100},object-${i % 5},4096`)
  const path = fileWith(['time,object,bytes', ...lines].join('\n'), 'bursts.csv')
  const flags = [
    '--workload',
    path,
    '--drive',
    'st3500630as',
    '--layout',
    'none',
    '--spares',
    '0',
    '--max-p99',
    '150ms'
  ]
  const results = ['0.7TB', '1.1TB', '1.5TB', '1.9TB', '2.7TB', '3.5TB'].map(
    (data) => spindleJson('plan', ...flags, '--data', data).scenarios[0]
  )
  const disks = results.map((result) => result.disks.total)
  expect(results[0].disks.limitedBy).toBe('latency')
  expect(disks).toEqual([...disks].sort((a, b) => a - b))
})

test('the rack table says that its power is the average, which is less than a feed must carry', () => {
  const flags = ['plan', '--platform', 'zfs', '--data', '200TB', '--rate', '0.1/s']
  const [{ watts, busyWatts }] = spindleJson(...flags).scenarios[0].cost.rackLayout
  const [header, row] = /^ {2}Rack +Holds.*\n.*/m.exec(spindle(...flags).stdout)![0].split('\n')
  expect(watts).toBeLessThan(busyWatts)
  expect(row.slice(header.indexOf('Average power')).split('  ')[0]).toBe(formatWatts(watts))
})
