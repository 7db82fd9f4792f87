import { z } from 'zod'
import { text } from './field'

const amount = z.number().min(0)
const histogram = z.array(z.object({ upTo: amount, count: amount, total: amount })).max(400)

/** Answers to what a file leaves open. */
export const importOptionsSchema = z.object({
  format: text(40).optional(),
  /** What the file is: a kind such as `requests`, or what its numbers count, such as `write-bytes-per-step`. */
  holds: text(80).optional(),
  /** The devices, volumes or pools that count. A * stands for any text. */
  devices: z.array(text(400)).max(20_000).optional(),
  /** The time between the reports of a log that has no times. */
  intervalSeconds: z.number().positive().optional(),
  /** Whether what a file holds twice was there at once, or at different times. */
  repeats: z.enum(['together', 'in-turn']).optional(),
  timeUnit: z.enum(['s', 'ms', 'us', 'ns', 'd']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  /** Which digit marks a read in a column of 0 and 1. */
  readFlag: z.enum(['0', '1']).optional(),
  encoding: text(40).optional(),
  blockBytes: z.number().positive().optional(),
  /** Spaces the requests of a log that has no times. */
  requestsPerSecond: z.number().positive().optional(),
  sheet: text().optional(),
  /** The header of the column for a role such as `time` or `bytes`. */
  columns: z.record(text(40), text()).optional()
})

/** Objects of like popularity. The figures are totals over the class and the whole trace. */
const popularityClassSchema = z.object({
  objects: amount,
  storedBytes: amount,
  reads: amount,
  writes: amount,
  readBytes: amount,
  writeBytes: amount
})

/** What is known of a trace without its file. */
const traceSummarySchema = z.object({
  reads: amount,
  writes: amount,
  bytes: amount,
  /** From the first request to the last; null for a log without times. */
  durationSeconds: amount.nullable(),
  /** Named objects, or the extents touched on block devices. */
  objects: amount,
  devices: amount,
  addressing: z.enum(['objects', 'blocks', 'devices']),
  touchedBytes: amount,
  /** The smallest step between distinct times: 1 for a web log. */
  resolutionSeconds: amount,
  /** Requests in equal bins from the first request on. */
  rate: z.object({ binSeconds: amount, reads: z.array(amount).max(1000), writes: z.array(amount).max(1000) }),
  /** Hottest first. The first objects stand alone, and then the classes widen. */
  classes: z.array(popularityClassSchema).max(1000),
  zipf: z.object({ exponent: z.number(), rSquared: z.number() }).nullable(),
  /** Of block requests, the share that start where the last on their device ended. */
  sequentialShare: amount.max(1).optional(),
  /** Request sizes in bytes, in bins that double. */
  sizes: histogram,
  /** Seconds between consecutive requests of the whole trace, four bins to a doubling. */
  gaps: histogram,
  /** The response times of the storage that the trace was taken on, where it has them. */
  recorded: z
    .object({ count: amount, meanSeconds: amount, medianSeconds: amount, p99Seconds: amount })
    .nullable()
    .default(null)
})

const skippedSchema = z.object({ reason: text(), count: amount, firstLine: amount, file: text(4096).optional() })

export const traceReferenceSchema = z.object({
  files: z
    .array(z.object({ path: text(4096), sizeBytes: amount }))
    .min(1)
    .max(10_000),
  format: text(40),
  options: importOptionsSchema,
  skipped: z.array(skippedSchema).max(100),
  summary: traceSummarySchema
})

export type ImportOptions = z.infer<typeof importOptionsSchema>
export type PopularityClass = z.infer<typeof popularityClassSchema>
export type TraceSummary = z.infer<typeof traceSummarySchema>
export type Skipped = z.infer<typeof skippedSchema>
export type TraceReference = z.infer<typeof traceReferenceSchema>
