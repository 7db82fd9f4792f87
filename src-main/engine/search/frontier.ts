import { clamp, sumBy } from '@shared/basics/maths'
import type { Design } from '@shared/results/explore'
import type { Figures, TargetCheck } from '@shared/results/figures'
import { isFloor } from '@shared/results/targets'

/** The loss that the durability target counts. */
const lossOf = ({ targetNines, annualLossProbability }: Figures) =>
  targetNines === undefined ? annualLossProbability : targetNines === null ? 0 : 10 ** -targetNines

/** Cost, energy, latency and risk; lower is better in each. */
const scores = (f: Figures) => [f.totalCost, f.averageWatts, f.p99ResponseSeconds ?? 0, lossOf(f)]

export const byCost = (a: Design, b: Design): number =>
  a.figures.totalCost - b.figures.totalCost || (a.scenario.id < b.scenario.id ? -1 : 1)

/** The designs that no other equals or beats in all four scores, cheapest first. */
export function frontierOf(designs: Design[]): Design[] {
  const scored = designs
    .filter(({ figures }) => !figures.overloaded)
    .sort(byCost)
    .map((design) => ({ design, s: scores(design.figures) }))
  scored.sort(({ s: a }, { s: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3])
  const kept: typeof scored = []
  for (const each of scored)
    if (!kept.some(({ s }) => s[1] <= each.s[1] && s[2] <= each.s[2] && s[3] <= each.s[3])) kept.push(each)
  return kept.map(({ design }) => design)
}

/** At most `count` of a frontier: those that are clearly better in something than every cheaper one kept. */
export function thinned(frontier: Design[], count: number): Design[] {
  let kept = frontier
  for (let margin = 0.01; kept.length > count; margin *= 1.5) {
    const next: Design[] = []
    const near = (a: number[], b: number[]) =>
      a[1] <= b[1] * (1 + margin) && a[2] <= b[2] * (1 + 3 * margin) && a[3] <= b[3] * (1 + 30 * margin)
    for (const design of kept)
      if (!next.some((other) => near(scores(other.figures), scores(design.figures)))) next.push(design)
    kept = margin > 100 ? next.slice(0, count) : next
  }
  return kept
}

/** How far a target is missed, as a logarithm of the ratio; a nine counts as a doubling. */
export function miss({ target, limit, actual, met }: TargetCheck): number {
  if (actual === null || target === 'survive') return met ? -100 : 100
  if (target === 'minNines') return (limit - actual) * Math.LN2
  return clamp(Math.log(isFloor(target) ? limit / actual : actual / limit) || 0, -100, 100)
}

/** Missing one target is nearer than missing two, since then there is one thing to relax. */
const distance = ({ targets, overloaded }: Figures): number =>
  Number(overloaded) * 1e4 +
  sumBy(
    targets.filter((check) => !check.met),
    (check) => 1000 + miss(check)
  )

export const byDistance = (a: Design, b: Design): number => distance(a.figures) - distance(b.figures) || byCost(a, b)
