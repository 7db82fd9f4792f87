import { lastThatHolds, max, sum, sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Power } from '@shared/project/scenario'
import { DAY, MIB, YEAR } from '@shared/quantities/units'
import { disksOf, powerOf, type Design, type Tier } from '../array/design'
import type { Measurement, Responses, TierMeasurement } from '../array/measurement'
import { downShareOf, type Outage } from '../array/outage'
import { degradedEffort } from '../array/traffic'
import { busyShare, timesAtBusy } from '../array/work'
import { serviceOf } from '../disk/service'
import { ACTIVE, IDLE, SEEK, SPIN_DOWN, SPIN_UP, STANDBY } from '../disk/states'
import { policyFor } from '../power/registry'

/** Requests that take more of a disk's time than this leave a rebuild no room. */
export const NO_ROOM_LEFT = 0.95
/** A scrub or a rebuild reads this much at a time, and a request waits for the read in hand. */
const TURN_BYTES = MIB

/** The bytes a second that background work gets in the gaps between requests. It must seek back at the start of each. */
function spareRate({ drive, effort }: Tier, busy: number, pieceBytes: number): number {
  const { positionSeconds } = serviceOf(drive)
  // Arrivals in the time of one seek. Writes that are gathered count as one.
  const interruptions = (busy * effort.seekSeconds) / effort.seconds || 0
  const transferring = Math.min(
    Math.exp(-interruptions),
    1 / (1 + (positionSeconds * drive.bytesPerSecond) / pieceBytes)
  )
  return drive.bytesPerSecond * Math.max(0, 1 - busy) * transferring
}

/** How busy a disk is during an outage, at `factor` times the rate at which it is `busy` with all disks up. */
export function busyDuring(tier: Tier, outage: Outage, busy: number, factor = 1): number {
  const downShare = downShareOf(tier, outage)
  if (!(busy > 0 && tier.effort.seconds > 0)) return 0
  const service = serviceOf(tier.drive)
  const effort = downShare > 0 ? degradedEffort(tier, downShare) : tier.effort
  return busyShare(service, effort, (timesAtBusy(service, tier.effort, busy) * factor) / (1 - downShare))
}

function addRebuilds(tier: Tier, { duty }: TierMeasurement, rebuildShare: number): void {
  const { wholeDisk, pieceBytes, speedUp, mostBytesPerSecond } = tier.geometry.healing(tier.groups)
  duty.copySeconds.forEach((_, row) => {
    const loads = duty.load.subarray(row * duty.disksPerRow, (row + 1) * duty.disksPerRow)
    const busy = busyDuring(tier, 'disk', sum(loads) / loads.length)
    const rate =
      busy < NO_ROOM_LEFT ? Math.min(rebuildShare * spareRate(tier, busy, pieceBytes), mostBytesPerSecond) * speedUp : 0
    duty.copySeconds[row] = (wholeDisk ? tier.drive.capacityBytes : duty.usedBytesPerDisk[row]) / rate || 0
  })
}

/** Scrubs take the time that requests leave, and keep the disk awake while they run. Returns the mean share of time that one runs. */
function addScrubs(tier: Tier, measured: TierMeasurement, power: Power, periodSeconds: number): number {
  const { drive, geometry } = tier
  const { duty, asleep, scrubbing, totals } = measured
  const { wholeDisk } = geometry.healing(tier.groups)
  let [running, working, transferring, starts] = [0, 0, 0, 0]
  duty.load.forEach((busy, entry) => {
    const row = Math.floor(entry / duty.disksPerRow)
    const disks = (duty.weights[row] * geometry.width) / duty.disksPerRow
    const wanted = (wholeDisk ? drive.capacityBytes : duty.usedBytesPerDisk[row]) / periodSeconds
    const rate = spareRate(tier, busy, Infinity)
    const share = Math.min(1, wanted / rate) || 0
    const woken = share > 0 && share < 1 ? asleep[entry] / periodSeconds : 0
    duty.load[entry] += scrubbing[entry] = share * Math.max(0, 1 - busy)
    duty.bytesPerYear[entry] += duty.scrubbedBytesPerYear[entry] = share * rate * YEAR
    duty.spinUpsPerDay[entry] = duty.spinUpsPerDay[entry] * (1 - share) + woken * DAY
    duty.unloadsPerDay[entry] = duty.unloadsPerDay[entry] * (1 - share) + woken * DAY
    asleep[entry] *= 1 - share
    running += share * disks
    working += scrubbing[entry] * disks
    transferring += ((share * rate) / drive.bytesPerSecond) * disks
    starts += woken * disks
  })
  const isFree = (state: number) => state !== ACTIVE && state !== SEEK
  const left = Math.max(0, 1 - working / sumBy(totals.seconds, (seconds, state) => (isFree(state) ? seconds : 0))) || 0
  for (let state = 0; state < totals.seconds.length; state++) if (isFree(state)) totals.scale(state, left)
  totals.add(ACTIVE, transferring, drive.activeWatts)
  totals.add(SEEK, working - transferring, drive.seekWatts)
  const timeoutSeconds = starts > 0 ? (policyFor(drive, power).timeoutSeconds ?? 0) : 0
  const aroundScrub = drive.spinUpSeconds + timeoutSeconds + drive.spinDownSeconds
  if (starts * aroundScrub < totals.seconds[STANDBY]) {
    totals.add(STANDBY, -starts * aroundScrub, drive.standbyWatts)
    totals.add(SPIN_UP, starts * drive.spinUpSeconds, drive.spinUpWatts)
    totals.add(IDLE, starts * timeoutSeconds, drive.idleWatts)
    totals.add(SPIN_DOWN, starts * drive.spinDownSeconds, drive.spinDownWatts)
  }
  return running / disksOf(tier)
}

/** Response times when a share of the requests is held up by `seconds` more. */
function delayed(base: Responses, share: number, seconds: number): Responses {
  const mean = base.mean === null ? null : base.mean + share * seconds
  const shareSlowerThan = (time: number) =>
    (1 - share) * base.shareSlowerThan(time) + share * base.shareSlowerThan(Math.max(0, time - seconds))
  const known = new Map<number, number>()
  function quantile(rank: number): number | null {
    if (known.has(rank)) return known.get(rank) as number
    const least = base.quantile(rank)
    if (!least || mean === null) return least
    const time =
      share < 1 && seconds > least / 1000
        ? lastThatHolds(least, least + seconds, 5, (each) => shareSlowerThan(each) > 1 - rank)
        : least + share * seconds
    // Within the precision of a percentile, equal requests have one that equals their mean.
    known.set(rank, Math.abs(time / mean - 1) < 0.008 ? mean : time)
    return known.get(rank) as number
  }
  return { mean, quantile, shareSlowerThan }
}

/**
 * Adds scrubs and rebuild times to a fresh measurement of the requests. They come once in weeks or years, which no run
 * is long enough to sample, so estimates and simulations both get them by formula. During an outage no scrub runs.
 */
export function withUpkeep<M extends Measurement>(
  measurement: M,
  { tiers }: Design,
  { reliability }: Project,
  power: Power,
  outage: Outage | null
): M {
  const { scrubSeconds, rebuildShare } = reliability
  const running = tiers.map((tier, index) => {
    if (outage) return 1
    addRebuilds(tier, measurement.tiers[index], rebuildShare)
    return scrubSeconds === null || tier.role === 'cache'
      ? 0
      : addScrubs(tier, measurement.tiers[index], powerOf(tier, power), scrubSeconds)
  })
  const halfTurn = TURN_BYTES / tiers[0].drive.bytesPerSecond / 2
  return { ...measurement, responses: delayed(measurement.responses, running[0], halfTurn) }
}

/** The largest share of its time that requests take of any disk of a tier. */
export const busiestOf = ({ duty, scrubbing }: TierMeasurement): number =>
  max(duty.load.map((load, entry) => load - scrubbing[entry]))
