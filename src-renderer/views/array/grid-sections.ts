import { formatCount, plural } from '@shared/quantities/format'
import { groupWidth, layoutName } from '@shared/project/layouts'
import type { Site } from '@shared/project/site'
import { poweredDisks } from '@shared/results/per-disk'
import type { ScenarioResult, TierResult } from '@shared/results/plan'
import type { Section } from './grid-layout'

const ROLES = { main: 'Main tier', hot: 'Hot tier', cache: 'Cache' }

const countOf = (tier: TierResult) =>
  groupWidth(tier) === 1 ? plural(tier.groups, 'disk') : `${plural(tier.groups, 'group')} of ${layoutName(tier)}`

export function groupSections({ tiers }: ScenarioResult): Section[] {
  return tiers
    .filter(({ groups }) => groups > 0)
    .map((tier) => ({
      label: `${tiers.length > 1 ? `${ROLES[tier.role]}: ` : ''}${countOf(tier)}, ${tier.driveName}`,
      blocks: tier.groups,
      slots: groupWidth(tier),
      maxColumns: Infinity,
      diskAt: (group, slot) => tier.firstDisk + group * groupWidth(tier) + slot
    }))
}

/** Spreading deals the disks to the enclosures in turn. */
export function enclosureSections({ perDisk }: ScenarioResult, { enclosureSlots: slots, spread }: Site): Section[] {
  const disks = poweredDisks(perDisk)
  const blocks = Math.ceil(disks / slots)
  const diskAt = (enclosure: number, bay: number) => {
    const disk = spread === 'spread' ? bay * blocks + enclosure : enclosure * slots + bay
    return disk < disks ? disk : null
  }
  const label = `${plural(blocks, 'enclosure')} of ${plural(slots, 'bay')}`
  return [{ label, blocks, slots, maxColumns: Math.max(12, Math.ceil(Math.sqrt(slots))), diskAt }]
}

/** Such as "Disk 23, group 3". Disks and groups are counted from 1. */
export function diskName(tiers: TierResult[], disk: number): string {
  const tier = tiers.find((each) => disk >= each.firstDisk && disk < each.firstDisk + each.groups * groupWidth(each))
  const name = `Disk ${formatCount(disk + 1)}`
  if (!tier || tier.role === 'cache') return `${name}, cache`
  const group = formatCount(Math.floor((disk - tier.firstDisk) / groupWidth(tier)) + 1)
  return `${name}, ${tier.role === 'hot' ? 'hot ' : ''}group ${group}`
}
