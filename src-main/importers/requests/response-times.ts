import { sum } from '@shared/basics/maths'
import type { TraceSummary } from '@shared/project/trace'
import { DAY } from '@shared/quantities/units'

/** The top bits of a float are its bin: 128 to a doubling, so a quantile is within 1%. */
const SHIFT = 16
const float = new Float32Array(1)
const bits = new Uint32Array(float.buffer)

/** The response times that a trace recorded, in memory that does not grow. */
export class ResponseTimes {
  private count = 0
  private counts = new Float64Array(0)
  private totals = new Float64Array(0)

  /** NaN, and any other time that cannot be true, is left out. */
  add(seconds: number): void {
    if (!(seconds >= 0 && seconds < DAY)) return
    if (this.count === 0) [this.counts, this.totals] = [0, 1].map(() => new Float64Array(2 ** (31 - SHIFT)))
    float[0] = Math.abs(seconds)
    this.counts[bits[0] >>> SHIFT]++
    this.totals[bits[0] >>> SHIFT] += seconds
    this.count++
  }

  /** Null if there were none, or if the column was only filled with zeros. */
  result(): TraceSummary['recorded'] {
    const { count, counts, totals } = this
    const total = count > 0 ? sum(totals) : 0
    if (total === 0) return null
    const quantile = (share: number) => {
      let seen = 0
      const bin = counts.findIndex((inBin) => (seen += inBin) >= share * count)
      return totals[bin] / counts[bin]
    }
    return { count, meanSeconds: total / count, medianSeconds: quantile(0.5), p99Seconds: quantile(0.99) }
  }
}
