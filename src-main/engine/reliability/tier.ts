import { roundUp } from '@shared/basics/maths'
import { YEAR } from '@shared/quantities/units'
import { orderYears, type OrderYear } from '../array/orders'
import { ageFactor, failureRate } from './failure-rate'
import type { ReliabilityInput, TierInput } from './input'
import { sparesFor99 } from './spares'

/** Groups whose disks are of an age. */
export interface Cohort {
  groups: number
  ageFactor: number
}

/** A tier in one year of service, with all that is bought in that year. */
export interface TierYear extends Omit<OrderYear, 'inService'> {
  groups: number
  cohorts: Cohort[]
  /** Means over the cohorts. */
  ageFactor: number
  afr: number
  spares: number
}

/** The failures of a tier's disks, and the spares to meet them. */
export interface TierFigures {
  /** The mean AFR in each year of service of a day-one disk, and of one that is bought new. */
  afrByYear: number[]
  newAfrByYear: number[]
  /** This many cover 99 restocking delays in 100, in the worst year of the day-one disks. */
  sparesFor99: number
}

/** A tier under one failure model. An entry's AFR is base × an age factor + adder. */
export interface RatedTier {
  given: TierInput
  /** On day one, like the entries and the age factors. */
  disks: number
  base: number[]
  adder: number[]
  ageFactors: number[]
  meanAgeFactor: number
  years: TierYear[]
  figures: TierFigures
  followsMint: boolean
}

/** The mean age factor between two ages. */
export type Ageing = (fromYears: number, toYears: number) => number
const ageless: Ageing = () => 1

function addCohort(cohorts: Cohort[], groups: number, ageFactor: number): void {
  if (groups === 0) return
  const last = cohorts.at(-1)
  if (last?.ageFactor === ageFactor) last.groups += groups
  else cohorts.push({ groups, ageFactor })
}

/** Later purchases are taken to do the same mix of work as the day-one groups. `ageing` overrides the model's own. */
export function rateTier(given: TierInput, { settings, site, growth }: ReliabilityInput, ageing?: Ageing): RatedTier {
  const { drive, geometry, layout, load, spinUpsPerDay, weights, disksPerRow } = given.duty
  const rate = failureRate(drive, settings, site.temperatureCelsius)
  const base: number[] = []
  const adder: number[] = []
  let baseSum = 0
  let adderSum = 0
  let entries = 0
  for (let entry = 0; entry < load.length; entry++) {
    const weight = weights[Math.floor(entry / disksPerRow)]
    baseSum += weight * (base[entry] = rate.base(load[entry]))
    adderSum += weight * (adder[entry] = rate.adder(spinUpsPerDay[entry]))
    entries += weight
  }
  const afrAt = (factor: number) => (baseSum * factor + adderSum) / (entries || 1)
  const between = ageing ?? (rate.ages ? ageFactor : ageless)
  const orders = orderYears(site, growth)
  const factorsFrom = (age: number) => orders.map(({ span }, year) => between(age + year, age + year + span))
  const ageFactors = factorsFrom(settings.ageYears)
  const newFactors = settings.ageYears === 0 ? ageFactors : factorsFrom(0)
  const afrByYear = ageFactors.map(afrAt)
  const disks = given.groups * geometry.width
  const failures = (disks * Math.max(...afrByYear) * settings.restockSeconds) / YEAR
  // Without any spare, every rebuild would wait for a delivery.
  const stock = Math.max(sparesFor99(failures), layout.parity > 0 ? 1 : 0)

  const bought: number[] = []
  let groups = given.groups
  const years = orders.map(({ span, growth: grown, boughtFor }, year): TierYear => {
    bought.push(Math.max(0, given.groupsAt(boughtFor) - groups))
    groups += bought[year]
    const cohorts = [{ groups: given.groups, ageFactor: ageFactors[year] }]
    let aged = given.groups * ageFactors[year]
    for (let boughtIn = 0; boughtIn <= year; boughtIn++) {
      addCohort(cohorts, bought[boughtIn], newFactors[year - boughtIn])
      aged += bought[boughtIn] * newFactors[year - boughtIn]
    }
    const spares = given.spares ?? roundUp((stock * groups) / given.groups)
    return {
      span,
      growth: grown,
      boughtFor,
      groups,
      cohorts,
      ageFactor: aged / groups,
      afr: afrAt(aged / groups),
      spares
    }
  })
  return {
    given,
    disks,
    base,
    adder,
    ageFactors,
    meanAgeFactor: between(settings.ageYears, settings.ageYears + site.serviceYears),
    years,
    figures: { afrByYear, newAfrByYear: newFactors.map(afrAt), sparesFor99: stock },
    followsMint: rate.followsMint
  }
}
