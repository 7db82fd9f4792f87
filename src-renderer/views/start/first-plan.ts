import { formatBytes } from '@shared/quantities/format'
import { startOnPlatform } from '@shared/project/change-platform'
import { PLATFORMS, type PlatformKind } from '@shared/project/platform'
import type { Project } from '@shared/project/project'
import { describedSchema, type Described } from '@shared/project/workload'
import { HOUR } from '@shared/quantities/units'

const { zfs, ceph, minio, raid } = PLATFORMS
export const PLATFORM_ANSWERS = { zfs, ceph, minio, raid, compare: 'Compare them' }
export type PlatformAnswer = keyof typeof PLATFORM_ANSWERS

export const platformsFor = (answer: PlatformAnswer): PlatformKind[] =>
  answer === 'compare' ? ['zfs', 'ceph', 'minio', 'raid'] : [answer]

interface Use {
  label: string
  help: string
  /** A starting point for the request rate, which the user can overwrite. */
  requestsPerSecondPerPb: number
  maxP99Seconds: number
  platform: PlatformAnswer
  described: Partial<Described>
}

/** Assumed shapes of common workloads, not measurements. */
export const USES = {
  objects: {
    label: 'Busy object store',
    help: 'small objects all day, a fifth of them writes',
    requestsPerSecondPerPb: 400,
    maxP99Seconds: 0.5,
    platform: 'ceph',
    described: { objectBytes: 1e6, writeShare: 0.2, zipfExponent: 0.8, activeShare: 0.5, dailySwing: 0.4 }
  },
  files: {
    label: 'File shares and media',
    help: 'mostly reads, quieter at night and at weekends',
    requestsPerSecondPerPb: 20,
    maxP99Seconds: 1,
    platform: 'zfs',
    described: { objectBytes: 8e6, writeShare: 0.1, activeShare: 0.2, dailySwing: 0.8, weekendDrop: 0.6 }
  },
  backup: {
    label: 'Backup target',
    help: 'large writes in a nightly window',
    requestsPerSecondPerPb: 2,
    maxP99Seconds: 60,
    platform: 'zfs',
    described: { objectBytes: 64e6, writeShare: 0.95, zipfExponent: 0, busySecondsPerDay: 8 * HOUR }
  },
  archive: {
    label: 'Cold archive',
    help: 'rare reads of large objects',
    requestsPerSecondPerPb: 0.005,
    maxP99Seconds: 60,
    platform: 'zfs',
    described: { objectBytes: 500e6, writeShare: 0.1, zipfExponent: 0.9, activeShare: 0.1 }
  }
} satisfies Record<string, Use>

export type UseId = keyof typeof USES

export interface Answers {
  storedBytes: number
  growthPerYear: number
  use: UseId
  /** Undefined until the user overrules what the use suggests. */
  requestsPerSecond?: number
  platform?: PlatformAnswer
  maxP99Seconds?: number | null
  minNines: number | null
  pricePerTb: number | null
}

export function withSuggestions(answers: Answers): Required<Answers> {
  const { requestsPerSecondPerPb, maxP99Seconds, platform } = USES[answers.use]
  const rate = Math.min(1e9, (requestsPerSecondPerPb * answers.storedBytes) / 1e15)
  return { requestsPerSecond: Number(rate.toPrecision(2)), maxP99Seconds, platform, ...answers }
}

export function applyAnswers(draft: Project, answers: Answers) {
  const { storedBytes, growthPerYear, use, requestsPerSecond, maxP99Seconds, minNines, platform, pricePerTb } =
    withSuggestions(answers)
  const described = describedSchema.parse({ ...USES[use].described, requestsPerSecond })
  described.objectBytes = Math.min(described.objectBytes, storedBytes)
  draft.name = `${USES[use].label}, ${formatBytes(storedBytes)}`
  draft.scenarios[0] = { ...startOnPlatform(draft.scenarios[0], platformsFor(platform)[0]), name: 'First plan' }
  Object.assign(draft.workload, { storedBytes, growthPerYear, described })
  draft.site.pricePerTb = pricePerTb
  Object.assign(draft.targets, { maxP99Seconds, minNines })
}
