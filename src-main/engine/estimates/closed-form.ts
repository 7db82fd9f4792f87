import { sum, sumBy } from '@shared/basics/maths'
import type { Power } from '@shared/project/scenario'
import { DAY, MIB, YEAR } from '@shared/quantities/units'
import type { Delay, IdlePeriod } from '../power/policy'
import { policyFor } from '../power/registry'
import { ACTIVE, SEEK, STANDBY, StateTotals } from '../disk/states'
import { batchAtGroup, diskLoads, isOverloaded, loadsOf, volumeArrivals, type DiskLoad } from '../array/loads'
import { downShareOf, type Outage } from '../array/outage'
import { busyShare, gainShareOf } from '../array/work'
import { CHAIN_VARIATION, reordered } from '../disk/reordering'
import { serviceOf, type Service } from '../disk/service'
import { powerOf, type ClassTier, type Design } from '../array/design'
import { blankRows, type Measurement, type TierMeasurement } from '../array/measurement'
import { ResponseModel, type Queue } from './response-model'
import type { WorkloadModel } from '../workload/workload-model'

/** Stands for no requests at all: one in thirty thousand years. */
const LEAST_RATE = 1e-12
const NO_QUEUE: Queue = { load: 0, waitIfBusy: 0, delays: [], meanDelay: 0 }

/** The extra wait of any request, from the wait of the one that ends an idle period (Fuhrmann and Cooper, 1985). */
function wakeUpWait(period: IdlePeriod, rate: number, stagger: number): Pick<Queue, 'delays' | 'meanDelay'> {
  const scale = 1 / (1 + rate * period.d1)
  const delays: Delay[] = []
  for (const { probability, from, to } of period.delays) {
    if (probability < 1e-9) continue
    delays.push({ probability: probability * scale, from: from + stagger, to: to + stagger })
    delays.push({ probability: (probability * rate * (from + to) * scale) / 2, from: 0, to: to + stagger })
  }
  return { delays, meanDelay: (period.d1 + (rate * period.d2) / 2) * scale + stagger * period.spinUps }
}

/** The more of a group that each request touches, the more alike its disks' queues are. */
const independentQueues = (disks: number, width: number) =>
  width > 1 ? 1 + (disks - 1) * (1 - (disks - 1) / (width - 1)) : 1

/** The queue of the operations that someone waits for, at `factor` times the mean rate and in batches of `batch`. */
function queueOf({ exponent }: Service, load: DiskLoad, factor: number, batch: number) {
  const seconds = load.seconds - load.heldSeconds
  const [asked, each] = [seconds * factor, seconds / load.queued || 0]
  const gained = load.gainSeconds > 0 && asked > 0 ? reordered(asked, exponent, gainShareOf(load)) : null
  const speed = gained?.service ?? 1
  const busy = Math.min(1, asked * speed)
  const residual = (load.squaredSeconds / seconds + (batch - 1) * each) / 2 || 0
  const waitIfBusy = gained ? (2 * residual * gained.wait) / (1 + CHAIN_VARIATION) / busy : residual / (1 - busy)
  return { busy, waitIfBusy, speed, batchSeconds: ((batch - 1) * each) / 2 }
}

function estimateTier(
  tier: ClassTier,
  power: Power,
  model: WorkloadModel,
  responses: ResponseModel,
  outage: Outage | null
): TierMeasurement {
  const { regimes, lulls, peakFactor } = model.rhythm
  const policy = policyFor(tier.drive, power)
  const downShare = downShareOf(tier, outage)
  const slowLoads = policy.servingDrive === tier.drive ? null : diskLoads(tier, policy.servingDrive, downShare)
  const loads = loadsOf(tier, downShare)
  const { width, restsAsOne } = tier.geometry
  const { kind } = tier.geometry.spread(tier.groups)
  const span = kind === 'placed' ? width * tier.groups : width
  const wakeUpRate = power.wakeUpsPerDay / DAY
  const measured = blankRows(tier)
  const { duty } = measured

  tier.rows.forEach((row, index) => {
    // A multi-speed disk that cannot keep up at its normal speed runs at full speed.
    const slow = slowLoads && slowLoads[index].seconds * peakFactor < 0.9
    const [load, drive] = slow ? [slowLoads[index], policy.servingDrive] : [loads[index], tier.drive]
    const service = serviceOf(drive)
    const totals = new StateTotals()
    const rest = (period: IdlePeriod, perSecond: number, wakes: boolean) => {
      totals.merge(period, perSecond)
      if (!wakes) return
      duty.spinUpsPerDay[index] += period.spinUps * perSecond * DAY
      duty.unloadsPerDay[index] += period.unloads * perSecond * DAY
    }
    const disksTouched = (load.operations * width) / sumBy(load.flows, (flow) => flow.perSecond) || 1
    const batch = 1 + ((batchAtGroup(model, tier, row) - 1) * disksTouched) / width
    const arrivals = restsAsOne ? volumeArrivals(model, tier, row) : load.operations / batch
    const stagger = (restsAsOne ? width - 1 : disksTouched - 1) * power.staggerSeconds
    const lullPeriods = lulls.map(({ seconds }) => policy.idlePeriod(1 / seconds))

    for (const { share, factor } of regimes) {
      const rate = arrivals * factor + wakeUpRate
      const asked = busyShare(service, load, factor)
      const busy = Math.min(1, asked)
      const period = policy.idlePeriod(Math.max(LEAST_RATE, arrivals * factor))
      const cycles = (1 - busy) / sum(period.seconds)
      const seeking = busy * (1 - ((load.seconds - load.seekSeconds) * factor) / asked) || 0
      duty.load[index] += share * asked
      totals.add(SEEK, share * seeking, drive.seekWatts)
      totals.add(ACTIVE, share * (busy - seeking), drive.activeWatts)
      rest(period, share * cycles, rate > 0)

      // A disk that a lull finds awake goes through one long idle period; one that is already resting carries on.
      const regimeShare = share / sumBy(regimes, (regime) => regime.share)
      const wait = wakeUpWait(period, rate, stagger)
      lulls.forEach(({ perSecond, seconds }, lull) => {
        const awake = -Math.expm1(-rate * seconds) * (1 - period.unloads)
        const time = regimeShare * perSecond * seconds
        rest(period, (time * (1 - awake)) / sum(period.seconds), false)
        rest(lullPeriods[lull], (time * awake) / sum(lullPeriods[lull].seconds), true)
        for (const { probability, to } of lullPeriods[lull].delays) {
          // The disks of a stripe leave a lull together, so their waits do not add up as independent ones would.
          const wakes = (regimeShare * perSecond * awake * probability) / independentQueues(disksTouched, span)
          const caught = Math.min(1, (wakes * (to + 1 / rate)) / share) || 0
          if (caught > 1e-9) wait.delays.push({ probability: caught, from: to / 2, to })
          wait.meanDelay += caught * to * 0.75
        }
      })

      const { busy: queued, waitIfBusy, speed, batchSeconds } = queueOf(service, load, factor, batch)
      const cached = { load: 0, waitIfBusy: 0, delays: [...wait.delays], meanDelay: wait.meanDelay }
      // A request that finds a cached write in hand waits for it.
      const holding = Math.min(1 - queued, load.heldSeconds * factor)
      if (holding > 0) {
        const turn = Math.min(load.seconds / load.operations, service.positionSeconds + MIB * service.secondsPerByte)
        wait.delays.push({ probability: holding, from: 0, to: turn })
        wait.meanDelay += (holding * turn) / 2
      }
      const queue = { load: queued, waitIfBusy, delays: wait.delays, meanDelay: wait.meanDelay }
      for (const { perSecond, background, work } of load.flows) {
        if (background) continue
        const queues = independentQueues(work.operations, span)
        responses.add({
          perSecond: perSecond * factor * share * row.groups,
          serviceSeconds: work.queued > 0 ? work.slowestSeconds * speed + batchSeconds : work.slowestSeconds,
          deviation: work.deviation * speed,
          operations: work.queued,
          queues,
          queue: work.buffered ? NO_QUEUE : work.queued > 0 ? queue : cached
        })
      }
    }
    duty.bytesPerYear[index] = load.bytes * YEAR
    duty.writtenBytesPerYear[index] = load.writtenBytes * YEAR
    measured.asleep[index] = totals.seconds[STANDBY]
    measured.totals.merge(totals, row.groups * width)
  })
  return measured
}

/**
 * Each disk as an M/G/1 queue with set-up times, at each of the workload's rates in turn. At rate λ and load ρ, where
 * d1 and d2 are the mean and mean square of the wait that ends an idle period:
 *   idle periods a second = (1 − ρ) / (1/λ + d1)
 *   mean wait = λE[S²] / (2(1 − ρ)) + (2·d1 + λ·d2) / (2(1 + λ·d1))
 * Power, spin-ups and the mean response of lone disks are exact. Percentiles, stripes, cycles, caches, migration and
 * the predictor are approximate. Pareto arrivals count as Poisson, and a trace as Poisson bursts between its long gaps.
 */
export function estimate(
  design: Design<ClassTier>,
  power: Power,
  model: WorkloadModel,
  outage: Outage | null
): Measurement {
  const responses = new ResponseModel(design.memoryHitRate)
  const tiers = design.tiers.map((tier) => estimateTier(tier, powerOf(tier, power), model, responses, outage))
  return { tiers, overloaded: isOverloaded(design, model, outage), responses }
}
