import { lastThatHolds } from '@shared/basics/maths'
import { groupWidth } from '@shared/project/layouts'
import { READ } from '../disk/conventions'
import { leastService, reordered } from '../disk/reordering'
import type { Service } from '../disk/service'
import { buffers, type WriteBuffer } from '../disk/write-buffer'
import type { Striping } from '../platform/striping'
import { withoutShards } from './lost-shards'

/** Disk work that adds up, over the disks of a request or over the requests of a second. Times are without reordering. */
export class Effort {
  operations = 0
  seekSeconds = 0
  bytes = 0
  writtenBytes = 0
  seconds = 0
  /** Of `seconds`: what reordering can shorten, and what a cache leaves to be done when nothing else waits. */
  gainSeconds = 0
  heldSeconds = 0
  /** The operations that queue, and the sum of their squared times. */
  queued = 0
  squaredSeconds = 0

  add(other: Effort, times: number): this {
    this.operations += other.operations * times
    this.seekSeconds += other.seekSeconds * times
    this.bytes += other.bytes * times
    this.writtenBytes += other.writtenBytes * times
    this.seconds += other.seconds * times
    this.gainSeconds += other.gainSeconds * times
    this.heldSeconds += other.heldSeconds * times
    this.queued += other.queued * times
    this.squaredSeconds += other.squaredSeconds * times
    return this
  }
}

/** What one request asks of a group. */
export class Work extends Effort {
  /** How long it takes on idle disks, by its slowest operation's mean; and how far that operation varies. */
  slowestSeconds = 0
  deviation = 0
  /** Whether it is answered even by disks at rest. */
  buffered = false
}

/** How a tier's requests are cut up and served. */
export interface Serving {
  striping: Striping
  service: Service
  buffer: WriteBuffer
  /** The share of the requests that need no seek. */
  seekless: number
}

/** A cache that holds fewer writes than this is too often full to be counted on. */
const LEAST_WRITES_HELD = 4

/** An operation that only reads is a read, whatever its request is. */
export const modeOf = ({ mode, bytes, rereadBytes }: Striping, part: number): number =>
  rereadBytes[part] > 0 && rereadBytes[part] === bytes[part] ? READ : mode

function workOfCut({ striping, service, buffer, seekless }: Serving, parts: number): Work {
  const work = new Work()
  let allBytes = 0
  for (let i = 0; i < parts; i++) allBytes += striping.bytes[i]
  work.operations = parts
  work.buffered =
    striping.mode !== READ && buffers(buffer, striping.mode) && allBytes * LEAST_WRITES_HELD <= buffer.bytes
  for (let i = 0; i < parts; i++) {
    const [bytes, seeks, mode] = [
      striping.bytes[i],
      striping.seeks[i] - seekless * Math.min(1, striping.seeks[i]),
      modeOf(striping, i)
    ]
    const position = service.meanPositionSeconds(seeks, bytes, mode)
    const seconds = position + bytes * service.secondsPerByte
    const written = seeks > 1 ? bytes / 2 : bytes
    const isHeld = (work.buffered && mode !== READ) || service.cacheShare(written, mode) * LEAST_WRITES_HELD <= 1
    const readsFirst = isHeld && !work.buffered && seeks > 1
    const queued = !isHeld
      ? seconds
      : readsFirst
        ? (seeks - 1) * service.positionSeconds + (bytes - written) * service.secondsPerByte
        : 0
    const varying =
      queued === 0 ? 0 : readsFirst || service.writePositionSeconds(bytes, mode) >= 0 ? Math.max(0, seeks - 1) : seeks
    const deviation = service.deviation * Math.min(1, varying)
    work.seekSeconds += position
    work.bytes += bytes
    if (mode !== READ) work.writtenBytes += bytes - striping.rereadBytes[i]
    work.seconds += seconds
    work.gainSeconds += varying * service.positionSeconds * service.gainShare(readsFirst ? written : bytes)
    work.heldSeconds += seconds - queued
    work.queued += queued > 0 ? 1 : 0
    work.squaredSeconds += queued * queued + deviation * deviation
    const answer = queued > 0 ? queued + Math.max(0, service.accessSeconds - position) : bytes * service.secondsPerByte
    if (answer <= work.slowestSeconds) continue
    work.slowestSeconds = answer
    work.deviation = deviation
  }
  return work
}

/** The work of a request that starts at the beginning of a stripe. */
export const workOf = (serving: Serving, size: number, write: boolean): Work =>
  workOfCut(serving, serving.striping.cut(0, size, write))

/** The same when `downShare` of the disks are down: the ways that it can go, with the chance of each. */
export function worksOf(
  serving: Serving,
  size: number,
  write: boolean,
  downShare: number
): { share: number; work: Work }[] {
  const { striping } = serving
  const whole = workOf(serving, size, write)
  if (downShare === 0) return [{ share: 1, work: whole }]
  const { layout } = striping
  const count = lostShards(downShare, groupWidth(layout))
  const positions = [...striping.positions.subarray(0, whole.operations)]
  // One data shard and one parity shard stand for the others of their kind.
  const hit = [false, true].flatMap((isParity) => {
    const like = positions.filter((position) => position >= layout.data === isParity)
    if (like.length === 0) return []
    const parts = withoutShards(striping, striping.cut(0, size, write), write, like[0], count, 0)
    const share = Math.min(like.length + count - 1, groupWidth(layout)) * (downShare / count)
    return [{ share, work: workOfCut(serving, parts) }]
  })
  const chance = hit.reduce((total, { share }) => total + share, 0)
  return chance < 1
    ? [{ share: 1 - chance, work: whole }, ...hit]
    : hit.map(({ share, work }) => ({ share: share / chance, work }))
}

/** The shards that a stripe loses, if it loses any. */
export const lostShards = (downShare: number, shards: number): number => Math.max(1, Math.round(downShare * shards))

const queuedSeconds = (effort: Effort) => effort.seconds - effort.heldSeconds
export const gainShareOf = (effort: Effort): number =>
  effort.gainSeconds > 0 ? Math.min(1, effort.gainSeconds / queuedSeconds(effort)) : 0

/** The share of its time that a disk is busy with `times` this effort a second. Above 1, it is overloaded. */
export function busyShare({ exponent }: Service, effort: Effort, times: number): number {
  if (effort.gainSeconds === 0) return effort.seconds * times
  const [queued, held, share] = [queuedSeconds(effort) * times, effort.heldSeconds * times, gainShareOf(effort)]
  // A full cache makes writers queue, which deepens the queue until the disk keeps up.
  const least = queued * leastService(exponent, share) + held
  return Math.max(least, Math.min(NEARLY_ALWAYS, queued * reordered(queued, exponent, share).service + held))
}

const NEARLY_ALWAYS = 1 - 1e-4

/** The multiple of an effort that keeps a disk busy for this share of its time. */
export function timesAtBusy(service: Service, effort: Effort, busy: number): number {
  const plain = busy / effort.seconds
  if (effort.gainSeconds === 0 || busy === 0) return plain
  const most = plain / leastService(service.exponent, gainShareOf(effort))
  return lastThatHolds(plain, most, 11, (times) => busyShare(service, effort, times) <= Math.min(busy, 0.99))
}
