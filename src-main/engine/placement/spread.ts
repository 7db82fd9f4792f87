import { roundUp } from '@shared/basics/maths'
import type { PlacementContext, PlacementMethod, Span } from '../array/placement'

/** An object that would take more than this of a group's load limit is cut up, as no group is kept free for it. */
export const SPREAD_LOAD_CEILING = 0.25

function evenSpans(items: Int32Array, groups: number): Span[] {
  const spans: Span[] = []
  for (let i = 0; i < items.length; i++) spans.push({ item: items[i], share: 1, from: 0, to: groups })
  return spans
}

function overfills(spans: Span[], amounts: Float64Array): boolean {
  const changes = new Map<number, number>()
  for (const { item, share, from, to } of spans) {
    const each = (amounts[item] * share) / (to - from)
    changes.set(from, (changes.get(from) ?? 0) + each).set(to, (changes.get(to) ?? 0) - each)
  }
  let level = 0
  return Float64Array.from(changes.keys())
    .sort()
    .some((group) => (level += changes.get(group) ?? 0) > 1 + 1e-3)
}

/** `chooser` gives the first of the next `count` groups to use. */
function spread(chooser: (context: PlacementContext) => (count: number) => number): PlacementMethod {
  return {
    gathers: false,

    placeObjects(items, shelf, context) {
      const choose = chooser(context)
      for (const item of items.byHeat) {
        const parts = shelf.partsOf(item, SPREAD_LOAD_CEILING)
        const first = choose(parts)
        for (let part = 0; part < parts; part++) shelf.putNear(item, first + part, 1 / parts)
      }
    },

    placeClasses({ objects, sizes, loads, byHeat }, context) {
      const { groups } = context
      const choose = chooser(context)
      const spans: Span[] = []
      for (const item of byHeat) {
        const count = Math.max(
          1,
          Math.round(objects[item]),
          roundUp(sizes[item]),
          roundUp(loads[item] / SPREAD_LOAD_CEILING)
        )
        if (count >= groups) {
          spans.push({ item, share: 1, from: 0, to: groups })
          continue
        }
        const from = choose(count)
        const wrapped = Math.max(0, from + count - groups)
        spans.push({ item, share: 1 - wrapped / count, from, to: from + count - wrapped })
        if (wrapped > 0) spans.push({ item, share: wrapped / count, from: 0, to: wrapped })
      }
      // Objects pass over a group that is full, which comes close to an even spread when many are.
      return overfills(spans, loads) || overfills(spans, sizes) ? evenSpans(byHeat, groups) : spans
    }
  }
}

export const random = spread((context) => () => context.random.below(context.groups))

export const roundRobin = spread(({ groups }) => {
  let next = 0
  return (count) => {
    const first = next
    next = (next + count) % groups
    return first
  }
})

/** The platform stripes or hashes every object over all groups. The shelf only keeps count of their bytes. */
export const even: PlacementMethod = {
  gathers: false,
  placeObjects: (items, shelf) => shelf.spreadEvenly(items.byHeat),
  placeClasses: ({ byHeat }, { groups }) => evenSpans(byHeat, groups)
}
