import type { TargetCheck } from '../results/figures'
import { listText } from './phrases'

const TARGET_WORDS: Record<TargetCheck['target'], string> = {
  minNines: 'durability',
  maxP99Seconds: 'response time',
  maxSiteWatts: 'site power',
  maxRacks: 'racks',
  maxCost: 'budget',
  minWearYears: 'wear',
  survive: 'survival'
}

/** "the target for budget", "the targets for durability and budget". */
export const targetsInWords = (checks: TargetCheck[]): string =>
  `the target${checks.length > 1 ? 's' : ''} for ${listText(checks.map(({ target }) => TARGET_WORDS[target]))}`
