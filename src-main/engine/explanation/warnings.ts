import { max, roundUp } from '@shared/basics/maths'
import { driveName, isHostManaged } from '@shared/drives/drive-facts'
import { formatNumber, formatPercent, formatSeconds, plural } from '@shared/quantities/format'
import { cannotCarryOut, whyNotPlacement } from '@shared/project/platform-abilities'
import { isFarFromRecorded } from '@shared/wording/recorded'
import { sentences, type Note } from '@shared/wording/sentences'
import { hasCacheDisks } from '../placement/registry'
import { busiestOf } from '../planning/upkeep'
import type { Findings } from './findings'
import { orderWarnings } from './order'
import { riskWarnings } from './risk'
import { workloadWarnings } from './workload'

function aboutLoad({ scenario, measurement, figures, design, splitObjects }: Findings): Note[] {
  const busiest = max(measurement.tiers.map(busiestOf))
  const [main] = design.tiers
  const slow =
    figures.targets.some((check) => check.target === 'maxP99Seconds' && !check.met) &&
    !figures.overloaded &&
    !figures.degraded?.overloaded
  const waits = figures.spinUpsPerDiskPerDay > 0 && (figures.p99ResponseSeconds ?? 0) > main.drive.spinUpSeconds / 2
  return [
    figures.overloaded &&
      'Some disks get more work than they have time for, so their queues grow without end. Add a cache, choose a faster drive, or spread the busiest data with a smaller chunk or more copies.',
    !figures.overloaded &&
      busiest > scenario.maxLoad * 1.1 &&
      `The busiest disk is busy ${formatPercent(busiest)} of the time, above the load limit of ${formatPercent(scenario.maxLoad)}: a few objects take many of the requests. A cache would even this out.`,
    waits &&
      `More than 1 request in 100 waits for a spin-up, ${scenario.power.staggerSeconds > 0 ? 'and the disks of a group start in turn' : `which takes ${formatSeconds(main.drive.spinUpSeconds)}`}. Check that clients will wait for the p99 of ${formatSeconds(figures.p99ResponseSeconds)}.`,
    slow &&
      !waits &&
      'More groups, up to ten times as many, were not found to meet the p99 target: the time goes on the transfer itself, on waking, or on bursts to one place. Try a faster drive, another layout, or a cache.',
    splitObjects.length > 0 &&
      `${plural(splitObjects.length, 'object')} too large or too busy for one place ${splitObjects.length === 1 ? 'is' : 'are'} taken to be split over more disks, which your storage software must then do: ${splitObjects.slice(0, 3).join(', ')}${splitObjects.length > 3 ? ' and others' : ''}.`,
    scenario.placement.kind === 'maid-1' &&
      main.groups === roundUp(main.needed) &&
      main.limitedBy === 'capacity' &&
      'The data fills the array, so MAID-1 cannot give up enough disks for its cache, and they are added as in MAID-2.'
  ]
}

function aboutPlatform({ scenario, design }: Findings): Note[] {
  const { platform, placement } = scenario
  const isIgnored = (reason: string) =>
    design.tiers[0].geometry.spreadsEvenly &&
    !hasCacheDisks(placement.kind) &&
    reason === whyNotPlacement(platform.kind, placement.kind)
  return [
    ...cannotCarryOut(scenario).map(
      (reason) =>
        `${reason} ${isIgnored(reason) ? 'The data is spread evenly instead.' : 'It is planned as if it could.'}`
    ),
    ...design.tiers.flatMap(({ geometry, groups }) => geometry.warnings(groups))
  ]
}

function aboutUpkeep({ project, scenario, measurement, figures, polls, recorded, hostDown }: Findings): Note[] {
  const { scrubSeconds } = project.reliability
  const { degraded, overloaded } = figures
  const scrubsRunOn = measurement.tiers.some(({ duty, scrubbing }) =>
    scrubbing.some((share, entry) => share > 0 && duty.load[entry] > 1 - 1e-9)
  )
  const { wakeUpsPerDay } = scenario.power
  return [
    !overloaded &&
      degraded?.overloaded &&
      `With one disk down, requests alone take ${formatPercent(degraded.busiest)} of the busiest disk’s time in the busiest hour, so its group cannot serve them and rebuild too. Lower the load limit, or hold the p99 target with a disk down.`,
    !overloaded &&
      hostDown?.overloaded &&
      `With one host down, the other disks are overloaded: requests take ${formatPercent(hostDown.busiest)} of their time.`,
    !overloaded &&
      scrubsRunOn &&
      `A scrub cannot finish in ${formatSeconds(scrubSeconds)} in the time that requests leave, so scrubs run without a break.`,
    polls &&
      wakeUpsPerDay > polls.toleratedPerDay &&
      polls.toleratedPerDay > 0 &&
      `${formatNumber(wakeUpsPerDay)} wake-ups a day are more than the ${formatNumber(polls.toleratedPerDay)} or so that this design can stand. Always on costs no more.`,
    recorded && isFarFromRecorded(figures.p99ResponseSeconds, recorded) && recorded.summary
  ]
}

function aboutDrives({ scenario: { power }, design }: Findings): Note[] {
  const [{ drive }] = design.tiers
  return [
    ...[...new Set(design.tiers.map((tier) => tier.drive))].flatMap((each): Note[] => [
      each.hypothetical && `The ${driveName(each)} is hypothetical, and cannot be bought.`,
      isHostManaged(each) &&
        `The ${driveName(each)} is host-managed SMR. It needs software that writes sequentially, and the cost of rewriting zones is not modelled.`
    ]),
    drive.media === 'ssd' &&
      power.policy !== 'always-on' &&
      'An SSD has no spindle, so the power policy has no effect.',
    drive.media === 'hdd' &&
      power.policy === 'epc' &&
      drive.idleBWatts === null &&
      drive.idleCWatts === null &&
      `The ${driveName(drive)} declares no Idle_B or Idle_C power, so only the Standby_Z timer acts.`,
    (power.policy === 'clairvoyant' || power.policy === 'drpm') &&
      'This policy knows when the next request will come. It shows what could be saved at best, and cannot be deployed.'
  ]
}

const TOPICS = [aboutPlatform, aboutLoad, aboutUpkeep, riskWarnings, orderWarnings, aboutDrives, workloadWarnings]

/** Each once, though two tiers or two topics may give it. */
export const warningsOf = (findings: Findings): string[] =>
  sentences(...new Set(TOPICS.flatMap((about) => about(findings))))
