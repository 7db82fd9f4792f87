import { POWER_STATE_IDS, type ScenarioResult } from '@shared/results/plan'
import { DAY, YEAR } from '@shared/quantities/units'
import type { Measurement, TierMeasurement } from '../array/measurement'
import type { Outage } from '../array/outage'
import type { DiskArray } from './disk-array'
import type { PredictionTally } from '../disk/ledger'

/** A measurement by simulation, with what only a simulation can tell. */
export interface Run extends Measurement {
  requests: number
  operations: number
  seconds: number
  sampled: boolean
  lastCompletion: number
  prediction: PredictionTally
  timeline: NonNullable<ScenarioResult['timeline']>
  phases: { seconds: number; analytic: number; simulated: number }[]
  /** Requests a second that the memory cache and the cache disks answer. */
  memoryHitRate: number
  cacheHitRate: number
}

export type OnProgress = (done: number) => void

export interface RunOptions {
  seed: number
  outage: Outage | null
  onProgress: OnProgress
  /** The run ends with `TooSlow` once more than 1% of all its requests have taken longer than this. */
  p99Seconds: number | null
  /** The share of the usual work that a sampled run does. */
  effort: number
}

export class TooSlow extends Error {}

/** The requests of an array that have taken longer than `seconds`. */
export const slowerIn = ({ responses }: DiskArray, seconds: number): number =>
  responses.shareSlowerThan(seconds) * responses.count

/** Adds a finished disk's figures to an entry of a measurement, `perSecond` times for each second of the run. */
export function addDisk(
  { duty, asleep }: TierMeasurement,
  entry: number,
  array: DiskArray,
  disk: number,
  perSecond: number
): void {
  const { ledger } = array
  duty.load[entry] += array.disks.busySeconds(disk) * perSecond
  duty.spinUpsPerDay[entry] += ledger.spinUps[disk] * perSecond * DAY
  duty.unloadsPerDay[entry] += ledger.unloads[disk] * perSecond * DAY
  duty.bytesPerYear[entry] += array.disks.bytesMoved(disk) * perSecond * YEAR
  duty.writtenBytesPerYear[entry] += array.writtenBytes[disk] * perSecond * YEAR
  asleep[entry] += ledger.asleepSeconds[disk] * perSecond
}

/** The watched disks of the given arrays, over the time for which all of their spans are known. */
export function timelineOf(watched: { array: DiskArray; firstDisk: number }[], runSeconds: number): Run['timeline'] {
  const complete = watched.map(({ array: { ledger } }) => {
    const rests = [...ledger.spans.values()].some((spans) => spans.length > 0)
    return Math.min(ledger.spansEnd, rests ? ledger.end : Infinity)
  })
  const seconds = Math.min(runSeconds, 2 * DAY, ...complete)
  const rows = watched.flatMap(({ array, firstDisk }) =>
    [...array.ledger.spans].map(([disk, spans]) => ({
      disk: firstDisk + disk,
      spans: spans
        .filter(({ from }) => from < seconds)
        .map(({ state, from, to }) => ({
          state: POWER_STATE_IDS[state],
          from: toMillis(from),
          to: toMillis(Math.min(to, seconds))
        }))
    }))
  )
  return { seconds, rows }
}

const toMillis = (seconds: number) => Math.round(seconds * 1000) / 1000
