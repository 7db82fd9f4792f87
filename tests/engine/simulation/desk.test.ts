import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DESK } from '@main/engine/disk/desk'

test('figures that take turns on the desk each keep what was added to them, whether or not they fit', () => {
  const turns = fc.array(fc.record({ which: fc.nat(3), amount: fc.nat(100) }), { maxLength: 20 })
  fc.assert(
    fc.property(turns, (each) => {
      const columns = [4, 400, 2 ** 16, 2 ** 16 + 4].map((length) => new Float64Array(length))
      const sums = columns.map(() => 0)
      for (const { which, amount } of each) {
        DESK.open(columns[which])[columns[which].length - 1] += amount
        sums[which] += amount
      }
      expect(columns.map((own) => DESK.open(own)[own.length - 1])).toEqual(sums)
    }),
    { seed: 1, numRuns: 30 }
  )
})
