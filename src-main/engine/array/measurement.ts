import { sum } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Layout } from '@shared/project/scenario'
import { ACTIVE, IDLE, SEEK, StateTotals } from '../disk/states'
import type { Geometry } from '../platform/platform'
import type { Tier } from './design'

/** What the disks of one tier go through. Each row is a group, and stands for `weights[row]` like groups. */
export interface TierDuty {
  drive: Drive
  layout: Layout
  geometry: Geometry
  /** False for cache disks, whose failure loses nothing. */
  holdsOnlyCopy: boolean
  weights: Float64Array
  /** What each disk of the row's group holds, and so what a rebuild reads from it. */
  usedBytesPerDisk: Float64Array
  /** From the start of a rebuild to its end, in the time that requests leave; Infinity if they leave none. */
  copySeconds: Float64Array
  /** Entries for each row in the arrays below: the group's width, or 1 where its disks are alike. */
  disksPerRow: number
  /** Share of time busy, scrubs included; above 1 when overloaded. */
  load: Float64Array
  spinUpsPerDay: Float64Array
  /** Head parks, those of spin-downs included. */
  unloadsPerDay: Float64Array
  bytesPerYear: Float64Array
  writtenBytesPerYear: Float64Array
  /** Of `bytesPerYear`, what scrubs read. */
  scrubbedBytesPerYear: Float64Array
}

export interface TierMeasurement {
  duty: TierDuty
  /** Share of time in standby, parallel to the duty's `load`. */
  asleep: Float64Array
  /** Parallel to `load` too: the share of time that scrubs take. */
  scrubbing: Float64Array
  /** For each second that passes: the seconds add up to the number of disks, and the joules are watts. */
  totals: StateTotals
}

export interface Responses {
  readonly mean: number | null
  quantile(share: number): number | null
  shareSlowerThan(seconds: number): number
}

/** What a design does under a policy, whether by closed form or by simulation. */
export interface Measurement {
  tiers: TierMeasurement[]
  overloaded: boolean
  responses: Responses
}

/** All zeros, for rows of `weights[i]` groups that each hold `activeBytes[i]` of requested data. */
export function blankMeasurement(
  tier: Tier,
  weights: Float64Array,
  activeBytes: Float64Array,
  disksPerRow: number
): TierMeasurement {
  const { drive, layout, geometry, usableGroupBytes, demand } = tier
  // Data that is never requested takes up whatever room there is.
  const room = activeBytes.map((bytes) => Math.max(0, usableGroupBytes - bytes))
  const coldShare = Math.min(1, demand.coldBytes / sum(room.map((bytes, row) => bytes * weights[row]))) || 0
  const diskBytesPerByte = (drive.capacityBytes * tier.groups) / geometry.capacity(tier.groups).dataBytes
  const zeros = () => new Float64Array(weights.length * disksPerRow)
  const duty = {
    drive,
    layout,
    geometry,
    copySeconds: new Float64Array(weights.length),
    scrubbedBytesPerYear: zeros(),
    holdsOnlyCopy: tier.role !== 'cache',
    weights,
    usedBytesPerDisk: activeBytes.map((bytes, row) => (bytes + room[row] * coldShare) * diskBytesPerByte),
    disksPerRow,
    load: zeros(),
    spinUpsPerDay: zeros(),
    unloadsPerDay: zeros(),
    bytesPerYear: zeros(),
    writtenBytesPerYear: zeros()
  }
  return { duty, asleep: zeros(), scrubbing: zeros(), totals: new StateTotals() }
}

export const blankRows = (tier: Tier & { rows: { groups: number; activeBytes: number }[] }): TierMeasurement =>
  blankMeasurement(
    tier,
    Float64Array.from(tier.rows, (row) => row.groups),
    Float64Array.from(tier.rows, (row) => row.activeBytes),
    1
  )

/** Whether the main tier's disks spend next to no time below idle power. */
export function neverRests({ tiers }: Measurement): boolean {
  const { seconds } = tiers[0].totals
  return sum(seconds.filter((_, state) => ![ACTIVE, SEEK, IDLE].includes(state))) < 1e-6 * sum(seconds)
}
