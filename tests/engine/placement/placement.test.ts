import fc from 'fast-check'
import { expect, test } from 'vitest'
import { max, roundUp, sum } from '@shared/basics/maths'
import { PLACEMENT_METHODS } from '@main/engine/placement/registry'
import { Shelf } from '@main/engine/array/shelf'
import { Random } from '@main/engine/workload/random'
import { hottestFirst } from '@main/engine/workload/demand'

const KINDS = ['random', 'round-robin', 'packdisks', 'energy-aware', 'pdc', 'best']
const thousandths = (most) => fc.integer({ min: 1, max: most }).map((n) => n / 1000)
const amount = fc.oneof({ weight: 9, arbitrary: thousandths(300) }, { weight: 1, arbitrary: thousandths(2500) })
const anyItems = (objects, maxLength) =>
  fc.array(fc.tuple(amount, amount), { minLength: 1, maxLength }).map((pairs) => {
    const [sizes, loads] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]))
    return {
      objects: sizes.map(() => objects),
      sizes,
      loads,
      byHeat: hottestFirst(loads.map((load, i) => load / sizes[i]))
    }
  })
const contextFor = ({ sizes, loads }, width = 1) => ({
  groups: roundUp(Math.max(sum(sizes), sum(loads))),
  width,
  random: new Random(1)
})

test.each(KINDS)('%s places every file exactly once, within both limits', (kind) => {
  fc.assert(
    fc.property(anyItems(1, kind === 'best' ? 8 : 60), fc.integer({ min: 1, max: 4 }), (items, width) => {
      const context = contextFor(items, width)
      const shelf = new Shelf(items, context.groups)
      PLACEMENT_METHODS[kind].placeObjects(items, shelf, context)
      const [sizes, loads] = [new Float64Array(shelf.groups), new Float64Array(shelf.groups)]
      items.sizes.forEach((size, item) => {
        const pieces = shelf.piecesOf(item)
        expect(sum(pieces.map((piece) => piece.share))).toBeCloseTo(1, 9)
        for (const { group, share } of pieces) {
          sizes[group] += size * share
          loads[group] += items.loads[item] * share
        }
      })
      expect(Math.max(max(sizes), max(loads))).toBeLessThanOrEqual(1 + 1e-8)
    }),
    { seed: 11, numRuns: kind === 'best' ? 15 : 150 }
  )
})

test.each(KINDS)('%s lays every class out once, within both limits', (kind) => {
  fc.assert(
    fc.property(anyItems(1e6, 40), (items) => {
      const context = contextFor(items)
      const spans = PLACEMENT_METHODS[kind].placeClasses(items, context).filter((span) => span.share > 1e-12)
      items.sizes.forEach((_, item) =>
        expect(sum(spans.filter((s) => s.item === item).map((s) => s.share))).toBeCloseTo(1, 9)
      )
      const groups = roundUp(max(spans.map((span) => span.to)))
      for (let group = 0; group < groups; group++)
        for (const side of [items.sizes, items.loads]) {
          const inGroup = ({ from, to }) => Math.max(0, Math.min(to, group + 1) - Math.max(from, group)) / (to - from)
          expect(sum(spans.map((span) => side[span.item] * span.share * inGroup(span)))).toBeLessThanOrEqual(1 + 1e-6)
        }
      // Only a plain sort by heat wastes room.
      if (kind !== 'pdc') expect(groups).toBe(context.groups)
    }),
    { seed: 12, numRuns: 150 }
  )
})
