import { groupWidth } from '@shared/project/layouts'
import type { Tier } from './design'

/** What is down. One disk is taken from every group at once, so that the figures are those of a group that has lost one. */
export type Outage = 'disk' | 'host'

type Placed = Pick<Tier, 'geometry' | 'groups' | 'layout' | 'role'>

/** The share of a tier's disks that an outage takes; 0 for a tier that has no shards to lose. */
export function downShareOf({ geometry, groups, layout, role }: Placed, outage: Outage | null): number {
  if (outage === null || role === 'cache' || layout.parity === 0) return 0
  const { kind, hosts } = geometry.spread(groups)
  if (outage === 'disk') return 1 / (geometry.width * (kind === 'placed' ? groups : 1))
  if (hosts === null) return 0
  return kind === 'placed' ? 1 / hosts : Math.ceil(groupWidth(layout) / hosts) / groupWidth(layout)
}

/** Whether requests are still served. */
export function servesDuring(tier: Placed, outage: Outage): boolean {
  const share = downShareOf(tier, outage)
  const shards = groupWidth(tier.layout)
  return share > 0 && shards - Math.max(1, Math.round(share * shards)) >= tier.geometry.spread(tier.groups).readQuorum
}
