import { max, sumBy } from '@shared/basics/maths'
import type { Scenario } from '@shared/project/scenario'
import { cycleOf } from '@shared/workload/cycle'
import { hasCacheDisks } from '../placement/registry'
import { powerOf, type Design, type ObjectTier } from '../array/design'
import { downShareOf } from '../array/outage'
import { blankMeasurement } from '../array/measurement'
import type { WorkloadModel } from '../workload/workload-model'
import { Random } from '../workload/random'
import type { Demand } from '../workload/demand'
import { endsInLull } from '../workload/rhythm'
import type { RequestBatch } from '../workload/trace'
import { CacheDisks, warm } from './caches'
import { DiskArray, finishAll } from './disk-array'
import { Histogram } from '../disk/histogram'
import { Lru } from './lru'
import { Phases } from './phases'
import { Router } from './router'
import { addDisk, slowerIn, timelineOf, TooSlow, type Run, type RunOptions } from './run'

const TIMELINE_DISKS = 16

/** Every request of a workload whose objects can be listed. */
export interface ObjectSource {
  demand: Demand
  seconds: number
  /** How long its caches have been filling when it starts. */
  warmSeconds: number
  /** There are no more requests than this. */
  mostRequests: number
  batches(): Iterable<RequestBatch>
}

function buildRouter(
  tiers: ObjectTier[],
  arrays: DiskArray[],
  scenario: Scenario,
  model: WorkloadModel,
  { demand, warmSeconds }: ObjectSource,
  random: Random
): Router {
  const { kind, memoryCacheBytes } = scenario.placement
  const router = new Router(tiers, arrays, !model.cacheable, random)
  if (!model.cacheable) return router
  if (memoryCacheBytes > 0) {
    router.memory = new Lru(demand.objects.length, 1, memoryCacheBytes)
    if (warmSeconds > 0) warm(router.memory, () => 0, demand, warmSeconds, random)
  }
  if (hasCacheDisks(kind)) {
    const cache = (router.cacheDisks = new CacheDisks(tiers[tiers.length - 1], scenario.maxLoad))
    const [reads, ...others] = demand.streams
    const onMain = { ...reads, rates: reads.rates.map((rate, object) => (router.tierOf[object] === 0 ? rate : 0)) }
    if (warmSeconds > 0)
      warm(
        cache.lru,
        (object) => cache.diskOf(object),
        { ...demand, streams: [onMain, ...others] },
        warmSeconds,
        random
      )
  }
  return router
}

/** Simulates the whole array, request by request. */
export function runObjects(
  design: Design<ObjectTier>,
  scenario: Scenario,
  model: WorkloadModel,
  source: ObjectSource,
  { seed, outage, onProgress, p99Seconds }: RunOptions
): Run {
  const { tiers } = design
  const { placement, skipSequentialSeeks } = scenario
  const arrays = tiers.map(
    (tier, index) =>
      new DiskArray({
        ...tier,
        power: powerOf(tier, scenario.power),
        skipSequentialSeeks,
        downShare: downShareOf(tier, outage),
        shown: index === 0 ? TIMELINE_DISKS : 0,
        beside: index > 0,
        seed
      })
  )
  const [main] = arrays

  const router = buildRouter(tiers, arrays, scenario, model, source, new Random(seed, 4))
  const phased = placement.kind === 'pdc' || hasCacheDisks(placement.kind)
  const phases = phased ? new Phases(scenario, tiers, arrays, router, source.seconds) : null
  if (router.cacheDisks && source.warmSeconds > 0) phases?.startWarm()
  for (const batch of source.batches()) {
    for (let from = 0, to = 0; from < batch.count; from = to) {
      phases?.advance(batch.times[from])
      const until = phases?.nextEvent ?? Infinity
      if (batch.times[batch.count - 1] < until) to = batch.count
      else while (batch.times[to] < until) to++
      router.route(batch, from, to)
    }
    if (p99Seconds !== null && sumBy(arrays, (array) => slowerIn(array, p99Seconds)) > source.mostRequests / 100)
      throw new TooSlow()
    if (batch.count > 0) onProgress(batch.times[batch.count - 1] / source.seconds)
  }
  phases?.finish(source.seconds)
  router.flush()
  if (model.described && endsInLull(model.described, cycleOf(model.described))) main.resumeAt(source.seconds)
  const seconds = finishAll(arrays, source.seconds)

  const responses = new Histogram()
  responses.addInstant(router.memoryHits)
  for (const array of arrays) responses.merge(array.responses, 1)
  const measured = tiers.map((tier, index) => {
    const array = arrays[index]
    const activeBytes = Float64Array.from(tier.shelf.sizes, (size) => size * tier.usableGroupBytes)
    const measurement = blankMeasurement(tier, new Float64Array(tier.groups).fill(1), activeBytes, array.width)
    for (let disk = 0; disk < array.ledger.disks; disk++) addDisk(measurement, disk, array, disk, 1 / seconds)
    measurement.totals.merge(array.ledger.totals, 1 / seconds)
    return measurement
  })
  // A disk is overloaded when its work outlasts the requests by more than a last burst would explain.
  const busiestSeconds = max(measured.map(({ duty }) => max(duty.load))) * seconds
  return {
    tiers: measured,
    overloaded: busiestSeconds > source.seconds + Math.min(600, source.seconds / 4),
    responses,
    requests: responses.count,
    operations: sumBy(arrays, (array) => array.operations),
    seconds,
    sampled: false,
    lastCompletion: max(arrays.map((array) => array.lastCompletion)),
    prediction: main.ledger.prediction,
    timeline: timelineOf([{ array: main, firstDisk: 0 }], seconds),
    phases: phases?.records ?? [],
    memoryHitRate: router.memoryHits / source.seconds,
    cacheHitRate: router.cacheHits / source.seconds
  }
}
