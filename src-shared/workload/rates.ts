import { clamp, toFourDigits } from '../basics/maths'
import { DEFAULT_PERCENTILE, type Measured, type Rates } from '../project/measured'
import type { Described } from '../project/workload'
import { DAY } from '../quantities/units'

/** The load that the disks are sized for, as a multiple of the mean. They must at least carry the mean. */
export const sizedFactor = ({ percentiles, percentile }: Measured): number =>
  Math.max(1, (percentiles.find(({ share }) => share >= percentile - 1e-9) ?? percentiles[0]).factor)

export const highestFactor = ({ percentiles }: Rates): number => percentiles[percentiles.length - 1].factor

/** Requests without bytes, or bytes without requests, leave the size of a request open. So does that on one side. */
export function needsRequestSize(rates: Rates): boolean {
  const sides = (read: number | null, write: number | null) =>
    (read === null) === (write === null) ? 'both' : read === null ? 'writes' : 'reads'
  return (
    rates.totalIops === null ||
    rates.bytesPerSecond === null ||
    sides(rates.readIops, rates.writeIops) !== sides(rates.readBytesPerSecond, rates.writeBytesPerSecond)
  )
}

const shareOf = (read: number | null, write: number | null) =>
  read === null && write === null ? null : (write ?? 0) / ((read ?? 0) + (write ?? 0)) || 0

/** By requests where they are split, else by bytes; null where neither is. */
export const writeShareOf = (rates: Rates): number | null =>
  shareOf(rates.readIops, rates.writeIops) ?? shareOf(rates.readBytesPerSecond, rates.writeBytesPerSecond)

const sizeOf = (bytes: number | null, requests: number | null) =>
  bytes && requests ? clamp(Math.round(bytes / requests), 1, 1e15) : null

/** A workload that follows measured rates. `requestBytes` is used only where the rates leave it open. */
export function describeRates(before: Described, rates: Rates, requestBytes: number | null): Described {
  const mean = needsRequestSize(rates) ? requestBytes : sizeOf(rates.bytesPerSecond, rates.totalIops)
  const read = sizeOf(rates.readBytesPerSecond, rates.readIops)
  const write = sizeOf(rates.writeBytesPerSecond, rates.writeIops)
  const apart = read !== null && write !== null && read !== write && !needsRequestSize(rates)
  const rate = rates.totalIops ?? (rates.bytesPerSecond ?? 0) / (mean ?? before.objectBytes)
  return {
    ...before,
    requestsPerSecond: Number(Math.min(1e9, rate).toPrecision(6)),
    writeShare: toFourDigits(writeShareOf(rates) ?? before.writeShare),
    requestBytes: apart ? read : mean,
    writeBytes: apart ? write : null,
    objectBytes: Math.max(before.objectBytes, mean ?? 0, read ?? 0, write ?? 0),
    busySecondsPerDay: DAY,
    dailySwing: 0,
    weekendDrop: 0,
    measured: { ...rates, percentile: before.measured?.percentile ?? DEFAULT_PERCENTILE }
  }
}
