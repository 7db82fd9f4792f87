import { sum, sumBy } from '@shared/basics/maths'
import type { Owned } from '@shared/project/owned'
import type { Project } from '@shared/project/project'
import { TB, YEAR } from '@shared/quantities/units'
import type { Objection, RunwayOption } from '@shared/results/runway'
import { growthAt } from '@shared/workload/growth'
import { kwhPerYear } from '../cost/spending'
import type { Stretch } from './stretch'

/** The two halves of any option. */
export interface Stretches {
  keptFor(years: number): Stretch
  boughtAfter(years: number): Stretch
  /** The old array as it is, for a migration that starts today. */
  today: Pick<Stretch, 'siteWatts' | 'supportPerYear'>
}

function optionOf(project: Project, owned: Owned, stretches: Stretches, afterYears: number | null): RunwayOption {
  const { site, workload, targets } = project
  const keptYears = afterYears ?? site.serviceYears
  const old = keptYears > 0 ? stretches.keptFor(keptYears) : null
  const fresh = afterYears === null ? null : stretches.boughtAfter(afterYears)
  const both = [old, fresh].filter((stretch) => stretch !== null)
  const total = (key: 'energy' | 'support' | 'replacements' | 'kwh' | 'diskFailures') =>
    sumBy(both, (each) => each[key])
  const most = (key: 'siteWatts' | 'racks' | 'annualLossProbability') => Math.max(...both.map((each) => each[key]))

  const leaving = old ?? stretches.today
  const overlapYears = fresh ? owned.migrationSeconds / YEAR : 0
  const overlapKwh = kwhPerYear(leaving.siteWatts) * overlapYears
  const movedTb = fresh ? (workload.storedBytes * growthAt(workload, keptYears)) / TB : 0
  const purchases = both.flatMap((each) => each.purchases)
  const parts = {
    purchases: sumBy(purchases, ({ cost }) => cost),
    energy: total('energy'),
    support: total('support') + owned.supportPerYear * keptYears,
    replacements: total('replacements'),
    migration:
      overlapKwh * site.pricePerKwh +
      (leaving.supportPerYear + owned.supportPerYear) * overlapYears +
      movedTb * owned.migrationPricePerTb
  }
  const totalCost = sum(Object.values(parts))
  // What was added to an array that is then replaced leaves with it.
  const inService = (fresh ?? old)?.purchases ?? []
  const valueLeft = sumBy(inService, ({ year, cost }) => (cost * (year - 1)) / site.serviceYears)
  const oldestYears = owned.ageYears + keptYears
  const objections = new Set<Objection>(old && oldestYears > owned.retireYears + 1e-9 ? ['age'] : [])
  for (const objection of both.flatMap((each) => each.objections)) objections.add(objection)
  if (totalCost > (targets.maxCost ?? Infinity)) objections.add('budget')
  const kwh = total('kwh') + overlapKwh
  return {
    kind: fresh ? 'replace' : 'expand',
    afterYears,
    totalCost,
    parts,
    valueLeft,
    netCost: totalCost - valueLeft,
    purchases,
    kwh,
    kgCo2: kwh * site.kgCo2PerKwh,
    siteWatts: most('siteWatts'),
    racks: most('racks'),
    diskFailures: total('diskFailures'),
    annualLossProbability: most('annualLossProbability'),
    lossProbability: -Math.expm1(sumBy(both, ({ lossProbability }) => Math.log1p(-lossProbability))) || 0,
    oldestYears,
    objections: [...objections],
    recommended: false
  }
}

/** Expanding, then replacing now and after each whole year. The cheapest of those with the fewest objections is advised. */
export function optionsOf(project: Project, owned: Owned, stretches: Stretches): RunwayOption[] {
  const later = Array.from({ length: Math.ceil(project.site.serviceYears) }, (_, year) => year)
  const options = [null, ...later].map((afterYears) => optionOf(project, owned, stretches, afterYears))
  const [best] = [...options].sort((a, b) => a.objections.length - b.objections.length || a.netCost - b.netCost)
  best.recommended = true
  return options
}
