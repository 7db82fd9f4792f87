import type { Random } from '../../workload/random'

/** Γ(x) for x ≥ 1: Stirling's series, after a shift to where it is good to twelve digits. */
function gamma(x: number): number {
  if (x < 20) return gamma(x + 1) / x
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5)
  return Math.sqrt((2 * Math.PI) / x) * Math.exp(x * Math.log(x) - x + series)
}

export class Weibull {
  /** The disks of a group are mostly of one age, so the last answers are kept. */
  private readonly last = { hazardAge: NaN, hazard: NaN, sumAge: NaN, sum: NaN }

  constructor(
    readonly shape: number,
    readonly scale: number
  ) {}

  static withMean(shape: number, mean: number): Weibull {
    return new Weibull(shape, shape === 1 ? mean : mean / gamma(1 + 1 / shape))
  }

  /** The one whose hazard averages `rate` between two ages. */
  static withMeanHazard(shape: number, rate: number, from: number, to: number): Weibull {
    return new Weibull(shape, ((to ** shape - from ** shape) / (rate * (to - from))) ** (1 / shape))
  }

  hazard(age: number): number {
    const { shape, scale, last } = this
    if (shape === 1) return 1 / scale
    if (age !== last.hazardAge) last.hazard = (shape / scale) * ((last.hazardAge = age) / scale) ** (shape - 1)
    return last.hazard
  }

  /** The cumulative hazard over the `time` after `age`. */
  exposure(age: number, time: number): number {
    if (this.shape === 1) return time / this.scale
    return ((age + time) / this.scale) ** this.shape - this.exposureUpTo(age)
  }

  /** The time after `age` in which an exposure builds up. */
  timeFor(age: number, exposure: number): number {
    if (this.shape === 1) return exposure * this.scale
    return Math.max(0, this.scale * (this.exposureUpTo(age) + exposure) ** (1 / this.shape) - age)
  }

  /** Draws the time left at `age`. */
  remaining(random: Random, age: number): number {
    return this.timeFor(age, random.exponential())
  }

  private exposureUpTo(age: number): number {
    const { last } = this
    if (age === 0) return 0
    if (age !== last.sumAge) last.sum = ((last.sumAge = age) / this.scale) ** this.shape
    return last.sum
  }
}
