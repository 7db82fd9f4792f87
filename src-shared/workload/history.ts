import { clamp, toFourDigits } from '../basics/maths'
import type { GrowthFit, History } from '../project/measured'
import type { Workload } from '../project/workload'

export const latestOf = ({ points }: History): History['points'][number] => points[points.length - 1]

/** The data some years after the latest reading, with a band that widens as the doubt in the growth adds up. */
export function forecast(history: History, fit: GrowthFit, years: number): { y: number; low: number; high: number } {
  const { bytes } = latestOf(history)
  const at = (side: number) => {
    const start = bytes * (1 + (years > 0 ? side * fit.scatter : 0))
    return Math.max(
      0,
      fit.model === 'linear'
        ? start + (fit.bytesPerYear + side * fit.margin) * years
        : start * Math.max(0, 1 + fit.perYear + side * fit.margin) ** years
    )
  }
  return { y: at(0), low: at(-1), high: at(1) }
}

/** The inputs that a history sets. Data that shrinks is planned as steady, since today's must fit. */
export function describeHistory(history: History): Partial<Workload> {
  const { fit } = history
  return {
    history,
    storedBytes: Math.max(1, latestOf(history).bytes),
    ...(fit && {
      growthPerYear: fit.model === 'compound' ? toFourDigits(clamp(fit.perYear, 0, 10)) : 0,
      growthBytesPerYear: fit.model === 'linear' ? toFourDigits(clamp(fit.bytesPerYear, 0, 1e20)) : 0
    })
  }
}
