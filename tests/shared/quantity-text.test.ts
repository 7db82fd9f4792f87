import { quantityText } from '@shared/quantities/quantity-text'
import { parseQuantity, type Unit } from '@shared/quantities/units'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test.each<[string, Unit]>([
  ['2 PB', 'bytes'],
  ['500 TiB', 'bytes'],
  ['1 MiB', 'bytes'],
  ['4 KiB', 'bytes'],
  ['64 kB', 'bytes'],
  ['2.048 PB', 'bytes'],
  ['1.2345678 TB', 'bytes'],
  ['72 MiB/s', 'bytesPerSecond'],
  ['4.16 ms', 'seconds'],
  ['125 s', 'seconds'],
  ['1000 d', 'seconds'],
  ['0.405%', 'fraction'],
  ['2000/day', 'perSecond'],
  ['1e-15', 'number'],
  ['8000', 'money'],
  ['600 000', 'count']
])('%s stands in a field as it was typed', (text, unit) => {
  expect(quantityText(parseQuantity(text, unit), unit)).toBe(text)
})

test('what a field shows reads back as the same value', () => {
  const units = fc.constantFrom<Unit>('bytes', 'seconds', 'perSecond', 'fraction', 'watts', 'money', 'years', 'number')
  const property = fc.property(units, fc.double({ min: 1e-18, max: 1e20, noNaN: true }), (unit, value) => {
    expect(parseQuantity(quantityText(value, unit), unit) / value).toBeCloseTo(1, 10)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
