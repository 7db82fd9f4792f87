import type { Site } from '@shared/project/site'
import type { FirstOrder } from '@shared/results/order'

/** The day by which the next order must be placed, or why there is none. */
export function nextOrder({ lastsYears, nextOrderBy, nextOrderDue }: FirstOrder, { serviceYears }: Site) {
  if (lastsYears === null || nextOrderBy === null || lastsYears >= serviceYears)
    return { value: 'Not needed', isDate: false }
  return nextOrderDue ? { value: 'Already due', isDate: false } : { value: nextOrderBy, isDate: true }
}
