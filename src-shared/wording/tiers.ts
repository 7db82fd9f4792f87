import { layoutName } from '../project/layouts'
import { formatCount, plural } from '../quantities/format'
import { sumBy } from '../basics/maths'
import { widthOf, type ScenarioResult, type TierResult } from '../results/plan'
import { capital } from './phrases'

export const TIER_ROLES = { main: 'Main tier', hot: 'Hot tier', cache: 'Cache' }

export const tierLayout = (tier: TierResult): string => tier.layoutName ?? layoutName(tier)

/** "Vdevs", "Hosts", "Groups". */
export const groupsHeading = ({ groupName }: TierResult): string => `${capital(groupName)}s`

/** "12 vdevs of 10 disks". */
export const tierCount = (tier: TierResult): string =>
  widthOf(tier) === 1
    ? plural(tier.groups, 'disk')
    : `${plural(tier.groups, tier.groupName)} of ${plural(widthOf(tier), 'disk')}`

export const TIER_COLUMNS = ['Tier', 'Drive', 'Layout', 'Built as', 'Disks', 'Shelf spares']

export const tierRows = ({ tiers }: ScenarioResult): string[][] =>
  tiers.map((tier) => [
    TIER_ROLES[tier.role],
    tier.driveName,
    tierLayout(tier),
    tierCount(tier),
    formatCount(tier.groups * widthOf(tier)),
    formatCount(tier.spares)
  ])

/** The other spares are room inside dRAID vdevs, on powered disks. */
export const shelfSpares = ({ tiers }: ScenarioResult): number => sumBy(tiers, ({ spares }) => spares)

export function sparesNote(result: ScenarioResult): string {
  const shelf = shelfSpares(result)
  const distributed = result.disks.spare - shelf
  return distributed > 0
    ? `${formatCount(distributed)} distributed, ${formatCount(shelf)} on the shelf`
    : 'unpowered, on the shelf'
}
