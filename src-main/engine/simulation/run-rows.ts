import { groupWidth } from '@shared/project/layouts'
import { clamp, scatter, sum, sumBy } from '@shared/basics/maths'
import type { Power, Scenario } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import { DAY, YEAR } from '@shared/quantities/units'
import { cycleOf, cycleSeconds, type Stretch } from '@shared/workload/cycle'
import { arrivingRates, isOverloaded, loadsOf, requestsTogether, volumeArrivals } from '../array/loads'
import { powerOf, type ClassTier, type Design } from '../array/design'
import type { Row } from '../array/rows'
import { downShareOf } from '../array/outage'
import { outgrowsItsDisks } from '../placement/split-objects'
import { serviceOf } from '../disk/service'
import { policyFor } from '../power/registry'
import { blankRows } from '../array/measurement'
import type { WorkloadModel } from '../workload/workload-model'
import { Random } from '../workload/random'
import { AliasTable } from '../workload/alias'
import { arrive } from '../workload/arrivals'
import { foregroundRate } from '../workload/demand'
import { endsInLull, STEADY } from '../workload/rhythm'
import { WRITE, type RequestBatch } from '../workload/trace'
import { BACKGROUND, DiskArray, ELSEWHERE, finishAll } from './disk-array'
import { Histogram } from '../disk/histogram'
import { noPredictions, type PredictionTally } from '../disk/ledger'
import { addDisk, slowerIn, timelineOf, TooSlow, type Run, type RunOptions } from './run'
import { partsOfBatches } from './batches'
import { epochsOf, type Epoch } from './epochs'
import { Lane } from './lane'
import { movesOf, slotsPerSecond, type TimedMove } from './move-runs'
import { touchSeconds } from './volumes'

/** Disk operations for one run: enough for about 1% in power and a few in p99. A stated duration may take more. */
const SAMPLED_OPERATIONS = 2e6
const STATED_OPERATIONS = 2e7
const LONGEST_SECONDS = 30 * YEAR

/** Steady requests need fewer where no data moves, and a current drive takes about three times as long over each. */
export const sampledOperations = (
  { tiers }: Design,
  { placement }: Scenario,
  { arrivals, popularityShift }: Described
): number =>
  serviceOf(tiers[0].drive).isPlain || placement.kind === 'pdc' || arrivals !== 'poisson' || popularityShift > 0
    ? SAMPLED_OPERATIONS
    : SAMPLED_OPERATIONS / 3

/** A pool that is asked for this many times within its shortest timer never rests. */
const NEVER_RESTS = 30
/** Stripes that are scattered over hosts are given this many stripes' worth of disks, so that their queues differ. */
const STRIPES_SIMULATED = 4
const PREDICTED_TOGETHER = 8

/** How often a pool or volume that rests as one is kept awake; 0 where each disk rests by itself, or none does. */
function wakingRate(tier: ClassTier, row: number, power: Power, model: WorkloadModel): number {
  const { quietSeconds } = policyFor(tier.drive, power)
  if (!tier.geometry.restsAsOne || quietSeconds === Infinity) return 0
  return Math.min(volumeArrivals(model, tier, tier.rows[row]), NEVER_RESTS / touchSeconds(quietSeconds))
}

/** The work of simulating one group of a row for a second. */
export function operationsPerSecond(tier: ClassTier, row: number, power: Power, model: WorkloadModel): number {
  const waking = wakingRate(tier, row, power, model)
  const touches = Math.min(2 * waking, 1 / touchSeconds(policyFor(tier.drive, power).quietSeconds))
  const polls = power.policy === 'always-on' ? 0 : power.wakeUpsPerDay / DAY
  return (loadsOf(tier)[row].operations + polls + touches) * tier.geometry.width + waking
}

/** The fewest groups whose disks affect each other as they do in the whole tier. */
function leastGroupsOf({ geometry, layout, groups }: ClassTier, { policy }: Power): number {
  const { width } = geometry
  if (geometry.spread(groups).kind === 'placed')
    return Math.min(groups, Math.ceil((STRIPES_SIMULATED * groupWidth(layout)) / width))
  // The disks that share a predictor can belong to several groups.
  let least = 1
  while (policy === 'predictor' && least < groups && (least * width) % PREDICTED_TOGETHER > 0) least++
  return least
}

/** One simulation of a row: `share` of all time, at `factor` times the mean rate. */
interface Sample {
  share: number
  factor: number
  seconds: number
  cycle: Stretch[]
}

/** Whole cycles where the budget reaches that far; else each rate by itself, and each lull at its real length. */
function samplesOf(described: Described, model: WorkloadModel, affordableSeconds: number): Sample[] {
  const cycle = cycleOf(described)
  const seconds = Math.min(affordableSeconds, described.durationSeconds ?? LONGEST_SECONDS)
  const cycles = Math.floor(seconds / cycleSeconds(cycle))
  if (seconds === described.durationSeconds) return [{ share: 1, factor: 1, seconds, cycle }]
  if (cycles > 0) return [{ share: 1, factor: 1, seconds: cycles * cycleSeconds(cycle), cycle }]
  const { regimes, lulls } = model.rhythm
  return [
    ...regimes.map(({ share, factor }) => ({ share, factor, seconds: seconds * share, cycle: STEADY })),
    ...lulls.map((lull) => ({ share: lull.perSecond * lull.seconds, factor: 0, seconds: lull.seconds, cycle: STEADY }))
  ]
}

/** A request flag: the work of moving its object to the hot tier follows it. */
const LEADS = 128

/** Runs batches with the moves that come between or with their requests; null runs the moves that are left. */
function playerOf(
  array: DiskArray,
  { kinds }: ClassTier,
  run: Iterable<TimedMove> | null,
  bytes: number,
  random: Random
) {
  const followers = kinds.filter((kind) => kind.follows)
  if (!run && followers.length === 0) return (batch: RequestBatch | null) => batch && array.run(batch)
  const leaders = sumBy(kinds, (kind) => (kind.leads ? kind.perSecond : 0))
  const lane = new Lane(array)
  const moves = (run ?? [])[Symbol.iterator]()
  let next = moves.next()
  const moveUntil = (time: number) => {
    for (; !next.done && next.value.time <= time; next = moves.next())
      lane.send(next.value.time, random.below(array.width), 0, bytes, BACKGROUND | (next.value.write ? WRITE : 0))
  }
  return (batch: RequestBatch | null) => {
    for (let i = 0; batch && i < batch.count; i++) {
      const [time, disk] = [batch.times[i], batch.objects[i]]
      moveUntil(time)
      lane.send(time, disk, 0, batch.bytes[i], batch.flags[i] & ~LEADS)
      if (batch.flags[i] & LEADS)
        for (const { perSecond, bytes, write } of followers)
          if (random.next() * leaders < perSecond) lane.send(time, disk, 0, bytes, BACKGROUND | (write ? WRITE : 0))
    }
    if (!batch) moveUntil(Infinity)
    lane.flush()
  }
}

/** The disk on which a request starts. A very popular object always starts on the same one; null if there is none. */
function turnsOf(tier: ClassTier, { singles = [], pinnedRate = 0 }: Row, rate: number): AliasTable | null {
  const { width, spreadsEvenly } = tier.geometry
  const pinned = singles.filter(({ item }) => !outgrowsItsDisks(tier, item))
  if (pinnedRate > 0) pinned.push({ item: 0, rate: pinnedRate })
  if (width === 1 || spreadsEvenly || pinned.length === 0 || !(rate > 0)) return null
  const rates = new Float64Array(width).fill(Math.max(0, rate - sumBy(pinned, (single) => single.rate)) / width)
  for (const single of pinned) rates[scatter(~single.item, width)] += single.rate
  return new AliasTable(rates)
}

function simulateSample(
  array: DiskArray,
  { tier, runs }: Epoch,
  row: number,
  sample: Sample,
  model: WorkloadModel,
  described: Described,
  random: Random,
  afterBatch: () => void
): void {
  const { groups, power } = array.spec
  const together = requestsTogether(model, tier, tier.rows[row])
  const own = arrivingRates(tier, tier.rows[row])
  const elsewhere = tier.geometry.spreadsEvenly
    ? Math.max(0, (wakingRate(tier, row, power, model) * together) / groups - sum(own))
    : 0
  const rates = elsewhere > 0 ? Float64Array.of(...own, elsewhere) : own
  const { sizeSigma } = tier.demand
  const { width } = array
  const requestsPerSecond = sum(rates) * groups
  const kinds = new AliasTable(rates)
  const sizes = new Float64Array(rates.length)
  const flags = new Uint8Array(rates.length).fill(ELSEWHERE)
  tier.kinds.forEach(({ bytes, write, background, leads }, kind) => {
    sizes[kind] = bytes
    flags[kind] = (write ? WRITE : 0) | (background ? BACKGROUND : 0) | (leads ? LEADS : 0)
  })
  const plan = {
    seconds: sample.seconds,
    cycle: sample.cycle,
    kind: described.arrivals,
    requestsPerSecond: (requestsPerSecond * sample.factor) / together,
    paretoShape: described.paretoShape,
    batchSize: 1,
    share: requestsPerSecond / described.requestsPerSecond,
    startsAtZero: false
  }
  const turns = turnsOf(tier, tier.rows[row], sum(own))
  let firstDisk = 0
  const fill = (batch: RequestBatch, i: number, follows: number) => {
    const kind = flags.length === 1 ? 0 : kinds.draw(random)
    if (follows === 0 && groups > 1) firstDisk = random.below(groups) * width
    batch.objects[i] = firstDisk + (turns ? turns.draw(random) : random.below(width))
    batch.bytes[i] = sizes[kind] * (sizeSigma > 0 ? Math.exp(sizeSigma * (random.normal() - sizeSigma / 2)) : 1)
    batch.flags[i] = flags[kind]
  }
  const batches =
    together > 1
      ? partsOfBatches(
          arrive(plan, random, () => {}),
          described.batchSize,
          together,
          random,
          fill
        )
      : arrive(plan, random, fill)
  const play = playerOf(array, tier, runs && movesOf(runs[row], sample.seconds, random), runs?.[row].bytes ?? 0, random)
  for (const batch of batches) {
    play(batch)
    afterBatch()
  }
  play(null)
  if (sample.factor === 0) array.resumeAt(sample.seconds, 0)
  else if (endsInLull(described, sample.cycle)) array.resumeAt(sample.seconds)
}

/**
 * Simulates a described workload of any size. Groups do not affect each other, so one group stands for each row of
 * like groups; a busy row runs for minutes and a quiet one for years, until each has seen enough requests.
 */
export function runRows(
  design: Design<ClassTier>,
  scenario: Scenario,
  model: WorkloadModel,
  described: Described,
  { seed, outage, onProgress, p99Seconds, effort }: RunOptions
): Run {
  const responses = new Histogram()
  responses.addInstant(design.memoryHitRate)
  const epochs = design.tiers.map((tier) => epochsOf(tier, scenario, model, described, { seed, effort }))
  const requestsOf = ({ groups, rates }: Row) => groups * sum(rates)
  const rowCount = sumBy(epochs.flat(), ({ tier }) => tier.rows.length)
  const allRequests = sumBy(epochs.flat(), ({ tier }) => sumBy(tier.rows, requestsOf))
  // A sample may have a few more requests than its mean.
  const mostSlow = described.arrivals === 'pareto' ? Infinity : (1.1 * described.requestsPerSecond) / 100
  const watched: Parameters<typeof timelineOf>[0] = []
  const prediction = noPredictions()
  let [requests, operations, seconds, lastCompletion, firstDisk, stream] = [0, 0, 0, 0, 0, 0]

  const tiers = epochs.map((all) => {
    const [{ tier }] = all
    const { drive, geometry } = tier
    const { width } = geometry
    const downShare = downShareOf(tier, outage)
    const measured = blankRows(tier)
    const power = powerOf(tier, scenario.power)
    const leastGroups = leastGroupsOf(tier, power)
    const simulateRow = (epoch: Epoch, index: number) => {
      const row = epoch.tier.rows[index]
      const part = 0.5 / rowCount + ((0.5 * requestsOf(row)) / allRequests || 0)
      const budget =
        part * (described.durationSeconds ? STATED_OPERATIONS : sampledOperations(design, scenario, described)) * effort
      const perSecond = operationsPerSecond(epoch.tier, index, power, model) + slotsPerSecond(epoch.runs?.[index])
      // PDC's moves are played for one group.
      const groups = epoch.runs
        ? 1
        : clamp(
            Math.floor(budget / perSecond / (described.durationSeconds ?? Infinity)) || 1,
            leastGroups,
            Math.max(leastGroups, row.groups)
          )
      const buffer = { ...tier.buffer, bytes: (tier.buffer.bytes * groups) / tier.groups }
      const random = new Random(seed, 100 + stream++)
      const samples = samplesOf(described, model, budget / perSecond / groups)
      samples.forEach((sample, order) => {
        const shown = order === 0 && epoch === all.at(-1) && tier.role === 'main' ? 1 : 0
        const array = new DiskArray({ drive, geometry, groups, power, buffer, downShare, shown, seed: seed + stream })
        if (shown > 0) watched.push({ array, firstDisk })
        const share = sample.share / all.length
        const weight = (share * row.groups) / groups
        const slowBefore = p99Seconds === null ? 0 : responses.shareSlowerThan(p99Seconds) * responses.count
        simulateSample(array, epoch, index, sample, model, described, random, () => {
          if (p99Seconds !== null && slowBefore + (slowerIn(array, p99Seconds) * weight) / sample.seconds > mostSlow)
            throw new TooSlow()
        })
        const length = finishAll([array], sample.seconds)
        for (let disk = 0; disk < groups * width; disk++)
          addDisk(measured, index, array, disk, share / length / groups / width)
        measured.totals.merge(array.ledger.totals, weight / length)
        responses.merge(array.responses, weight / sample.seconds)
        for (const key of Object.keys(prediction) as (keyof PredictionTally)[])
          prediction[key] += (array.ledger.prediction[key] * weight) / length
        requests += array.responses.count
        operations += array.operations
        lastCompletion += sample.factor > 0 ? array.lastCompletion : 0
        seconds = Math.max(seconds, perSecond > 0 ? length : 0)
      })
      onProgress(stream / rowCount)
    }
    tier.rows.forEach((row, index) => {
      for (const epoch of all) simulateRow(epoch, index)
      firstDisk += row.groups * width
    })
    return measured
  })

  seconds ||= described.durationSeconds ?? DAY
  const cache = design.tiers.find((tier) => tier.role === 'cache')
  return {
    tiers,
    overloaded: isOverloaded(design, model, outage),
    responses,
    requests,
    operations,
    seconds,
    sampled: true,
    lastCompletion,
    prediction,
    timeline: timelineOf(watched, seconds),
    phases: [],
    memoryHitRate: design.memoryHitRate,
    cacheHitRate: cache ? foregroundRate(cache.demand) : 0
  }
}
