import { max, sum, sumBy } from '@shared/basics/maths'
import { drivePrice } from '@shared/drives/prices'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Objection, Purchase } from '@shared/results/runway'
import { grows } from '@shared/workload/growth'
import { lifeCost } from '../cost/spending'
import { asOrdered, workloadAfter } from '../planning/ahead'
import { evaluateByFormula } from '../planning/evaluate'
import { costTiers, figuresOf, reliabilityInput, type Evaluation } from '../planning/figures'
import { assess } from '../planning/final-figures'
import { reliabilityFigures } from '../reliability/assess'
import { workloadModel } from '../workload/workload-model'
import type { FixedArray } from './fixed-array'
import type { Headrooms } from './headroom'

/** Some years in the service of one array. */
export interface Stretch {
  purchases: Purchase[]
  energy: number
  support: number
  replacements: number
  kwh: number
  /** As it stands at the end. `supportPerYear` includes rent. */
  siteWatts: number
  racks: number
  supportPerYear: number
  diskFailures: number
  annualLossProbability: number
  lossProbability: number
  objections: Objection[]
}

const OBJECTIONS = { minNines: 'durability', survive: 'survival', maxSiteWatts: 'power', maxRacks: 'racks' } as const

/** `fromYear` is when it starts. With `isOwned`, what it starts with is already paid for. */
function stretchOf(evaluation: Evaluation, fromYear: number, isOwned: boolean, meetsP99?: boolean): Stretch {
  const { site } = evaluation.project
  const { reliability, headline } = assess(evaluation)
  const { years, parts, first, last, siteWatts, racks } = lifeCost(costTiers(evaluation, headline), evaluation.project)
  const disksOf = ({ groups, geometry, spares }: (typeof first.parts)[0]) => groups * geometry.width + spares
  const owned = {
    disks: sumBy(first.parts, disksOf),
    ...first.housing,
    cost:
      sumBy(first.parts, (part) => disksOf(part) * drivePrice(part.drive, site)) +
      sum([first.enclosurePrice, first.serverPrice, first.rackPrice])
  }
  const purchases = years.map((year, index): Purchase => {
    const sunk = isOwned && index === 0 ? owned : { disks: 0, enclosures: 0, servers: 0, cost: 0 }
    return {
      year: fromYear + year.year,
      disks: year.disksBought - sunk.disks,
      enclosures: year.enclosuresBought - sunk.enclosures,
      servers: year.serversBought - sunk.servers,
      cost: Math.max(0, year.hardwareCost - sunk.cost)
    }
  })
  const missed = figuresOf(evaluation, headline)
    .targets.filter(({ met }) => !met)
    .map(({ target }) => target)
  const objections: Objection[] = Object.entries(OBJECTIONS)
    .filter(([target]) => missed.some((each) => each === target))
    .map(([, objection]) => objection)
  if (!(meetsP99 ?? !missed.includes('maxP99Seconds'))) objections.push('latency')
  return {
    purchases: purchases.filter(({ disks, enclosures, servers }) => max([disks, enclosures, servers]) > 0),
    energy: parts.energy,
    support: parts.support + parts.rent,
    replacements: parts.replacements,
    kwh: sumBy(years, ({ kwh }) => kwh),
    siteWatts,
    racks,
    supportPerYear: last.support + last.rent,
    diskFailures: reliability.replacements,
    annualLossProbability: reliability.loss.annualLossProbability,
    lossProbability: reliability.lifeLossProbability,
    objections
  }
}

/** The cost model buys only for a workload that grows, and an array that is too small already must buy without that. */
const LEAST_GROWTH = { growthPerYear: 1e-13 }

/** The owned array, with the groups that it comes to need. */
export function kept(array: FixedArray, today: Evaluation, headrooms: Headrooms, years: number): Stretch {
  const { project, main } = array
  const site = { ...project.site, serviceYears: years, buyAheadYears: Math.min(years, project.site.buyAheadYears) }
  const workload = grows(project.workload) ? project.workload : { ...project.workload, ...LEAST_GROWTH }
  const tiers = today.design.tiers.map((tier, index) =>
    index === 0 ? { ...tier, groupsAt: headrooms.groupsAt, kit: main.kit } : tier
  )
  const evaluation = { ...today, project: { ...project, site, workload }, design: { ...today.design, tiers } }
  return stretchOf(evaluation, 0, true, headrooms.canMeetP99)
}

/** A new array that is bought after some years, sized as a plan would size it then, until the end of the service life. */
function planned(given: Project, scenario: Scenario, afterYears: number): Evaluation {
  const project = asOrdered({
    ...given,
    workload: workloadAfter(given.workload, afterYears),
    site: { ...given.site, serviceYears: given.site.serviceYears - afterYears },
    reliability: { ...given.reliability, ageYears: 0 }
  })
  return evaluateByFormula(project, scenario, workloadModel(project))
}

export const bought = (project: Project, scenario: Scenario, afterYears: number): Stretch =>
  stretchOf(planned(project, scenario, afterYears), afterYears, false)

/** Only what it takes to rank a replacement that is bought today. */
export function figuresIfBought(project: Project, scenario: Scenario) {
  const evaluation = planned(project, scenario, 0)
  return { ...figuresOf(evaluation, reliabilityFigures(reliabilityInput(evaluation))), design: evaluation.design }
}
