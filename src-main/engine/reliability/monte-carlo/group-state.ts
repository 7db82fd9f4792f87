import type { Random } from '../../workload/random'
import { chanceOfAny, rebuildsAtOnce, type Group } from '../group'
import { Weibull } from './weibull'

/** A group with what a chain cannot hold. Times are in years. */
export interface AgeingGroup extends Group {
  lifetime: Weibull
  repairShape: number
  /** The age of the disks at the start, and the time watched. */
  ageYears: number
  years: number
  latentErrorsPerYear: number
  /** Null: never. */
  scrubYears: number | null
  batchFactor: number
}

/** After this many lifetimes' worth of replacements, more would not change the spread of ages. */
const SETTLED_SCALES = 1000

/** The next of several events: when, and which. */
interface Next {
  time: number
  index: number
}

/** The disks of one group during a trial. */
export class GroupState {
  /** Of the working disks. */
  ages: number[] = []
  /** How long each failed disk has been rebuilding, oldest first. */
  rebuilding: number[] = []
  /** Disks looked at so far: the measure of work, which unlike a clock is the same on every machine. */
  work = 0
  readonly repairTime: Weibull
  private sinceScrub = 0

  constructor(
    readonly group: AgeingGroup,
    readonly random: Random
  ) {
    this.repairTime = Weibull.withMean(group.repairShape, group.rebuildYears)
  }

  /** All disks work, `years` into the service life; those that failed before then were replaced by new ones. */
  reset(years: number): void {
    const { data, parity, lifetime, ageYears, scrubYears } = this.group
    this.rebuilding = []
    this.ages = []
    this.sinceScrub = scrubYears === null ? Infinity : scrubYears * this.random.next()
    for (let disk = 0; disk < data + parity; disk++) {
      let [age, left] = [ageYears, years]
      for (let life; (life = lifetime.remaining(this.random, age)) < left; age = 0) {
        left = Math.min(left - life, SETTLED_SCALES * lifetime.scale)
        this.work++
      }
      this.ages.push(age + left)
    }
    this.work += data + parity
  }

  get rebuilds(): number {
    return rebuildsAtOnce(this.group, this.rebuilding.length)
  }

  private get factor(): number {
    return this.rebuilding.length > 0 ? this.group.batchFactor : 1
  }

  failureHazard(): number {
    let sum = 0
    for (const age of this.ages) sum += this.group.lifetime.hazard(age)
    return sum * this.factor
  }

  /** The chance that no disk fails in the coming `time`. */
  noFailure(time: number): number {
    let sum = 0
    const { ages } = this
    for (let i = 0, own = 0; i < ages.length; i++) {
      if (i === 0 || ages[i] !== ages[i - 1]) own = this.group.lifetime.exposure(ages[i], time)
      sum += own
    }
    return Math.exp(-sum * this.factor)
  }

  /** The chance that no rebuild ends in the coming `time`. */
  noRepair(time: number): number {
    let sum = 0
    for (let i = 0; i < this.rebuilds; i++) sum += this.repairTime.exposure(this.rebuilding[i], time)
    return Math.exp(-sum)
  }

  private first(law: Weibull, ages: number[], count: number, factor: number): Next {
    const next = { time: Infinity, index: 0 }
    // Of a run of equal ages, only the one with the highest draw can be first.
    for (let index = 0, highest = 0, chosen = 0; index < count; index++) {
      const draw = this.random.next()
      if (draw > highest) {
        highest = draw
        chosen = index
      }
      if (index + 1 < count && ages[index + 1] === ages[index]) continue
      const time = law.timeFor(ages[index], -Math.log(highest) / factor)
      highest = 0
      if (time >= next.time) continue
      next.time = time
      next.index = chosen
    }
    return next
  }

  nextFailure(): Next {
    return this.first(this.group.lifetime, this.ages, this.ages.length, this.factor)
  }

  nextRepair(): Next {
    return this.first(this.repairTime, this.rebuilding, this.rebuilds, 1)
  }

  /** The disk that fails, given that one does now. */
  drawFailing(hazard: number): number {
    let left = (this.random.next() * hazard) / this.factor
    const index = this.ages.findIndex((age) => (left -= this.group.lifetime.hazard(age)) <= 0)
    return index < 0 ? this.ages.length - 1 : index
  }

  advance(time: number): void {
    for (let i = 0; i < this.ages.length; i++) this.ages[i] += time
    for (let i = 0; i < this.rebuilds; i++) this.rebuilding[i] += time
    if (this.group.scrubYears !== null) this.sinceScrub = (this.sinceScrub + time) % this.group.scrubYears
    this.work += this.ages.length + this.rebuilding.length
  }

  /** Fails a disk, and gives the chance that a read error now loses data. */
  fail(index: number): number {
    const { parity, errorsPerRebuild, latentErrorsPerYear } = this.group
    this.ages[index] = this.ages[this.ages.length - 1]
    this.ages.pop()
    if (this.rebuilding.push(0) !== parity) return 0
    const unscrubbedYears = this.ages.reduce((sum, age) => sum + Math.min(age, this.sinceScrub), 0)
    return chanceOfAny(errorsPerRebuild + latentErrorsPerYear * unscrubbedYears)
  }

  repair(index: number): void {
    this.rebuilding.splice(index, 1)
    this.ages.push(0)
  }

  get tooManyFailed(): boolean {
    return this.rebuilding.length > this.group.parity
  }

  /** Runs to the next event as it would really come, and says when that was and whether it lost data. */
  step(): { time: number; loss: 'diskFailures' | 'readErrors' | null } {
    const [failure, repair] = [this.nextFailure(), this.nextRepair()]
    const time = Math.min(failure.time, repair.time)
    this.advance(time)
    if (repair.time < failure.time) {
      this.repair(repair.index)
      return { time, loss: null }
    }
    const unreadable = this.random.next() < this.fail(failure.index)
    return { time, loss: this.tooManyFailed ? 'diskFailures' : unreadable ? 'readErrors' : null }
  }
}
