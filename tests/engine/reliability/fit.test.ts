import { describe, expect, it } from 'vitest'
import { adderPercent, baseAfrPercent, transitionsPerMonth } from '@main/engine/reliability/failure-rate'
import { fitWear } from '@main/engine/reliability/fit'
import { parseFieldRows, type FieldRow } from '@shared/drives/field-rows'
import { reliabilitySchema, type Reliability } from '@shared/project/reliability'
import { expectWithin } from '../../support/expect'
import { testDrive } from './fixtures'

const fit = (rows: FieldRow[], failureModel: Reliability['failureModel'] = 'mint') =>
  fitWear({ rows, drive: testDrive(), settings: reliabilitySchema.parse({ failureModel }), celsius: 25 })

function row(load: number, spinUpsPerDay: number, alpha: number, beta: number, diskYears = 1e6): FieldRow {
  const percent = alpha * baseAfrPercent(100 * load) + beta * adderPercent(transitionsPerMonth(spinUpsPerDay))
  return {
    diskYears,
    failures: Math.round((diskYears * percent) / 100),
    load,
    spinUpsPerDay,
    celsius: null,
    ageYears: null
  }
}

describe('the fit of α and β', () => {
  it('recovers those that made the data', () => {
    const { alpha, beta, rows, notes } = fit([row(0.1, 0, 0.3, 4), row(0.5, 5, 0.3, 4), row(0.2, 40, 0.3, 4)])
    expectWithin(alpha.value, 0.3, 1e-3)
    expectWithin(beta.value, 4, 1e-3)
    for (const { observed, fitted } of rows) expectWithin(fitted, observed, 1e-3)
    expect(notes).toEqual([])
  })

  it('narrows its intervals with the square root of the evidence', () => {
    const width = (years: number) => {
      const { low, high } = fit([row(0.1, 0, 1, 2, years), row(0.1, 30, 1, 2, years)]).beta.interval!
      return high - low
    }
    expectWithin(width(1e4) / width(1e6), 10, 0.01)
  })

  it('gives β = 0, never less, when disks that spin down fail less', () => {
    const { beta, notes } = fit([row(0.1, 0, 1, 0), row(0.1, 30, 0.5, 0), { ...row(0.1, 9, 0, 0), diskYears: 5 }])
    expect(beta.value).toBe(0)
    expect(notes.join()).toMatch(/β may be 0/)
  })

  it('keeps β when the rows cannot tell the two apart', () => {
    const { alpha, beta } = fit([row(0.1, 2, 0.5, 1)])
    expectWithin(alpha.value, 0.5, 1e-3)
    expect(beta).toEqual({ value: 1, interval: null })
  })

  it('refuses data without failures, and a model without α and β', () => {
    expect(() => fit([row(0.1, 0, 0, 0)])).toThrow(/No row has a failure/)
    expect(() => fit([row(0.1, 0, 1, 1)], 'constant')).toThrow(/MINT models/)
  })
})

describe('field rows', () => {
  it.each([
    '1461, 12, 2.5, 4, 30',
    '  1461  12 2.5% 4 30\n\n',
    'Temp °C;Spin-ups;Load;Failure rate;Failures;Disk years\r\n30;4;2,5 %;1%;12;1461',
    'Model\tDrive days\tFailures\tUtilisation\tStarts a day\tTemperature\nX, 20 TB\t533,630.25\t12\t2.5\t4\t30 °C'
  ])('are read from %j', (text) =>
    expect(parseFieldRows(text)).toEqual([
      { diskYears: 1461, failures: 12, load: 0.025, spinUpsPerDay: 4, celsius: 30, ageYears: null }
    ])
  )

  it('name the line and the cause of a fault', () => {
    expect(() => parseFieldRows('100, 1, 5, 0\n\n100, -1, 5, 0')).toThrow('Line 3: Failures must be at least 0.')
    expect(() => parseFieldRows('100, 1, 5')).toThrow('Line 1: Spin-ups a day is missing.')
    expect(() => parseFieldRows('failures, busy\n1, 2')).toThrow(/no column for “Disk-years”/)
  })
})
