import type { Random } from '../../workload/random'
import { chanceOfAny, rebuildsAtOnce, type Group } from '../group'
import { Cohort } from './cohort'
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
  private working: Cohort[] = []
  /** One for each failed disk, oldest first. */
  private rebuilding: Cohort[] = []
  /** Disks looked at so far: the measure of work, which unlike a clock is the same on every machine. */
  work = 0
  private readonly repairTime: Weibull
  private readonly exposureAtStart: number
  private sinceScrub = 0

  constructor(
    readonly group: AgeingGroup,
    readonly random: Random
  ) {
    this.repairTime = Weibull.withMean(group.repairShape, group.rebuildYears)
    this.exposureAtStart = group.lifetime.exposureAt(group.ageYears)
  }

  /** All disks work, `years` into the service life; those that failed before then were replaced by new ones. */
  reset(years: number): void {
    const { random } = this
    const { data, parity, lifetime, ageYears, scrubYears } = this.group
    const first = new Cohort(lifetime, data + parity, ageYears + years)
    this.rebuilding = []
    this.working = []
    this.sinceScrub = scrubYears === null ? Infinity : scrubYears * random.next()
    for (let exposure = this.exposureAtStart; first.count > 0; first.count--) {
      exposure += random.exponential() / first.count
      if (exposure >= first.exposure) break
      this.working.push(new Cohort(lifetime, 1, this.replacementAge(Math.max(0, first.age - lifetime.ageAt(exposure)))))
    }
    if (first.count > 0) this.working.push(first)
    this.work += data + parity
  }

  /** The age of the disk in a slot that was refilled `years` ago, and again after each failure since. */
  private replacementAge(years: number): number {
    const { lifetime } = this.group
    let left = Math.min(years, SETTLED_SCALES * lifetime.scale)
    this.work++
    for (let life; (life = lifetime.ageAt(this.random.exponential())) < left; left -= life) this.work++
    return left
  }

  /** The disks of a whole group as they are now, to `restore` later. */
  saved(): Cohort[] {
    return this.working.map((cohort) => cohort.copy())
  }

  restore(saved: Cohort[]): void {
    this.working = saved
    this.rebuilding = []
  }

  get failed(): number {
    return this.rebuilding.length
  }

  get tooManyFailed(): boolean {
    return this.failed > this.group.parity
  }

  get rebuilds(): number {
    return rebuildsAtOnce(this.group, this.failed)
  }

  private get factor(): number {
    return this.failed > 0 ? this.group.batchFactor : 1
  }

  failureHazard(): number {
    let sum = 0
    for (const cohort of this.working) sum += cohort.hazard
    return sum * this.factor
  }

  /** Advances, and gives the chance that no disk fails meanwhile, and with `orRepair` that no rebuild ends either. */
  endure(time: number, orRepair: boolean): number {
    let sum = 0
    for (const cohort of this.working) sum += cohort.endure(time) * this.factor
    for (let i = 0; i < this.rebuilds; i++) {
      if (orRepair) sum += this.rebuilding[i].endure(time)
      else this.rebuilding[i].advance(time)
      this.rebuilding[i].forgetDraw()
    }
    this.tick(time)
    return Math.exp(-sum)
  }

  private advance(time: number): void {
    for (const cohort of this.working) cohort.advance(time)
    for (let i = 0; i < this.rebuilds; i++) this.rebuilding[i].advance(time)
    this.tick(time)
  }

  private tick(time: number): void {
    const { data, parity, scrubYears } = this.group
    if (scrubYears !== null) this.sinceScrub += time
    if (scrubYears !== null && this.sinceScrub >= scrubYears) this.sinceScrub %= scrubYears
    this.work += data + parity
  }

  private first(cohorts: Cohort[], count: number, factor: number): Next {
    const next = { time: Infinity, index: 0 }
    for (let index = 0; index < count; index++) {
      const time = cohorts[index].timeLeft(this.random, factor)
      if (time >= next.time) continue
      next.time = time
      next.index = index
    }
    return next
  }

  nextRepair(): Next {
    return this.first(this.rebuilding, this.rebuilds, 1)
  }

  /** The cohort of the disk that fails, given that one does now. */
  drawFailing(hazard: number): number {
    const { working } = this
    let left = (this.random.next() * hazard) / this.factor
    let index = 0
    while (index < working.length - 1 && (left -= working[index].hazard) > 0) index++
    return index
  }

  /** Fails a disk of a cohort, and gives the chance that a read error now loses data. */
  fail(index: number): number {
    const { working } = this
    const { parity, errorsPerRebuild, latentErrorsPerYear } = this.group
    working[index].forgetDraw()
    if (--working[index].count === 0) working.splice(index, 1)
    this.rebuilding.push(new Cohort(this.repairTime, 1, 0))
    if (this.failed === 1) this.changeFactor()
    if (this.failed !== parity) return 0
    let unscrubbedYears = 0
    for (const { count, age } of working) unscrubbedYears += count * Math.min(age, this.sinceScrub)
    return chanceOfAny(errorsPerRebuild + latentErrorsPerYear * unscrubbedYears)
  }

  repair(index: number): void {
    this.rebuilding.splice(index, 1)
    this.working.push(new Cohort(this.group.lifetime, 1, 0))
    if (this.failed === 0) this.changeFactor()
  }

  /** The failures that were drawn at the old hazard no longer hold. */
  private changeFactor(): void {
    if (this.group.batchFactor !== 1) for (const cohort of this.working) cohort.forgetDraw()
  }

  /** Runs to the next event as it would really come, and says when that was and whether it lost data. */
  step(): { time: number; loss: 'diskFailures' | 'readErrors' | null } {
    const failure = this.first(this.working, this.working.length, this.factor)
    const repair = this.nextRepair()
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
