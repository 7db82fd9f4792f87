import { z } from 'zod'
import { DAY, YEAR } from '../quantities/units'
import { chassisSchema, MOST_CHASSIS } from './chassis'
import { choice, optionalQuantity, quantity, text, toggle } from './field'

export const DOMAINS = { enclosure: 'an enclosure', host: 'a host', rack: 'a rack' } as const
export type Domain = keyof typeof DOMAINS
export const DOMAIN_IDS = Object.keys(DOMAINS) as [Domain, ...Domain[]]

export const LOSSES_COUNTED = {
  either: 'A group or a stripe is lost',
  group: 'A group is lost',
  stripe: 'A stripe is lost',
  all: 'Any loss, with hosts, enclosures and racks'
} as const
export type LossCounted = keyof typeof LOSSES_COUNTED

/** The default prices and site figures are placeholders, and are labelled so until the user changes them. */
export const siteSchema = z.object({
  currency: text(12).default('USD'),
  pricePerKwh: quantity('Price per kWh', 'money', [0, 1e6], 'What the site pays for energy.').default(0.15),
  pue: quantity('PUE', 'number', [1, 5], 'Site power divided by equipment power: cooling and losses.').default(1.4),
  kgCo2PerKwh: quantity('Carbon (kg CO₂e per kWh)', 'number', [0, 5], 'Of the site’s electricity.').default(0.35),
  temperatureCelsius: quantity('Disk temperature', 'celsius', [0, 80], 'Hot disks fail more often.').default(25),
  serviceYears: quantity('Service life', 'years', [0.25, 30], 'Costs and risks are added up over this time.').default(
    5
  ),
  buyAheadYears: quantity(
    'Buy ahead',
    'years',
    [0, 30],
    'Each order must last this long. With 0, the first holds only today’s workload.'
  ).default(0),
  leadSeconds: quantity(
    'Lead time',
    'seconds',
    [0, 3 * YEAR],
    'From placing an order to having it in service.'
  ).default(60 * DAY),
  pricePerTb: optionalQuantity(
    'Price of a TB',
    'money',
    [0, 1e8],
    'placeholders',
    'Of hard disks today. It replaces placeholder prices, and never a price that you entered.'
  ),
  memoryPricePerGb: quantity('Memory price per GB', 'money', [0, 1e8], 'For memory that is added to a server.').default(
    8
  ),
  flashPricePerTb: quantity('SSD price per TB', 'money', [0, 1e8], 'For the metadata SSDs that Ceph needs.').default(
    140
  ),
  networkBytesPerSecond: optionalQuantity(
    'Network speed of a host',
    'bytesPerSecond',
    [1e5, 1e13],
    'the server’s own',
    'What the site’s switches give each host, if that is less. 10 Gb/s is 1.25 GB/s.'
  ),
  /** Copies of enclosures and servers, so that the project gives the same answer on any machine. */
  chassis: z
    .array(chassisSchema)
    .max(MOST_CHASSIS)
    .refine((list) => new Set(list.map(({ id }) => id)).size === list.length, 'must each have their own id')
    .default([]),
  enclosureSlots: quantity('Bays per enclosure', 'count', [1, 10_000], 'The disks that one enclosure holds.').default(
    60
  ),
  enclosureWatts: quantity(
    'Enclosure power',
    'watts',
    [0, 1e5],
    'Of one enclosure or host at the wall, without disks.'
  ).default(100),
  supplyLoss: quantity(
    'Supply losses',
    'fraction',
    [0, 1],
    'What supplies and fans add to the disks’ own power. 24% was measured in one 60-bay chassis.'
  ).default(0.24),
  enclosurePrice: quantity('Enclosure price', 'money', [0, 1e10], 'Of one empty enclosure or host.').default(8000),
  enclosuresPerRack: quantity('Enclosures per rack', 'count', [1, 100], 'As space and floor load allow.').default(9),
  rackPrice: quantity('Rack price', 'money', [0, 1e10], 'Of one rack with its power distribution.').default(3000),
  rackRentPerMonth: optionalQuantity(
    'Monthly rack rent',
    'money',
    [0, 1e9],
    'racks are bought',
    'For one rack, without its energy. It takes the place of the rack price.'
  ),
  rackUnits: optionalQuantity(
    'Rack height (U)',
    'count',
    [1, 100],
    'usual',
    'The units that the array may use; usually 42.'
  ),
  rackWatts: optionalQuantity('Rack power', 'watts', [100, 1e6], 'usual', 'What one rack can supply; usually 10 kW.'),
  rackKg: optionalQuantity(
    'Rack load (kg)',
    'number',
    [10, 1e5],
    'usual',
    'What one rack can carry; usually 1,000 kg.'
  ),
  spread: choice(
    'Where a group’s disks go',
    { together: 'Side by side', spread: 'Spread over enclosures' },
    'Spreading a group lets it survive the loss of an enclosure or a rack, given enough of them.'
  ).default('spread')
})

export const targetsSchema = z.object({
  minNines: optionalQuantity(
    'Durability (nines)',
    'number',
    [0, 40],
    'no target',
    'Of the whole array in its worst year: 6 is a one in a million chance of loss.'
  ),
  lossCounted: choice(
    'Loss that counts',
    LOSSES_COUNTED,
    'What the durability target judges. Failed disks lose a group, and a read error loses a stripe.'
  ).default('either'),
  survive: choice(
    'Must survive the loss of',
    { disk: 'No target', enclosure: 'An enclosure', host: 'A host', rack: 'A rack' },
    'No data may be lost with any one. More enclosures or racks are bought if that helps.'
  ).default('disk'),
  maxP99Seconds: optionalQuantity(
    'p99 response',
    'seconds',
    [1e-6, 1e6],
    'no target',
    '99 requests in 100 finish within this.'
  ),
  p99WhenDegraded: toggle(
    'Hold the p99 with a disk down',
    'The p99 target also applies to a group that has lost a disk and is rebuilding.'
  ).default(false),
  maxSiteWatts: optionalQuantity(
    'Site power',
    'watts',
    [1, 1e10],
    'no target',
    'Average, with enclosures and PUE, in the last year of service.'
  ),
  maxRacks: optionalQuantity('Racks', 'count', [1, 1e6], 'no target', 'In the last year of service.'),
  maxCost: optionalQuantity('Budget', 'money', [0, 1e15], 'no target', 'Total over the service life.'),
  minWearYears: optionalQuantity(
    'Ratings last',
    'years',
    [0, 100],
    'no target',
    'Before the hardest-worked disk uses up a cycle, workload or endurance rating.'
  )
})

export type Site = z.infer<typeof siteSchema>
export type Targets = z.infer<typeof targetsSchema>

/** Assumed for enclosures and servers of the catalog. The site's own enclosure goes by `enclosuresPerRack`. */
export const USUAL_RACK = { units: 42, watts: 10_000, kg: 1000 } as const

const DEFAULT_SITE = siteSchema.parse({})
const PLACEHOLDER_KEYS = ['pricePerKwh', 'pue', 'kgCo2PerKwh', 'enclosureWatts', 'enclosurePrice', 'rackPrice'] as const

/** The first release's placeholder, which stood for the supplies too. */
export const ALL_IN_ENCLOSURE = { enclosureWatts: 200, supplyLoss: 0 } as const
const isAllIn = ({ enclosureWatts, supplyLoss }: Site) =>
  enclosureWatts === ALL_IN_ENCLOSURE.enclosureWatts && supplyLoss === ALL_IN_ENCLOSURE.supplyLoss

/** Whether a price that only servers bring into a plan still has its made-up default. */
export const isDefaultPrice = (site: Site, key: 'memoryPricePerGb' | 'flashPricePerTb'): boolean =>
  site[key] === DEFAULT_SITE[key]

/** Whether the user has changed any figure of the site's own enclosure. */
export const hasOwnEnclosure = (site: Site): boolean =>
  (['enclosureSlots', 'enclosurePrice', 'enclosuresPerRack'] as const).some((key) => site[key] !== DEFAULT_SITE[key]) ||
  !placeholdersOf(site).includes('enclosureWatts')

/** The site figures that still have their made-up defaults. */
export const placeholdersOf = (site: Site): (keyof Site)[] =>
  PLACEHOLDER_KEYS.filter((key) => site[key] === DEFAULT_SITE[key] || (key === 'enclosureWatts' && isAllIn(site)))
