import type { PlacementKind } from '@shared/project/scenario'
import { energyAware, pdc } from './by-heat'
import { packed, tightest } from './packed'
import type { PlacementMethod } from '../array/placement'
import { random, roundRobin } from './spread'

/** MAID leaves its data disks as they fall, and puts cache disks in front of them. */
export const PLACEMENT_METHODS: Record<PlacementKind, PlacementMethod> = {
  random,
  'round-robin': roundRobin,
  packdisks: packed,
  best: tightest,
  'energy-aware': energyAware,
  pdc,
  'maid-1': random,
  'maid-2': random
}

export const hasCacheDisks = (kind: PlacementKind): boolean => kind === 'maid-1' || kind === 'maid-2'
