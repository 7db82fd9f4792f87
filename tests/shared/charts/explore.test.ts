import { describe, expect, it } from 'vitest'
import { frontierChart, meanOverSeeds, sensitivityChart, sweepChart } from '@shared/charts/explore'
import { scenarioSchema } from '@shared/project/scenario'
import type { Design } from '@shared/results/explore'
import type { Figures } from '@shared/results/figures'

/** Each chart reads only the figures that it plots. */
const figures = (some: Partial<Figures>) => some as Figures

describe('the band over seeds', () => {
  it('is Student’s 95% interval of the mean', () => {
    // s = 1 and t(2) = 4.303, so the margin is 4.303 / √3.
    const { y, low, high } = meanOverSeeds([9, 10, 11])!
    expect([y, low, high].map((value) => value?.toFixed(3))).toEqual(['10.000', '7.516', '12.484'])
  })

  it('is absent for one seed, and hides no overloaded run in a mean', () => {
    expect(meanOverSeeds([5])).toEqual({ y: 5 })
    expect(meanOverSeeds([5, null])).toBeNull()
  })
})

it('draws a sweep in order, and owns up to the values that gave no figure', () => {
  const point = (value: number, ...watts: number[]) => ({
    value,
    runs: watts.map((averageWatts) => figures({ averageWatts })),
    error: null
  })
  const sweep = { input: '', points: [point(1000, 7, 7), point(10, 3, 5), point(100)] }
  const spec = sweepChart(sweep, { label: 'Timeout', unit: 'seconds' }, 'averageWatts', '')
  expect(spec.series[0].points).toMatchObject([
    { x: 10, y: 4 },
    { x: 1000, y: 7 }
  ])
  expect(spec.x.log).toBe(true)
  expect(spec.caption).toContain('No figure for 1 value')
})

it('splits the frontier by the targets, and keeps each design with its point', () => {
  const design = (name: string, totalCost: number, nines: number | null, meetsTargets: boolean) =>
    ({
      scenario: scenarioSchema.parse({ id: name, name, driveId: 'd' }),
      figures: figures({ totalCost, nines, meetsTargets })
    }) as Design
  const frontier = [design('cheap', 1, 2, false), design('safe', 2, 9, true), design('lossless', 3, null, true)]
  const { series, caption } = frontierChart(frontier, null, ['totalCost', 'nines'], 'EUR')
  expect(series).toMatchObject([
    { label: 'Misses a target', points: [{ x: 1, y: 2, design: frontier[0] }] },
    { label: 'd', points: [{ x: 2, y: 9, name: 'Cheapest', design: frontier[1] }] }
  ])
  expect(caption).toContain('1 design')
})

it('thins a crowded frontier, colours it by platform, and names the pick and the leaders', () => {
  const frontier = Array.from({ length: 600 }, (_, i) => ({
    scenario: scenarioSchema.parse({ id: `s${i}`, name: '', driveId: 'd', platform: { kind: i % 2 ? 'ceph' : 'zfs' } }),
    figures: figures({ totalCost: 1000 + i, nines: 4 + i / 100, meetsTargets: true })
  }))
  const pick = { design: frontier[0], label: 'Recommended' }
  const { series, caption } = frontierChart(frontier, pick, ['totalCost', 'nines'], 'EUR')
  const points = series.flatMap((each) => each.points)
  expect(series.map(({ label }) => label)).toEqual(['OpenZFS', 'Ceph', 'Recommended'])
  expect(new Set(series.map(({ colour }) => colour)).size).toBe(3)
  expect(points.length).toBeLessThan(150)
  expect(caption).toContain(`${601 - points.length} designs`)
  expect(points.filter(({ name }) => name)).toMatchObject([
    { name: 'Safest', x: 1599 },
    { name: 'Recommended', x: 1000 }
  ])
})

it('ranks assumptions by their swing, and leaves out those that move nothing', () => {
  const row = (label: string, estimated: boolean, ...costs: number[]) => ({
    label,
    estimated,
    cases: costs.map((totalCost) => ({ label: '', figures: figures({ totalCost }), survives: true }))
  })
  const rows = [row('PUE', false, 103, 105), row('Seek', true, 100, 100), row('Price', true, 80, 120)]
  const spec = sensitivityChart({ inputKey: '', base: figures({ totalCost: 100 }), rows, summary: '' }, 'totalCost', '')
  expect(spec.x.categories).toEqual(['Price *', 'PUE'])
  expect(spec.series.map(({ points }) => points.map(({ y }) => y))).toEqual([[-20], [20, 5]])
})
