import { z } from 'zod'
import { DAY, YEAR } from '../quantities/units'
import { choice, optionalQuantity, quantity } from './field'
import { agesSchema, historySchema, measuredSchema } from './measured'
import { traceReferenceSchema } from './trace'

export const describedSchema = z.object({
  requestsPerSecond: quantity('Request rate', 'perSecond', [0, 1e9], 'Averaged over the whole week.').default(10),
  objectBytes: quantity(
    'Mean object size',
    'bytes',
    [1, 1e15],
    'Data stored divided by this is the object count.'
  ).default(4e6),
  requestBytes: optionalQuantity(
    'Request size',
    'bytes',
    [1, 1e15],
    'whole object',
    'For requests that move part of an object.'
  ),
  writeBytes: optionalQuantity('Write size', 'bytes', [1, 1e15], 'as reads', 'For writes of another size than reads.'),
  writeShare: quantity('Writes', 'fraction', [0, 1], 'The share of requests that write.').default(0),
  zipfExponent: quantity(
    'Popularity skew',
    'number',
    [0, 4],
    'The Zipf exponent: 0 is even, about 0.8 is typical of the web.'
  ).default(0.8),
  activeShare: quantity(
    'Active data',
    'fraction',
    [1e-9, 1],
    'The share of the data that is ever requested; the rest is cold.'
  ).default(1),
  sizes: choice(
    'Object sizes',
    { fixed: 'All the same', 'log-normal': 'Log-normal', 'inverse-zipf': 'Inverse Zipf' },
    'Log-normal sizes are unrelated to popularity; with inverse Zipf, the popular objects are the small ones.'
  ).default('fixed'),
  sizeSigma: quantity('Size spread', 'number', [0, 3], 'The standard deviation of the logarithm of the size.').default(
    1
  ),
  arrivals: choice(
    'Arrivals',
    { poisson: 'Poisson', pareto: 'Pareto', batch: 'Batches' },
    'Poisson requests are independent; Pareto gaps make bursts and lulls; a batch asks for neighbouring objects at once.'
  ).default('poisson'),
  paretoShape: quantity('Pareto shape', 'number', [1.05, 10], 'Nearer to 1 is burstier.').default(1.5),
  batchSize: quantity('Batch size', 'count', [1, 10_000], 'Requests that arrive together.').default(8),
  busySecondsPerDay: quantity(
    'Busy hours a day',
    'seconds',
    [600, DAY],
    'All requests fall in this window, as nightly backups do.'
  ).default(DAY),
  dailySwing: quantity(
    'Daily cycle',
    'fraction',
    [0, 1],
    'How far the rate swings above and below its mean in a day.'
  ).default(0),
  weekendDrop: quantity('Weekend drop', 'fraction', [0, 1], 'How much quieter two days in seven are.').default(0),
  phaseSeconds: quantity('Phase length', 'seconds', [1, YEAR], 'Popularity holds still for this long.').default(DAY),
  popularityShift: quantity(
    'Popularity shift',
    'fraction',
    [0, 1],
    'The share of objects that trade ranks at each new phase.'
  ).default(0),
  durationSeconds: optionalQuantity(
    'Simulated time',
    'seconds',
    [1, 10 * YEAR],
    'automatic',
    'How much time a simulation covers.'
  ),
  /** A measured profile, which takes the place of the daily and weekly cycle. */
  measured: measuredSchema.nullable().default(null)
})

export const workloadSchema = z
  .object({
    kind: choice(
      'Requests',
      { described: 'Described', trace: 'From a trace' },
      'Where the requests come from.'
    ).default('described'),
    storedBytes: quantity(
      'Data stored',
      'bytes',
      [1, 1e20],
      'All data today, before redundancy. A trace shows only the part that was touched.'
    ).default(1e14),
    growthPerYear: quantity('Growth a year', 'fraction', [0, 10], 'Of both data and requests, compounded.').default(0),
    growthBytesPerYear: quantity(
      'Data added a year',
      'bytes',
      [0, 1e20],
      'A steady amount, on top of any growth by share. Requests grow with the data.'
    ).default(0),
    /** What imported files showed. The inputs that they set may have been edited since. */
    history: historySchema.nullable().default(null),
    ages: agesSchema.nullable().default(null),
    described: describedSchema.prefault({}),
    trace: traceReferenceSchema.nullable().default(null),
    traceCopies: quantity(
      'Scale the trace',
      'count',
      [1, 10_000],
      'Overlays time-shifted copies on separate objects, which keeps the idle gaps.'
    ).default(1)
  })
  .refine((workload) => workload.kind === 'described' || workload.trace !== null, {
    path: ['trace'],
    message: 'is missing: import a trace, or describe the workload'
  })

export type Described = z.infer<typeof describedSchema>
export type Workload = z.infer<typeof workloadSchema>
