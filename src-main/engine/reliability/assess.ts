import { groupWidth } from '@shared/project/layouts'
import { sumBy } from '@shared/basics/maths'
import { FAILURE_MODELS, type Reliability } from '@shared/project/reliability'
import type { ReliabilityResult, Wear } from '@shared/results/reliability'
import { YEAR } from '@shared/quantities/units'
import { closedFormLoss, monteCarloLoss, type ArrayLoss, type ClosedForm } from './array-loss'
import { MAX_FITTED_TRANSITIONS, transitionsPerMonth } from './failure-rate'
import { survivesLossOf } from './fault-domains'
import { chanceOfAny, totalRate } from './group'
import type { ReliabilityInput } from './input'
import { rateTier, yearSpans, type RatedTier } from './tier'
import { sparesFor99, wearOf } from './wear'

export interface TierFigures {
  /** The mean AFR of a disk in each year of service. */
  afrByYear: number[]
  /** Covers a restocking delay in the worst of those years. */
  sparesFor99: number
}

export interface ReliabilityFigures {
  afr: number
  annualLossProbability: number
  nines: number | null
  wear: Wear
  tiers: TierFigures[]
}

export interface Assessment extends ReliabilityResult {
  /** Means over the service life: one array a tier, parallel to its `load`. */
  afrPerEntry: Float64Array[]
  tiers: TierFigures[]
}

const rateTiers = (input: ReliabilityInput): RatedTier[] => input.tiers.map((duty) => rateTier(duty, input))
const closedFormOf = ({ lossModel }: Reliability): ClosedForm => (lossModel === 'backblaze' ? lossModel : 'markov')
const countDisks = (tiers: RatedTier[]): number => sumBy(tiers, (tier) => tier.disks)
const failuresAYear = (tiers: RatedTier[], year: number): number =>
  sumBy(tiers, (tier) => tier.disks * tier.afrByYear[year])

const withSettings = (input: ReliabilityInput, change: Partial<Reliability>): ReliabilityInput => ({
  ...input,
  settings: { ...input.settings, ...change }
})

function meanAfr(tiers: RatedTier[], serviceYears: number): number {
  const failures = sumBy(yearSpans(serviceYears), (span, year) => span * failuresAYear(tiers, year))
  return failures / serviceYears / (countDisks(tiers) || 1)
}

const tierFigures = ({ afrByYear, disks }: RatedTier, { restockSeconds }: Reliability): TierFigures => ({
  afrByYear,
  sparesFor99: sparesFor99((disks * Math.max(...afrByYear) * restockSeconds) / YEAR)
})

/** The few figures that a search needs, always from a closed form. */
export function reliabilityFigures(input: ReliabilityInput): ReliabilityFigures {
  const tiers = rateTiers(input)
  const { annualLossProbability, nines } = closedFormLoss(tiers, input, closedFormOf(input.settings)).loss
  return {
    afr: meanAfr(tiers, input.site.serviceYears),
    annualLossProbability,
    nines,
    wear: wearOf(input.tiers),
    tiers: tiers.map((tier) => tierFigures(tier, input.settings))
  }
}

function weakestDisk(input: ReliabilityInput, afrPerEntry: Float64Array[]): ReliabilityResult['weakest'] {
  let weakest = { disk: 0, afr: 0 }
  let firstDisk = 0
  input.tiers.forEach(({ weights, disksPerRow, layout }, tier) =>
    weights.forEach((groups, row) => {
      for (let place = 0; groups > 0 && place < disksPerRow; place++) {
        const afr = afrPerEntry[tier][row * disksPerRow + place]
        if (afr > weakest.afr) weakest = { disk: Math.round(firstDisk) + place, afr }
      }
      firstDisk += groups * groupWidth(layout)
    })
  )
  return weakest
}

/** The disks of a tier that are expected to outlive the given first years of service. */
function survivors({ duty, base, adder, ageFactors }: RatedTier, spans: number[]): number {
  const years = sumBy(spans, (span) => span)
  const agedYears = sumBy(spans, (span, year) => span * ageFactors[year])
  let sum = 0
  for (let entry = 0; entry < base.length; entry++)
    sum +=
      duty.weights[Math.floor(entry / duty.disksPerRow)] * Math.exp(-base[entry] * agedYears - adder[entry] * years)
  return (sum * groupWidth(duty.layout)) / duty.disksPerRow
}

function yearByYear(tiers: RatedTier[], { byYear }: ArrayLoss, serviceYears: number): ReliabilityResult['years'] {
  const disks = countDisks(tiers) || 1
  return yearSpans(serviceYears).map((span, year, spans) => {
    const soFar = spans.slice(0, year + 1)
    return {
      year: year + 1,
      afr: failuresAYear(tiers, year) / disks,
      failures: failuresAYear(tiers, year) * span,
      disksSurviving: sumBy(tiers, (tier) => survivors(tier, soFar)) / disks,
      noLossProbability: Math.exp(-sumBy(soFar, (length, past) => length * byYear[past]))
    }
  })
}

/** Everything about wear and loss. Without `monteCarlo`, the chain stands in for that model, under its own name. */
export function assessReliability(input: ReliabilityInput, { monteCarlo }: { monteCarlo: boolean }): Assessment {
  const { settings, site } = input
  const tiers = rateTiers(input)
  const losses = [closedFormLoss(tiers, input, 'markov'), closedFormLoss(tiers, input, 'backblaze')]
  if (monteCarlo) losses.push(monteCarloLoss(tiers, input))
  const chosen = losses.find(({ loss }) => loss.model === settings.lossModel) ?? losses[0]
  const { diskFailures, readErrors } = chosen.rates
  const otherRepair = withSettings(input, { repair: settings.repair === 'serial' ? 'parallel' : 'serial' })
  const afrPerEntry = tiers.map((tier) => tier.base.map((base, entry) => base * tier.meanAgeFactor + tier.adder[entry]))
  const years = yearByYear(tiers, chosen, site.serviceYears)
  const figures = tiers.map((tier) => tierFigures(tier, settings))
  const pastFit = (spinUpsPerDay: number) => transitionsPerMonth(spinUpsPerDay) > MAX_FITTED_TRANSITIONS
  return {
    afr: meanAfr(tiers, site.serviceYears),
    extrapolated: tiers.some((tier) => tier.followsMint && tier.duty.spinUpsPerDay.some(pastFit)),
    weakest: weakestDisk(input, afrPerEntry),
    byFailureModel: (Object.keys(FAILURE_MODELS) as Reliability['failureModel'][]).map((model) => {
      const { afr, annualLossProbability } = reliabilityFigures(withSettings(input, { failureModel: model }))
      return { model, afr, annualLossProbability }
    }),
    years,
    wear: wearOf(input.tiers),
    replacements: sumBy(years, (year) => year.failures),
    sparesFor99: sumBy(figures, (tier) => tier.sparesFor99),
    rebuildSeconds: chosen.longestRebuildSeconds,
    loss: chosen.loss,
    byLossModel: losses.map(({ loss }) => loss),
    withOtherRepair: closedFormLoss(tiers, otherRepair, 'markov').loss,
    lifeLossProbability: chanceOfAny(totalRate(chosen.rates) * site.serviceYears),
    causes: { diskFailures: chanceOfAny(diskFailures), readErrors: chanceOfAny(readErrors) },
    mainCause: readErrors > diskFailures ? 'read-errors' : diskFailures > 0 ? 'disk-failures' : 'none',
    expectedBytesLostPerYear: chosen.bytesPerYear,
    survivesEnclosureLoss: survivesLossOf(input, countDisks(tiers), site.enclosureSlots),
    survivesRackLoss: survivesLossOf(input, countDisks(tiers), site.enclosureSlots * site.enclosuresPerRack),
    afrPerEntry,
    tiers: figures
  }
}
