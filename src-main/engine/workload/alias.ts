import { sum } from '@shared/basics/maths'
import type { Random } from './random'

/** Draws from a discrete distribution in constant time (Walker's alias method, built as Vose does). */
export class AliasTable {
  private readonly keep: Float64Array
  private readonly alias: Int32Array

  constructor(weights: Float64Array) {
    const scale = weights.length / sum(weights)
    const keep = (this.keep = new Float64Array(weights.length))
    this.alias = new Int32Array(weights.length)
    const [small, large]: number[][] = [[], []]
    for (let i = 0; i < keep.length; i++) {
      keep[i] = weights[i] * scale
      if (keep[i] < 1) small.push(i)
      else large.push(i)
    }
    while (small.length > 0 && large.length > 0) {
      const [light, heavy] = [small.pop() as number, large[large.length - 1]]
      this.alias[light] = heavy
      keep[heavy] -= 1 - keep[light]
      if (keep[heavy] < 1) small.push(large.pop() as number)
    }
    for (const i of small) keep[i] = 1
  }

  draw(random: Random): number {
    const i = random.below(this.keep.length)
    return random.next() < this.keep[i] ? i : this.alias[i]
  }
}
