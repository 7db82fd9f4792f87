import { groupWidth } from '@shared/project/layouts'
import type { Layout } from '@shared/project/scenario'
import { YEAR } from '@shared/quantities/units'
import { ageFactor, failureRate } from './failure-rate'
import { chanceOfAny, expectedReadErrors, totalRate, type Group, type LossRates } from './group'
import type { TierDuty } from '../array/measurement'
import type { ReliabilityInput } from './input'

/** However busy a disk is, a rebuild is taken to find this share of its time free. */
const LEAST_FREE_TIME = 0.01

/** A tier under one failure model. An entry's AFR in a year is base × that year's age factor + adder. */
export interface RatedTier {
  duty: TierDuty
  disks: number
  base: Float64Array
  adder: Float64Array
  ageFactors: number[]
  meanAgeFactor: number
  afrByYear: number[]
  followsMint: boolean
}

/** The length of each year of service: 1, but for a last part year. */
export const yearSpans = (serviceYears: number): number[] =>
  Array.from({ length: Math.ceil(serviceYears) }, (_, year) => Math.min(1, serviceYears - year))

export function rateTier(duty: TierDuty, { settings, site }: ReliabilityInput): RatedTier {
  const rate = failureRate(duty.drive, settings, site.temperatureCelsius)
  const base = duty.load.map(rate.base)
  const adder = duty.spinUpsPerDay.map(rate.adder)
  const between = (from: number, years: number) =>
    rate.ages ? ageFactor(settings.ageYears + from, settings.ageYears + from + years) : 1
  const ageFactors = yearSpans(site.serviceYears).map((span, year) => between(year, span))
  const groups = duty.weights.reduce((sum, weight) => sum + weight, 0)
  const mean = (values: Float64Array) =>
    values.reduce((sum, value, entry) => sum + value * duty.weights[Math.floor(entry / duty.disksPerRow)], 0) /
    (groups * duty.disksPerRow || 1)
  const [meanBase, meanAdder] = [mean(base), mean(adder)]
  return {
    duty,
    disks: groups * groupWidth(duty.layout),
    base,
    adder,
    ageFactors,
    meanAgeFactor: between(0, site.serviceYears),
    afrByYear: ageFactors.map((factor) => meanBase * factor + meanAdder),
    followsMint: rate.followsMint
  }
}

/** Too many failed disks cost the group's data; each read error of a rebuild that meets any costs one stripe. */
export function bytesLostPerYear(rates: LossRates, layout: Layout, usedBytesPerDisk: number, errors: number): number {
  const stripesHit = errors > 0 ? errors / chanceOfAny(errors) : 1
  const unreadableBytes = Math.min(stripesHit * layout.chunkBytes, usedBytesPerDisk)
  return layout.data * (rates.diskFailures * usedBytesPerDisk + rates.readErrors * unreadableBytes)
}

export interface TierLoss {
  /** Losses a year, in each year of service. */
  byYear: number[]
  /** The rest are means over the service life. */
  rates: LossRates
  bytesPerYear: number
  longestRebuildSeconds: number
  /** The tier's groups averaged by their risk; null if none can lose data. */
  typical: Group | null
}

/** Loss is worked out group by group and year by year: it grows as AFR^(m + 1), so a mean AFR would understate it. */
export function tierLoss(tier: RatedTier, input: ReliabilityInput, model: (group: Group) => LossRates): TierLoss {
  const { drive, layout, weights, usedBytesPerDisk, disksPerRow, load, holdsOnlyCopy } = tier.duty
  const { settings, site } = input
  const { data, parity } = layout
  const spans = yearSpans(site.serviceYears)
  const rates = { diskFailures: 0, readErrors: 0 }
  const loss: TierLoss = { byYear: spans.map(() => 0), rates, bytesPerYear: 0, longestRebuildSeconds: 0, typical: null }
  const group: Group = { data, parity, afr: 0, rebuildYears: 0, repair: settings.repair, errorsPerRebuild: 0 }
  const typical = { ...group }
  for (let row = 0; holdsOnlyCopy && row < weights.length; row++) {
    const usedBytes = usedBytesPerDisk[row]
    if (usedBytes === 0 || weights[row] === 0) continue
    let [base, adder, busiest] = [0, 0, 0]
    for (let entry = row * disksPerRow; entry < (row + 1) * disksPerRow; entry++) {
      base += tier.base[entry] / disksPerRow
      adder += tier.adder[entry] / disksPerRow
      busiest = Math.max(busiest, load[entry])
    }
    const bytesPerSecond = drive.bytesPerSecond * settings.rebuildShare * Math.max(1 - busiest, LEAST_FREE_TIME)
    const rebuildSeconds = settings.replacementSeconds + usedBytes / bytesPerSecond
    loss.longestRebuildSeconds = Math.max(loss.longestRebuildSeconds, rebuildSeconds)
    group.rebuildYears = rebuildSeconds / YEAR
    const errors = expectedReadErrors(settings.errorsPerBit ?? drive.errorsPerBit, usedBytes, data)
    group.errorsPerRebuild = errors
    let risk = 0
    for (let year = 0; year < spans.length; year++) {
      group.afr = base * tier.ageFactors[year] + adder
      const own = model(group)
      const weight = (weights[row] * spans[year]) / site.serviceYears
      loss.byYear[year] += weights[row] * totalRate(own)
      rates.diskFailures += weight * own.diskFailures
      rates.readErrors += weight * own.readErrors
      loss.bytesPerYear += weight * bytesLostPerYear(own, layout, usedBytes, errors)
      risk += weight * totalRate(own)
    }
    if (risk === 0) continue
    group.afr = base * tier.meanAgeFactor + adder
    const share = risk / totalRate(rates)
    for (const key of ['afr', 'rebuildYears', 'errorsPerRebuild'] as const)
      typical[key] += share * (group[key] - typical[key])
    loss.typical = typical
  }
  return loss
}
