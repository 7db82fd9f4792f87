import type { Random } from '../../workload/random'

/** Γ(x) for x ≥ 1: Stirling's series, after a shift to where it is good to twelve digits. */
function gamma(x: number): number {
  if (x < 20) return gamma(x + 1) / x
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5)
  return Math.sqrt((2 * Math.PI) / x) * Math.exp(x * Math.log(x) - x + series)
}

export class Weibull {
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
    return this.shape === 1 ? 1 / this.scale : (this.shape / this.scale) * (age / this.scale) ** (this.shape - 1)
  }

  /** The cumulative hazard over the `time` after `age`. */
  exposure(age: number, time: number): number {
    if (this.shape === 1) return time / this.scale
    return ((age + time) / this.scale) ** this.shape - (age / this.scale) ** this.shape
  }

  /** Draws the time left at `age`, with the hazard multiplied by `factor`. */
  remaining(random: Random, age: number, factor = 1): number {
    const exposure = random.exponential() / factor
    if (this.shape === 1) return exposure * this.scale
    return Math.max(0, this.scale * ((age / this.scale) ** this.shape + exposure) ** (1 / this.shape) - age)
  }
}
