import { formatNumber, formatPercent } from '@shared/quantities/format'
import type { Project } from '@shared/project/project'
import type { TraceReference } from '@shared/project/trace'
import { eachDisk } from '@shared/results/per-disk'
import type { ScenarioResult } from '@shared/results/plan'
import { MONTH } from '@shared/quantities/units'
import { simulateScenario } from '../answers/plan'
import { adderPercent, baseAfrPercent, temperatureFactor, transitionsPerMonth } from '../reliability/failure-rate'
import type { Trace } from '../workload/trace'
import {
  about,
  checksOf,
  exactly,
  falls,
  holds,
  isAbout,
  listOf,
  percents,
  rises,
  untestable,
  type Check,
  type Claim
} from './check'
import { meanOf, varied } from './experiment'

const ARRAYS = ['pdc', 'maid-1', 'maid-2']
const READS_A_MONTH = [5e4, 15e4, 5e5, 1e6]
/** A log's files are spread over this many of the 20 disks, as the stand-in's are. */
const DISKS_FILLED = 12

export interface WebLog {
  reference: TraceReference
  trace: Trace
}

function curveChecks({ reliability }: Project): Check[] {
  const [at30, at80] = [30, 80].map(baseAfrPercent)
  const safest = Array.from({ length: 101 }, (_, u) => u).reduce((a, b) =>
    baseAfrPercent(b) < baseAfrPercent(a) ? b : a
  )
  const [cool, warm] = [35, 40].map((celsius) => temperatureFactor(reliability.temperatureCurve, celsius))
  const [byHeat, byTransitions] = [baseAfrPercent(50) * (warm - cool), adderPercent(350) - adderPercent(250)]
  const disagrees = 'The paper’s text disagrees with its own formula, which Spindle follows.'
  return checksOf('MINT', false, [
    ['Base AFR at 50% busy', exactly('4.8', baseAfrPercent(50), '%'), disagrees],
    ['The adder at 300 transitions a month', exactly('0.13', adderPercent(300), '%'), disagrees],
    [
      'Base AFR at 30% busy against 80%',
      holds('higher at 30%', percents([at30 / 100, at80 / 100]), at30 > at80),
      disagrees
    ],
    [
      'The load with the lowest base AFR',
      about([0.5], [safest / 100], formatPercent),
      'The curve is nearly level there: the two differ by under 0.1 points of AFR.'
    ],
    [
      'AFR added by 35 to 40 °C, against 250 to 350 transitions a month',
      holds(
        'transitions add under a tenth as much',
        percents([byHeat / 100, byTransitions / 100]),
        byTransitions < byHeat / 10
      )
    ]
  ])
}

function gapClaim(claim: string, results: ScenarioResult[], note?: string): Claim {
  const gaps = results.map(({ utilisation }) => Math.abs(utilisation.analytic / (utilisation.simulated ?? NaN) - 1))
  const mean = meanOf(gaps, (gap) => gap)
  const computed = `${formatPercent(mean)}; PDC, MAID-1, MAID-2: ${listOf(gaps, (gap) => `${(100 * gap).toFixed(1)}%`)}`
  return [claim, holds('10% or less on average', computed, mean <= 0.1), note]
}

function arrayChecks(project: Project): Check[] {
  const [pdc, maid1, maid2] = ARRAYS.map((id) =>
    READS_A_MONTH.map((reads) =>
      simulateScenario(...varied(project, id, { described: { requestsPerSecond: reads / MONTH } }))
    )
  )
  const busy = (results: ScenarioResult[]) => results.map((result) => result.utilisation.analytic)
  const afr = (results: ScenarioResult[]) => results.map((result) => result.afr)
  const all = (rate: number) => [pdc[rate], maid1[rate], maid2[rate]]
  const [light, middle, high, stress] = READS_A_MONTH.map((_, rate) => all(rate))
  const transitions = transitionsPerMonth(pdc[0].spinUpsPerDiskPerDay)
  const spinUps =
    `Simulated disks change state far more often than the 500 times a month that the paper allows for (about ` +
    `${formatNumber(transitions, 2)} under PDC at the lowest rate), so the extrapolated adder counts for as much as the load.`
  const heat = temperatureFactor(project.reliability.temperatureCurve, project.site.temperatureCelsius)
  const baseAfr = ({ perDisk }: ScenarioResult) =>
    (heat * meanOf([...eachDisk(perDisk, 'load')], (load) => baseAfrPercent(100 * load))) / 100
  const withoutAdder = (results: ScenarioResult[]) => `Without the adder: ${percents(results.map(baseAfr))}.`
  const migration =
    'The paper puts PDC’s figure down to migration, but does not say how much data moves. Here a fifth of the files trade ranks each day.'
  return checksOf('MINT', true, [
    [
      'Utilisation against the access rate (50,000, 150,000, 500,000 a month)',
      holds(
        'rises in all three arrays',
        [pdc, maid1, maid2].map((array) => percents(busy(array).slice(0, 3))).join('; '),
        [pdc, maid1, maid2].every((array) => rises(busy(array).slice(0, 3)))
      )
    ],
    [
      'PDC is busier than MAID-1, and MAID-1 than MAID-2, at 500,000 a month',
      holds('in that order', percents(busy(high)), falls(busy(high))),
      'Here PDC moves only as much as the load limit leaves time for, which is less than MAID copies.'
    ],
    ['Those three utilisations', about([0.9, 0.48, 0.4], busy(high), formatPercent), migration],
    [
      'PDC’s utilisation from 500,000 to a million a month',
      holds('about level', percents(busy(pdc).slice(2)), isAbout(busy(pdc)[3], busy(pdc)[2])),
      'It levels off in the paper because its array is saturated. Spindle adds disks to keep to the load limit.'
    ],
    [
      'PDC’s AFR at 50,000, 150,000 and 500,000 a month',
      about([0.059, 0.056, 0.083], afr(pdc).slice(0, 3), formatPercent),
      `${spinUps} ${withoutAdder(pdc.slice(0, 3))}`
    ],
    [
      'MAID-1’s AFR at 50,000 and 500,000 a month',
      about([0.063, 0.058], [maid1[0].afr, maid1[2].afr], formatPercent),
      `As above. ${withoutAdder([maid1[0], maid1[2]])}`
    ],
    [
      'AFR of PDC, MAID-1 and MAID-2 at 50,000 a month',
      holds('PDC’s is the lowest', percents(afr(light)), light[0].afr === Math.min(...afr(light))),
      `Spin-ups decide the order here, where load decides it in the paper. ${withoutAdder(light)}`
    ],
    [
      'AFR of PDC, MAID-1 and MAID-2 at 500,000 a month',
      holds('PDC’s is the highest', percents(afr(high)), high[0].afr === Math.max(...afr(high))),
      `As above: MAID’s misses keep waking its data disks. ${withoutAdder(high)}`
    ],
    [
      'AFR of MAID-1 and MAID-2 at a million a month',
      holds('MAID-1’s is higher', percents(afr(stress.slice(1))), stress[1].afr > stress[2].afr),
      'As above. At this rate the stand-in’s cache disks are at their load limit.'
    ],
    gapClaim(
      'Analytic against simulated utilisation, at 150,000 a month',
      middle,
      'MINT’s cache holds the most popular files; the simulated one is LRU.'
    )
  ])
}

/** A web site is far smaller than these disks, so they are shrunk until PDC has to migrate and MAID to evict. */
function webLogCheck(project: Project, log?: WebLog): Check[] {
  const claim = 'Analytic against simulated utilisation, on a month of a web log'
  if (!log) {
    const note = 'The Berkeley trace is not bundled. --web-log FILE measures this on a log of your own.'
    return checksOf('MINT', true, [[claim, untestable('10% or less on average'), note]])
  }
  const storedBytes = Math.max(1, log.reference.summary.touchedBytes)
  const shrunk: Project = {
    ...project,
    workload: { ...project.workload, kind: 'trace', trace: log.reference, storedBytes },
    drives: project.drives.map((drive) => ({ ...drive, capacityBytes: storedBytes / DISKS_FILLED }))
  }
  const results = ARRAYS.map((id) => simulateScenario(...varied(shrunk, id), log.trace))
  return checksOf('MINT', true, [
    gapClaim(
      claim,
      results,
      `The disks are shrunk so that the log’s files fill ${DISKS_FILLED} of them. The formula takes its rates from the log, so it is exact for PDC.`
    )
  ])
}

/**
 * The paper's inputs are not available. The example stands in with the ST3500630AS and 2,000 Zipf files of 3 GB, a size
 * at which 500,000 reads a month keep 20 disks 40% busy, as in the paper.
 */
export const mintChecks = (project: Project, log?: WebLog): Check[] => [
  ...curveChecks(project),
  ...arrayChecks(project),
  ...webLogCheck(project, log)
]
