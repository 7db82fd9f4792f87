import { InputError } from '@shared/basics/errors'
import { clamp, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { ownedArrayOf, runwayKey } from '@shared/project/owned-array'
import type { Project } from '@shared/project/project'
import { YEAR } from '@shared/quantities/units'
import type { Moment, Runway, RunwayLimit } from '@shared/results/runway'
import { runwayAssumptions, runwayWarnings } from '@shared/wording/runway-caveats'
import { CENTURY, dateAfter, yearsUntil } from '@shared/workload/growth'
import { disksOf, nameOf } from '../array/design'
import { designName } from '../explanation/design-name'
import { lifeCostOf } from '../planning/figures'
import { assess } from '../planning/final-figures'
import { spinDownOf } from './cold-part'
import { estimateAt, fixedArray } from './fixed-array'
import { headroomsOf, type Headroom } from './headroom'
import { optionsOf } from './options'
import { momentAfter, outlookOf, type Outlook } from './outlook'
import { replacementFor, withDrive } from './replacement'
import { bought, kept } from './stretch'

const FORECAST_STEPS = 40
/** The forecast runs twice as far as the first limit, so that the crossing can be read, but no further than this. */
const LONGEST_FORECAST_YEARS = 15

function dated(
  { multiple, afterExpanding = false, ...figures }: Headroom,
  project: Project,
  outlook: Outlook
): RunwayLimit {
  const on = (curve: 'expected' | 'fast' | 'slow') =>
    momentAfter(project.startDate, multiple === null ? null : yearsUntil(outlook[curve], multiple))
  const moment = on('expected')
  return {
    ...figures,
    state: multiple === null ? 'unchecked' : multiple < 1 ? 'passed' : moment.years === null ? 'never' : 'ahead',
    ...moment,
    earliest: on('fast'),
    latest: on('slow'),
    atBytes: multiple && multiple < Infinity ? multiple * project.workload.storedBytes : null,
    afterExpanding
  }
}

/** Its date is the day on which it ends, even if that has passed. */
function warrantyOf({ startDate }: Project, { warrantyYears }: Drive, ageYears: number): RunwayLimit {
  const left = warrantyYears - ageYears
  const moment = { years: Math.max(0, left), date: dateAfter(startDate, left) }
  return {
    limit: 'warranty',
    today: ageYears,
    allowed: warrantyYears,
    state: left > 0 ? 'ahead' : 'passed',
    ...moment,
    earliest: moment,
    latest: moment,
    atBytes: null,
    afterExpanding: false
  }
}

/** Of several that fall together, the first in the list. */
const firstOf = <T extends Moment>(moments: T[]): T | null =>
  moments.reduce<T | null>(
    (first, each) => ((each.years ?? Infinity) < (first?.years ?? Infinity) ? each : first),
    null
  )

/** `catalog` holds the drives that may replace it, unless the project names a scenario for that. */
export function runwayOf(project: Project, catalog: readonly Drive[]): Runway {
  const described = ownedArrayOf(project)
  if (!described) throw new InputError('The project has no owned array. Describe one first.')
  const { owned, scenario } = described
  const { site, workload, startDate } = project
  const array = fixedArray(project, described)
  const { main } = array
  const today = estimateAt(array, 1)
  const outlook = outlookOf(workload, owned.growthSpread)
  const knowsNetwork = scenario.hardware.server !== 'auto' || site.networkBytesPerSecond !== null
  const headrooms = headroomsOf(array, today, knowsNetwork, outlook.fast(CENTURY))

  const hard = headrooms.limits.map((headroom) => dated(headroom, project, outlook))
  const warranty = warrantyOf(project, main.drive, owned.ageYears)
  // A limit that only an expansion reaches comes after the one that calls for the expansion.
  const own = hard.filter(({ afterExpanding }) => !afterExpanding)
  const firstHard = firstOf(own)
  const ahead = warranty.state === 'ahead' ? [...own, warranty] : own
  const first = firstOf(ahead)
  const edge = (side: 'earliest' | 'latest') => firstOf(ahead.map((each) => each[side])) ?? momentAfter(startDate, null)

  const replacement = replacementFor(project, described, catalog)
  const { first: fleet } = lifeCostOf(today)
  const siteWatts = fleet.wallWatts * site.pue
  const options = optionsOf(project, owned, {
    keptFor: (years) => kept(array, today, headrooms, years),
    boughtAfter: (years) => bought(withDrive(project, replacement.drive), replacement.scenario, years),
    today: { siteWatts, supportPerYear: fleet.support + fleet.rent }
  })
  const [comingYear] = assess(today).reliability.years
  const shownYears = firstHard?.years
    ? clamp(Math.ceil(2 * firstHard.years), 1, LONGEST_FORECAST_YEARS)
    : site.serviceYears
  const found = {
    inputKey: runwayKey(project) as string,
    basis: 'estimate' as const,
    yearsLeft: first?.years ?? null,
    limitedBy: first?.limit ?? null,
    runsOutOn: first?.date ?? null,
    range: { basis: outlook.basis, earliest: edge('earliest'), latest: edge('latest') },
    orderBy: firstHard && dateAfter(startDate, (firstHard.years ?? 0) - site.leadSeconds / YEAR),
    warrantyEnded: warranty.state === 'passed',
    limits: [...hard, warranty],
    array: {
      design: designName(scenario, project.drives, today.design.tiers.map(nameOf)),
      groups: main.groups,
      groupName: main.geometry.groupName,
      disks: sumBy(today.design.tiers, disksOf),
      ageYears: owned.ageYears,
      storedBytes: workload.storedBytes,
      usableBytes: main.geometry.capacity(main.groups).usableBytes * array.roomFactor,
      brimBytes: array.brimBytes,
      safeBytes: array.safeBytes,
      siteWatts,
      racks: fleet.housing.racks,
      afr: comingYear.afr,
      annualLossProbability: comingYear.annualLossProbability ?? 0
    },
    forecast: Array.from({ length: FORECAST_STEPS + 1 }, (_, step) => {
      const years = (shownYears * step) / FORECAST_STEPS
      const [bytes, low, high] = [outlook.expected, outlook.slow, outlook.fast].map(
        (at) => at(years) * workload.storedBytes
      )
      return { years, bytes, low, high }
    }),
    horizonYears: site.serviceYears,
    options,
    replacement,
    spinDown: spinDownOf(array)
  }
  const context = {
    project,
    ...described,
    drive: main.drive,
    kit: main.kit,
    roomFactor: array.roomFactor,
    ratingYears: yearsUntil(outlook.expected, main.groups / (main.asks['workload-rating'] ?? 0)),
    platformWarnings: main.geometry.warnings(main.groups),
    platformAssumptions: main.geometry.assumptions(main.groups)
  }
  return { ...found, warnings: runwayWarnings(found, context), assumptions: runwayAssumptions(found, context) }
}
