import { nullIfRefused } from '@shared/basics/errors'
import { lastThatHolds, roundUp, TOLERANCE } from '@shared/basics/maths'
import type { RunwayLimitId } from '@shared/results/runway'
import { NETWORK_LOAD_LIMIT, networkSpeed } from '../array/kit'
import { groupsToHold } from '../array/room'
import { lifeCostOf, type Evaluation } from '../planning/figures'
import { MOST_GROUPS, p99Of } from '../planning/size-for-targets'
import { foregroundRate, totalBytes } from '../workload/demand'
import { workloadModel } from '../workload/workload-model'
import { estimateAt, type FixedArray } from './fixed-array'

/** How many times today's workload fits within a limit. `multiple` is null where the limit is not known. */
export interface Headroom {
  limit: RunwayLimitId
  multiple: number | null
  today: number | null
  allowed: number | null
  afterExpanding?: boolean
}

/** Limits that are found by trying are sought up to this many times today's workload. */
const FURTHEST = 1000

/** The last multiple at which a test holds: 0 if it fails today, and Infinity if it still holds at `most`. */
function lastMultiple(most: number, holds: (multiple: number) => boolean): number {
  const test = (multiple: number) => nullIfRefused(() => holds(multiple)) ?? false
  if (!test(1)) return 0
  for (let low = 1; low < most; low *= 2) {
    const high = Math.min(most, 2 * low)
    if (!test(high)) return lastThatHolds(low, high, 12, test)
  }
  return Infinity
}

/** What an array draws at the site, and what it stands in. */
function footprintOf(evaluation: Evaluation) {
  const { wallWatts, housing } = lifeCostOf(evaluation).first
  return { siteWatts: wallWatts * evaluation.project.site.pue, racks: housing.racks, housing }
}

/** The fewest groups that meet the p99 target today, as a multiple of those that there are; null if none do. */
function groupsForP99(array: FixedArray, target: number): number | null {
  const { groups, geometry, needed } = array.main
  const sizeAt = (times: number) => geometry.legalGroups(roundUp(groups * times))
  const misses = (times: number) =>
    !(nullIfRefused(() => p99Of(estimateAt(array, 1, sizeAt(times))) <= target) ?? false)
  const most = MOST_GROUPS * Math.max(1, needed / groups)
  return misses(most) ? null : geometry.legalGroups(sizeAt(lastThatHolds(1, most, 10, misses)) + 1) / groups
}

export interface Headrooms {
  limits: Headroom[]
  /** The groups that a multiple of today's workload needs; never fewer than there are. */
  groupsAt(multiple: number): number
  /** Whether some number of groups meets the p99 target. */
  canMeetP99: boolean
}

/** `knowsNetwork` is false where the speed is only that of a server which Spindle chose. `most` bounds the search. */
export function headroomsOf(array: FixedArray, today: Evaluation, knowsNetwork: boolean, most: number): Headrooms {
  const { project, main, safeBytes, roomFactor } = array
  const { groups, geometry, asks, kit } = main
  const { maxP99Seconds, maxSiteWatts, maxRacks } = project.targets
  const furthest = Math.min(FURTHEST, most)
  const storedBytes = totalBytes(main.demand)
  const requests = foregroundRate(workloadModel(project).classes)
  const now = footprintOf(today)
  // An array that is exactly at a limit is within it.
  const within = (multiple: number) => (Math.abs(multiple - 1) < TOLERANCE ? 1 : multiple)

  const load = within(groups / (asks.load ?? 0))
  const latency =
    maxP99Seconds === null
      ? null
      : lastMultiple(furthest, (multiple) => p99Of(estimateAt(array, multiple)) <= maxP99Seconds)
  const forP99 =
    maxP99Seconds === null || latency === null ? 0 : latency > 0 ? 1 / latency : groupsForP99(array, maxP99Seconds)
  const forWork = Math.max(asks.load ?? 0, asks['workload-rating'] ?? 0, asks.network ?? 0, groups * (forP99 ?? 0))
  const groupsAt = (multiple: number) =>
    geometry.legalGroups(
      Math.max(groups, groupsToHold(geometry, (storedBytes * multiple) / roomFactor), roundUp(forWork * multiple))
    )

  const hosts = now.housing.hosts || now.housing.servers || 1
  const speed = networkSpeed(kit, project.site) * NETWORK_LOAD_LIMIT
  const network =
    knowsNetwork && speed < Infinity
      ? { multiple: within(hosts / kit.networkHosts), today: kit.networkHosts * speed, allowed: hosts * speed }
      : { multiple: null, today: null, allowed: null }

  /** The array as it is cannot outgrow its racks, and hardly its power: the expansions that it needs do. */
  function ofSite(limit: 'power' | 'racks', key: 'siteWatts' | 'racks', allowed: number | null): Headroom {
    if (allowed === null) return { limit, multiple: null, today: now[key], allowed }
    if (now[key] > allowed) return { limit, multiple: 0, today: now[key], allowed }
    const holds = (times: number) => footprintOf(estimateAt(array, times, groupsAt(times)))[key] <= allowed
    const multiple = lastMultiple(furthest, holds)
    // The search stops just short of the step at which a group is added.
    const beyond = Math.max(1, multiple) * 1.0002
    return {
      limit,
      multiple: multiple > 0 && multiple < Infinity ? beyond : multiple,
      today: now[key],
      allowed,
      afterExpanding: multiple < Infinity && groupsAt(beyond) > groups
    }
  }

  const p99 = p99Of(today)
  return {
    limits: [
      { limit: 'capacity', multiple: within(safeBytes / storedBytes), today: storedBytes, allowed: safeBytes },
      {
        limit: 'load',
        multiple: requests > 0 ? load : null,
        today: requests,
        allowed: load < Infinity ? requests * load : null
      },
      { limit: 'latency', multiple: latency, today: p99 > 0 && p99 < Infinity ? p99 : null, allowed: maxP99Seconds },
      { limit: 'network', ...network },
      ofSite('power', 'siteWatts', maxSiteWatts),
      ofSite('racks', 'racks', maxRacks)
    ],
    groupsAt,
    canMeetP99: forP99 !== null
  }
}
