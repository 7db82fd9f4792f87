import type { Random } from '../../workload/random'
import type { Weibull } from './weibull'

/** Things of one age that each end by one law: the disks that were fitted together, or a rebuild. */
export class Cohort {
  /** The age at which the first of them ends, or NaN until that is drawn. */
  private endsAt = NaN
  private knownExposure = NaN

  constructor(
    private readonly law: Weibull,
    public count: number,
    public age: number
  ) {}

  /** The cumulative hazard of each, from new. */
  get exposure(): number {
    if (Number.isNaN(this.knownExposure)) this.knownExposure = this.law.exposureAt(this.age)
    return this.knownExposure
  }

  /** Of all of them together. */
  get hazard(): number {
    return this.count * this.law.hazard(this.age, this.exposure)
  }

  copy(): Cohort {
    const copy = new Cohort(this.law, this.count, this.age)
    copy.knownExposure = this.exposure
    return copy
  }

  advance(time: number): void {
    this.age += time
    this.knownExposure = NaN
  }

  /** Advances, and gives the hazard that they met on the way. */
  endure(time: number): number {
    const before = this.exposure
    this.advance(time)
    return this.count * (this.exposure - before)
  }

  /** The time until the first of them ends, at `factor` times the hazard. The draw holds until it is forgotten. */
  timeLeft(random: Random, factor: number): number {
    if (Number.isNaN(this.endsAt))
      this.endsAt = this.law.ageAt(this.exposure + random.exponential() / (this.count * factor))
    return Math.max(0, this.endsAt - this.age)
  }

  forgetDraw(): void {
    this.endsAt = NaN
  }
}
