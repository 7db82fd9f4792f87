import { driveName } from '../drives/drive-facts'
import { isPlaceholderPrice } from '../drives/prices'
import { chassisName, type Chassis } from '../project/chassis'
import type { Drive } from '../project/drive'
import type { OwnedArray } from '../project/owned-array'
import type { Project } from '../project/project'
import { placeholdersOf } from '../project/site'
import { formatBytes, formatMoney, formatPercent, formatSeconds } from '../quantities/format'
import { DAY, YEAR } from '../quantities/units'
import type { Runway } from '../results/runway'
import { grows } from '../workload/growth'
import { latestOf } from '../workload/history'
import { dateText, growthText } from './measured-text'
import { firstHardLimit, spanText } from './runway'
import { sentences } from './sentences'

type Found = Omit<Runway, 'warnings' | 'assumptions'>

/** What the engine knew of the array while it worked. */
export interface RunwayContext extends OwnedArray {
  project: Project
  drive: Drive
  kit: { enclosure: Chassis | null; server: Chassis | null }
  /** The size that the pool shows, against the one that is worked out. */
  roomFactor: number
  /** Until the requests pass the drive's workload rating; null for never. */
  ratingYears: number | null
  platformWarnings: string[]
  platformAssumptions: string[]
}

const FIELD_DATA_YEARS = 7
const STALE_HISTORY_SECONDS = 45 * DAY

export function runwayWarnings(found: Found, context: RunwayContext): string[] {
  const { project, owned, drive, roomFactor, ratingYears } = context
  const { workload, site, startDate } = project
  const hardYears = firstHardLimit(found.limits)?.years ?? Infinity
  const latest = workload.history && latestOf(workload.history).at
  const readyYears = (site.leadSeconds + owned.migrationSeconds) / YEAR
  return [
    ...sentences(
      workload.storedBytes > found.array.brimBytes &&
        `The ${formatBytes(workload.storedBytes)} stored is more than the ${formatBytes(found.array.brimBytes)} that this array can hold at all. Check its size, drive and layout.`,
      Math.abs(roomFactor - 1) > 0.1 &&
        `The pool shows ${formatBytes(owned.usableBytes)}, and the array as described comes to ${formatBytes(found.array.usableBytes / roomFactor)}. The pool’s figure is used; check the size, drive and layout.`,
      !grows(workload) && 'No growth is given, so the data and the requests stay as they are today.',
      workload.kind === 'described' &&
        workload.described.requestsPerSecond === 0 &&
        'No requests are given, so IOPS, response time and the network are not tested, and any saving from spin-down is the most that there could be.',
      latest !== null &&
        Date.parse(startDate) / 1000 - latest > STALE_HISTORY_SECONDS &&
        workload.storedBytes === Math.max(1, latestOf(workload.history!).bytes) &&
        `The capacity history ends on ${dateText(latest)}, and its last reading is taken as the data on ${startDate}. If it has grown since, every date is sooner.`,
      hardYears < readyYears &&
        `A replacement takes ${spanText(readyYears)} to arrive and be filled, which is more than the array has left. Free some room or shed some load meanwhile.`,
      ratingYears !== null &&
        ratingYears < Math.min(hardYears, site.serviceYears) &&
        `The requests ${ratingYears > 0 ? `pass the drive’s workload rating in ${spanText(ratingYears)}` : 'are past the drive’s workload rating'}. The array keeps working, but expansions are sized to stay within the rating.`,
      drive.legacy && `The ${driveName(drive)} is no longer sold, so an expansion may not be had at its price.`
    ),
    ...context.platformWarnings
  ]
}

export function runwayAssumptions(found: Found, context: RunwayContext): string[] {
  const { project, owned, scenario, drive, kit } = context
  const { workload, site, reliability } = project
  const horizon = spanText(site.serviceYears)
  const chassis = [kit.server, kit.enclosure].flatMap((each) => (each ? [chassisName(each)] : []))
  const isGuessed = scenario.hardware.enclosure === 'auto' || scenario.hardware.server === 'auto'
  const hasPlaceholders =
    [drive, found.replacement.drive].some((each) => isPlaceholderPrice(each, site)) || placeholdersOf(site).length > 0
  return [
    ...sentences(
      `Every figure is an estimate by formula, and every date an extrapolation from ${project.startDate}: ${formatBytes(workload.storedBytes)} ${growthText(workload)}. Requests grow with the data.`,
      found.range.basis === 'forecast'
        ? 'The range of a date is the band of the forecast from the capacity history. It shows the doubt in the trend, and not a change of plans.'
        : grows(workload) &&
            `The range of a date is an assumption: growth ${formatPercent(owned.growthSpread)} faster or slower than stated. A capacity history gives a measured range.`,
      `Capacity runs out at what is safe to store, after the fill limit. IOPS run out when the disks are ${formatPercent(scenario.maxLoad)} busy in the busiest hour.`,
      'The array is held at its size. Only for power and racks is it also followed through the expansions that it needs. Those two and the p99 are followed up to 1,000 times today’s workload.',
      `All its disks are taken to be of one model and ${spanText(owned.ageYears)} old, with a warranty of ${spanText(drive.warrantyYears)} from new.`,
      isGuessed &&
        `Hardware that is not named is taken to be what would fit. Power and cost are for: ${chassis.join('; ')}.`,
      !kit.server && 'No server is counted, for the old array or for its expansions.',
      (scenario.hotTier !== null || scenario.placement.kind.startsWith('maid')) &&
        'The size and the limits are those of the main tier. A hot tier or cache is taken to be as large as today’s workload needs.',
      `Each option runs for ${horizon}. What you own is paid for, and has no resale value. Purchases, energy with cooling, support, rent, and disks that fail out of warranty are counted.`,
      `An expansion adds whole ${found.array.groupName}s of the same drive and layout, in free bays first. Data and requests are taken to even out over them, and rebalancing is not costed.`,
      `A replacement is a whole new array, with its own enclosures and servers. Until then the old one is expanded as needed, and those additions leave with it.`,
      found.replacement.chosen &&
        'Its drive is the cheapest over that time of the current ones that best meet the targets, with a good field record where any has one.',
      `The migration runs both arrays for ${formatSeconds(owned.migrationSeconds)}, ${owned.migrationPricePerTb > 0 ? `and costs ${formatMoney(owned.migrationPricePerTb, site.currency)} a TB` : 'with no cost for labour'}. That overlap is not held against the limits of power and racks.`,
      `The total is what is paid. A purchase loses its value evenly over ${horizon} from the start of its year; the net cost takes off what is left at the end, and decides the advice.`,
      `Prices are today’s, with no discounting, inflation or later drives.${hasPlaceholders ? ' Some are placeholders, and not quotes.' : ''}`,
      `Keeping disks past ${spanText(owned.retireYears)} is not advised; that age is an assumption. Failures of old enclosures and servers are not costed.`,
      'Data loss is that of a group to failed disks, or of a stripe to a read error during a rebuild. Lost hosts and racks are left out.',
      drive.media === 'hdd' && (reliability.failureModel === 'field' || reliability.failureModel === 'mint-scaled')
        ? `Failure rates rise with age as in field data, which ends at ${FIELD_DATA_YEARS} years. Past that the last rate is extrapolated unchanged, which may flatter old disks.`
        : 'The failure rate does not rise with age for this drive and failure model, which flatters the old array.'
    ),
    ...context.platformAssumptions
  ]
}
