import { PLATFORMS, type PlatformKind } from './platform'
import { PLACEMENTS, POLICIES, type PlacementKind, type PolicyKind, type Scenario } from './scenario'

interface Abilities {
  placements: readonly PlacementKind[]
  policies: readonly PolicyKind[]
  /** Why the others are out. Each follows the platform's name. */
  whyNotPlacement: string
  whyNotPolicy: string
}

/** Placement by heat is had as several pools or volumes with a file map. */
const ON_ONE_HOST: Abilities = {
  placements: ['random', 'round-robin', 'packdisks', 'best', 'energy-aware'],
  policies: ['always-on', 'timeout', 'epc'],
  whyNotPlacement: 'does not move or copy data between disks by how often it is read',
  whyNotPolicy: 'leaves rest to the disks’ own timers'
}

const CLUSTER: Abilities = {
  placements: ['random'],
  policies: ['always-on'],
  whyNotPlacement: 'places data by a hash',
  whyNotPolicy: 'keeps its disks busy with background work'
}

const ABILITIES: Record<PlatformKind, Abilities> = {
  zfs: ON_ONE_HOST,
  raid: ON_ONE_HOST,
  ceph: CLUSTER,
  minio: CLUSTER,
  generic: {
    placements: Object.keys(PLACEMENTS) as PlacementKind[],
    policies: Object.keys(POLICIES) as PolicyKind[],
    whyNotPlacement: '',
    whyNotPolicy: ''
  }
}

export const placementsOf = (kind: PlatformKind): readonly PlacementKind[] => ABILITIES[kind].placements
export const policiesOf = (kind: PlatformKind): readonly PolicyKind[] => ABILITIES[kind].policies

export const canRest = (kind: PlatformKind): boolean => policiesOf(kind).includes('timeout')

/** A hot tier is a second pool or volume, and a file map says what is in it. */
export const allowsHotTier = (kind: PlatformKind): boolean => ABILITIES[kind] !== CLUSTER

/** Each of these gives one sentence, or null if the platform can do it. */
export const whyNotPlacement = (kind: PlatformKind, placement: PlacementKind): string | null =>
  placementsOf(kind).includes(placement)
    ? null
    : `${PLATFORMS[kind]} ${ABILITIES[kind].whyNotPlacement}, so it cannot carry out the placement “${PLACEMENTS[placement]}”.`

export const whyNotPolicy = (kind: PlatformKind, policy: PolicyKind): string | null =>
  policiesOf(kind).includes(policy)
    ? null
    : `${PLATFORMS[kind]} ${ABILITIES[kind].whyNotPolicy}, so it cannot carry out the policy “${POLICIES[policy]}”.`

export const whyNotHotTier = (kind: PlatformKind): string | null =>
  allowsHotTier(kind)
    ? null
    : `${PLATFORMS[kind]} does not choose disks by how often data is read, so it cannot have a hot tier.`

/** Why only some placements, or some policies, are on offer; empty where all are. */
export function whyFewer(kind: PlatformKind, what: 'Placement' | 'Policy'): string {
  const why = ABILITIES[kind][`whyNot${what}`]
  return why && `${PLATFORMS[kind]} ${why}.`
}

/** What the scenario asks that its platform cannot do. */
export const cannotCarryOut = ({
  platform: { kind },
  placement,
  power,
  hotTier
}: Pick<Scenario, 'platform' | 'placement' | 'power' | 'hotTier'>): string[] =>
  [whyNotPlacement(kind, placement.kind), whyNotPolicy(kind, power.policy), hotTier && whyNotHotTier(kind)].filter(
    (reason) => reason !== null
  )
