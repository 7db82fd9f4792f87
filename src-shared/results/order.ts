import { z } from 'zod'
import { limitSchema } from './figures'

const n = z.number()
/** YYYY-MM-DD. */
const date = z.string().nullable()

/** What is bought to start with: the bill of materials, and how long it lasts. */
export const firstOrderSchema = z.object({
  /** With spares: the same as `disks.total`. */
  disks: n,
  /** The total of the bill of materials. */
  cost: n,
  /** From the start date until the first limit of any kind. Null without growth, or past a century; so are the next three. */
  lastsYears: n.nullable(),
  /** That limit, and the day on which it is reached. */
  limitedBy: limitSchema.nullable(),
  lastsUntil: date,
  /** The last day to place the next order: the lead time before `lastsUntil`. It can be before the start date. */
  nextOrderBy: date,
  /** Whether that day is no later than the start date. */
  nextOrderDue: z.boolean(),
  /** The data that it is sized for. Power, response times and targets are for that much, and its requests. */
  sizedForBytes: n
})

export type FirstOrder = z.infer<typeof firstOrderSchema>
