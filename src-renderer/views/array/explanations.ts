import type { PlatformKind } from '@shared/project/platform'
import type { PlacementKind, PolicyKind, Power } from '@shared/project/scenario'

export const PLATFORM_HELP: Record<PlatformKind, string> = {
  zfs: 'One server with a pool of mirrors, RAIDZ or dRAID. Its disks can sleep.',
  ceph: 'A cluster of servers that keeps replicas or an erasure code across them.',
  minio: 'A cluster of servers that stores objects in erasure sets.',
  raid: 'One server with Linux md or a RAID controller. Its disks can sleep.',
  generic: 'Plain data and parity groups, for research or for software of your own.'
}

export const PLACEMENT_HELP: Record<PlacementKind, string> = {
  random: 'Data lands on any group, as in most object stores. Load is even, and few disks get to rest.',
  'round-robin': 'Objects are dealt to the groups in turn. Load is even, and few disks get to rest.',
  packdisks: 'Mixes hot and cold data to fill as few groups as the size and load limits allow.',
  best: 'Tries several packings and improves the best; never uses more groups than PackDisks.',
  'energy-aware': 'Gathers cold data, so that whole groups can sleep.',
  pdc: 'Popular Data Concentration: moves the hottest data to the first groups, again each period.',
  'maid-1': 'Some of the array’s disks become an always-on cache, so that the rest can sleep.',
  'maid-2': 'Extra disks form an always-on cache, so that the array can sleep.'
}

/** A pool or a volume spreads its own data, so gathering it takes several of them. */
export function placementHelp(platform: PlatformKind, placement: PlacementKind): string {
  if (platform !== 'zfs' && platform !== 'raid') return PLACEMENT_HELP[placement]
  const unit = platform === 'zfs' ? 'pool' : 'volume'
  return placement === 'random' || placement === 'round-robin'
    ? `The data is spread over all disks of the ${unit}. Load is even, and they rest only together.`
    : `${PLACEMENT_HELP[placement]} Each is then a ${unit} of its own, and you keep a file map.`
}

export const POLICY_HELP: Record<PolicyKind, string> = {
  'always-on': 'Disks never slow down: the fastest response and the most energy.',
  timeout: 'A disk stops after a fixed idle time; the next request waits for it to spin up.',
  epc: 'What today’s drives offer: unload the heads, then slow down, then stop, each after its own timer.',
  predictor: 'Learns which disks will be idle in the next period, and slows or stops them ahead of time.',
  drpm: 'Picks the best speed for each idle gap, knowing its length. A bound; no real disk can do it.',
  clairvoyant: 'Stops a disk exactly when the gap ahead repays it. A bound; no real disk can do it.'
}

export const SCHEME_HELP: Record<Power['scheme'], string> = {
  summing: 'Adds up the chances of all next states in which the disk is idle.',
  oring: 'Keeps a disk on if any likely next state uses it. Cautious.',
  'most-probable': 'Follows the single likeliest next state.',
  'last-state': 'Expects the next period to be like the last.'
}
