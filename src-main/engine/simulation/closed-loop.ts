import { scatter } from '@shared/basics/maths'
import type { JobInput, JobOutputs } from '@shared/calls/jobs'
import type { Pattern } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import type { PlatformSettings } from '@shared/project/platform'
import { powerSchema, type Layout } from '@shared/project/scenario'
import { plural } from '@shared/quantities/format'
import type { DepthPoint } from '@shared/results/studies'
import { plainGeometry } from '../array/plain-geometry'
import { Histogram } from '../disk/histogram'
import { HAND } from '../disk/machine'
import type { Queues } from '../disk/queues'
import { serviceOf } from '../disk/service'
import { buffers, type WriteBuffer } from '../disk/write-buffer'
import type { Geometry } from '../platform/platform'
import { Random } from '../workload/random'
import { newBatch, SEQUENTIAL, WRITE } from '../workload/trace'
import { Agenda } from './agenda'
import { DiskArray } from './disk-array'

const ALWAYS_ON = powerSchema.parse({ policy: 'always-on' })
const MOST_WARM_UP = 2.5e6
/** An end and the start that follows it are one moment, though rounding may part them. */
const SAME_MOMENT = 1 + 1e-13

/** The disks under test. By default, one. */
export interface Rig {
  drive: Drive
  layout?: Partial<Layout>
  platform?: Partial<PlatformSettings>
  /** Raised to the fewest that the platform can build. */
  groups?: number
}

export function builtAs({ drive, layout = { data: 1, parity: 0 }, platform, groups = 1 }: Rig, requestBytes: number) {
  const geometry = plainGeometry(drive, layout, platform, requestBytes)
  const built = geometry.legalGroups(groups)
  const disks = built * geometry.width
  const name = disks === 1 ? 'one disk' : `${geometry.nameWith?.(built) ?? geometry.name}, on ${plural(disks, 'disk')}`
  return { geometry, groups: built, disks, name }
}

/** The requests that it takes to fill the drives' caches and the platform's buffer. */
function requestsToFill(drive: Drive, geometry: Geometry, disks: number, buffer: WriteBuffer, pattern: Pattern) {
  if (pattern.writeShare === 0) return 0
  const striping = geometry.striping()
  const parts = striping.cut(0, pattern.requestBytes, true)
  const inCaches = disks / parts / serviceOf(drive).cacheShare(striping.bytes[0] / 2, striping.mode)
  const inBuffer = buffers(buffer, striping.mode) ? buffer.bytes / pattern.requestBytes : 0
  return (inCaches + inBuffer) / Math.max(0.05, pattern.writeShare)
}

/**
 * Keeps `depth` requests outstanding, as fio does, and measures at least `requests` of them once the caches are full.
 * A disk picks its next operation before the request that replaces the last one reaches it.
 */
export function closedLoop(rig: Rig, pattern: Pattern, depth: number, requests = 40_000): DepthPoint {
  const { drive } = rig
  const { requestBytes, writeShare, sequential } = pattern
  const { geometry, groups, disks } = builtAs(rig, requestBytes)
  const buffer = { bytes: geometry.writeBufferBytes, takesAll: false }
  const [ends, starts] = [new Agenda(), new Agenda()]
  const onAnswer = (arrival: number, seconds: number) => ends.add(arrival + seconds, seconds)
  const array = new DiskArray({ drive, geometry, groups, power: ALWAYS_ON, buffer, onAnswer })
  // Disks that are always on have these queues.
  const queues = array.disks as Queues
  const random = new Random(1)
  const batch = newBatch(1)
  batch.count = 1
  batch.bytes[0] = requestBytes
  const { layout } = geometry.build
  const stripeBytes = Math.max(requestBytes, layout.data * layout.chunkBytes)
  const isPlaced = geometry.spread(groups).kind === 'placed'
  const places = Math.max(1, Math.floor(drive.capacityBytes / requestBytes))
  let issued = 0

  function watch(disk: number) {
    const start = queues.nextStart(disk)
    if (start < Infinity) starts.add(start, disk)
  }

  function issue(time: number) {
    const offset = requestBytes * (sequential ? issued++ : random.below(places))
    const stripe = Math.floor(offset / stripeBytes)
    batch.times[0] = time
    batch.offsets[0] = offset
    if (sequential) batch.objects[0] = isPlaced ? scatter(stripe, disks) : (stripe % groups) * geometry.width
    else batch.objects[0] = random.below(disks)
    batch.flags[0] = (random.next() < writeShare ? WRITE : 0) | (sequential ? SEQUENTIAL : 0)
    const before = array.operations
    array.run(batch)
    for (let op = 0; op < array.operations - before; op++) watch(HAND.disks[op])
  }

  const filling = Math.min(MOST_WARM_UP, 2 * requestsToFill(drive, geometry, disks, buffer, pattern))
  const warmUp = Math.ceil(filling) + 4 * depth
  const measured = Math.max(requests, 16 * depth, Math.ceil(filling))
  const responses = new Histogram()
  let [began, now] = [0, 0]
  for (let i = 0; i < depth; i++) issue(0)
  for (let done = 1; done <= warmUp + measured; done++) {
    while (starts.next < Infinity && starts.next <= ends.next * SAME_MOMENT) {
      const start = starts.next
      const disk = starts.take()
      if (queues.nextStart(disk) !== start) continue
      queues.catchUp(disk, start)
      watch(disk)
    }
    now = ends.next
    const seconds = ends.take()
    if (done > warmUp) responses.add(seconds)
    else began = now
    issue(now)
  }
  const iops = measured / (now - began)
  return {
    depth,
    iops,
    bytesPerSecond: iops * requestBytes,
    meanResponseSeconds: responses.mean ?? 0,
    p99ResponseSeconds: responses.quantile(0.99) ?? 0
  }
}

export const depthCurve = ({ pattern, depths, ...rig }: JobInput<'depthCurve'>): JobOutputs['depthCurve'] => ({
  name: builtAs(rig, pattern.requestBytes).name,
  points: depths.map((depth) => closedLoop(rig, pattern, depth, 15_000))
})
