import { lastWhere } from '../basics/maths'
import type { Workload } from '../project/workload'
import { YEAR } from '../quantities/units'

export type Growth = Pick<Workload, 'storedBytes' | 'growthPerYear' | 'growthBytesPerYear'>

export const grows = ({ growthPerYear, growthBytesPerYear }: Growth): boolean =>
  growthPerYear > 0 || growthBytesPerYear > 0

/** The data and the requests after some years, as a multiple of today's. */
export const growthAt = ({ storedBytes, growthPerYear, growthBytesPerYear }: Growth, years: number): number =>
  (1 + growthPerYear) ** years + (growthBytesPerYear * years) / storedBytes

/** The workload after some years, as a multiple of today's. It never falls. */
export type Curve = (years: number) => number

export const CENTURY = 100

/** When a curve passes a multiple; null if that is not within a century. */
export function yearsUntil(curve: Curve, multiple: number): number | null {
  if (multiple < 1) return 0
  return curve(CENTURY) > multiple ? lastWhere(0, CENTURY, 50, (years) => curve(years) <= multiple) : null
}

/** The same for the growth that a workload states; always null for one that does not grow. */
export const yearsToGrow = (growth: Growth, multiple: number): number | null =>
  grows(growth) ? yearsUntil((years) => growthAt(growth, years), multiple) : null

export const dateAfter = (startDate: string, years: number): string =>
  new Date(Date.parse(startDate) + years * YEAR * 1000).toISOString().slice(-24, -14)
