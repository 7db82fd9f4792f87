import { formatPercent } from '@shared/quantities/format'
import type { Project } from '@shared/project/project'
import { SCHEMES, type Power } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import type { ScenarioResult } from '@shared/results/plan'
import { simulateScenario } from '../answers/plan'
import { about, checksOf, holds, percents, trend, untestable, type Check, type Claim } from './check'
import { meanOf, rerun, varied } from './experiment'

const REQUESTS = 100_000
const workloadOf = (arrivals: Described['arrivals'], gapMs: number): Partial<Described> => ({
  arrivals,
  requestsPerSecond: 1000 / gapMs,
  durationSeconds: (REQUESTS * gapMs) / 1000
})
/** The paper's five synthetic workloads. Its averages also count real traces, which are not bundled. */
const WORKLOADS = [
  ...[100, 500, 1000].map((gapMs) => workloadOf('poisson', gapMs)),
  ...[50, 100].map((gapMs) => workloadOf('pareto', gapMs))
]
const PUBLISHED_ACCURACY = { 'last-state': 0.86, oring: 0.842, 'most-probable': 0.876, summing: 0.92 }
const SCHEME_IDS = Object.keys(PUBLISHED_ACCURACY) as Power['scheme'][]

type Measure = keyof NonNullable<ScenarioResult['prediction']>
const measured = (result: ScenarioResult, measure: Measure) => result.prediction?.[measure] ?? NaN
const savingOf = ({ averageWatts, energy }: ScenarioResult) => 1 - averageWatts / energy.alwaysOn.averageWatts

/** The example's 4 KiB requests and Pareto shape of 1.5 stand in for the paper's, as do the lower speeds' figures. */
export function idlenessChecks(project: Project): Check[] {
  const predicted = (power: Partial<Power>, described?: Partial<Described>) =>
    simulateScenario(...varied(project, 'three-speed', { power, described }))
  const byScheme = SCHEME_IDS.map((scheme) => WORKLOADS.map((described) => predicted({ scheme }, described)))
  const summing = byScheme[SCHEME_IDS.indexOf('summing')]
  const means = (measure: Measure) => byScheme.map((results) => meanOf(results, (result) => measured(result, measure)))
  function stands(scheme: Power['scheme'], as: 'highest' | 'lowest', measure: Measure) {
    const values = means(measure)
    const extreme = as === 'highest' ? Math.max(...values) : Math.min(...values)
    return holds(`${SCHEMES[scheme]} is the ${as}`, percents(values), values[SCHEME_IDS.indexOf(scheme)] === extreme)
  }
  const savingsOf = (scenarioId: string) =>
    WORKLOADS.map(
      (described, i) =>
        1 - rerun(project, scenarioId, { described }).averageWatts / summing[i].energy.alwaysOn.averageWatts
    )
  const [three, five, tpm, drpm] = [summing.map(savingOf), ...['five-speed', 'tpm', 'drpm'].map(savingsOf)]
  const leadOver = (rival: number[]) => meanOf(three, (saving) => saving) - meanOf(rival, (saving) => saving)
  const penalty = meanOf(summing, (result) => measured(result, 'performancePenalty'))
  const byWarmUp = [50, 500, 2000].map((warmUpSamples) => predicted({ warmUpSamples }))
  const byThreshold = [0.9, 0.7, 0.4].map((offThreshold) => predicted({ offThreshold }))
  const byPeriod = [4, 7, 12.5].map((periodSeconds) => predicted({ periodSeconds }))
  const alwaysOn = `Always saying "on" scores ${formatPercent(means('alwaysOnAccuracy')[0])}, so agreement says little.`
  const assumed =
    'Nearly all of the saving is that of idling at the middle speed, whose power is assumed: the paper’s Figure 2 is not in its text.'

  return checksOf('Idleness prediction', true, [
    ...SCHEME_IDS.map((scheme, index): Claim => [
      `Mean accuracy: ${SCHEMES[scheme]}`,
      about([PUBLISHED_ACCURACY[scheme]], [means('accuracy')[index]], formatPercent),
      index === 0 ? `These are means over the five synthetic workloads. ${alwaysOn}` : ''
    ]),
    ['Accuracy of last state, ORing, most probable and summing', stands('summing', 'highest', 'accuracy')],
    [
      'Their mispredictions that cost energy',
      stands('oring', 'highest', 'energyMisses'),
      'With eight disks a row has up to 256 states, and few pass ORing’s 0.05, so it says "on" less often than summing does.'
    ],
    ['Their mispredictions that cost performance', stands('last-state', 'highest', 'performanceMisses')],
    ['The fewest mispredictions that cost performance', stands('summing', 'lowest', 'performanceMisses')],
    ['Three speeds save more than a timeout (TPM), in points', about([0.355], [leadOver(tpm)], formatPercent), assumed],
    [
      'Three speeds save more than DRPM, in points',
      about([0.19], [leadOver(drpm)], formatPercent),
      'As above. DRPM slows down only in gaps long enough to return to full speed.'
    ],
    [
      'Three speeds save more than five',
      holds(
        'on most workloads',
        `${percents(three)} against ${percents(five)}`,
        three.filter((s, i) => s > five[i]).length > 2
      )
    ],
    [
      'The performance penalty',
      holds('under 1% on average', formatPercent(Number(penalty.toFixed(6))), penalty < 0.01),
      'The paper measures only when the last request ends, which says little about response times.'
    ],
    [
      'Saving against the warm-up (50, 500, 2,000 samples)',
      trend('falls', byWarmUp.map(savingOf), formatPercent),
      'This and the next three are on <exp, 1000>. A disk warms up at the middle speed, and on Poisson gaps the predictions cost more than they save.'
    ],
    [
      'Mispredictions that cost performance, as the threshold is lowered (0.9, 0.7, 0.4)',
      trend(
        'rises',
        byThreshold.map((result) => measured(result, 'performanceMisses')),
        formatPercent
      )
    ],
    [
      'Saving against the sampling period (4, 7, 12.5 s)',
      trend('falls', byPeriod.map(savingOf), formatPercent),
      'As above: a longer period makes fewer changes of speed.'
    ],
    [
      'Accuracy against the sampling period',
      trend(
        'falls',
        byPeriod.map((result) => measured(result, 'accuracy')),
        formatPercent
      ),
      'The longer the period, the more surely a disk is accessed in it, and the easier it is to predict.'
    ],
    ['The penalty on the OLTP trace', untestable('1.76%'), 'The OLTP, web search and BTIO traces are not bundled.']
  ])
}
