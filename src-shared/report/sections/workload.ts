import { describedCharts } from '../../charts/described'
import { dataCharts } from '../../charts/measured'
import { traceCharts } from '../../charts/trace'
import { canRest } from '../../project/platform-abilities'
import { formatCapacity } from '../../quantities/format'
import { growthText, historyFacts, historyNotes, rateFacts, rateLimits } from '../../wording/measured-text'
import { skippedText, workloadFacts } from '../../wording/workload-facts'
import type { Content } from '../markup'
import { charts, facts, heading, lead, note, own, together } from '../parts'
import type { Subject } from '../subject'

export function workload({ project: { workload, site }, result }: Subject): Content {
  const trace = workload.kind === 'trace' ? workload.trace : null
  const measured = trace ? null : workload.described.measured
  const { history } = workload
  const copies =
    workload.traceCopies > 1
      ? `, overlaid ${workload.traceCopies} times; the figures and charts here are of one copy`
      : ''
  const source = trace
    ? `come from a trace${copies}`
    : measured
      ? 'follow measured rates'
      : 'are described, not measured'
  const main = result.tiers.find(({ role }) => role === 'main') ?? result.tiers[0]
  const rest = canRest(result.platform)
  return [
    lead(`The array holds ${formatCapacity(workload.storedBytes)}, ${growthText(workload)}. The requests ${source}.`),
    facts(workloadFacts(workload)),
    trace?.skipped.map((each) => note(own(skippedText(each)))),
    charts(
      ...(trace
        ? traceCharts(trace.summary, main.breakEvenSeconds, rest).slice(0, 4)
        : describedCharts(workload, main.breakEvenSeconds, main.groups, rest))
    ),
    measured &&
      together(
        heading(['As measured in ', own(measured.source)]),
        facts(rateFacts(measured)),
        note(rateLimits(measured).join(' '))
      ),
    (history ?? workload.ages) &&
      together(
        history && [
          heading(['Growth, from ', own(history.source)]),
          facts(historyFacts(history)),
          note(historyNotes(history).join(' '))
        ],
        charts(...dataCharts(workload, site.serviceYears))
      )
  ]
}
