import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { barBase, describePoint, isEmpty, rulerFor, shorten } from '@shared/charts/axis'
import { bars, categoryAxis, indexed, line } from '@shared/charts/build'
import { outputAxis } from '@shared/charts/comparison'
import type { Axis, ChartSpec } from '@shared/charts/spec'
import { DAY, type Unit } from '@shared/quantities/units'

function chart(values: number[], y: Partial<Axis> = {}): ChartSpec {
  const series = [line('Power', 'primary', indexed(values))]
  return { title: '', caption: '', x: { label: 'Year', unit: 'count' }, y: { label: '', unit: 'number', ...y }, series }
}
const labels = (values: number[], y: Partial<Axis>) => rulerFor(chart(values, y), 'y').ticks.map(({ label }) => label)

describe('an axis', () => {
  it('has round ticks in one unit, from zero', () => {
    expect(labels([900, 2600], { unit: 'watts' })).toEqual(['0', '0.5 kW', '1 kW', '1.5 kW', '2 kW', '2.5 kW', '3 kW'])
    expect(labels([0.3, 1], { unit: 'fraction' })).toEqual(['0', '20%', '40%', '60%', '80%', '100%'])
    expect(labels([-3e4, 5e4], { unit: 'money' })).toEqual(['-40k', '-20k', '0', '20k', '40k', '60k'])
  })

  it('counts disks in whole numbers', () => {
    expect(labels([2], { unit: 'count' })).toEqual(['0', '1', '2'])
  })

  it('steps a logarithmic time in minutes, hours and days', () => {
    expect(labels([5, DAY], { unit: 'seconds', log: true })).toEqual([
      '1 s',
      '10 s',
      '60 s',
      '10 min',
      '60 min',
      '6 h',
      '24 h'
    ])
  })

  it('keeps to round times over a narrow range', () => {
    expect(labels([40, 400], { unit: 'seconds', log: true })).toEqual(['30 s', '60 s', '2 min', '5 min', '10 min'])
  })

  it('rounds nines down, as every other figure of durability is', () => {
    const spec = chart([5.99], outputAxis('nines', 'USD'))
    expect(describePoint(spec, spec.series[0], spec.series[0].points[0])).toContain('5.9 nines')
  })

  it('holds every value between distinct, rising ticks', () => {
    const units: Unit[] = ['bytes', 'seconds', 'fraction', 'watts', 'money', 'count', 'number', 'perSecond']
    const value = fc
      .tuple(fc.integer({ min: 0, max: 999 }), fc.integer({ min: -15, max: 15 }))
      .map(([m, e]) => m * 10 ** e)
    const axis = fc.record({ unit: fc.constantFrom(...units), log: fc.boolean(), tight: fc.boolean() })
    const holds = fc.property(fc.array(value, { minLength: 1, maxLength: 4 }), axis, (values, y) => {
      const { min, max, ticks } = rulerFor(chart(values, y), 'y')
      for (const each of values.filter((v) => v > 0 || !y.log)) {
        expect(min).toBeLessThanOrEqual(each + (max - min) * 1e-8)
        expect(max).toBeGreaterThanOrEqual(each - (max - min) * 1e-8)
      }
      const named = ticks.map(({ label }) => label).filter(Boolean)
      expect(ticks.slice(1).every((tick, i) => tick.value > ticks[i].value)).toBe(true)
      expect(new Set(named).size).toBe(named.length)
      expect(named.length).toBeLessThanOrEqual(9)
    })
    fc.assert(holds, { seed: 7, numRuns: 1000 })
  })

  it('reaches a reference line beyond the data', () => {
    const spec: ChartSpec = { ...chart([1, 2]), rules: [{ axis: 'y', value: 30, label: 'Target' }] }
    expect(rulerFor(spec, 'y').max).toBe(30)
  })

  it('has nothing to draw when a logarithmic axis has only zeros', () => {
    expect(isEmpty(chart([0, 0], { log: true }))).toBe(true)
    expect(isEmpty(chart([0, 0]))).toBe(false)
  })
})

it('stacks gains and losses apart', () => {
  const series = [3, -2, 4, -1].map((y) => bars('', 'primary', indexed([y])))
  const spec = { ...chart([]), x: categoryAxis('', ['a']), series, stacked: true }
  expect(series.map(({ points }, index) => barBase(spec, index, points[0]))).toEqual([0, 0, 3, -2])
  expect(rulerFor(spec, 'y')).toMatchObject({ min: -4, max: 8 })
})

it('describes a point with its units and its band', () => {
  const spec = chart([], { unit: 'watts' })
  expect(describePoint(spec, spec.series[0], { x: 3, y: 1500, low: 1400, high: 1600 })).toBe(
    'Year 3\nPower: 1.5 kW (1.4 kW to 1.6 kW)'
  )
})

it('never cuts a character in half', () => {
  expect(shorten('𠮷𠮷𠮷𠮷', 3)).toBe('𠮷𠮷…')
})
