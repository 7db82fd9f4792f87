import type { Project } from '../project/project'
import { formatBytes, formatPercent, formatSeconds } from '../quantities/format'
import type { Figures } from '../results/figures'
import type { ScenarioResult } from '../results/plan'

export type Row = [label: string, text: string]

export const p99Text = ({ overloaded, p99ResponseSeconds }: Figures): string =>
  overloaded ? 'overloaded' : formatSeconds(p99ResponseSeconds)

function outageText({ overloaded, p99ResponseSeconds, busiest }: NonNullable<Figures['degraded']>): string {
  if (overloaded) return `overloaded: requests take ${formatPercent(busiest)} of the busiest disk’s time`
  return p99ResponseSeconds === null
    ? 'no requests'
    : `p99 ${formatSeconds(p99ResponseSeconds)}; the busiest disk is ${formatPercent(busiest)} busy`
}

/** How the array serves while part of it is down, and what scrubs take. */
function serviceRows({ degraded, hostDown, scrubs }: ScenarioResult, { reliability }: Project): Row[] {
  const rows: (Row | null)[] = [
    degraded && ['One disk down', outageText(degraded)],
    hostDown && ['One host down', outageText(hostDown)],
    scrubs && [
      'Scrubs',
      `every ${formatSeconds(reliability.scrubSeconds)}: ${formatPercent(scrubs.timeShare)} of a disk’s time, and ${formatBytes(scrubs.bytesPerDiskYear)} read from it a year`
    ]
  ]
  return rows.filter((row) => row !== null)
}

/** `serviceRows`, after the comparison with the times that a trace recorded. */
export const responseRows = (result: ScenarioResult, project: Project): Row[] => [
  ...(result.recorded ? [['Recorded', result.recorded.summary] as Row] : []),
  ...serviceRows(result, project)
]
