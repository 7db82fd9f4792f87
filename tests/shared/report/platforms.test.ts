import { expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { simulateScenario } from '@main/engine/answers/plan'
import { capacityChart } from '@shared/charts/capacity'
import { parseProject } from '@shared/project/project'
import { renderReport } from '@shared/report/render'

function reportOn(design: object) {
  const project = parseProject({
    startDate: '2027-01-01',
    workload: { storedBytes: 1e15, described: { requestsPerSecond: 0.001, durationSeconds: 86_400 } },
    drives: [CATALOG[0]],
    scenarios: [{ id: 's1', name: 'Plan', driveId: CATALOG[0].id, ...design }]
  })
  const result = simulateScenario(project, project.scenarios[0], null)
  return {
    result,
    page: renderReport({ project, results: [result], sensitivity: null, version: '1', date: '2026-05-04' })
  }
}

it('gives a sleeping pool its waterfall, commands, timers and advice, with its name as text', () => {
  const { page } = reportOn({ platform: { kind: 'zfs', name: '<img src=x>' }, power: { policy: 'timeout' } })
  for (const text of [
    'From raw to safe',
    'Kept free',
    'zpool create',
    'hd-idle',
    'smartd',
    'Idle gaps',
    'One disk down',
    'Scrubs',
    'vdevs of 10 disks'
  ])
    expect(page).toContain(text)
  expect(page).not.toContain('<img')
})

it('counts a cluster in hosts, and gives it no timers', () => {
  const { page } = reportOn({ platform: { kind: 'ceph', disksPerHost: 12 } })
  for (const text of ['hosts of 12 disks', 'ceph osd pool create', 'One host down']) expect(page).toContain(text)
  expect(page).not.toContain('Timer commands')
  expect(page).not.toContain('Idle gaps')
})

it('draws each step from where the last one ended, whether it takes or adds', () => {
  const capacity = reportOn({ platform: { kind: 'zfs', compressionRatio: 2 } }).result.capacity!
  const { series } = capacityChart(capacity, false)
  const at = (label: string, row: number) =>
    series.find((each) => each.label === label)?.points.find(({ x }) => x === row)?.y ?? 0
  let left = at('Capacity', 0)
  for (let row = 1; row <= capacity.steps.length; row++) {
    expect(at('Left', row) + at('Taken', row)).toBe(left)
    left = at('Left', row) + at('Gained', row)
  }
  expect(left).toBe(capacity.safeBytes)
  expect(series.map(({ label }) => label)).toContain('Gained')
})
