import { z } from 'zod'
import { DAY, MIB, YEAR } from '../quantities/units'
import { hardwareSchema } from './chassis'
import { choice, optionalQuantity, quantity, text, toggle } from './field'
import { platformSchema } from './platform'

export const PLACEMENTS = {
  random: 'Random',
  'round-robin': 'Round robin',
  packdisks: 'PackDisks',
  best: 'Tightest packing',
  'energy-aware': 'Energy-aware',
  pdc: 'PDC',
  'maid-1': 'MAID-1',
  'maid-2': 'MAID-2'
} as const

export const POLICIES = {
  'always-on': 'Always on',
  timeout: 'Spin down after a timeout',
  epc: 'Stepped timers (EPC)',
  predictor: 'Idleness predictor',
  drpm: 'DRPM, with perfect knowledge',
  clairvoyant: 'Clairvoyant lower bound'
} as const

export const SCHEMES = {
  summing: 'Summing',
  oring: 'ORing',
  'most-probable': 'Most probable',
  'last-state': 'Last state'
} as const

export const layoutSchema = z.object({
  data: quantity('Data disks', 'count', [1, 256], 'k: the disks’ worth of data in a group. 1 makes a mirror.').default(
    8
  ),
  parity: quantity('Parity disks', 'count', [0, 64], 'm: how many disks a group can lose.').default(2),
  chunkBytes: quantity('Chunk size', 'bytes', [512, 1e12], 'What one disk holds of a stripe.').default(MIB)
})

export const placementSchema = z.object({
  kind: choice('Placement', PLACEMENTS, 'Which group holds which data. It decides how long disks sit idle.').default(
    'random'
  ),
  width: quantity(
    'Groups filled in turn (v)',
    'count',
    [1, 64],
    'PackDisks_v: spreads a batch of like files over v groups.'
  ).default(1),
  phaseSeconds: quantity(
    'Migration period',
    'seconds',
    [1, YEAR],
    'PDC ranks the data again from the period just past.'
  ).default(DAY),
  cacheDisks: quantity(
    'Cache disks',
    'count',
    [1, 100_000],
    'Always on, holding copies of recently read data.'
  ).default(4),
  memoryCacheBytes: quantity('Memory cache', 'bytes', [0, 1e16], 'An LRU read cache in front of the disks.').default(0),
  writeCacheBytes: quantity(
    'Write-back cache',
    'bytes',
    [0, 1e16],
    'Protected memory in front of the array. It answers writes at once until it is full.'
  ).default(0)
})

const timer = (label: string, help: string) => optionalQuantity(label, 'seconds', [0, YEAR], 'off', help)

export const powerSchema = z.object({
  policy: choice('Power policy', POLICIES, 'When a disk may slow down or stop.').default('always-on'),
  timeoutSeconds: optionalQuantity(
    'Timeout',
    'seconds',
    [0, YEAR],
    'break-even time',
    'Idle time before the disk spins down.'
  ),
  idleBSeconds: timer('Idle_B timer', 'Idle time before the heads unload.').default(120),
  idleCSeconds: timer('Idle_C timer', 'Idle time before the spindle slows.').default(600),
  standbySeconds: timer('Standby_Z timer', 'Idle time before the spindle stops.').default(900),
  scheme: choice('Prediction scheme', SCHEMES, 'How the next period is guessed from the periods seen.').default(
    'summing'
  ),
  speeds: choice(
    'Speeds',
    { '2': 'Two (on and off)', '3': 'Three', '5': 'Five' },
    'More than two need a drive that declares speed levels.'
  ).default('2'),
  periodSeconds: optionalQuantity(
    'Sampling period',
    'seconds',
    [0.1, DAY],
    'as published',
    '12.5, 7 and 4 s for two, three and five speeds.'
  ),
  offThreshold: quantity(
    'Off threshold',
    'fraction',
    [0, 1],
    'Summing stops a disk whose chance of being idle is above this.'
  ).default(0.7),
  warmUpSamples: quantity('Warm-up samples', 'count', [0, 1e6], 'Periods watched before the first prediction.').default(
    50
  ),
  wakeUpsPerDay: quantity(
    'Background wake-ups a day',
    'number',
    [0, 1440],
    'Monitoring polls that wake every disk. A SMART poll every 30 minutes is 48.'
  ).default(0),
  staggerSeconds: quantity(
    'Spin-up stagger',
    'seconds',
    [0, 600],
    'The least time between two spin-ups in a group.'
  ).default(0)
})

export const hotTierSchema = z.object({
  driveId: text(100),
  layout: layoutSchema.prefault({ data: 1, parity: 2 }),
  dataShare: quantity(
    'Hot data',
    'fraction',
    [1e-6, 0.99],
    'The most requested share of the data, kept always on.'
  ).default(0.05),
  turnoverSeconds: quantity(
    'Hot data changes in',
    'seconds',
    [3600, 30 * YEAR],
    'How long data stays hot. What becomes hot is first read from the main tier, and then moved.'
  ).default(30 * DAY)
})

export const scenarioSchema = z.object({
  id: text(100).min(1),
  name: text(),
  driveId: text(100),
  platform: platformSchema.prefault({}),
  hardware: hardwareSchema.prefault({}),
  layout: layoutSchema.prefault({}),
  fillLimit: quantity('Fill limit', 'fraction', [0.01, 1], 'How full a disk may get.').default(0.8),
  overhead: quantity('Filesystem overhead', 'fraction', [0, 0.9], 'Capacity lost to metadata and reserves.').default(
    0.02
  ),
  maxLoad: quantity(
    'Load limit',
    'fraction',
    [0.001, 1],
    'The share of its time that a disk may be busy in the busiest hour.'
  ).default(0.7),
  spares: optionalQuantity(
    'Spares',
    'count',
    [0, 1e6],
    'enough for 99%',
    'Unpowered disks on the shelf; by default, enough to cover a restocking delay.'
  ),
  minGroups: quantity(
    'Minimum groups',
    'count',
    [1, 1e6],
    'For an array that you already own, or to compare at an equal disk count.'
  ).default(1),
  skipSequentialSeeks: toggle(
    'Skip sequential seeks',
    'A block request that follows on from the last needs no seek. Drives that reorder always do this.'
  ).default(false),
  placement: placementSchema.prefault({}),
  power: powerSchema.prefault({}),
  hotTier: hotTierSchema.nullable().default(null)
})

export type Layout = z.infer<typeof layoutSchema>
export type Placement = z.infer<typeof placementSchema>
export type PlacementKind = Placement['kind']
export type Power = z.infer<typeof powerSchema>
export type PolicyKind = Power['policy']
export type Scenario = z.infer<typeof scenarioSchema>
