import { driveName, lowSpeeds } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import type { Drive } from '@shared/project/drive'
import type { Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import type { Ledger } from '../disk/ledger'
import type { Disks } from '../disk/disks'
import { Histogram } from '../disk/histogram'
import { HAND } from '../disk/machine'
import { ORING_FLOOR, predict, Row } from './markov-predictor'
import { atSpeed } from './modes'
import type { PolicyFactory } from './policy'
import { Spindles } from './spindles'
import { Stagger } from './stagger'
import { alwaysOn, timeout } from './timers'

// The policy of Garg, Son, Kandemir, Raghavan and Prabhakar (2009), section VI.
const PUBLISHED_PERIODS = { '2': 12.5, '3': 7, '5': 4 }
/** Table I: a five-speed disk runs one level slower for each of these that its chance of being idle exceeds. */
const FIVE_SPEED_BOUNDS = [0.3, 0.5, 0.7, 0.85]
const SET_SIZE = 8
const BITS_SET = Uint8Array.from({ length: 256 }, (_, bits) => bits.toString(2).replaceAll('0', '').length)

/** Up to eight disks that share one chain. */
class DiskSet {
  readonly rows = new Array<Row | undefined>(256).fill(undefined)
  samples = 0
  /** Bits: accessed in the running period, accessed in the one before, and spinning. */
  accessed = 0
  previous = -1
  spinning: number
  /** -1 during warm-up. */
  predicted = -1
  readonly all: number

  constructor(
    readonly firstDisk: number,
    readonly size: number
  ) {
    this.spinning = this.all = (1 << size) - 1
  }
}

class PredictedDisks implements Disks {
  readonly responses = new Histogram()
  private readonly sets: DiskSet[] = []
  private readonly spindles: Spindles
  /** Where a disk starts, and what a request wakes it to: the middle speed, or full speed if there is no other. */
  private readonly normal: number
  private readonly workInPeriod: Float64Array
  /** For two speeds: whether a stop ever repays itself within a period. */
  private readonly stopPays: boolean

  constructor(
    private readonly drive: Drive,
    private readonly power: Power,
    private readonly period: number,
    private readonly ledger: Ledger,
    groupWidth: number
  ) {
    const rpms = speedsOf(drive, power)
    this.normal = rpms.length >> 1
    const stagger = new Stagger(power.staggerSeconds, ledger.disks, groupWidth)
    this.spindles = new Spindles(drive, rpms, this.normal, ledger, stagger)
    this.stopPays = this.dropPays(1, 0, 0)
    this.workInPeriod = new Float64Array(ledger.disks)
    for (let disk = 0; disk < ledger.disks; disk += SET_SIZE)
      this.sets.push(new DiskSet(disk, Math.min(SET_SIZE, ledger.disks - disk)))
  }

  serve(count: number): void {
    const { spindles, sets, period, workInPeriod } = this
    let partsServed = 0
    let slowest = 0
    for (let op = 0; op < count; op++) {
      const disk = HAND.disks[op]
      const set = sets[disk >> 3]
      const due = Math.floor(HAND.times[op] / period)
      if (due > set.samples) this.advance(set, due)
      const bit = 1 << (disk & 7)
      set.accessed |= bit
      if ((set.spinning & bit) === 0) {
        spindles.change(disk, this.normal, HAND.times[op])
        set.spinning |= bit
      }
      workInPeriod[disk] += spindles.work(disk, op)
      if (HAND.parts[op] === 0) continue
      slowest = Math.max(slowest, spindles.workedUntil[disk] - HAND.times[op])
      if (++partsServed < HAND.parts[op]) continue
      this.responses.add(slowest)
      slowest = partsServed = 0
    }
  }

  settle(): void {}

  freeAt = (disk: number): number => this.spindles.workedUntil[disk]
  seeks = (disk: number): number => this.spindles.seeks(disk)
  bytesMoved = (disk: number): number => this.spindles.bytesMoved(disk)
  busySeconds = (disk: number): number => this.spindles.busySeconds(disk)

  finish(): void {
    for (const set of this.sets) this.advance(set, Math.floor(this.ledger.end / this.period))
    this.spindles.finish()
  }

  /** Closes sampling periods until `due` of them have ended. */
  private advance(set: DiskSet, due: number): void {
    while (set.samples < due) {
      // Once all is stopped and expected to stay so, the remaining periods are all alike.
      const still = (set.accessed | set.previous | set.predicted | set.spinning) === 0
      this.sample(set, still ? due - set.samples : 1)
    }
  }

  private sample(set: DiskSet, periods: number): void {
    const { power } = this
    const { prediction } = this.ledger
    const { accessed, predicted } = set
    if (predicted >= 0) {
      prediction.periods += set.size * periods
      prediction.busyPeriods += BITS_SET[accessed]
      prediction.performanceMisses += BITS_SET[accessed & ~predicted]
      prediction.energyMisses += BITS_SET[predicted & ~accessed]
    }
    if (set.previous >= 0 && power.scheme !== 'last-state')
      (set.rows[set.previous] ??= new Row(power.scheme !== 'summing')).observe(accessed, periods)
    set.previous = accessed
    set.accessed = 0
    set.samples += periods
    if (set.samples < power.warmUpSamples) return

    const row = set.rows[accessed]
    set.predicted = predict(power.scheme, accessed, row, power.offThreshold) & set.all
    if (this.spindles.top === 1) return this.startAndStop(set)
    for (let index = 0; index < set.size; index++) {
      const on = ((set.predicted >> index) & 1) === 1
      const offChance = row && power.scheme === 'summing' ? 1 - row.accessed[index] / row.total : Number(!on)
      this.steer(set, set.firstDisk + index, on, offChance, set.samples * this.period)
    }
  }

  /** What `steer` comes to for two speeds, where only the disks that differ from the prediction need a look. */
  private startAndStop(set: DiskSet): void {
    const { spindles } = this
    const time = set.samples * this.period
    const differing = (set.predicted ^ set.spinning) & (this.stopPays ? set.all : set.predicted)
    for (let bits = differing; bits !== 0; bits &= bits - 1) {
      const index = 31 - Math.clz32(bits & -bits)
      if (spindles.freeAt[set.firstDisk + index] > time) continue
      spindles.change(set.firstDisk + index, (set.predicted >> index) & 1, time)
      set.spinning ^= 1 << index
    }
  }

  private steer(set: DiskSet, disk: number, on: boolean, offChance: number, time: number): void {
    const { spindles, normal } = this
    const work = this.workInPeriod[disk]
    this.workInPeriod[disk] = 0
    if (spindles.changesUntil[disk] > time) return
    const level = spindles.level[disk]
    const backlog = Math.max(0, spindles.freeAt[disk] - time)
    let wanted = !on ? 0 : backlog > 0 ? Math.min(spindles.top, level + 1) : normal
    if (spindles.top === 4) {
      const byTable = 4 - FIVE_SPEED_BOUNDS.filter((bound) => offChance > bound).length
      wanted = Math.max(byTable, level - 1)
    }
    if (wanted === level) return
    const pays =
      wanted > level ? this.risePays(level, wanted, backlog) : backlog === 0 && this.dropPays(level, wanted, work)
    if (!pays) return
    spindles.change(disk, wanted, time)
    const bit = 1 << (disk & 7)
    set.spinning = wanted === 0 ? set.spinning & ~bit : set.spinning | bit
  }

  /** Up to the normal speed always; beyond it only if the waiting work would then finish sooner. */
  private risePays(from: number, to: number, backlog: number): boolean {
    if (from < this.normal || this.spindles.top === 4) return true
    const { speeds } = this.spindles
    return this.spindles.changeSeconds(from, to) < backlog * (1 - speeds[from].rpm / speeds[to].rpm)
  }

  /** Down only if one period there repays the way down, and a running disk would still keep up. */
  private dropPays(from: number, to: number, work: number): boolean {
    const { speeds } = this.spindles
    if (to > 0 && work * speeds[from].rpm > this.period * speeds[to].rpm) return false
    const seconds = this.spindles.changeSeconds(from, to)
    const staying = speeds[from].idleWatts * (seconds + this.period)
    return staying > this.drive.spinDownWatts * seconds + speeds[to].idleWatts * this.period
  }
}

/** Stopped, the declared levels nearest to even steps, and full speed. */
function speedsOf(drive: Drive, power: Power): number[] {
  const count = Number(power.speeds)
  const left = lowSpeeds(drive)
  if (left.length < count - 2)
    throw new InputError(
      `${count} speeds need ${count - 2} speed levels below full speed, and the ${driveName(drive)} declares ${left.length}. Choose two speeds, or a multi-speed drive.`
    )
  const rpms = [0, drive.rpm]
  for (let step = 1; step < count - 1; step++) {
    const distance = (rpm: number) => Math.abs(rpm - (drive.rpm * step) / (count - 1))
    rpms.push(...left.sort((a, b) => distance(a) - distance(b)).splice(0, 1))
  }
  return rpms.sort((a, b) => a - b)
}

export const predictive: PolicyFactory = (drive, power) => {
  const period = power.periodSeconds ?? PUBLISHED_PERIODS[power.speeds]
  const rpms = speedsOf(drive, power)
  const servingDrive = atSpeed(drive, rpms[rpms.length >> 1])
  // Poisson arrivals have no pattern to learn, so the predictor comes down to a short timeout, or to none.
  const offAbove = { summing: power.offThreshold, oring: 1 - ORING_FLOOR, 'most-probable': 0.5, 'last-state': -1 }
  const timeoutSeconds = period * (power.scheme === 'last-state' ? 1.5 : 0.5)
  const [sleepy, awake] = [timeout, alwaysOn].map((policy) => policy(servingDrive, { ...power, timeoutSeconds }))
  return {
    servingDrive,
    timeoutSeconds: null,
    exact: false,
    quietSeconds: 0,
    idlePeriod: (rate) =>
      (Math.exp(-(rate + power.wakeUpsPerDay / DAY) * period) > offAbove[power.scheme] ? sleepy : awake).idlePeriod(
        rate
      ),
    start: ({ ledger }, width) => new PredictedDisks(drive, power, period, ledger, width)
  }
}
