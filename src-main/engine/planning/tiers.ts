import { sum } from '@shared/basics/maths'
import { oncePer, oncePerPair } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import { driveById, type Project } from '@shared/project/project'
import type { Layout, Scenario } from '@shared/project/scenario'
import type { TierDemand } from '../array/rows'
import { safeBytesOf } from '../array/safe-bytes'
import { itemsByHeat, type TierPlan } from '../array/sizing'
import { loadOf } from '../array/traffic'
import { asPlain } from '../disk/service'
import { spreadByBatches } from '../placement/batch-popularity'
import { admittedShares, cacheDiskDemand, hitShares, meanHitShares, missesOf } from '../placement/cache-model'
import { splitByHeat, withTurnover } from '../placement/hot-tier'
import { horizonSeconds } from '../placement/horizon'
import { inSizeBands } from '../placement/size-bands'
import { secondsPerMove } from '../placement/migration-pace'
import { hasCacheDisks, PLACEMENT_METHODS } from '../placement/registry'
import { HOT_SUFFIX } from '../platform/shell'
import { afterShift, foregroundRate, partOf, scaled, totalBytes, type Demand } from '../workload/demand'
import type { WorkloadModel } from '../workload/workload-model'
import { buildOf, geometriesFor } from './hardware'

export interface TierSplit {
  /** The main tier comes first. */
  tiers: TierPlan[]
  /** Requests a second that the memory cache answers. */
  memoryHitRate: number
  /** The main tier as it would be without cache disks. */
  uncached: TierPlan
}

/** The share of the requests that go to data which has moved in rank since it was placed. */
function staleShare({ described }: WorkloadModel, { placement, hotTier }: Scenario): number {
  if (!described || !(hotTier || PLACEMENT_METHODS[placement.kind].gathers)) return 0
  const stays = 1 - described.popularityShift
  if (stays === 1) return 0
  if (placement.kind === 'pdc' && !hotTier) return 1 - stays ** (placement.phaseSeconds / described.phaseSeconds)
  const phases = Math.max(1, horizonSeconds(described, placement) / described.phaseSeconds)
  return 1 - (1 - stays ** phases) / (1 - stays) / phases
}

// A search splits the same demand in the same few ways thousands of times.
const banded = oncePer(inSizeBands)
const batched = oncePer(spreadByBatches)
const shifted = oncePerPair(afterShift)
const hotAndRest = oncePerPair(splitByHeat)
const turningOver = oncePerPair(withTurnover)

/** An estimate of PDC's moves: an object requested in a period is moved unless it was already ranked as it is now. */
function withMigration(tier: TierPlan, scenario: Scenario, stale: number): Demand {
  const { demand } = tier
  const periodSeconds = scenario.placement.phaseSeconds
  const [reads, writes] = demand.streams
  const wanted = demand.objects.map((objects, item) => {
    const seen = -Math.expm1((-(reads.rates[item] + writes.rates[item]) * periodSeconds) / objects) || 0
    return (objects * seen * (1 - seen + stale * seen)) / periodSeconds
  })
  const bytes = demand.storedBytes.map((stored, item) => stored / demand.objects[item] || 0)
  const pace = secondsPerMove(tier, scenario.maxLoad)
  // The hottest go first, until there is no time left.
  const rates = new Float64Array(wanted.length)
  let timeLeft = 1
  for (const item of itemsByHeat(demand)) {
    rates[item] = Math.min(wanted[item], timeLeft / pace(bytes[item]))
    timeLeft = Math.max(0, timeLeft - rates[item] * pace(bytes[item]))
  }
  const moves = [false, true].map((write) => ({ write, background: true, rates, bytes }))
  return { ...demand, streams: [...demand.streams, ...moves] }
}

/**
 * Follows the requests through the memory cache, the hot tier and the cache disks. With `asClasses`, the main tier
 * also gets PDC's moves, and says how its requests drift, since no object-by-object run will play them out.
 */
export function splitIntoTiers(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  whole: Demand,
  asClasses: boolean
): TierSplit {
  const { placement, hotTier } = scenario
  // The predictor's disks change speed, and are served as its paper has it.
  const isPredicted = scenario.power.policy === 'predictor'
  const tier = (role: TierPlan['role'], own: Drive, layout: Layout, demand: Demand): TierPlan => {
    const platform =
      role === 'main'
        ? scenario.platform
        : {
            ...scenario.platform,
            name: `${scenario.platform.name}${HOT_SUFFIX}`,
            draidChildren: null,
            draidSpares: 0,
            ...(role === 'cache' && { kind: 'generic' as const })
          }
    const [geometry] = geometriesFor(buildOf({ ...scenario, platform }, model, own, layout))
    const cacheBytes = role === 'cache' ? 0 : placement.writeCacheBytes
    const buffer = {
      bytes: isPredicted ? 0 : Math.max(cacheBytes, geometry.writeBufferBytes),
      takesAll: cacheBytes > 0
    }
    const drive = isPredicted ? asPlain(own) : own
    return { role, drive, layout, geometry, buffer, demand, evenFlows: [], missShares: undefined }
  }
  const groupBytes = ({ geometry }: TierPlan) => safeBytesOf(geometry, geometry.legalGroups(1))
  const hitsIn = (demand: Demand, bytes: number) =>
    model.described
      ? meanHitShares(demand, bytes, model.warmSeconds, horizonSeconds(model.described, placement), model.described)
      : hitShares(demand, bytes, model.cacheable ? model.warmSeconds : 0)
  const drive = driveById(project.drives, scenario.driveId)
  const others: TierPlan[] = []

  const goesByHeat = Boolean(hotTier) || PLACEMENT_METHODS[placement.kind].gathers
  const asked = model.described ? batched(whole, model.described) : whole
  const all = asClasses && goesByHeat && model.described ? banded(asked, model.described) : asked
  const fresh = placement.memoryCacheBytes > 0 ? missesOf(all, hitsIn(all, placement.memoryCacheBytes)) : all
  const memoryHitRate = foregroundRate(all) - foregroundRate(fresh)
  const stale = staleShare(model, scenario)
  // A shift takes requests from the hot tier to the main one, which must be sized for them.
  let demand = hotTier && stale > 0 ? shifted(fresh, stale) : fresh
  let uncached = tier('main', drive, scenario.layout, demand)
  if (hotTier) {
    const [hottest, rest] = hotAndRest(demand, hotTier.dataShare)
    const { demand: hot, missShares, onMain } = turningOver(hottest, hotTier.turnoverSeconds)
    others.push({ ...tier('hot', driveById(project.drives, hotTier.driveId), hotTier.layout, hot), missShares })
    uncached = { ...uncached, demand: (demand = rest), evenFlows: onMain }
  }
  if (!hasCacheDisks(placement.kind)) {
    const migrates = placement.kind === 'pdc' && totalBytes(demand) - demand.coldBytes > groupBytes(uncached)
    if (asClasses && (placement.kind === 'pdc' || model.described?.popularityShift)) {
      const mean = stale > 0 && !hotTier ? shifted(demand, stale) : demand
      const own: TierDemand = migrates
        ? withMigration({ ...uncached, demand: mean }, scenario, stale)
        : { ...demand, mean }
      if (!uncached.geometry.spreadsEvenly) own.drift = { whole: fresh, placed: demand }
      uncached = { ...uncached, demand: own }
    }
    return { tiers: [uncached, ...others], memoryHitRate, uncached }
  }

  const cache = tier('cache', drive, { ...scenario.layout, data: 1, parity: 0 }, demand)
  const hits = hitsIn(demand, groupBytes(cache) * placement.cacheDisks)
  const unlimited = model.cacheable ? cacheDiskDemand(demand, hits) : partOf(demand, () => 0, 0)
  const loads = unlimited.streams.map(
    (stream) =>
      sum(loadOf({ ...cache, demand: { ...unlimited, streams: [stream] } }).diskSeconds) / placement.cacheDisks
  )
  const admitted = admittedShares(loads, scenario.maxLoad, model)
  const cached = { ...unlimited, streams: unlimited.streams.map((stream, i) => scaled(stream, () => admitted[i])) }
  const main = {
    ...uncached,
    demand: missesOf(
      demand,
      hits.map((hit) => hit * admitted[0])
    )
  }
  return { tiers: [main, ...others, { ...cache, demand: cached }], memoryHitRate, uncached }
}
