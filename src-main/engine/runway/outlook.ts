import type { Workload } from '@shared/project/workload'
import type { Moment } from '@shared/results/runway'
import { dateAfter, growthAt, type Curve } from '@shared/workload/growth'
import { describeHistory, forecast, latestOf } from '@shared/workload/history'

export interface Outlook {
  basis: 'forecast' | 'spread'
  expected: Curve
  slow: Curve
  fast: Curve
}

/** The growth that the project states, between the edges of its forecast's band, or else of an assumed spread. */
export function outlookOf(workload: Workload, spread: number): Outlook {
  const { history, storedBytes, growthPerYear, growthBytesPerYear } = workload
  const expected: Curve = (years) => growthAt(workload, years)
  const fitted = history && describeHistory(history)
  // A growth that was typed over the forecast's has nothing to do with its band.
  if (history?.fit && fitted?.growthPerYear === growthPerYear && fitted.growthBytesPerYear === growthBytesPerYear) {
    const { fit } = history
    const latest = latestOf(history).bytes
    const edge = (side: 'low' | 'high', years: number) =>
      1 + (forecast(history, fit, years)[side] - latest) / (fit.model === 'compound' ? latest : storedBytes)
    return {
      basis: 'forecast',
      expected,
      slow: (years) => Math.max(1, Math.min(expected(years), edge('low', years))),
      fast: (years) => Math.max(expected(years), edge('high', years))
    }
  }
  const scaled = (by: number): Curve => {
    const growth = { storedBytes, growthPerYear: growthPerYear * by, growthBytesPerYear: growthBytesPerYear * by }
    return (years) => growthAt(growth, years)
  }
  return { basis: 'spread', expected, slow: scaled(1 - spread), fast: scaled(1 + spread) }
}

export const momentAfter = (startDate: string, years: number | null): Moment => ({
  years,
  date: years === null ? null : dateAfter(startDate, years)
})
