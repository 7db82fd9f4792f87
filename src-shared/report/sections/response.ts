import { responseChart, utilisationChart } from '../../charts/results'
import { formatPercent, formatSeconds } from '../../quantities/format'
import { responseRows } from '../../wording/service'
import type { Content } from '../markup'
import { charts, facts, labelled, lead } from '../parts'
import type { Subject } from '../subject'

export function response({ result, project, scenario }: Subject): Content {
  const { utilisation, cacheHitShare, percentiles } = result
  const chart = responseChart(result)
  const answered = percentiles.length > 0
  const rows = responseRows(result, project)
  return [
    lead(
      answered
        ? 'Response time runs from a request’s arrival until its slowest disk ends, with queueing and any spin-up.'
        : chart.caption
    ),
    facts([
      answered && ['Mean response', formatSeconds(result.meanResponseSeconds)],
      answered && ['p99 response', formatSeconds(result.p99ResponseSeconds)],
      answered &&
        scenario.power.policy !== 'always-on' && [
          'p99 response, always on',
          formatSeconds(result.energy.alwaysOn.p99ResponseSeconds)
        ],
      ['Time busy, mean disk', formatPercent(utilisation.simulated ?? utilisation.analytic)],
      ['Time busy, busiest disk', formatPercent(utilisation.busiest)],
      cacheHitShare.memory !== null && ['Memory cache hits', formatPercent(cacheHitShare.memory)],
      cacheHitShare.disks !== null && ['Cache disk hits', formatPercent(cacheHitShare.disks)]
    ]),
    rows.length > 0 && labelled(rows),
    charts(chart, ...(utilisation.phases.length > 1 ? [utilisationChart(result)] : []))
  ]
}
