import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { lowerBound, packBest, packDisks, tightBound, type Packing } from '@main/engine/placement/packing'
import { Random } from '@main/engine/workload/random'

type Items = [sizes: Float64Array, loads: Float64Array]
const itemsOf = (pairs: number[][]): Items => [
  Float64Array.from(pairs, (p) => p[0]),
  Float64Array.from(pairs, (p) => p[1])
]

/** Whole hundredths, so that ties, zeros and exact fits are common. */
const items = (maxLength: number) =>
  fc
    .constantFrom(5, 20, 45, 70, 100)
    .chain((max) => fc.array(fc.tuple(fc.nat(max), fc.nat(max)), { maxLength, size: 'max' }))
    .map((pairs) => itemsOf(pairs.map(([size, load]) => [size / 100, load / 100])))
const RUNS = { seed: 1, numRuns: 300 }
const QUICK = 2e5

function expectValid([sizes, loads]: Items, { bins, assignment }: Packing) {
  expect(assignment.length).toBe(sizes.length)
  expect([...new Set(assignment)].sort((a, b) => a - b)).toEqual(Array.from({ length: bins }, (_, bin) => bin))
  for (const values of [sizes, loads]) {
    const sums = new Float64Array(bins)
    assignment.forEach((bin, item) => (sums[bin] += values[item]))
    expect(Math.max(0, ...sums)).toBeLessThanOrEqual(1 + 2e-9)
  }
}

/** By trying every packing. */
function optimum([sizes, loads]: Items, item = 0, bins: number[][] = []): number {
  if (item === sizes.length) return bins.length
  const choices = [...bins, [0, 0]].map(([size, load], bin) => {
    const filled = [size + sizes[item], load + loads[item]]
    const next = Object.assign([...bins], { [bin]: filled })
    return Math.max(...filled) > 1 + 1e-9 ? Infinity : optimum([sizes, loads], item + 1, next)
  })
  return Math.min(...choices)
}

describe('PackDisks', () => {
  it('places every file once, within both limits, at any width', () =>
    fc.assert(
      fc.property(items(120), fc.integer({ min: 1, max: 8 }), (list, v) => expectValid(list, packDisks(...list, v))),
      RUNS
    ))

  it('needs at most the lower bound / (1 − ρ) + 1 disks', () =>
    fc.assert(
      fc.property(items(120), (list) => {
        const largest = Math.max(0, ...list[0], ...list[1])
        fc.pre(largest < 1)
        expect(packDisks(...list).bins).toBeLessThanOrEqual(lowerBound(...list) / (1 - largest) + 1)
      }),
      RUNS
    ))

  it('pairs large cold files with small hot ones', () => {
    const list = itemsOf([...Array(18).fill([0.09, 0.01]), ...Array(18).fill([0.01, 0.09])])
    expect(packDisks(...list).bins).toBe(2)
  })

  it('lets a sum equal the limit', () => {
    const list = itemsOf(Array(30).fill([0.1, 0]))
    expect([packDisks(...list).bins, lowerBound(...list)]).toEqual([3, 3])
  })

  it('deals like files to v disks in turn', () => {
    const { assignment } = packDisks(...itemsOf(Array(16).fill([0.25, 0.01])), 2)
    expect([...assignment]).toEqual([0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 2, 3])
  })
})

describe('the best packing', () => {
  it('is valid, repeatable, and between the bounds and PackDisks', () =>
    fc.assert(
      fc.property(items(60), (list) => {
        const packing = packBest(...list, QUICK)
        expectValid(list, packing)
        expect(packing.bins).toBeLessThanOrEqual(packDisks(...list).bins)
        expect(packing.bins).toBeGreaterThanOrEqual(tightBound(...list))
        expect(packBest(...list, QUICK)).toEqual(packing)
      }),
      { ...RUNS, numRuns: 100 }
    ))

  it('finds the optimum of short lists, which no bound exceeds', () =>
    fc.assert(
      fc.property(items(8), (list) => {
        const least = optimum(list)
        expect(tightBound(...list)).toBeLessThanOrEqual(least)
        expect(packBest(...list, QUICK).bins).toBe(least)
      }),
      RUNS
    ))

  it('puts disks that were cut in three back together', () => {
    const random = new Random(3)
    const thirds = () => {
      const [a, b] = [25 + random.below(15), 25 + random.below(15)]
      return [a / 100, b / 100, (100 - a - b) / 100]
    }
    const cut = () => Float64Array.from(Array.from({ length: 8 }, thirds).flat())
    expect(packBest(cut(), cut()).bins).toBe(8)
  })
})
