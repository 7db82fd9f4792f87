import { assessReliability } from '@main/engine/reliability/assess'
import type { Group } from '@main/engine/reliability/group'
import type { TierDuty } from '@main/engine/array/measurement'
import { generic } from '@main/engine/platform/generic'
import type { Geometry, Healing, Spread } from '@main/engine/platform/platform'
import type { ReliabilityInput, TierInput } from '@main/engine/reliability/input'
import { driveSchema, type Drive } from '@shared/project/drive'
import { platformSchema } from '@shared/project/platform'
import { reliabilitySchema, type Reliability } from '@shared/project/reliability'
import type { Layout } from '@shared/project/scenario'
import { siteSchema, targetsSchema, type Site, type Targets } from '@shared/project/site'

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

export const layoutOf = (data: number, parity: number): Layout => ({ data, parity, chunkBytes: 1e6 })

interface Shape {
  width?: number
  spread?: (groups: number) => Partial<Spread>
  healing?: Partial<Healing>
}

/** Generic groups of 20 TB disks that may be 80% full, unless given the shape of another platform. */
export function geometryOf(layout: Layout, { width, spread, healing }: Shape = {}): Geometry {
  const [plain] = generic.geometries({
    ...{ layout, settings: platformSchema.parse({}), diskBytes: 20e12, objectBytes: 4e6, requestBytes: 4e6 },
    ...{ wholeObjects: true, separate: false, fillLimit: 0.8, overhead: 0 }
  })
  return {
    ...plain,
    width: width ?? plain.width,
    capacity: (groups) => plain.capacity((groups * (width ?? plain.width)) / plain.width),
    spread: (groups) => ({ ...plain.spread(groups), ...spread?.(groups) }),
    healing: (groups) => ({ ...plain.healing(groups), ...healing })
  }
}

/** A group is a host of `disksPerHost`, and healing starts at once. */
export const placed = (layout: Layout, disksPerHost: number, placementGroups: number, quorum = layout.data) =>
  geometryOf(layout, {
    width: disksPerHost,
    spread: (hosts) => ({ kind: 'placed', hosts, placementGroups, readQuorum: quorum, writeQuorum: quorum }),
    healing: { startsAfterSeconds: 0 }
  })

/** Ten like 8+2 groups that copy a disk in 200,000 s and never want for a spare, unless changed. */
export function tier(change: Partial<TierDuty> = {}, bought: Partial<TierInput> = {}): TierInput {
  const rows = change.weights?.length ?? 1
  const each = (value: number) => new Float64Array(rows * (change.disksPerRow ?? 1)).fill(value)
  const layout = change.geometry?.build.layout ?? change.layout ?? layoutOf(8, 2)
  const duty: TierDuty = {
    drive: testDrive(),
    layout,
    geometry: geometryOf(layout),
    holdsOnlyCopy: true,
    weights: Float64Array.of(10),
    usedBytesPerDisk: new Float64Array(rows).fill(16e12),
    copySeconds: new Float64Array(rows).fill(200_000),
    disksPerRow: 1,
    load: each(0.2),
    spinUpsPerDay: each(0),
    unloadsPerDay: each(0),
    bytesPerYear: each(0),
    writtenBytesPerYear: each(0),
    scrubbedBytesPerYear: each(0),
    ...change
  }
  const groups = duty.weights.reduce((sum, weight) => sum + weight)
  const usableGroupBytes = duty.geometry.capacity(1).safeBytes
  return { duty, groups, groupsAt: (growth) => Math.ceil(groups * growth), usableGroupBytes, spares: 1e6, ...bought }
}

export const input = (
  tiers: TierInput[],
  settings: Partial<Reliability> = {},
  site: Partial<Site> = {},
  { growthPerYear = 0, ...targets }: Partial<Targets> & { growthPerYear?: number } = {}
): ReliabilityInput => ({
  tiers,
  settings: reliabilitySchema.parse(settings),
  site: siteSchema.parse(site),
  targets: targetsSchema.parse(targets),
  growth: { storedBytes: 1e15, growthPerYear, growthBytesPerYear: 0 },
  seed: 1
})

export const of = (...values: number[]) => Float64Array.from(values)
export const assess = (...given: Parameters<typeof input>) => assessReliability(input(...given), { monteCarlo: false })
/** A steady AFR and no read errors, so that each figure has a closed form. */
export const CONSTANT = { failureModel: 'constant', errorsPerBit: 0 } as const
