import { usualChunkBytes, type PlatformKind } from './platform'
import { allowsHotTier, placementsOf, policiesOf } from './platform-abilities'
import type { Scenario } from './scenario'

/** A scenario on another platform, without what that one cannot carry out. Its k+m stays, and may not be legal there. */
export function onPlatform(scenario: Scenario, kind: PlatformKind): Scenario {
  const { platform, layout, placement, power, hotTier } = scenario
  if (kind === platform.kind) return scenario
  return {
    ...scenario,
    platform: { ...platform, kind, draidChildren: null, draidSpares: 0 },
    layout:
      layout.chunkBytes === usualChunkBytes(platform.kind) ? { ...layout, chunkBytes: usualChunkBytes(kind) } : layout,
    placement: placementsOf(kind).includes(placement.kind) ? placement : { ...placement, kind: 'random' },
    power: policiesOf(kind).includes(power.policy) ? power : { ...power, policy: 'always-on' },
    hotTier: allowsHotTier(kind) ? hotTier : null
  }
}
