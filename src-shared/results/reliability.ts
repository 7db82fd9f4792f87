import { z } from 'zod'

const n = z.number()
const maybe = n.nullable()

const lossSchema = z.object({
  model: z.enum(['markov', 'backblaze', 'monte-carlo']),
  annualLossProbability: n,
  /** Null when no loss is possible. */
  nines: maybe,
  mttdlHours: maybe,
  /** Monte Carlo only: the 95% interval. With no loss seen, the probability is its upper end. */
  interval: z.object({ low: n, high: n, upperBoundOnly: z.boolean() }).nullable()
})

/** Years until the hardest-worked disk uses up each rating; null where there is no rating or no use of it. */
const wearSchema = z.object({
  startStopYears: maybe,
  loadUnloadYears: maybe,
  workloadYears: maybe,
  enduranceYears: maybe,
  shortestYears: maybe
})

/** On the disk that uses up its workload rating first. */
const scrubWearSchema = z.object({
  bytesPerYear: n,
  /** Of all the bytes that it moves. */
  share: n,
  /** How long the rating would last without scrubs; null for ever. */
  yearsWithout: maybe
})

/** A key with a default is one that results saved by the first release do not have. */
export const reliabilityResultSchema = z.object({
  /** Mean over the day-one disks and the service life. */
  afr: n,
  /** The spin-up adder was followed past the 500 transitions a month that its source covers. */
  extrapolated: z.boolean(),
  weakest: z.object({ disk: n, afr: n }),
  /** The mean AFR and the loss under each failure model: how far the choice matters. */
  byFailureModel: z.array(
    z.object({ model: z.enum(['field', 'mint-scaled', 'mint', 'constant']), afr: n, annualLossProbability: n })
  ),
  /** Year by year, with growth. `disksSurviving` is the share of the first disks still running at the year's end. */
  years: z.array(
    z.object({
      year: n,
      disks: maybe.default(null),
      afr: n,
      failures: n,
      annualLossProbability: maybe.default(null),
      disksSurviving: n,
      noLossProbability: n
    })
  ),
  wear: wearSchema,
  scrubWear: scrubWearSchema.nullable().default(null),
  replacements: n,
  sparesFor99: n,
  /** The longest in the worst year, waits included. One that cannot finish is given the service life, or a year. */
  rebuildSeconds: n,
  rebuildFinishes: z.boolean().default(true),
  /** The mean wait for a spare, and the chance that a failed disk finds none. */
  spareWaitSeconds: n.default(0),
  noSpareProbability: n.default(0),
  /** The headline, by the chosen model: the first loss from failed disks or read errors, in the worst year. */
  loss: lossSchema,
  /** From 1. Null where the figures are means over the service life. */
  worstYear: maybe.default(null),
  /** Of the loss that the durability target counts. */
  targetNines: maybe.optional(),
  byLossModel: z.array(lossSchema),
  /** The chain with the other kind of repair: serial if the project says parallel, and the reverse. */
  withOtherRepair: lossSchema,
  lifeLossProbability: n,
  /** The chances of losing a group and a stripe, each in its worst year. They overlap. */
  causes: z.object({ diskFailures: n, readErrors: n }),
  mainCause: z.enum(['disk-failures', 'read-errors', 'none']),
  expectedBytesLostPerYear: n,
  survivesEnclosureLoss: z.boolean(),
  survivesHostLoss: z.boolean().default(false),
  survivesRackLoss: z.boolean(),
  /** The chance of loss in the worst year, counting hosts, enclosures and racks too. */
  lossWithDomains: maybe.default(null),
  /** The share of the worst year for which outages keep some data from being read or written. */
  unavailableShare: maybe.default(null),
  /** On day one. Null where one host runs all the disks. */
  safeBytesWithHostDown: maybe.default(null)
})

export type Loss = z.infer<typeof lossSchema>
export type ScrubWear = z.infer<typeof scrubWearSchema>
export type Wear = z.infer<typeof wearSchema>
export type ReliabilityResult = z.infer<typeof reliabilityResultSchema>
