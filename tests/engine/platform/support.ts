import type { Build } from '@main/engine/platform/platform'
import { geometriesOf } from '@main/engine/platform/registry'
import { parseArrangement } from '@shared/project/layouts'
import { platformSchema, usualChunkBytes, type PlatformKind, type PlatformSettings } from '@shared/project/platform'

export const KIB = 2 ** 10
export const MIB = 2 ** 20

export type Changes = Partial<PlatformSettings> & Partial<Omit<Build, 'layout' | 'settings'>> & { chunkBytes?: number }

/** 20 TB disks and whole objects of 4 MiB, unless the changes say otherwise. */
export function buildOf(kind: PlatformKind, layout: string, changes: Changes = {}): Build {
  const { data, parity, platform } = parseArrangement(layout)
  return {
    diskBytes: 20e12,
    objectBytes: 4 * MIB,
    requestBytes: 4 * MIB,
    wholeObjects: true,
    separate: false,
    ...changes,
    fillLimit: 0.8,
    overhead: 0.02,
    layout: { data, parity, chunkBytes: changes.chunkBytes ?? usualChunkBytes(kind) },
    settings: platformSchema.parse({ disksPerHost: 12, ...platform, ...changes, kind })
  }
}

export const geometryOf = (...given: Parameters<typeof buildOf>) => geometriesOf(buildOf(...given))[0]

export const CONTEXT = { media: 'hdd', scrubSeconds: 30 * 86_400, failureDomain: 'host' } as const
