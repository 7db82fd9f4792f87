import { servingOf, type Traffic } from '../array/traffic'
import { workOf } from '../array/work'

/** PDC moves one object at a time, and takes half of the time that the load limit leaves a disk. */
export function secondsPerMove(tier: Traffic, maxLoad: number): (bytes: number) => number {
  const serving = servingOf(tier)
  const share = Math.max(0.02, (1 - maxLoad) / 2)
  return (bytes) => {
    const { slowestSeconds, seconds, operations } = workOf(serving, bytes, true)
    return Math.max(slowestSeconds, seconds / operations) / share
  }
}
