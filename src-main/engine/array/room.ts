import { roundUp, TOLERANCE } from '@shared/basics/maths'
import type { Geometry } from '../platform/platform'
import { safeBytesOf } from './safe-bytes'

/** No array that Spindle plans has more groups, so past this the last size is scaled up. */
const MOST_GROUPS = 2 ** 20

/** The fewest legal groups that safely hold so many bytes. A larger array may hold more in each group. */
export function groupsToHold(geometry: Geometry, bytes: number): number {
  const each = (atLeast: number) => {
    const groups = geometry.legalGroups(atLeast)
    return safeBytesOf(geometry, groups) / groups
  }
  const holds = (atLeast: number) => (geometry.legalGroups(atLeast) + TOLERANCE) * each(atLeast) >= bytes * (1 - 1e-14)
  const guess = Math.max(1, roundUp(bytes / each(Math.min(MOST_GROUPS, Math.max(1, roundUp(bytes / each(1)))))))
  if (!(guess < MOST_GROUPS)) return guess
  let [short, enough] = [guess - 1, guess]
  for (let step = 1; !holds(enough) && enough < MOST_GROUPS; step *= 2) [short, enough] = [enough, enough + step]
  for (let step = 1; short > 0 && holds(short); step *= 2) [short, enough] = [Math.max(0, short - step), short]
  // Some settings cap what an array of any size can hold.
  if (!holds(enough)) return Infinity
  while (enough - short > 1) {
    const middle = (short + enough) >> 1
    if (holds(middle)) enough = middle
    else short = middle
  }
  return geometry.legalGroups(enough)
}
