import { Disk, Queues, tallyOf } from './records'

/** When a followed disk, idle since `idleSince`, starts to leave a step: at `earliest`, unless its governor objects. */
declare function leave(disk: i32, step: i32, idleSince: f64, earliest: f64): f64

/** `Math.max` without a branch, which could not be predicted. */
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0)
}

/** The deepest of the three steps that a gap reached. One that the governor does not have never fires. */
function stepOf(queues: Queues, gap: f64): i32 {
  return i32(gap > queues.step(1).afterSeconds) + i32(gap > queues.step(2).afterSeconds)
}

function enteredAt(queues: Queues, disk: Disk, deepest: i32): f64 {
  const step = queues.step(deepest)
  return disk.freeAt + step.afterSeconds + step.enterSeconds
}

/** Every gap that ends in a given step took the same way down, so a gap is only counted, with its time in that step. */
function endRest(queues: Queues, disk: Disk, deepest: i32, entered: f64, leaves: f64): f64 {
  const tally = tallyOf(disk, deepest)
  tally.gaps += 1
  tally.seconds += leaves - entered
  const ready = leaves + queues.step(deepest).leaveSeconds
  disk.governedSeconds += ready - disk.freeAt
  disk.readyAt = ready
  return ready
}

/** Ends a gap that was long enough for a rest, and returns when the disk is ready. */
export function wake(queues: Queues, disk: Disk, arrival: f64): f64 {
  const deepest = queues.steps > 1 ? stepOf(queues, arrival - disk.freeAt) : 0
  const entered = enteredAt(queues, disk, deepest)
  return endRest(queues, disk, deepest, entered, larger(entered, arrival))
}

/** The same for a disk whose governor has a say. */
export function wakeFollowed(queues: Queues, index: i32, arrival: f64): f64 {
  const disk = queues.disk(index)
  const deepest = stepOf(queues, arrival - disk.freeAt)
  const entered = enteredAt(queues, disk, deepest)
  return endRest(queues, disk, deepest, entered, leave(index, deepest, disk.freeAt, larger(entered, arrival)))
}
