import { ESTIMATED_IN, type Chassis } from '@shared/project/chassis'
import entries from '../../resources/chassis.json'
import { withSources, type Entry } from './facts'
import { fillGaps, type Rule } from './rules'

/** The least that names an enclosure or a server. Every other figure can be estimated. */
export type KnownChassis = Pick<Chassis, 'id' | 'model' | 'kind' | 'bays'> & Partial<Chassis>

const PLACEHOLDER = 'A placeholder by its bays. Enter your own quote.'

const SIZE: Rule<Chassis>[] = [
  ['rackUnits', 'Usual for so many bays.', ({ bays }) => (bays <= 12 ? 2 : Math.max(4, Math.ceil(bays / 26.5)))],
  ['kg', 'Usual for its height and bays.', ({ rackUnits, bays }) => Math.round(8 + 4 * rackUnits + 0.35 * bays)]
]
const SUPPORT: Rule<Chassis> = [
  'supportPerYear',
  'A placeholder: 8% of the price.',
  ({ price }) => Math.round(0.08 * price)
]

const RULES: Record<Chassis['kind'], Rule<Chassis>[]> = {
  enclosure: [
    ...SIZE,
    ['watts', 'Grows with the bays, from the 78 W derived for one of 12.', ({ bays }) => Math.round(55 + 1.8 * bays)],
    ['price', PLACEHOLDER, ({ bays }) => 100 * Math.round(6 + 1.2 * bays)],
    SUPPORT,
    ['embodiedKgCo2', 'Boavizta’s constant for a rack case, without its electronics.', () => 150]
  ],
  server: [
    ...SIZE,
    ['externalDisks', 'None, unless it has no bays of its own.', ({ bays }) => (bays > 0 ? 0 : 240)],
    ['watts', 'Usual for one processor and so many bays.', ({ bays }) => Math.round(110 + 3 * bays)],
    ['networkBytesPerSecond', 'One port of 25 Gb/s.', () => 3.125e9],
    ['memoryBytes', 'A usual starting size.', () => 64e9],
    ['price', PLACEHOLDER, ({ bays }) => 100 * Math.round(35 + 2.4 * bays)],
    SUPPORT,
    [
      'embodiedKgCo2',
      'Borrowed from the Dell PowerEdge R740xd, in Boavizta’s data.',
      ({ rackUnits }) => (rackUnits > 0 ? 1322 : null)
    ]
  ]
}

/** Fills each gap by rule, and marks what it filled as an estimate. */
export function completeChassis(known: KnownChassis): Chassis {
  const names = { vendor: '', partNumber: '', automatic: true }
  const chassis = { ...names, ...known, sources: { ...known.sources } } as Chassis
  fillGaps(chassis, RULES[chassis.kind])
  chassis.priceDate ??= chassis.sources.price?.kind === 'estimate' ? ESTIMATED_IN : ''
  chassis.externalDisks ??= 0
  chassis.memoryBytes ??= 0
  chassis.networkBytesPerSecond ??= null
  chassis.maxMemoryBytes ??= null
  return chassis
}

export const CHASSIS_CATALOG: Chassis[] = (entries as Entry<KnownChassis>[]).map((entry) =>
  completeChassis(withSources(entry))
)
