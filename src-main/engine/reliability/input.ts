import type { Reliability } from '@shared/project/reliability'
import type { Site, Targets } from '@shared/project/site'
import type { Kit } from '../array/kit'
import type { Sized } from '../array/orders'
import type { TierDuty } from '../array/measurement'

/** A tier on day one, and how it is bought. */
export interface TierInput {
  duty: TierDuty
  groups: number
  /** The groups once the workload is a multiple of the one that it is sized for. */
  groupsAt(growth: number): number
  kit?: Kit
  /** What a group may hold. */
  usableGroupBytes: number
  /** On the shelf. Null: enough for a restocking delay, and more as the array grows. */
  spares: number | null
}

export interface ReliabilityInput {
  tiers: TierInput[]
  settings: Reliability
  site: Site
  targets: Pick<Targets, 'survive' | 'lossCounted'>
  growth: Sized
  seed: number
}
