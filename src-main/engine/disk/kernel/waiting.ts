// The operations that wait for a disk, and the writes that it has answered but not yet done.
import { DRAW_BITS, WINDOW } from '../conventions'
import { answer } from './answers'
import { DEVIATIONS_AT, Disk, GAINS_AT, Queues } from './records'

/** Marsaglia's xorshift: a full generator would cost more than the rest of an operation. */
function draw(queues: Queues): u32 {
  let x = queues.random
  x ^= x << 13
  x ^= x >> 17
  x ^= x << 5
  queues.random = x
  return x
}

/** How far the next positioning lies from its mean. */
export function drawDeviation(queues: Queues): f64 {
  return load<f64>(queues.at + ((draw(queues) >> (32 - DRAW_BITS)) << 3), DEVIATIONS_AT)
}

/** Serves one of the waiting operations, at random: that gives the long tail of a real queue. */
export function pick(queues: Queues, disk: Disk, index: i32): void {
  const waiting = disk.waiting--
  const slot = queues.slot(index, ((draw(queues) >> 16) * waiting) >> 16)
  const last = queues.slot(index, waiting - 1)
  const gained = slot.gainable * (1 - load<f64>(queues.at + (waiting << 3), GAINS_AT))
  const end = disk.freeAt + (slot.gainable - gained + slot.fixed)
  const arrival = slot.arrival
  const ticket = slot.ticket
  disk.freeAt = end
  disk.positionSeconds -= gained
  slot.arrival = last.arrival
  slot.gainable = last.gainable
  slot.fixed = last.fixed
  slot.ticket = last.ticket
  answer(queues, ticket, arrival, end - arrival)
}

/** Once a disk's window is full, later arrivals cannot change its next choice, so it never holds more than that. */
export function join(queues: Queues, index: i32, ticket: usize, arrival: f64, gainable: f64, fixed: f64): void {
  const disk = queues.disk(index)
  if (disk.waiting === WINDOW) pick(queues, disk, index)
  const slot = queues.slot(index, disk.waiting++)
  slot.arrival = arrival
  slot.gainable = gainable
  slot.fixed = fixed
  slot.ticket = ticket
}

/** Spends a gap on the backlog: past the gap's end, if a write is then in hand. */
function workOff(queues: Queues, disk: Disk, gap: f64): void {
  const all = disk.backlogSeconds
  const turn = disk.turnSeconds
  const worked = gap >= all ? all : Math.min(all, turn > 0 ? Math.ceil(gap / turn) * turn : gap)
  const left = 1 - worked / all
  queues.bufferedBytes -= disk.bufferBytes * (1 - left)
  disk.backlogSeconds = all - worked
  disk.cacheShare *= left
  disk.bufferBytes *= left
  disk.freeAt += worked
}

/** Starts what a disk would have started by `time`. */
export function catchUp(queues: Queues, index: i32, time: f64): void {
  const disk = queues.disk(index)
  // One branch is mispredicted less often than two.
  while (i32(disk.waiting > 0) & i32(disk.freeAt <= time)) pick(queues, disk, index)
  if (disk.backlogSeconds > 0 && disk.freeAt < time) workOff(queues, disk, time - disk.freeAt)
}
