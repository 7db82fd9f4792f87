import type { Workload } from '../project/workload'

export type Growth = Pick<Workload, 'storedBytes' | 'growthPerYear' | 'growthBytesPerYear'>

export const grows = ({ growthPerYear, growthBytesPerYear }: Growth): boolean =>
  growthPerYear > 0 || growthBytesPerYear > 0

/** The data and the requests after some years, as a multiple of today's. */
export const growthAt = ({ storedBytes, growthPerYear, growthBytesPerYear }: Growth, years: number): number =>
  (1 + growthPerYear) ** years + (growthBytesPerYear * years) / storedBytes

const CENTURY = 100

/** When the workload reaches a multiple of today's; null if that is not within a century. */
export function yearsToGrow(growth: Growth, multiple: number): number | null {
  if (!grows(growth) || growthAt(growth, CENTURY) < multiple) return null
  let [low, high] = [0, CENTURY]
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2
    if (growthAt(growth, middle) <= multiple) low = middle
    else high = middle
  }
  return low
}
