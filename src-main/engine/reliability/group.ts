import type { Reliability } from '@shared/project/reliability'
import type { Loss } from '@shared/results/reliability'
import { HOUR, YEAR } from '@shared/quantities/units'

/** One k+m group, as the loss models see it. */
export interface Group {
  data: number
  parity: number
  afr: number
  rebuildYears: number
  repair: Reliability['repair']
  /** The read errors to expect in a rebuild that reads all k survivors. */
  errorsPerRebuild: number
}

/** Losses a year. The two causes overlap, since a rebuild that has lost a stripe goes on and can lose its group. */
export interface LossRates {
  /** A group is lost. Read errors have no part in it. */
  diskFailures: number
  /** A stripe is lost. */
  readErrors: number
  /** The first loss of either kind. */
  either: number
}

export const NO_LOSSES: LossRates = { diskFailures: 0, readErrors: 0, either: 0 }

/** A rate that underflows is raised to this, so that it is never taken for "no loss". */
export const LEAST_RATE = 1e-300

export const totalRate = ({ either }: LossRates): number => either

/** The chance of at least one event when `expected` are expected. */
export const chanceOfAny = (expected: number): number => (expected === 0 ? 0 : -Math.expm1(-expected))

export const expectedReadErrors = (errorsPerBit: number, bytesPerDisk: number, disks: number): number =>
  errorsPerBit * 8 * bytesPerDisk * disks

export const rebuildsAtOnce = ({ repair }: Group, failed: number): number =>
  repair === 'serial' ? Math.min(failed, 1) : failed

export const ninesAtRate = (lossesPerYear: number): number | null =>
  lossesPerYear > 0 ? Math.abs(Math.log10(chanceOfAny(lossesPerYear))) : null

export function lossAtRate(model: Loss['model'], lossesPerYear: number, interval: Loss['interval'] = null): Loss {
  return {
    model,
    annualLossProbability: chanceOfAny(lossesPerYear),
    nines: ninesAtRate(lossesPerYear),
    mttdlHours: lossesPerYear > 0 ? YEAR / HOUR / lossesPerYear : null,
    interval
  }
}

/** Standard errors on each side of a 95% interval. */
export const Z_95 = 1.959964
