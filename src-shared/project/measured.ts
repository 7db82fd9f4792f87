import { z } from 'zod'
import { quantity, text } from './field'

const amount = z.number().min(0)
const known = amount.nullable()

/** What monitoring showed, summed over the chosen devices. A figure that the file does not give is null. */
export const ratesSchema = z.object({
  /** The names of the files. */
  source: text(),
  readIops: known,
  writeIops: known,
  totalIops: known,
  readBytesPerSecond: known,
  writeBytesPerSecond: known,
  bytesPerSecond: known,
  peakIops: known,
  peakBytesPerSecond: known,
  /** From the first sample to the last. */
  durationSeconds: known,
  /** What one sample averages over. */
  stepSeconds: known,
  samples: amount,
  /** The rest are multiples of the mean: of the requests where they were measured, else of the throughput. */
  cycle: z
    .array(z.object({ seconds: z.number().positive(), factor: amount }))
    .min(1)
    .max(1000)
    .refine((cycle) => cycle.some(({ factor }) => factor > 0), 'must hold some requests'),
  percentiles: z
    .array(z.object({ share: amount, factor: amount }))
    .min(1)
    .max(100),
  /** `at` is in seconds from the first sample, or counts samples where there are no times. */
  outline: z.array(z.object({ at: amount, mean: amount, peak: amount })).max(300)
})

export const percentileFields = z.object({
  percentile: quantity(
    'Size for percentile',
    'fraction',
    [0.5, 1],
    'The disks stay within the load limit for this share of the samples. 100% is the highest sample.'
  )
})
export const DEFAULT_PERCENTILE = 0.99

export const measuredSchema = ratesSchema.extend({ percentile: z.number().min(0.5).max(1).default(DEFAULT_PERCENTILE) })

const growthFitSchema = z.object({
  model: z.enum(['linear', 'compound']),
  /** Both fits. They are below 0 where the data shrinks. */
  bytesPerYear: z.number(),
  perYear: z.number(),
  /** The doubt in the chosen fit's growth, in its own unit. */
  margin: amount,
  /** How far readings stray from the fit, as a share of the latest. */
  scatter: amount,
  /** How far each fit missed the last readings when it was made without them, as a share of the data. */
  heldOut: z.object({ seconds: amount, linear: amount, compound: amount }).nullable(),
  /** Deletions and migrations, which are left out of the growth. */
  oneOffs: z.array(z.object({ at: z.number(), bytes: z.number() })).max(20)
})

/** Used capacity over time. Times are Unix seconds. */
export const historySchema = z.object({
  source: text(),
  readings: amount,
  points: z
    .array(z.object({ at: z.number().min(-1e12).max(1e12), bytes: amount }))
    .min(1)
    .max(300),
  /** Null where the history is too short. */
  fit: growthFitSchema.nullable()
})

/** The data of a listing by age, counted back from its newest time. */
export const agesSchema = z.object({
  /** What the times are. A listing without a header does not say. */
  basis: z.enum(['read', 'changed', 'dated']),
  newest: z.number().min(0).max(1e12),
  older: z
    .array(z.object({ seconds: amount, share: z.number().min(0).max(1) }))
    .min(1)
    .max(20)
})

export type Rates = z.infer<typeof ratesSchema>
export type Measured = z.infer<typeof measuredSchema>
export type GrowthFit = z.infer<typeof growthFitSchema>
export type History = z.infer<typeof historySchema>
export type Ages = z.infer<typeof agesSchema>
