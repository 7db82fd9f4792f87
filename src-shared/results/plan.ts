import { z } from 'zod'
import { sum } from '../basics/maths'
import { PLATFORM_IDS } from '../project/platform'
import { capacitySchema } from './capacity'
import { costSchema } from './cost'
import { figuresSchema, limitSchema } from './figures'
import { firstOrderSchema } from './order'
import { reliabilityResultSchema } from './reliability'

const n = z.number()
const maybe = n.nullable()
const text = z.string()

export const POWER_STATES = {
  active: 'Transferring',
  seek: 'Seeking',
  idle: 'Idle',
  idleB: 'Idle_B',
  idleC: 'Idle_C',
  lowSpeed: 'Low speed',
  spinDown: 'Spinning down',
  standby: 'Standby',
  spinUp: 'Spinning up'
} as const
export type PowerState = keyof typeof POWER_STATES
export const POWER_STATE_IDS = Object.keys(POWER_STATES) as [PowerState, ...PowerState[]]

/** A run of like groups. Disks are numbered tier by tier, and group by group within a tier. */
const tierResultSchema = z.object({
  role: z.enum(['main', 'hot', 'cache']),
  driveId: text,
  driveName: text,
  data: n,
  parity: n,
  groups: n,
  /** The disks of a group, and what the platform calls one. A result without them has generic groups. */
  width: n.optional(),
  groupName: text.default('group'),
  /** The design in the platform’s words. */
  layoutName: text.optional(),
  hosts: maybe.default(null),
  firstDisk: n,
  spares: n,
  /** The groups that each constraint asks for; null where it does not apply. */
  groupsFor: z.object({
    capacity: maybe,
    load: maybe,
    latency: maybe,
    'workload-rating': maybe,
    network: maybe.default(null)
  }),
  limitedBy: limitSchema,
  /** The timeout in force, with the break-even default resolved. */
  timeoutSeconds: maybe,
  breakEvenSeconds: maybe
})

export const HEADLINES = ['disks', 'power', 'response', 'nines', 'cost'] as const

export const scenarioResultSchema = figuresSchema.extend({
  scenarioId: text,
  name: text,
  inputKey: text,
  /** The design in a few words, and the answer in one sentence. */
  design: text,
  /** What decided the number of groups, to follow "set by": a limit, the stated minimum, or the placement. */
  sizedBy: text,
  verdict: text,
  /** Does spinning down pay, once wear is priced in? One line. */
  spinDownVerdict: text,
  warnings: z.array(text),
  /** Assumptions and extrapolations that this result rests on. */
  assumptions: z.array(text),
  /** How each headline figure was worked out, step by step. */
  workings: z.record(z.enum(HEADLINES), z.array(z.object({ label: text, value: text, note: text }))),
  platform: z.enum(PLATFORM_IDS).default('generic'),
  /** Lines of shell that build it, to be read before they are run. */
  commands: z.array(text).default([]),
  /** Of the main tier. */
  capacity: capacitySchema.nullable().default(null),
  /** Null where there is only one host, or the array stops without one. */
  hostDown: figuresSchema.shape.degraded,
  /** The mean share of a disk's time that scrubs take, and what they read from one in a year. Null without scrubs. */
  scrubs: z.object({ timeShare: n, bytesPerDiskYear: n }).nullable().default(null),
  /** For disks that rest: the polls a day at which always on becomes as cheap, by estimate, and what to do about it. */
  polls: z
    .object({ toleratedPerDay: n, summary: text, advice: z.array(text) })
    .nullable()
    .default(null),
  /** How the response times compare with those that the trace recorded. */
  recorded: z
    .object({ p99Seconds: n, medianSeconds: n, cacheAnswered: z.boolean(), summary: text })
    .nullable()
    .default(null),
  tiers: z.array(tierResultSchema),
  /** The powered disks in order, as runs of `counts[i]` like disks. `load` and `asleep` are shares of time. */
  perDisk: z
    .object({
      counts: z.array(z.int().min(1)),
      load: z.array(n),
      asleep: z.array(n),
      spinUpsPerDay: z.array(n),
      afr: z.array(n)
    })
    .refine(({ counts }) => sum(counts) <= 1e7),
  energy: z.object({
    /** `timeShare` adds up to 1 and `watts` to `averageWatts`. */
    states: z.array(z.object({ state: z.enum(POWER_STATE_IDS), timeShare: n, watts: n })),
    /** The same disks and placement, never spun down. */
    alwaysOn: z.object({ averageWatts: n, p99ResponseSeconds: maybe, afr: n, totalCost: n }),
    /** The same number of disks and the same policy with random placement; null if that is the placement. */
    randomPlacementWatts: maybe
  }),
  /** Nearest-rank percentiles, from 1 to 99.99; empty when overloaded or without requests. */
  percentiles: z.array(z.object({ percentile: n, seconds: n })),
  /** Mean share of time busy, by MINT's formula and by simulation. */
  utilisation: z.object({
    analytic: n,
    simulated: maybe,
    busiest: n,
    phases: z.array(z.object({ analytic: n, simulated: maybe }))
  }),
  cacheHitShare: z.object({ memory: maybe, disks: maybe }),
  /** Shares of all disk-periods, and the rise in the run's length. */
  prediction: z
    .object({ accuracy: n, alwaysOnAccuracy: n, performanceMisses: n, energyMisses: n, performancePenalty: n })
    .nullable(),
  /** Null for an estimate. `sampled`: groups stood in for others, or ran for different times. */
  run: z.object({ requests: n, seconds: n, sampled: z.boolean() }).nullable(),
  /** A few disks over the start of the run. Time outside the spans is spent at full speed, idle or working. */
  timeline: z
    .object({
      seconds: n,
      rows: z.array(z.object({ disk: n, spans: z.array(z.object({ state: z.enum(POWER_STATE_IDS), from: n, to: n })) }))
    })
    .nullable(),
  reliability: reliabilityResultSchema,
  /** Null only in a result that an earlier release saved. */
  firstOrder: firstOrderSchema.nullable().default(null),
  cost: costSchema
})

export type TierResult = z.infer<typeof tierResultSchema>
export const widthOf = ({ width, data, parity }: TierResult): number => width ?? data + parity
export type Headline = (typeof HEADLINES)[number]
export type ScenarioResult = z.infer<typeof scenarioResultSchema>

/** The share of the disks' energy that is saved against always on; below 0 where more is used. */
export const energySaving = ({ averageWatts, energy: { alwaysOn } }: ScenarioResult): number =>
  alwaysOn.averageWatts > 0 ? 1 - averageWatts / alwaysOn.averageWatts : 0
