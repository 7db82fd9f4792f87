import { z } from 'zod'
import { DOMAIN_IDS } from '../project/site'

const n = z.number()
const maybe = n.nullable()

export const LIMITS = {
  capacity: 'capacity',
  load: 'the load limit',
  latency: 'the latency target',
  'workload-rating': 'the drive’s workload rating',
  network: 'the network'
} as const
export const limitSchema = z.enum(['capacity', 'load', 'latency', 'workload-rating', 'network'])

const targetCheckSchema = z.object({
  /** A key of the project's targets. */
  target: z.enum(['minNines', 'maxP99Seconds', 'maxSiteWatts', 'maxRacks', 'maxCost', 'minWearYears', 'survive']),
  /** For `survive` it is 0, and `actual` is 1 if data is lost. */
  limit: n,
  /** Null: no loss, no wear, or no finite latency. */
  actual: maybe,
  met: z.boolean(),
  /** What is judged, where the target's settings say: the domain, the kind of loss, or the worse state. */
  of: z.enum([...DOMAIN_IDS, 'group', 'stripe', 'all', 'degraded']).optional()
})

/** The headline figures of one design. */
export const figuresSchema = z.object({
  basis: z.enum(['estimate', 'simulation']),
  /** `spare` counts those on the shelf and those distributed inside groups. */
  disks: z.object({ total: n, data: n, parity: n, cache: n, spare: n, limitedBy: limitSchema }),
  usableBytes: n,
  /** The disks alone, before enclosures and PUE. */
  averageWatts: n,
  kwhPerYear: n,
  /** Some disk gets more work than it has time for; response times are then null. */
  overloaded: z.boolean(),
  meanResponseSeconds: maybe,
  p99ResponseSeconds: maybe,
  /** With one disk down and rebuilding, for the requests to its group. Null where it was not worked out. */
  degraded: z
    .object({ p99ResponseSeconds: maybe, meanResponseSeconds: maybe, busiest: n, overloaded: z.boolean() })
    .nullable()
    .default(null),
  spinUpsPerDiskPerDay: n,
  afr: n,
  /** Of a first loss by failed disks or read errors, in the worst year of service. */
  annualLossProbability: n,
  nines: maybe,
  /** Of the loss that the durability target counts. */
  targetNines: maybe.optional(),
  /** Whether the data outlives the loss of any one. */
  survives: z.record(z.enum(DOMAIN_IDS), z.boolean()).optional(),
  wearYears: maybe,
  /** These two are for the last year of service, as their targets are. */
  siteWatts: n,
  racks: n,
  totalCost: n,
  costPerTbMonth: n,
  targets: z.array(targetCheckSchema),
  meetsTargets: z.boolean()
})

export type Limit = z.infer<typeof limitSchema>
export type TargetCheck = z.infer<typeof targetCheckSchema>
export type Figures = z.infer<typeof figuresSchema>
