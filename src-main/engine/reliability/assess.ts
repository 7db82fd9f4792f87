import { sumBy } from '@shared/basics/maths'
import { FAILURE_MODELS, type Reliability } from '@shared/project/reliability'
import type { LossCounted } from '@shared/project/site'
import type { ReliabilityResult, Wear } from '@shared/results/reliability'
import { YEAR } from '@shared/quantities/units'
import { yearSpans } from '../array/orders'
import { closedFormLoss, monteCarloLoss, yearly, type ArrayLoss, type ClosedForm } from './array-loss'
import { MAX_FITTED_TRANSITIONS, transitionsPerMonth } from './failure-rate'
import { domainLossRate, safeBytesWithHostDown, survivalOf, unavailableShare } from './fault-domains'
import { chanceOfAny, ninesAtRate } from './group'
import type { ReliabilityInput } from './input'
import { rateTier, type RatedTier, type TierFigures } from './tier'
import { scrubWearOf, wearOf } from './wear'

export interface ReliabilityFigures {
  afr: number
  /** Of a first loss by failed disks or read errors, in the worst year. */
  annualLossProbability: number
  nines: number | null
  /** Of the loss that the durability target counts. */
  targetNines?: number | null
  wear: Wear
  survivesEnclosureLoss: boolean
  survivesHostLoss: boolean
  survivesRackLoss: boolean
  tiers: TierFigures[]
}

export interface Assessment extends ReliabilityResult {
  /** Means over the service life: one array a tier, parallel to its `load`. */
  afrPerEntry: Float64Array[]
  tiers: TierFigures[]
}

const rateTiers = (input: ReliabilityInput): RatedTier[] => input.tiers.map((tier) => rateTier(tier, input))
const dutiesOf = ({ tiers }: ReliabilityInput) => tiers.map(({ duty }) => duty)
const closedFormOf = ({ lossModel }: Reliability): ClosedForm => (lossModel === 'backblaze' ? lossModel : 'markov')
const firstDisks = (tiers: RatedTier[]): number => sumBy(tiers, (tier) => tier.disks) || 1

const withSettings = (input: ReliabilityInput, change: Partial<Reliability>): ReliabilityInput => ({
  ...input,
  settings: { ...input.settings, ...change }
})

/** Of the day-one disks. */
function meanAfr(tiers: RatedTier[], serviceYears: number): number {
  const failures = sumBy(tiers, ({ disks, years, figures }) =>
    sumBy(years, ({ span }, year) => disks * span * figures.afrByYear[year])
  )
  return failures / serviceYears / firstDisks(tiers)
}

/** Losses a year of one kind, in the year that has most of them. */
function worstRate(counted: LossCounted, tiers: RatedTier[], loss: ArrayLoss, input: ReliabilityInput): number {
  if (counted === 'either') return loss.byYear[loss.worstYear]
  if (counted === 'all')
    return Math.max(...loss.byYear.map((rate, year) => rate + domainLossRate(tiers, loss.tiers, input, year)))
  return Math.max(...yearly(loss.tiers, (year) => (counted === 'group' ? year.diskFailures : year.readErrors)))
}

function headline(tiers: RatedTier[], loss: ArrayLoss, input: ReliabilityInput): ReliabilityFigures {
  const survives = survivalOf(tiers, input)
  return {
    afr: meanAfr(tiers, input.site.serviceYears),
    annualLossProbability: loss.loss.annualLossProbability,
    nines: loss.loss.nines,
    targetNines: ninesAtRate(worstRate(input.targets.lossCounted, tiers, loss, input)),
    wear: wearOf(dutiesOf(input)),
    survivesEnclosureLoss: survives.enclosure,
    survivesHostLoss: survives.host,
    survivesRackLoss: survives.rack,
    tiers: tiers.map((tier) => tier.figures)
  }
}

/** The few figures that a search needs, always from a closed form. */
export function reliabilityFigures(input: ReliabilityInput): ReliabilityFigures {
  const tiers = rateTiers(input)
  return headline(tiers, closedFormLoss(tiers, input, closedFormOf(input.settings)), input)
}

function weakestDisk(input: ReliabilityInput, afrPerEntry: Float64Array[]): ReliabilityResult['weakest'] {
  let weakest = { disk: 0, afr: 0 }
  let firstDisk = 0
  dutiesOf(input).forEach(({ weights, disksPerRow, geometry }, tier) =>
    weights.forEach((groups, row) => {
      for (let place = 0; groups > 0 && place < disksPerRow; place++) {
        const afr = afrPerEntry[tier][row * disksPerRow + place]
        if (afr > weakest.afr) weakest = { disk: Math.round(firstDisk) + place, afr }
      }
      firstDisk += groups * geometry.width
    })
  )
  return weakest
}

/** The day-one disks of a tier that are expected to outlive the given first years of service. */
function survivors({ given: { duty }, base, adder, ageFactors }: RatedTier, spans: number[]): number {
  const years = sumBy(spans, (span) => span)
  const agedYears = sumBy(spans, (span, year) => span * ageFactors[year])
  let sum = 0
  for (let entry = 0; entry < base.length; entry++)
    sum +=
      duty.weights[Math.floor(entry / duty.disksPerRow)] * Math.exp(-base[entry] * agedYears - adder[entry] * years)
  return (sum * duty.geometry.width) / duty.disksPerRow
}

function yearByYear(tiers: RatedTier[], { byYear }: ArrayLoss, serviceYears: number): ReliabilityResult['years'] {
  return yearSpans(serviceYears).map((span, year, spans) => {
    const soFar = spans.slice(0, year + 1)
    const disksOf = ({ years, given }: RatedTier) => years[year].groups * given.duty.geometry.width
    const disks = sumBy(tiers, disksOf)
    const failuresAYear = sumBy(tiers, (tier) => disksOf(tier) * tier.years[year].afr)
    return {
      year: year + 1,
      disks,
      afr: failuresAYear / disks,
      failures: failuresAYear * span,
      annualLossProbability: chanceOfAny(byYear[year]),
      disksSurviving: sumBy(tiers, (tier) => survivors(tier, soFar)) / firstDisks(tiers),
      noLossProbability: Math.exp(-sumBy(soFar, (length, past) => length * byYear[past]))
    }
  })
}

/** In the worst year, of the tier whose rebuild takes longest. */
function rebuildOf({ tiers, worstYear }: ArrayLoss, input: ReliabilityInput) {
  const slowest = tiers.map((years) => years[worstYear]).reduce((a, b) => (b.rebuildYears > a.rebuildYears ? b : a))
  const stuck = dutiesOf(input).some(
    ({ holdsOnlyCopy, layout, copySeconds, weights }) =>
      holdsOnlyCopy && layout.parity > 0 && copySeconds.some((seconds, row) => seconds === Infinity && weights[row] > 0)
  )
  return {
    rebuildSeconds: slowest.rebuildYears * YEAR,
    rebuildFinishes: !stuck,
    spareWaitSeconds: slowest.spareWaitYears * YEAR,
    noSpareProbability: slowest.noSpareChance
  }
}

/** Everything about wear and loss. Without `monteCarlo`, the chain stands in for that model, under its own name. */
export function assessReliability(input: ReliabilityInput, { monteCarlo }: { monteCarlo: boolean }): Assessment {
  const { settings, site } = input
  const tiers = rateTiers(input)
  const losses = [closedFormLoss(tiers, input, 'markov'), closedFormLoss(tiers, input, 'backblaze')]
  if (monteCarlo) losses.push(monteCarloLoss(tiers, input))
  const chosen = losses.find(({ loss }) => loss.model === settings.lossModel) ?? losses[0]
  const { annualLossProbability, nines, ...figures } = headline(tiers, chosen, input)
  const chanceOf = (counted: LossCounted) => chanceOfAny(worstRate(counted, tiers, chosen, input))
  const [diskFailures, readErrors] = [chanceOf('group'), chanceOf('stripe')]
  const otherRepair = withSettings(input, { repair: settings.repair === 'serial' ? 'parallel' : 'serial' })
  const afrPerEntry = tiers.map((tier) =>
    Float64Array.from(tier.base, (base, entry) => base * tier.meanAgeFactor + tier.adder[entry])
  )
  const years = yearByYear(tiers, chosen, site.serviceYears)
  const pastFit = (spinUpsPerDay: number) => transitionsPerMonth(spinUpsPerDay) > MAX_FITTED_TRANSITIONS
  return {
    ...figures,
    ...rebuildOf(chosen, input),
    extrapolated: tiers.some((tier) => tier.followsMint && tier.given.duty.spinUpsPerDay.some(pastFit)),
    weakest: weakestDisk(input, afrPerEntry),
    byFailureModel: (Object.keys(FAILURE_MODELS) as Reliability['failureModel'][]).map((model) => {
      const other = reliabilityFigures(withSettings(input, { failureModel: model }))
      return { model, afr: other.afr, annualLossProbability: other.annualLossProbability }
    }),
    years,
    scrubWear: scrubWearOf(dutiesOf(input)),
    replacements: sumBy(years, (year) => year.failures),
    sparesFor99: sumBy(figures.tiers, (tier) => tier.sparesFor99),
    loss: { ...chosen.loss, annualLossProbability, nines },
    worstYear: chosen.worstYear + 1,
    byLossModel: losses.map(({ loss }) => loss),
    withOtherRepair: closedFormLoss(tiers, otherRepair, 'markov').loss,
    lifeLossProbability: chanceOfAny(sumBy(yearSpans(site.serviceYears), (span, year) => span * chosen.byYear[year])),
    causes: { diskFailures, readErrors },
    mainCause: readErrors > diskFailures ? 'read-errors' : diskFailures > 0 ? 'disk-failures' : 'none',
    expectedBytesLostPerYear: Math.max(...yearly(chosen.tiers, (year) => year.groupBytes + year.stripeBytes)),
    lossWithDomains: chanceOf('all'),
    unavailableShare: unavailableShare(tiers, input),
    safeBytesWithHostDown: safeBytesWithHostDown(tiers, figures.survivesHostLoss),
    afrPerEntry
  }
}
