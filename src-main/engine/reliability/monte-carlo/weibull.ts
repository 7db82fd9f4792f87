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

  /** The cumulative hazard from new until `age`. */
  exposureAt(age: number): number {
    return this.shape === 1 || age === 0 ? age / this.scale : (age / this.scale) ** this.shape
  }

  /** The inverse of `exposureAt`. */
  ageAt(exposure: number): number {
    return this.scale * (this.shape === 1 ? exposure : exposure ** (1 / this.shape))
  }

  /** The hazard at `age`, from the exposure until then. */
  hazard(age: number, exposure: number): number {
    const { shape, scale } = this
    if (shape === 1) return 1 / scale
    return age > 0 ? (shape * exposure) / age : shape < 1 ? Infinity : 0
  }
}
