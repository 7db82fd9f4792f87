import type { Remedy } from '../basics/errors'
import { layoutName } from './layouts'
import { platformSchema, usualChunkBytes, type PlatformKind } from './platform'
import { allowsHotTier, placementsOf, policiesOf } from './platform-abilities'
import { COMMON_LAYOUTS, layoutKey, USUAL_LAYOUT } from './platform-layouts'
import type { Layout, Scenario } from './scenario'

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

/** Like `onPlatform`, but sure to be legal: it has the platform's default settings, and one of its common layouts. */
export function startOnPlatform(scenario: Scenario, kind: PlatformKind): Scenario {
  if (kind === scenario.platform.kind) return scenario
  const moved = onPlatform(scenario, kind)
  const { name, compressionRatio } = scenario.platform
  const legal = (layout: Layout): Layout => {
    const keeps = kind === 'generic' || COMMON_LAYOUTS[kind].some((each) => layoutKey(each) === layoutName(layout))
    return { ...(keeps ? layout : USUAL_LAYOUT[kind]), chunkBytes: usualChunkBytes(kind) }
  }
  return {
    ...moved,
    platform: platformSchema.parse({ kind, name, compressionRatio }),
    layout: legal(moved.layout),
    hotTier: moved.hotTier && { ...moved.hotTier, layout: legal(moved.hotTier.layout) }
  }
}

/** A scenario with the nearest legal layout in place of the one that was refused. */
export function withRemedy(scenario: Scenario, { refused, layout, settings }: Remedy): Scenario {
  const mended = (own: Layout) =>
    layoutName(own) === layoutName(refused) && own.chunkBytes === refused.chunkBytes ? layout : own
  return {
    ...scenario,
    platform: platformSchema.parse({ ...scenario.platform, ...settings }),
    layout: mended(scenario.layout),
    hotTier: scenario.hotTier && { ...scenario.hotTier, layout: mended(scenario.hotTier.layout) }
  }
}
