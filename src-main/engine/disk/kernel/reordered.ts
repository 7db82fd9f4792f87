import { READ } from '../conventions'
import { isBuffered, SMALL_BYTES } from '../timing'
import { answer, openTicket } from './answers'
import { bytesOf, diskOf, modeOf, partsOf, seeksOf, timeOf } from './hand'
import { Queues } from './records'
import { larger, wake } from './rest'
import { catchUp, drawDeviation, join } from './waiting'

/** A full buffer has every disk report its progress, at most this often. */
const BUFFER_CHECK_SECONDS = 0.05
/** A request waits for the write in hand, or for this much of a long one. */
const TURN_BYTES: f64 = 1_048_576

/**
 * Disks that reorder their queues and cache their writes. There is still no event queue: a disk catches up with the
 * clock when its next operation arrives.
 */
export function serveReordered(queues: Queues, from: i32, count: i32): i32 {
  const timing = queues.timing
  const gainsInFull = timing.exponent > 0 ? SMALL_BYTES : -1
  for (let op = from; op < count; op++) {
    const index = diskOf(op)
    const disk = queues.disk(index)
    const arrival = timeOf(op)
    catchUp(queues, index, arrival)
    let start = larger(disk.freeAt, arrival)
    if (arrival - disk.freeAt > queues.quietSeconds) {
      if (disk.isFollowed) return op
      start = wake(queues, disk, arrival)
    }
    let ticket: usize = partsOf(op)
    if (ticket > 1) {
      if (queues.partsLeft === 0) queues.ticket = openTicket(queues, (queues.partsLeft = i32(ticket)))
      queues.partsLeft--
      ticket = queues.ticket
    }
    const seeks = seeksOf(op)
    const bytes = bytesOf(op)
    disk.seeks += seeks
    disk.bytesMoved += bytes
    disk.freeAt = start
    if (modeOf(op) !== READ) write(queues, op, ticket)
    else if (seeks !== 1 || timing.overlaps || (bytes > gainsInFull && start > arrival))
      take(queues, op, ticket, seeks, bytes, READ)
    else {
      // What `take` comes to for the commonest operation: a read that is small, or finds its disk idle.
      const position = timing.positionSeconds + drawDeviation(queues)
      const transfer = bytes * timing.secondsPerByte
      disk.positionSeconds += position
      if (start > arrival) join(queues, index, ticket, arrival, position, transfer)
      else {
        disk.freeAt = arrival + (position + transfer)
        answer(queues, ticket, arrival, position + transfer)
      }
    }
  }
  return count
}

/** Serves an operation, or has it wait. */
function take(queues: Queues, op: i32, ticket: usize, seeks: f64, bytes: f64, mode: i32): void {
  const timing = queues.timing
  const disk = queues.disk(diskOf(op))
  const arrival = timeOf(op)
  const varying = timing.writePositionSeconds(bytes, mode) < 0 ? seeks : larger(0, seeks - 1)
  const deviation = drawDeviation(queues) * Math.min(1, varying)
  const position = timing.meanPositionSeconds(seeks, bytes, mode) + deviation
  const gainable = (varying * timing.positionSeconds + deviation) * timing.gainShare(bytes)
  const seconds = position + bytes * timing.secondsPerByte
  disk.positionSeconds += position
  if (disk.waiting === 0 && (gainable === 0 || disk.freeAt <= arrival)) {
    // What gains nothing is served in turn, so its end is known at once.
    disk.freeAt += seconds
    const access = timing.overlaps ? larger(0, timing.accessSeconds - position) : 0
    answer(queues, ticket, arrival, disk.freeAt - arrival + access)
  } else join(queues, diskOf(op), ticket, arrival, gainable, seconds - gainable)
}

/** Answers a write from the buffer or the drive's cache, if there is room. What it must read first is read at once. */
function write(queues: Queues, op: i32, ticket: usize): void {
  const timing = queues.timing
  const disk = queues.disk(diskOf(op))
  const arrival = timeOf(op)
  const seeks = seeksOf(op)
  const bytes = bytesOf(op)
  const mode = modeOf(op)
  const inBuffer = isBuffered(queues.bufferRoom, queues.bufferTakesAll, mode) && bufferHasRoom(queues, bytes, arrival)
  const readsFirst = !inBuffer && seeks > 1
  const written = readsFirst ? bytes / 2 : bytes
  const share = inBuffer ? 0 : timing.cacheShare(written, mode)
  if (!inBuffer && disk.cacheShare + share > 1) return take(queues, op, ticket, seeks, bytes, mode)
  const position = timing.meanPositionSeconds(readsFirst ? 1 : seeks, bytes, mode)
  const transfer = written * timing.secondsPerByte
  disk.positionSeconds += position
  if (position + transfer > 0) {
    const buffered = inBuffer ? bytes : 0
    disk.backlogSeconds += position + transfer
    disk.cacheShare += share
    disk.bufferBytes += buffered
    disk.turnSeconds = Math.min(position + transfer, timing.positionSeconds + TURN_BYTES * timing.secondsPerByte)
    queues.bufferedBytes += buffered
  }
  if (readsFirst) take(queues, op, ticket, seeks - 1, bytes - written, READ)
  else answer(queues, ticket, arrival, transfer + (inBuffer ? 0 : larger(0, disk.readyAt - arrival)))
}

function bufferHasRoom(queues: Queues, bytes: f64, time: f64): bool {
  const room = queues.bufferRoom
  if (queues.bufferedBytes + bytes > room && bytes <= room && time >= queues.bufferCheckedAt + BUFFER_CHECK_SECONDS) {
    queues.bufferCheckedAt = time
    for (let index = 0; index < queues.disks; index++) catchUp(queues, index, time)
  }
  return queues.bufferedBytes + bytes <= room
}
