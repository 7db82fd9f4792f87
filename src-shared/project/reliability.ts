import { z } from 'zod'
import { DAY, HOUR, YEAR } from '../quantities/units'
import { choice, optionalQuantity, quantity, toggle } from './field'

export const FAILURE_MODELS = {
  field: 'Field rate by age',
  'mint-scaled': 'MINT, scaled to the drive',
  mint: 'MINT, as published',
  constant: 'Constant'
} as const
export const LOSS_MODELS = {
  markov: 'Markov chain',
  backblaze: 'Backblaze formula',
  'monte-carlo': 'Monte Carlo'
} as const

/**
 * Read errors as drives in service count them, for those who find the datasheet's bound too harsh.
 * They cluster: ten of these drives hold 60% of them.
 */
export const FIELD_READ_ERRORS = {
  errorsPerBit: 1.6e-16,
  source:
    'From the SMART counters of 9,674 drives of 12 TB or more in the linuxhw reports, which under-count drives that failed.'
} as const

const lossesOf = (name: string, help: string) => quantity(`${name} losses a year`, 'number', [0, 100], help)
const outagesOf = (name: string, help: string) => quantity(`${name} outages a year`, 'number', [0, 1000], help)
const outageOf = (name: string) => quantity(`${name} outage lasts`, 'seconds', [0, YEAR], 'On average.')

const temperaturePointSchema = z.object({
  celsius: quantity('Temperature', 'celsius', [0, 100], 'Of the disk.'),
  factor: quantity('Factor', 'number', [0, 100], 'Multiplies the base failure rate.')
})

export const reliabilitySchema = z.object({
  failureModel: choice(
    'Failure model',
    FAILURE_MODELS,
    'How load, heat, age and spin-ups turn into a failure rate.'
  ).default('field'),
  alpha: quantity('α, weight of load and heat', 'number', [0, 1000], 'Multiplies the base failure rate.').default(1),
  beta: quantity(
    'β, weight of spin-ups',
    'number',
    [0, 1000],
    'Multiplies the failure rate that transitions add.'
  ).default(1),
  ageYears: quantity('Disk age at the start', 'years', [0, 30], '0 for new disks.').default(0),
  fleetCelsius: quantity(
    'Ordinary temperature',
    'celsius',
    [0, 80],
    'Of the fleet behind the drive’s AFR; 30 °C is assumed. Only hotter disks fail more.'
  ).default(30),
  temperatureCurve: z
    .array(temperaturePointSchema)
    .min(1)
    .max(50)
    .default(() => [
      // MINT's curve. The point at 35 °C is inferred from the paper's results.
      { celsius: 25, factor: 1 },
      { celsius: 35, factor: 1.2 },
      { celsius: 42.5, factor: 2.15 },
      { celsius: 45, factor: 3 }
    ]),
  restockSeconds: quantity(
    'Restocking delay',
    'seconds',
    [0, 2 * YEAR],
    'From ordering a disk to having it. With no spare, a rebuild waits for this.'
  ).default(30 * DAY),
  lossModel: choice('Loss model', LOSS_MODELS, 'How disk failures turn into a chance of losing data.').default(
    'markov'
  ),
  repair: choice(
    'Repair',
    { parallel: 'Parallel', serial: 'Serial' },
    'Whether a group rebuilds several disks at once.'
  ).default('parallel'),
  replacementSeconds: quantity(
    'Replacement delay',
    'seconds',
    [0, YEAR],
    'From a failure to the start of its rebuild.'
  ).default(DAY),
  rebuildShare: quantity(
    'Rebuild share',
    'fraction',
    [0.001, 1],
    'Of the transfer rate that foreground load leaves free.'
  ).default(0.5),
  errorsPerBit: optionalQuantity(
    'Read errors per bit',
    'number',
    [0, 1e-6],
    'the drive’s rating',
    'The rating is an upper bound; 0 counts whole-disk failures alone.'
  ),
  lifetimeShape: quantity(
    'Lifetime shape',
    'number',
    [0.3, 6],
    'Monte Carlo: the Weibull shape; 1 is memoryless, above 1 wears out.'
  ).default(1),
  repairShape: quantity(
    'Repair shape',
    'number',
    [0.3, 10],
    'Monte Carlo: the Weibull shape of the rebuild time.'
  ).default(1),
  latentErrorsPerYear: quantity(
    'Latent errors per disk-year',
    'number',
    [0, 1000],
    'Monte Carlo: bad sectors that lie unseen until read.'
  ).default(0),
  scrubSeconds: optionalQuantity(
    'Scrub period',
    'seconds',
    [3600, 10 * YEAR],
    'never',
    'A scrub is real work: it reads every used byte, keeps disks awake and counts against their workload rating.'
  ).default(30 * DAY),
  batchFactor: quantity(
    'Bad-batch factor',
    'number',
    [1, 1000],
    'Monte Carlo: multiplies the failure rate in a group while one disk is down.'
  ).default(1),
  // The defaults are those of SimEDC (Zhang, Han and Lee, SRDS 2017), for large data centres.
  hostLossesPerYear: lossesOf('Host', 'Of one host, with its data. Pessimistic if its disks can be moved.').default(
    0.096
  ),
  enclosureLossesPerYear: lossesOf('Enclosure', 'Of one enclosure, with its data. Assumed to be a host’s.').default(
    0.096
  ),
  rackLossesPerYear: lossesOf('Rack', 'Of one rack, with its data. None is assumed.').default(0),
  domainRepairSeconds: quantity(
    'Rebuild after such a loss',
    'seconds',
    [1, YEAR],
    'Assumed. It is never taken as shorter than one disk’s.'
  ).default(7 * DAY),
  hostOutagesPerYear: outagesOf('Host', 'Of one host. The data is kept.').default(3.03),
  hostOutageSeconds: outageOf('Host').default(900),
  enclosureOutagesPerYear: outagesOf('Enclosure', 'Of one enclosure. Assumed to be a host’s.').default(3.03),
  enclosureOutageSeconds: outageOf('Enclosure').default(900),
  rackOutagesPerYear: outagesOf('Rack', 'Of one rack. The data is kept.').default(0.1),
  rackOutageSeconds: outageOf('Rack').default(34 * HOUR)
})

/** The mirrored pair with two power modes, after Shen, Salazar, Qin and Sun (2010). */
export const mirrorSchema = z.object({
  mttfYears: quantity('MTTF', 'years', [0.001, 1e6], 'Mean life of a disk in the high mode.').default(30),
  mttrSeconds: quantity('MTTR', 'seconds', [1, 10 * YEAR], 'Mean time to repair.').default(DAY),
  toLow: quantity('To low mode (t)', 'number', [0, 1], 'Moves from the high mode to the low mode, a day.').default(0.5),
  toHigh: optionalQuantity('To high mode (j)', 'number', [0, 1], '1 − t', 'Moves back to the high mode, a day.'),
  sensitivity: quantity('Sensitivity (d)', 'number', [0, 10], 'How steeply failures rise in the low mode.').default(2),
  highWatts: quantity('High-mode power', 'watts', [0.001, 1000], 'Of one disk.').default(13.5),
  lowWatts: quantity('Low-mode power', 'watts', [0, 1000], 'Of one disk.').default(10.2),
  asPublished: toggle('Repair as published', 'The paper repairs at twice the rate in its two-mode model.').default(
    false
  ),
  weibullShape: quantity('Lifetime shape', 'number', [0.3, 6], 'Of the Weibull variant; the paper uses 2.').default(2),
  reliabilityFloor: quantity(
    'Reliability floor (α)',
    'fraction',
    [0, 1],
    'The least MTTDL to accept, relative to t = 0.1.'
  ).default(0.5)
})

export type Reliability = z.infer<typeof reliabilitySchema>
export type Mirror = z.infer<typeof mirrorSchema>
