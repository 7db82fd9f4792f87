import { InputError } from '@shared/basics/errors'
import { plural } from '@shared/quantities/format'
import { identity, sum } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import type { Power } from '@shared/project/scenario'
import { plainGeometry } from '../array/plain-geometry'
import type { RequestBatch, Trace } from '../workload/trace'
import { DiskArray, finishAll } from './disk-array'

export interface ReplaySettings {
  drive: Drive
  power: Power
  /** By default, one for each device in the trace. */
  disks?: number
  skipSequentialSeeks?: boolean
  writeCacheBytes?: number
}

function* onDisks(batches: Iterable<RequestBatch>, homes: Int32Array): Iterable<RequestBatch> {
  let disks = new Int32Array(0)
  for (const batch of batches) {
    if (disks.length < batch.count) disks = new Int32Array(batch.count)
    lookUp(batch, homes, disks)
    yield { ...batch, objects: disks }
  }
}

function lookUp({ count, objects }: RequestBatch, homes: Int32Array, disks: Int32Array): void {
  for (let i = 0; i < count; i++) disks[i] = homes[objects[i]]
}

/** Replays a trace as it stands: each device is one disk. Without devices, the objects are dealt out in turn. */
export function replay(
  trace: Trace,
  { drive, power, disks, skipSequentialSeeks = false, writeCacheBytes = 0 }: ReplaySettings
) {
  const { devices } = trace.summary
  const groups = disks ?? Math.max(1, devices)
  if (groups < devices)
    throw new InputError(`The trace has ${plural(devices, 'device')}, and each needs a disk: ${groups} is too few.`)
  const homes = devices > 0 ? trace.objects.devices : identity(trace.objects.count).map((object) => object % groups)
  const array = new DiskArray({
    drive,
    geometry: plainGeometry(drive, { data: 1, parity: 0 }),
    groups,
    power,
    skipSequentialSeeks,
    buffer: { bytes: writeCacheBytes, takesAll: true }
  })
  // Where each object is a whole device, it can be its own disk; only the predictor's sets depend on the numbering.
  const asNumbered = trace.objects.count === devices && power.policy !== 'predictor'
  for (const batch of asNumbered ? trace.batches() : onDisks(trace.batches(), homes)) array.run(batch)
  const durationSeconds = finishAll([array], 0)
  const { ledger, responses } = array
  return {
    requests: responses.count,
    disks: groups,
    durationSeconds,
    energyJoules: sum(ledger.totals.joules),
    spinUps: sum(ledger.spinUps),
    meanResponseSeconds: responses.mean,
    p99ResponseSeconds: responses.quantile(0.99)
  }
}
