import { z } from 'zod'
import { sourceSchema } from './drive'
import { choice, optionalQuantity, quantity, text, toggle } from './field'

export const CHASSIS_KINDS = { enclosure: 'Enclosure', server: 'Server' } as const

/** What a scenario can choose in place of an id. */
export const ENCLOSURE_CHOICES = { site: 'The site’s own figures', auto: 'The one that fits' } as const
export const SERVER_CHOICES = { none: 'None', auto: 'The one that fits' } as const

/** When the estimated prices of hardware other than drives were set. */
export const ESTIMATED_IN = '2026-12'

/** The most that a project holds. */
export const MOST_CHASSIS = 200

const isChoice = (id: string) => Object.hasOwn(ENCLOSURE_CHOICES, id) || Object.hasOwn(SERVER_CHOICES, id)

/** An enclosure or a server. Its figures are without disks. */
export const chassisSchema = z
  .object({
    id: text(100)
      .min(1, 'must not be empty')
      .refine((id) => !isChoice(id), 'must not be site, auto or none'),
    vendor: text().default(''),
    model: text().min(1, 'must not be empty'),
    partNumber: text().default(''),
    kind: choice('Kind', CHASSIS_KINDS, 'An enclosure only holds disks. A server runs them, and may hold some.'),
    automatic: toggle('May be chosen', 'Whether “the one that fits” may be this one.').default(true),
    bays: quantity('Bays', 'count', [0, 10_000], 'The disks that it holds.'),
    externalDisks: quantity(
      'Disks in enclosures',
      'count',
      [0, 100_000],
      'The most disks that a server runs outside its own bays.'
    ).default(0),
    rackUnits: quantity('Height (U)', 'count', [0, 60], 'In rack units; 0 for a tower, which needs no rack.'),
    watts: quantity('Power', 'watts', [0, 1e5], 'At the wall, without disks.'),
    kg: quantity('Weight (kg)', 'number', [0, 5000], 'Without disks.'),
    networkBytesPerSecond: optionalQuantity(
      'Network speed',
      'bytesPerSecond',
      [1e5, 1e13],
      'no limit',
      'Of a server, in each direction. 10 Gb/s is 1.25 GB/s.'
    ),
    memoryBytes: quantity('Memory', 'bytes', [0, 1e15], 'What the price of a server includes.').default(0),
    maxMemoryBytes: optionalQuantity(
      'Most memory',
      'bytes',
      [1, 1e15],
      'no limit',
      'What a server can be fitted with.'
    ),
    price: quantity('Price', 'money', [0, 1e10], 'Of one, without disks, in the project’s currency.'),
    /** YYYY, YYYY-MM or YYYY-MM-DD; empty if it is not known. */
    priceDate: text(10)
      .regex(/^(\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?)?$/, 'must be a date such as 2027-01')
      .default(''),
    supportPerYear: quantity('Support a year', 'money', [0, 1e10], 'The maintenance contract for one.').default(0),
    embodiedKgCo2: optionalQuantity('Embodied carbon (kg CO₂e)', 'number', [0, 1e6], 'not known', 'Of making one.'),
    /** By field name. A figure without an entry counts as the user's own. */
    sources: z.record(z.string().max(60), sourceSchema).default({})
  })
  .refine(({ kind, bays }) => kind === 'server' || bays > 0, { path: ['bays'], message: 'must be at least 1' })
  .refine(({ bays, externalDisks }) => bays + externalDisks > 0, {
    path: ['externalDisks'],
    message: 'must be at least 1 for a server without bays'
  })

/** What a scenario's disks stand in, and what runs them. An id is one of `site.chassis`. */
export const hardwareSchema = z.object({
  /** `site`, `auto` or an id. Only with `auto` are a server's own bays used. */
  enclosure: text(100).default('site'),
  /** `none`, `auto` or an id. */
  server: text(100).default('none')
})

export type Chassis = z.infer<typeof chassisSchema>
export type HardwareChoice = z.infer<typeof hardwareSchema>

export const chassisName = ({ vendor, model }: Chassis): string => [vendor, model].filter(Boolean).join(' ')

export const isEstimated = ({ sources }: Chassis, field: keyof Chassis): boolean => sources[field]?.kind === 'estimate'

/** The project's copies, with those of a catalog that a choice needs and they lack. */
export function withChassisFor(
  choice: HardwareChoice,
  own: readonly Chassis[],
  catalog: readonly Chassis[]
): Chassis[] {
  const isNeeded = ({ id, kind, automatic }: Chassis) => choice[kind] === id || (choice[kind] === 'auto' && automatic)
  return [...own, ...catalog.filter((each) => isNeeded(each) && !own.some(({ id }) => id === each.id))]
}
