import { formatCount, plural } from '@shared/quantities/format'
import type { Site } from '@shared/project/site'
import { poweredDisks } from '@shared/results/per-disk'
import { widthOf, type ScenarioResult, type TierResult } from '@shared/results/plan'
import { TIER_ROLES, tierCount } from '@shared/wording/tiers'
import type { Section } from './grid-layout'

export function groupSections({ tiers }: ScenarioResult): Section[] {
  return tiers
    .filter(({ groups }) => groups > 0)
    .map((tier) => ({
      label: `${tiers.length > 1 ? `${TIER_ROLES[tier.role]}: ` : ''}${tierCount(tier)}, ${tier.driveName}`,
      blocks: tier.groups,
      slots: widthOf(tier),
      maxColumns: Infinity,
      diskAt: (group, slot) => tier.firstDisk + group * widthOf(tier) + slot
    }))
}

/** On a cluster, each host is its own chassis. */
export const chassisName = ({ tiers }: ScenarioResult): string => (tiers[0].hosts === null ? 'enclosure' : 'host')

/** Spreading deals the disks to the enclosures in turn, as MinIO deals a set to its hosts. */
export function enclosureSections(result: ScenarioResult, site: Site): Section[] {
  const disks = poweredDisks(result.perDisk)
  const [{ hosts, groupName }] = result.tiers
  const dealt = hosts === null ? site.spread === 'spread' : groupName !== 'host'
  const slots = hosts === null ? site.enclosureSlots : Math.ceil(disks / hosts)
  const blocks = Math.max(result.cost.enclosures, Math.ceil(disks / slots))
  const diskAt = (enclosure: number, bay: number) => {
    const disk = dealt ? bay * blocks + enclosure : enclosure * slots + bay
    return disk < disks ? disk : null
  }
  const label = `${plural(blocks, chassisName(result))} of ${plural(slots, 'bay')}`
  return [{ label, blocks, slots, maxColumns: Math.max(12, Math.ceil(Math.sqrt(slots))), diskAt }]
}

/** Such as "Disk 23, group 3". Disks and groups are counted from 1. */
export function diskName(tiers: TierResult[], disk: number): string {
  const tier = tiers.find((each) => disk >= each.firstDisk && disk < each.firstDisk + each.groups * widthOf(each))
  const name = `Disk ${formatCount(disk + 1)}`
  if (!tier || tier.role === 'cache') return `${name}, cache`
  const group = formatCount(Math.floor((disk - tier.firstDisk) / widthOf(tier)) + 1)
  return `${name}, ${tier.role === 'hot' ? 'hot ' : ''}${tier.groupName} ${group}`
}
