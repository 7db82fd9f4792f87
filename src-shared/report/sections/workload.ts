import { describedCharts } from '../../charts/described'
import { traceCharts } from '../../charts/trace'
import { formatCapacity, formatPercent } from '../../quantities/format'
import { workloadFacts } from '../../wording/workload-facts'
import type { Content } from '../markup'
import { charts, facts, lead, note, own } from '../parts'
import type { Subject } from '../subject'

export function workload({ project: { workload }, result }: Subject): Content {
  const trace = workload.kind === 'trace' ? workload.trace : null
  const growth = workload.growthPerYear ? `growing ${formatPercent(workload.growthPerYear)} a year` : 'with no growth'
  const copies =
    workload.traceCopies > 1
      ? `, overlaid ${workload.traceCopies} times; the figures and charts here are of one copy`
      : ''
  const source = trace ? `come from a trace${copies}` : 'are described, not measured'
  const main = result.tiers.find(({ role }) => role === 'main') ?? result.tiers[0]
  return [
    lead(`The array holds ${formatCapacity(workload.storedBytes)}, ${growth}. The requests ${source}.`),
    facts(workloadFacts(workload)),
    trace?.skipped.map(({ reason, count, firstLine }) =>
      note(`Lines skipped: ${count}, the first at line ${firstLine}: `, own(reason))
    ),
    charts(
      ...(trace
        ? traceCharts(trace.summary, main.breakEvenSeconds).slice(0, 4)
        : describedCharts(workload, main.breakEvenSeconds, main.groups))
    )
  ]
}
