import { sumBy } from '@shared/basics/maths'
import type { Rack } from '@shared/results/cost'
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

const columnsFor = (slots: number) => Math.max(12, Math.ceil(Math.sqrt(slots)))

/** On a cluster, each host is its own chassis. */
export const chassisNoun = ({ tiers }: ScenarioResult): string => (tiers[0].hosts === null ? 'enclosure' : 'host')

/** Servers and enclosures of the catalog, which differ in their bays and in how full they are. */
function chassisSections(racks: Rack[], isDealt: boolean): Section[] {
  const all = racks.flatMap(({ count, items }) => items.map((item) => ({ ...item, count: item.count * count })))
  const names = [...new Set(all.filter(({ disks }) => disks > 0).map(({ name }) => name))]
  const runs = names.flatMap((name) => all.filter((run) => run.name === name))
  function diskAt(name: string, block: number, bay: number): number | null {
    let index = runs.findIndex((run) => run.name === name)
    let within = block
    while (within >= runs[index].count) within -= runs[index++].count
    if (bay >= runs[index].disks) return null
    const before = runs.slice(0, index)
    if (!isDealt) return sumBy(before, ({ count, disks }) => count * disks) + within * runs[index].disks + bay
    const earlierRounds = sumBy(runs, ({ count, disks }) => count * Math.min(disks, bay))
    return earlierRounds + sumBy(before, ({ count, disks }) => (disks > bay ? count : 0)) + within
  }
  return names.map((name) => {
    const like = runs.filter((run) => run.name === name)
    const [blocks, slots] = [sumBy(like, ({ count }) => count), like[0].bays]
    const label = `${formatCount(blocks)} × ${name}`
    return { label, blocks, slots, maxColumns: columnsFor(slots), diskAt: (block, bay) => diskAt(name, block, bay) }
  })
}

/** Spreading deals the disks to the enclosures in turn, as MinIO deals a set to its hosts. */
export function enclosureSections(result: ScenarioResult, site: Site): Section[] {
  const disks = poweredDisks(result.perDisk)
  const [{ hosts, groupName }] = result.tiers
  const dealt = hosts === null ? site.spread === 'spread' : groupName !== 'host'
  const { server, enclosure, rackLayout } = result.cost
  if (hosts === null && (server || (enclosure && enclosure.id !== 'site'))) return chassisSections(rackLayout, dealt)
  const slots = hosts === null ? site.enclosureSlots : Math.ceil(disks / hosts)
  const blocks = Math.max(result.cost.enclosures, Math.ceil(disks / slots))
  const diskAt = (block: number, bay: number) => {
    const disk = dealt ? bay * blocks + block : block * slots + bay
    return disk < disks ? disk : null
  }
  const label = `${plural(blocks, chassisNoun(result))} of ${plural(slots, server ? 'disk' : 'bay')}`
  return [{ label, blocks, slots, maxColumns: columnsFor(slots), diskAt }]
}

/** Such as "Disk 23, group 3". Disks and groups are counted from 1. */
export function diskName(tiers: TierResult[], disk: number): string {
  const tier = tiers.find((each) => disk >= each.firstDisk && disk < each.firstDisk + each.groups * widthOf(each))
  const name = `Disk ${formatCount(disk + 1)}`
  if (!tier || tier.role === 'cache') return `${name}, cache`
  const group = formatCount(Math.floor((disk - tier.firstDisk) / widthOf(tier)) + 1)
  return `${name}, ${tier.role === 'hot' ? 'hot ' : ''}${tier.groupName} ${group}`
}
