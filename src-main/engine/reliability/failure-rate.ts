import { FLEET_AFR, driveAfr } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import type { Reliability } from '@shared/project/reliability'
import { DAY, MONTH } from '@shared/quantities/units'

/** The adder was fitted up to this many transitions a month. */
export const MAX_FITTED_TRANSITIONS = 500
/** The mean of the base curve from 0 to 100% busy. */
const MEAN_BASE_PERCENT = 5.902
/** Backblaze Drive Stats by power-on year, July 2023 to June 2026. Later years hold other models, so the last stays. */
const AFR_BY_AGE = [0.0087, 0.0075, 0.009, 0.0151, 0.0182, 0.0244, 0.031]

/** MINT's equation 1. */
export function baseAfrPercent(percentBusy: number): number {
  const u = Math.min(percentBusy, 100)
  return (((4.167e-7 * u - 7.5e-5) * u + 5.968e-3) * u - 0.2575) * u + 9.3
}

/** MINT's equation 2, and its tangent past the fitted range, where the parabola soon passes 100%. */
export function adderPercent(transitionsPerMonth: number): number {
  const v = Math.min(transitionsPerMonth, MAX_FITTED_TRANSITIONS)
  return (1.51e-6 * v - 1.09e-5) * v + 1.39e-2 + (2 * 1.51e-6 * v - 1.09e-5) * (transitionsPerMonth - v)
}

/** A spin-down and a spin-up are a transition each. */
export const transitionsPerMonth = (spinUpsPerDay: number): number => 2 * spinUpsPerDay * (MONTH / DAY)

/** Linear between the points, in whatever order they were typed, and level beyond them. */
export function temperatureFactor(curve: Reliability['temperatureCurve'], celsius: number): number {
  const sorted = [...curve].sort((a, b) => a.celsius - b.celsius)
  const next = sorted.findIndex((point) => point.celsius > celsius)
  if (next <= 0) return sorted[next === 0 ? 0 : sorted.length - 1].factor
  const [from, to] = [sorted[next - 1], sorted[next]]
  return from.factor + ((to.factor - from.factor) * (celsius - from.celsius)) / (to.celsius - from.celsius)
}

/** The mean age factor between two ages, or the factor at one. */
export function ageFactor(fromYears: number, toYears = fromYears): number {
  const at = (year: number) => AFR_BY_AGE[Math.min(Math.floor(year), AFR_BY_AGE.length - 1)] / FLEET_AFR
  if (toYears <= fromYears) return at(fromYears)
  let sum = 0
  for (let year = Math.floor(fromYears); year < toYears; year++)
    sum += at(year) * (Math.min(year + 1, toYears) - Math.max(year, fromYears))
  return sum / (toYears - fromYears)
}

/** AFR = base(load) × the age factor, if the model ages, + adder(spin-ups). */
export interface FailureRate {
  base(load: number): number
  adder(spinUpsPerDay: number): number
  ages: boolean
  /** Whether it uses MINT's adder, and so α and β. */
  followsMint: boolean
}

type RateSettings = Pick<Reliability, 'failureModel' | 'alpha' | 'beta' | 'temperatureCurve' | 'fleetCelsius'>

export function failureRate(drive: Drive, settings: RateSettings, celsius: number): FailureRate {
  const { afr } = driveAfr(drive)
  // MINT's curves describe hard disks.
  if (settings.failureModel === 'constant' || drive.media === 'ssd')
    return { base: () => afr, adder: () => 0, ages: false, followsMint: false }
  const heatAt = (degrees: number) => temperatureFactor(settings.temperatureCurve, degrees)
  if (settings.failureModel === 'field') {
    // A field rate already holds its fleet's heat, load and few restarts, so only what goes beyond them counts.
    const heat = celsius > settings.fleetCelsius ? heatAt(celsius) / (heatAt(settings.fleetCelsius) || 1) : 1
    const base = settings.alpha * afr * Math.max(1, heat)
    const wear = (spinUpsPerDay: number) => adderPercent(transitionsPerMonth(spinUpsPerDay)) - adderPercent(0)
    return {
      base: () => base,
      adder: (spinUpsPerDay) => settings.beta * 0.01 * Math.max(0, wear(spinUpsPerDay)),
      ages: true,
      followsMint: true
    }
  }
  const scaled = settings.failureModel === 'mint-scaled'
  const weight = settings.alpha * heatAt(celsius) * (scaled ? afr / MEAN_BASE_PERCENT : 0.01)
  return {
    base: (load) => weight * baseAfrPercent(100 * load),
    adder: (spinUpsPerDay) => settings.beta * 0.01 * adderPercent(transitionsPerMonth(spinUpsPerDay)),
    ages: scaled,
    followsMint: true
  }
}
