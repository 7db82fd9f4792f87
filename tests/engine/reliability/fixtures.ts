import { expect } from 'vitest'
import type { Group } from '@main/engine/reliability/group'
import type { TierDuty } from '@main/engine/array/measurement'
import type { ReliabilityInput } from '@main/engine/reliability/input'
import { driveSchema, type Drive } from '@shared/project/drive'
import { reliabilitySchema, type Reliability } from '@shared/project/reliability'
import { siteSchema, type Site } from '@shared/project/site'

export const testDrive = (change: Partial<Drive> = {}): Drive =>
  driveSchema.parse({
    ...{ id: 'test', model: 'Test', media: 'hdd', capacityBytes: 20e12, rpm: 7200, bytesPerSecond: 200e6 },
    ...{ seekSeconds: 0.008, latencySeconds: 0.004, spinUpSeconds: 15, spinDownSeconds: 5 },
    ...{ activeWatts: 9, seekWatts: 9, idleWatts: 5, standbyWatts: 1, spinUpWatts: 20, spinDownWatts: 5 },
    ...{ peakWatts: 30, afr: 0.01, errorsPerBit: 1e-15, warrantyYears: 5, price: 400 },
    ...{ startStopCycles: 50_000, loadUnloadCycles: 600_000, workloadBytesPerYear: 550e12 },
    ...change
  })

export const group = (data: number, parity: number, afr: number, days: number, change: Partial<Group> = {}): Group => ({
  data,
  parity,
  afr,
  rebuildYears: days / 365.25,
  repair: 'parallel',
  errorsPerRebuild: 0,
  ...change
})

/** Ten like 8+2 groups, unless changed. */
export function tier(change: Partial<TierDuty> = {}): TierDuty {
  const rows = change.weights?.length ?? 1
  const each = (value: number) => new Float64Array(rows * (change.disksPerRow ?? 1)).fill(value)
  return {
    drive: testDrive(),
    layout: { data: 8, parity: 2, chunkBytes: 1e6 },
    holdsOnlyCopy: true,
    weights: Float64Array.of(10),
    usedBytesPerDisk: new Float64Array(rows).fill(16e12),
    disksPerRow: 1,
    load: each(0.2),
    spinUpsPerDay: each(0),
    unloadsPerDay: each(0),
    bytesPerYear: each(0),
    writtenBytesPerYear: each(0),
    ...change
  }
}

export const input = (
  tiers: TierDuty[],
  settings: Partial<Reliability> = {},
  site: Partial<Site> = {}
): ReliabilityInput => ({ tiers, settings: reliabilitySchema.parse(settings), site: siteSchema.parse(site), seed: 1 })

export function expectWithin(actual: number | null, expected: number, share: number): void {
  expect(Math.abs(actual! / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(share)
}
