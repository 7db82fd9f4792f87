import type { Reliability } from '@shared/project/reliability'
import type { Site } from '@shared/project/site'
import type { TierDuty } from '../array/measurement'

export interface ReliabilityInput {
  tiers: TierDuty[]
  settings: Reliability
  site: Site
  seed: number
}
