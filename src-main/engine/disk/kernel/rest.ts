import { Disk, Queues, tallyOf } from './records'

/** When a followed disk, idle since `idleSince`, starts to leave a step: at `earliest`, unless its governor objects. */
declare function leave(disk: i32, step: i32, idleSince: f64, earliest: f64): f64

/** `Math.max` without a branch, which could not be predicted. */
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0)
}

/**
 * Ends a gap that was long enough for a rest, and returns when the disk is ready. Every gap that ends in a given step
 * took the same way down, so a gap is only counted, with its time in that step. The governor is asked about `followed`.
 */
export function wake(queues: Queues, disk: Disk, arrival: f64, followed: i32 = -1): f64 {
  const idleSince = disk.freeAt
  let deepest = 0
  if (queues.steps > 1)
    for (let step = 1; step < queues.steps; step++) deepest += i32(arrival - idleSince > queues.step(step).afterSeconds)
  const step = queues.step(deepest)
  const entered = idleSince + step.afterSeconds + step.enterSeconds
  let leaves = larger(entered, arrival)
  if (followed >= 0) leaves = leave(followed, deepest, idleSince, leaves)
  const tally = tallyOf(disk, deepest)
  tally.gaps += 1
  tally.seconds += leaves - entered
  const ready = leaves + step.leaveSeconds
  disk.governedSeconds += ready - idleSince
  disk.readyAt = ready
  return ready
}
