import type { Power, Scenario } from '@shared/project/scenario'
import type { Kit } from './kit'
import type { Items, PlacementMethod, Span } from './placement'
import type { RequestKind, Row } from './rows'
import type { Shelf } from './shelf'
import type { Sizing, TierPlan, Tightening } from './sizing'

export interface Tier extends TierPlan, Sizing {
  groups: number
  /** The groups that it needs once the workload is a multiple of the one that it is sized for; never fewer than it has. */
  groupsAt(growth: number): number
  /** The same for every tier of a design. */
  kit: Kit
  /** What each of its groups safely holds. */
  usableGroupBytes: number
  items: Items
  method: PlacementMethod
  /** PackDisks' v; 1 for other placements. */
  groupsInTurn: number
}

/** A tier whose popularity classes are placed. */
export interface ClassTier extends Tier {
  spans: Span[]
  kinds: RequestKind[]
  rows: Row[]
}

/** A tier whose objects are placed one by one. Cache disks hold none for good, and their shelf is empty. */
export interface ObjectTier extends Tier {
  shelf: Shelf
}

/** An array, sized and filled. It does not depend on the power policy. */
export interface Design<T extends Tier = Tier> {
  tiers: T[]
  memoryHitRate: number
  tightening: Tightening
}

/** Only the main tier follows the scenario's policy. */
export const powerOf = (tier: Tier, power: Power): Power =>
  tier.role === 'main' ? power : { ...power, policy: 'always-on' }

export const disksOf = (tier: Tier): number => tier.groups * tier.geometry.width

/**
 * The load that a lower limit has to undercut to change a tier. A placement that gathers its load can shed some from
 * the hottest groups before any are added.
 */
export const bindingLoad = ({ method, loadLimit, peakLoad, groups }: Tier): number =>
  method.gathers ? Math.min(loadLimit, peakLoad) : peakLoad / groups

/** Whether the placement needs more groups than the limits and the stated minimum ask for. */
export const wastesRoom = ({ groups, leastGroupsAt, role, method, geometry }: Tier, { minGroups }: Scenario): boolean =>
  method.gathers && groups > geometry.legalGroups(Math.max(leastGroupsAt(1), role === 'main' ? minGroups : 1))

/** A tier's layout in its platform's words. */
export const nameOf = ({ geometry, groups }: Pick<Tier, 'geometry' | 'groups'>): string =>
  geometry.nameWith?.(groups) ?? geometry.name
