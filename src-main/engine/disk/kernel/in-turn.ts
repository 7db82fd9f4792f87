import { fileInBin } from './answers'
import { bytesOf, diskOf, partsOf, seeksOf, timeOf } from './hand'
import { Queues } from './records'
import { larger, wake } from './rest'

/**
 * The papers' disks: first come, first served. A disk's future depends only on when it is next free, so one pass over
 * the operations in time order replaces an event queue.
 */
export function serveInTurn(queues: Queues, from: i32, count: i32): i32 {
  const quietSeconds = queues.quietSeconds
  const positionSeconds = queues.timing.positionSeconds
  const secondsPerByte = queues.timing.secondsPerByte
  let sum = queues.answerSeconds
  let op = from
  for (; op < count; op++) {
    const disk = queues.disk(diskOf(op))
    const arrival = timeOf(op)
    let start = larger(disk.freeAt, arrival)
    if (arrival - disk.freeAt > quietSeconds) {
      if (disk.isFollowed) break
      start = wake(queues, disk, arrival)
    }
    const seeks = seeksOf(op)
    const bytes = bytesOf(op)
    const end = start + (seeks * positionSeconds + bytes * secondsPerByte)
    disk.freeAt = end
    disk.seeks += seeks
    disk.bytesMoved += bytes
    let seconds = end - arrival
    const parts = partsOf(op)
    if (parts !== 1) {
      if (parts > 0) queues.slowest = queues.partsLeft === 0 ? seconds : larger(queues.slowest, seconds)
      if (parts > 0) queues.partsLeft = (queues.partsLeft || parts) - 1
      if (parts === 0 || queues.partsLeft > 0) {
        queues.answers -= 1
        continue
      }
      seconds = queues.slowest
    }
    fileInBin(queues, seconds)
    sum += seconds
  }
  queues.answers += op - from
  queues.answerSeconds = sum
  return op
}
