import { groupWidth } from '@shared/project/layouts'
import { clamp, sum, sumBy } from '@shared/basics/maths'
import type { Scenario } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import { DAY, YEAR } from '@shared/quantities/units'
import { cycleOf, cycleSeconds, type Stretch } from '@shared/workload/cycle'
import { batchAtGroup, isOverloaded, loadsOf } from '../array/loads'
import { powerOf, type ClassTier, type Design } from '../array/design'
import { blankRows } from '../array/measurement'
import type { WorkloadModel } from '../workload/workload-model'
import { Random } from '../workload/random'
import { AliasTable } from '../workload/alias'
import { arrive } from '../workload/arrivals'
import { foregroundRate } from '../workload/demand'
import { endsInLull, STEADY } from '../workload/rhythm'
import { WRITE } from '../workload/trace'
import { BACKGROUND, DiskArray, finishAll } from './disk-array'
import { Histogram } from './histogram'
import { noPredictions, type PredictionTally } from '../disk/ledger'
import { addDisk, timelineOf, type OnProgress, type Run } from './run'

/** Disk operations for one run: enough for about 1% in power and a few in p99. A stated duration may take more. */
const OPERATIONS = 2e6
const STATED_OPERATIONS = 2e7
const LONGEST_SECONDS = 30 * YEAR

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

function simulateSample(
  array: DiskArray,
  tier: ClassTier,
  row: number,
  sample: Sample,
  model: WorkloadModel,
  described: Described,
  random: Random
): void {
  const { rates } = tier.rows[row]
  const { sizeSigma } = tier.demand
  const { disks } = array.ledger
  const requestsPerSecond = sum(rates) * array.spec.groups
  const kinds = new AliasTable(rates)
  const flags = tier.kinds.map(({ write, background }) => (write ? WRITE : 0) | (background ? BACKGROUND : 0))
  const plan = {
    ...sample,
    kind: described.arrivals,
    requestsPerSecond: requestsPerSecond * sample.factor,
    paretoShape: described.paretoShape,
    batchSize: batchAtGroup(model, tier, tier.rows[row]),
    share: requestsPerSecond / described.requestsPerSecond,
    startsAtZero: false
  }
  let firstDisk = 0
  const batches = arrive(plan, random, (batch, i, follows) => {
    const kind = flags.length === 1 ? 0 : kinds.draw(random)
    if (follows === 0 && disks > array.width) firstDisk = random.below(array.spec.groups) * array.width
    batch.objects[i] = firstDisk + random.below(array.width)
    batch.bytes[i] =
      tier.kinds[kind].bytes * (sizeSigma > 0 ? Math.exp(sizeSigma * (random.normal() - sizeSigma / 2)) : 1)
    batch.flags[i] = flags[kind]
  })
  for (const batch of batches) array.run(batch)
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
  seed: number,
  onProgress: OnProgress
): Run {
  const responses = new Histogram()
  responses.addInstant(design.memoryHitRate)
  const rowCount = sumBy(design.tiers, (tier) => tier.rows.length)
  const allRequests = sumBy(design.tiers, (tier) => sumBy(tier.rows, (row) => row.groups * sum(row.rates)))
  const watched: Parameters<typeof timelineOf>[0] = []
  const prediction = noPredictions()
  let [requests, operations, seconds, lastCompletion, firstDisk, stream] = [0, 0, 0, 0, 0, 0]

  const tiers = design.tiers.map((tier) => {
    const { drive, layout } = tier
    const width = groupWidth(layout)
    const measured = blankRows(tier)
    const power = powerOf(tier, scenario.power)
    tier.rows.forEach((row, index) => {
      const part = 0.5 / rowCount + ((0.5 * row.groups * sum(row.rates)) / allRequests || 0)
      const budget = part * (described.durationSeconds ? STATED_OPERATIONS : OPERATIONS)
      const operationsPerSecond = (loadsOf(tier)[index].operations + scenario.power.wakeUpsPerDay / DAY) * width
      const affordable = budget / operationsPerSecond
      const groups = clamp(Math.floor(affordable / (described.durationSeconds ?? Infinity)) || 1, 1, row.groups)
      const random = new Random(seed, 100 + stream++)
      const samples = samplesOf(described, model, affordable)
      samples.forEach((sample, order) => {
        const array = new DiskArray({ drive, layout, groups, power, skipSequentialSeeks: false })
        if (order === 0 && tier.role === 'main') {
          array.ledger.watch(0)
          watched.push({ array, firstDisk })
        }
        simulateSample(array, tier, index, sample, model, described, random)
        const length = finishAll([array], sample.seconds)
        const weight = (sample.share * row.groups) / groups
        for (let disk = 0; disk < groups * width; disk++)
          addDisk(measured, index, array, disk, sample.share / length / groups / width)
        measured.totals.merge(array.ledger.totals, weight / length)
        responses.merge(array.responses, weight / sample.seconds)
        for (const key of Object.keys(prediction) as (keyof PredictionTally)[])
          prediction[key] += (array.ledger.prediction[key] * weight) / length
        requests += array.responses.count
        operations += array.operations
        lastCompletion += sample.factor > 0 ? array.lastCompletion : 0
        seconds = Math.max(seconds, operationsPerSecond > 0 ? length : 0)
      })
      firstDisk += row.groups * width
      onProgress(stream / rowCount)
    })
    return measured
  })

  seconds ||= described.durationSeconds ?? DAY
  const cache = design.tiers.find((tier) => tier.role === 'cache')
  return {
    tiers,
    overloaded: isOverloaded(design, model),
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
