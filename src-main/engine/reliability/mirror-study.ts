import { lastWhere } from '@shared/basics/maths'
import type { Mirror } from '@shared/project/reliability'
import type { MirrorStudy, TradeOffPoint } from '@shared/results/studies'
import { YEAR } from '@shared/quantities/units'
import { chanceOfAny, totalRate, type Group } from './group'
import { quickMarkovRates } from './markov'
import { lowModeFactor, oneModeMirror, repairSeconds, twoModeMirror } from './mirror'
import { sampledEstimate } from './monte-carlo/estimate'
import { Weibull } from './monte-carlo/weibull'

/** The paper measures energy and MTTDL against this t. */
const REFERENCE_TO_LOW = 0.1
const CURVE_STEPS = 50
const ROUNDING = 1e-10
/** After this many lives, the new disks of the start make a difference of under 1%. */
const LONG_RUN_LIVES = 100
const MONTE_CARLO_WORK = 1.5e6
const NO_EXTRAS = { repairShape: 1, ageYears: 0, latentErrorsPerYear: 0, scrubYears: null, batchFactor: 1 }

export function tradeOff(mirror: Mirror): Pick<MirrorStudy, 'curve' | 'best'> {
  const reference = twoModeMirror({ ...mirror, toLow: REFERENCE_TO_LOW })
  function at(toLow: number): TradeOffPoint {
    const { mttdlYears, averageWatts } = twoModeMirror({ ...mirror, toLow })
    const [relativeMttdl, relativeEnergy] = [mttdlYears / reference.mttdlYears, averageWatts / reference.averageWatts]
    return { toLow, mttdlYears, averageWatts, relativeMttdl, relativeEnergy }
  }
  const isAllowed = (point: TradeOffPoint) => point.relativeMttdl >= mirror.reliabilityFloor * (1 - ROUNDING)
  const thriftier = (a: TradeOffPoint, b: TradeOffPoint) => (b.relativeEnergy < a.relativeEnergy - ROUNDING ? b : a)
  const curve = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => at(step / CURVE_STEPS))
  // The reference is on the curve, so some point is always allowed.
  const near = curve.filter(isAllowed).reduce(thriftier)
  const next = Math.min(1, near.toLow + 1 / CURVE_STEPS)
  const edge = isAllowed(at(next)) ? next : lastWhere(near.toLow, next, 50, (toLow) => isAllowed(at(toLow)))
  return { curve, best: thriftier(near, at(edge)) }
}

/**
 * Modes change in days and disks last for years, so a disk is taken to age at its mean rate over both modes. The pair
 * is simulated at that rate, and the eight-state result is scaled by what the Weibull shape changes.
 */
export function weibullMirror(
  mirror: Mirror,
  serviceYears: number,
  seed: number,
  work = MONTE_CARLO_WORK
): MirrorStudy['weibull'] {
  const { afr, mttdlYears } = twoModeMirror(mirror)
  const rebuildYears = repairSeconds(mirror) / YEAR
  const pair: Group = { data: 1, parity: 1, afr, rebuildYears, repair: 'parallel', errorsPerRebuild: 0 }
  const lifetime = Weibull.withMean(mirror.weibullShape, 1 / afr)
  const over = (years: number) => sampledEstimate({ ...pair, ...NO_EXTRAS, lifetime, years }, seed, { work })
  const scale = mttdlYears * totalRate(quickMarkovRates(pair))
  const longRun = over(LONG_RUN_LIVES / afr)
  const earlyRate = totalRate(over(Math.min(serviceYears, LONG_RUN_LIVES / afr))) / scale
  return {
    mttdlYears: scale / totalRate(longRun),
    low: scale / longRun.high,
    high: scale / longRun.low,
    earlyLoss: {
      years: serviceYears,
      weibull: chanceOfAny(earlyRate * serviceYears),
      exponential: chanceOfAny(serviceYears / mttdlYears)
    }
  }
}

export function mirrorStudy(mirror: Mirror, serviceYears: number, seed: number, work?: number): MirrorStudy {
  const { mttdlYears, averageWatts } = twoModeMirror(mirror)
  return {
    twoMode: { mttdlYears, averageWatts },
    oneMode: oneModeMirror(mirror),
    lowModeFactor: lowModeFactor(mirror),
    weibull: weibullMirror(mirror, serviceYears, seed, work),
    ...tradeOff(mirror)
  }
}
