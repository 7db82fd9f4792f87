import type { TargetCheck } from '../results/figures'

const TARGET_WORDS: Record<TargetCheck['target'], string> = {
  minNines: 'durability',
  maxP99Seconds: 'response time',
  maxSiteWatts: 'site power',
  maxRacks: 'racks',
  maxCost: 'budget',
  minWearYears: 'wear',
  survive: 'survival'
}

const listed = (items: string[]) => new Intl.ListFormat('en-GB').format(items)

/** "the target for budget", "the targets for durability and budget". */
export const targetsInWords = (checks: TargetCheck[]): string =>
  `the target${checks.length > 1 ? 's' : ''} for ${listed(checks.map(({ target }) => TARGET_WORDS[target]))}`
