// The loops that serve disk operations, in AssemblyScript. `npm run build:kernel` compiles them to WebAssembly, where
// they run without JavaScript's checks on every entry of every column. `Kernel` in ../machine.ts lists these exports.
import { MOST_STEPS, WINDOW } from '../conventions'
import { BINS_AT, depthBytes, DEVIATIONS_AT, figureBytes, GAINS_AT, Queues, tallyOf, waitingBytes } from './records'

import { diskOf, timeOf } from './hand'
import { serveInTurn } from './in-turn'
import { serveReordered } from './reordered'
import { larger, wakeFollowed } from './rest'

export { outerBin } from './answers'
export { catchUp } from './waiting'

export function bytesFor(disks: i32, reorders: bool): f64 {
  return f64(figureBytes(disks)) + (reorders ? f64(waitingBytes(disks)) : 0)
}

export function open(queues: Queues, disks: i32, reorders: bool, seed: u32): void {
  memory.fill(queues.at, 0, figureBytes(disks))
  queues.disks = disks
  for (let step = 0; step < MOST_STEPS; step++) queues.step(step).afterSeconds = Infinity
  queues.reorders = reorders
  queues.random = ((seed + 1) * 0x9e3779b9) | 1
  queues.slots = queues.at + figureBytes(disks)
  queues.depthBytes = depthBytes(disks)
  queues.newTicket = queues.slots + queues.depthBytes * WINDOW
  queues.bufferCheckedAt = -Infinity
}

export function setTiming(
  queues: Queues,
  secondsPerByte: f64,
  positionSeconds: f64,
  exponent: f64,
  overlaps: boolean,
  accessSeconds: f64,
  writeSeconds: f64,
  cacheBytes: f64
): void {
  const timing = queues.timing
  timing.secondsPerByte = secondsPerByte
  timing.positionSeconds = positionSeconds
  timing.exponent = exponent
  timing.overlaps = overlaps
  timing.accessSeconds = accessSeconds
  timing.writeSeconds = writeSeconds
  timing.cacheBytes = cacheBytes
}

export function setBuffer(queues: Queues, bytes: f64, takesAll: boolean): void {
  queues.bufferRoom = bytes
  queues.bufferTakesAll = takesAll
}

export function addStep(queues: Queues, afterSeconds: f64, enterSeconds: f64, leaveSeconds: f64): void {
  const step = queues.step(queues.steps++)
  step.afterSeconds = afterSeconds
  step.enterSeconds = enterSeconds
  step.leaveSeconds = leaveSeconds
}

export function follow(queues: Queues, disk: i32): void {
  queues.disk(disk).isFollowed = true
}

/** A loop stops at a followed disk that has rested, since a call to the governor within it would slow every turn. */
export function serve(queues: Queues, count: i32): void {
  const loop = queues.reorders ? serveReordered : serveInTurn
  for (let op = loop(queues, 0, count); op < count; op = loop(queues, op, count)) {
    const ready = wakeFollowed(queues, diskOf(op), timeOf(op))
    queues.disk(diskOf(op)).freeAt = larger(timeOf(op), ready)
  }
}

/** Has the answers that follow logged from `to` on, and returns where the log so far ends. */
export function logAnswers(queues: Queues, to: usize): f64 {
  const end = queues.log
  queues.log = to
  return f64(end)
}

// Where an array's tables start, from its own start.
export { BINS_AT, DEVIATIONS_AT, GAINS_AT }

export function answers(queues: Queues): f64 {
  return queues.answers
}

export function answerSeconds(queues: Queues): f64 {
  return queues.answerSeconds
}

export function nextStart(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).waiting > 0 ? queues.disk(disk).freeAt : Infinity
}

export function freeAt(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).freeAt
}

export function seeks(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).seeks
}

export function bytesMoved(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).bytesMoved
}

export function positionSeconds(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).positionSeconds
}

export function governedSeconds(queues: Queues, disk: i32): f64 {
  return queues.disk(disk).governedSeconds
}

export function gapsIn(queues: Queues, disk: i32, step: i32): f64 {
  return tallyOf(queues.disk(disk), step).gaps
}

export function secondsIn(queues: Queues, disk: i32, step: i32): f64 {
  return tallyOf(queues.disk(disk), step).seconds
}
