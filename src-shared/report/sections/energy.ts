import { energyByStateChart, powerSavingCharts } from '../../charts/results'
import { formatNumber, formatPercent, formatQuantity, formatSeconds, formatWatts } from '../../quantities/format'
import { canRest } from '../../project/platform-abilities'
import { POLICIES } from '../../project/scenario'
import { energySaving } from '../../results/plan'
import { POLLS_TITLE } from '../../wording/commands'
import { timers } from '../commands'
import type { Content } from '../markup'
import { charts, facts, heading, lead, list, together } from '../parts'
import type { Subject } from '../subject'

export function energy(subject: Subject): Content {
  const { result, scenario, project } = subject
  const { cost, prediction } = result
  const main = result.tiers.find(({ role }) => role === 'main')
  const rests = canRest(scenario.platform.kind)
  return [
    lead(result.spinDownVerdict),
    facts([
      ['Power policy', POLICIES[scenario.power.policy]],
      typeof main?.timeoutSeconds === 'number' && ['Timeout', formatSeconds(main.timeoutSeconds)],
      rests && ['Break-even time', formatSeconds(main?.breakEvenSeconds ?? null)],
      ['Disk power', formatWatts(result.averageWatts)],
      ['Disk energy a year', formatQuantity(result.kwhPerYear, 'kwh')],
      rests && ['Saving against always on', formatPercent(Math.round(energySaving(result) * 1e4) / 1e4 + 0)],
      rests && ['Spin-ups a disk a day', formatNumber(result.spinUpsPerDiskPerDay)],
      [`Site power at first, PUE ${project.site.pue}`, formatWatts(cost.siteWatts)],
      ['Site power in the last year', formatWatts(result.siteWatts)],
      ['Rack power, average', formatWatts(cost.rackAverageWatts)],
      ['Rack power, peak spin-up', formatWatts(cost.rackPeakWatts)],
      ['Heat', `${formatNumber(cost.heatBtuPerHour)} BTU/h`],
      prediction && ['Predictor accuracy', formatPercent(prediction.accuracy)],
      prediction && ['Accuracy of always saying “on”', formatPercent(prediction.alwaysOnAccuracy)],
      prediction && ['Performance penalty', formatPercent(prediction.performancePenalty)]
    ]),
    charts(energyByStateChart(result), ...powerSavingCharts(result)),
    timers(subject),
    result.polls && together(heading(POLLS_TITLE), lead(result.polls.summary), list(result.polls.advice))
  ]
}
