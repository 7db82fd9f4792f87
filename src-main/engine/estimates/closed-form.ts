import { groupWidth } from '@shared/project/layouts'
import { sum, sumBy } from '@shared/basics/maths'
import type { Power } from '@shared/project/scenario'
import { DAY, YEAR } from '@shared/quantities/units'
import type { Delay, IdlePeriod } from '../power/policy'
import { policyFor } from '../power/registry'
import { ACTIVE, SEEK, STANDBY, StateTotals } from '../disk/states'
import { batchAtGroup, diskLoads, isOverloaded, loadsOf } from '../array/loads'
import { powerOf, type ClassTier, type Design } from '../array/design'
import { blankRows, type Measurement, type TierMeasurement } from '../array/measurement'
import { ResponseModel, type Queue } from './response-model'
import type { WorkloadModel } from '../workload/workload-model'

/** Stands for no requests at all: one in thirty thousand years. */
const LEAST_RATE = 1e-12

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

function estimateTier(tier: ClassTier, power: Power, model: WorkloadModel, responses: ResponseModel): TierMeasurement {
  const { regimes, lulls, peakFactor } = model.rhythm
  const policy = policyFor(tier.drive, power)
  const slowLoads = policy.servingDrive === tier.drive ? null : diskLoads(tier, policy.servingDrive)
  const width = groupWidth(tier.layout)
  const wakeUpRate = power.wakeUpsPerDay / DAY
  const measured = blankRows(tier)
  const { duty } = measured

  tier.rows.forEach((row, index) => {
    // A multi-speed disk that cannot keep up at its normal speed runs at full speed.
    const slow = slowLoads && slowLoads[index].seconds * peakFactor < 0.9
    const [load, drive] = slow ? [slowLoads[index], policy.servingDrive] : [loadsOf(tier)[index], tier.drive]
    const totals = new StateTotals()
    const rest = (period: IdlePeriod, perSecond: number, wakes: boolean) => {
      totals.merge(period, perSecond)
      if (!wakes) return
      duty.spinUpsPerDay[index] += period.spinUps * perSecond * DAY
      duty.unloadsPerDay[index] += period.unloads * perSecond * DAY
    }
    const disksTouched = (load.operations * width) / sumBy(load.flows, (flow) => flow.perSecond) || 1
    const batch = 1 + ((batchAtGroup(model, tier, row) - 1) * disksTouched) / width
    const service = load.seconds / load.operations || 0
    const stagger = (disksTouched - 1) * power.staggerSeconds
    const lullPeriods = lulls.map(({ seconds }) => policy.idlePeriod(1 / seconds + wakeUpRate))

    for (const { share, factor } of regimes) {
      const rate = (load.operations * factor) / batch + wakeUpRate
      const busy = Math.min(1, load.seconds * factor)
      const period = policy.idlePeriod(Math.max(LEAST_RATE, rate))
      const cycles = (1 - busy) / sum(period.seconds)
      const seeking = (busy * load.seekSeconds) / load.seconds || 0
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
          const wakes = (regimeShare * perSecond * awake * probability) / independentQueues(disksTouched, width)
          const caught = Math.min(1, (wakes * (to + 1 / rate)) / share) || 0
          if (caught > 1e-9) wait.delays.push({ probability: caught, from: to / 2, to })
          wait.meanDelay += caught * to * 0.75
        }
      })

      const residual = (load.squaredSeconds / load.seconds + (batch - 1) * service) / 2 || 0
      const queue = { load: busy, waitIfBusy: residual / (1 - busy), delays: wait.delays, meanDelay: wait.meanDelay }
      for (const { perSecond, background, work } of load.flows) {
        if (background) continue
        responses.add({
          perSecond: perSecond * factor * share * row.groups,
          serviceSeconds: work.slowestSeconds + ((batch - 1) * service) / 2,
          queues: independentQueues(work.operations, width),
          queue
        })
      }
    }
    duty.load[index] = load.seconds
    duty.bytesPerYear[index] = load.bytes * YEAR
    duty.writtenBytesPerYear[index] = load.writtenBytes * YEAR
    measured.asleep[index] = totals.seconds[STANDBY]
    measured.totals.merge(totals, row.groups * width)
  })
  return measured
}

/** Each disk as an M/G/1 queue with set-up times, at each of the workload's rates in turn. */
export function estimate(design: Design<ClassTier>, power: Power, model: WorkloadModel): Measurement {
  const responses = new ResponseModel(design.memoryHitRate)
  const tiers = design.tiers.map((tier) => estimateTier(tier, powerOf(tier, power), model, responses))
  return { tiers, overloaded: isOverloaded(design, model), responses }
}
