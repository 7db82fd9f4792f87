import {
  formatBytes,
  formatCount,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { roundUp, sumBy } from '@shared/basics/maths'
import { LIMITS, type Limit } from '@shared/results/figures'
import { POWER_STATES, type ScenarioResult } from '@shared/results/plan'
import { serviceOf } from '../disk/service'
import { totalBytes } from '../workload/demand'
import { disksOf, type Tier } from '../array/design'
import { sizedBy } from './verdict'
import { step, type Findings, type Steps } from './findings'
import { costSteps, sitePowerStep } from './order'
import { ninesSteps } from './risk'

type Worked = Pick<ScenarioResult, 'energy' | 'run' | 'utilisation' | 'percentiles'>

function tierSteps(tier: Tier, { scenario, design }: Findings): Steps {
  const { geometry, asks, groups } = tier
  const { groupName } = geometry
  const { rawBytes, steps } = geometry.capacity(groups)
  if (tier.role === 'cache') return [step('Cache disks', formatCount(groups), 'As chosen.')]
  const of = design.tiers.some((each) => each.role === 'hot')
    ? tier.role === 'hot'
      ? ', hot tier'
      : ', main tier'
    : ''
  const reasons: Record<Limit, string> = {
    capacity: `${formatBytes(totalBytes(tier.demand))} ÷ ${formatBytes(tier.usableGroupBytes)}`,
    load: `${formatNumber(tier.peakLoad)} ${groupName}s’ worth of work in the busiest hour, at most ${formatPercent(scenario.maxLoad)} busy${tier.effort.gainSeconds > 0 ? ' after reordering' : ''}`,
    latency: 'Enough to keep the queues within the p99 target',
    'workload-rating': 'Bytes moved ÷ what the drive is rated for',
    network: 'The busiest hour’s traffic ÷ what a host’s network may carry'
  }
  return [
    step(
      `Safe to store in each ${groupName}${of}`,
      formatBytes(tier.usableGroupBytes),
      [
        `${formatBytes(rawBytes / groups)} raw`,
        ...steps.map(
          ({ label, bytes }) => `${bytes < 0 ? '+' : '−'} ${formatBytes(Math.abs(bytes) / groups)} (${label})`
        )
      ].join(' ')
    ),
    ...(Object.keys(asks) as Limit[]).flatMap((limit) => {
      const asked = asks[limit]
      return asked === null
        ? []
        : [
            step(
              `${groupName.replace(/^./, (first) => first.toUpperCase())}s for ${LIMITS[limit]}${of}`,
              formatCount(Math.max(1, roundUp(asked))),
              `${reasons[limit]}, rounded up`
            )
          ]
    }),
    step(
      `Disks in service${of}`,
      formatCount(disksOf(tier)),
      `${plural(groups, groupName)} of ${geometry.width} (${geometry.name}), set by ${sizedBy(tier, scenario)}`
    )
  ]
}

function responseSteps(
  {
    design: {
      tiers: [{ drive }]
    },
    figures,
    scenario: { power }
  }: Findings,
  { run, utilisation }: Worked
): Steps {
  return [
    step(
      'Positioning',
      formatSeconds(drive.seekSeconds + drive.latencySeconds),
      'Average seek and rotational latency, for each operation'
    ),
    step(
      'Transfer',
      formatQuantity(drive.bytesPerSecond, 'bytesPerSecond'),
      'On each disk; a request ends when its slowest disk does'
    ),
    step(
      'Busiest disk',
      formatPercent(utilisation.busiest),
      `Share of time busy; ${serviceOf(drive).exponent > 0 ? 'small requests are reordered in the queue' : 'requests are served in turn'}`
    ),
    ...(figures.spinUpsPerDiskPerDay > 0
      ? [
          step(
            'Spin-up',
            formatSeconds(drive.spinUpSeconds),
            `Added for a request that finds its disk stopped${power.staggerSeconds > 0 ? `, with ${formatSeconds(power.staggerSeconds)} more for each disk that starts before it` : ''}`
          )
        ]
      : []),
    step('Mean response', figures.overloaded ? 'overloaded' : formatSeconds(figures.meanResponseSeconds)),
    step(
      'p99 response',
      figures.overloaded ? 'overloaded' : formatSeconds(figures.p99ResponseSeconds),
      run ? `Nearest rank among ${plural(run.requests, 'simulated request')}` : 'Approximate, from queueing formulas'
    )
  ]
}

/** How each headline figure was worked out. */
export function workingsOf(findings: Findings, worked: Worked): ScenarioResult['workings'] {
  const { project, scenario, design, figures } = findings
  const { energy } = worked
  const powered = sumBy(design.tiers, disksOf)
  return {
    disks: [
      ...design.tiers.flatMap((tier) => tierSteps(tier, findings)),
      step(
        'Spares',
        formatCount(figures.disks.spare),
        scenario.spares === null
          ? `Cover the failures of ${formatSeconds(project.reliability.restockSeconds)} with 99% confidence`
          : 'As chosen'
      ),
      step('Disks to buy', formatCount(figures.disks.total))
    ],
    power: [
      ...energy.states
        .filter(({ timeShare }) => timeShare > 1e-9)
        .map(({ state, timeShare, watts }) =>
          step(
            POWER_STATES[state],
            formatWatts(watts),
            `${plural(powered, 'disk')} × ${formatPercent(timeShare)} of the time × ${formatWatts(watts / powered / timeShare)}`
          )
        ),
      step('Disk power', formatWatts(figures.averageWatts)),
      sitePowerStep(findings)
    ],
    response: responseSteps(findings, worked),
    nines: ninesSteps(findings),
    cost: costSteps(findings)
  }
}
