import type { TraceSummary } from '@shared/project/trace'

export const WRITE = 1
/** A block request that starts where the last one on its device ended. */
export const SEQUENTIAL = 2

/** Block devices are cut into extents of this size, which placement treats as objects. */
export const EXTENT_BYTES = 64 * 2 ** 20

/** Requests as columns, in time order. The arrays may be longer than `count`, and may be reused for the next batch. */
export interface RequestBatch {
  count: number
  /** Seconds since the first request. */
  times: Float64Array
  objects: Int32Array
  /** From the start of the object. */
  offsets: Float64Array
  bytes: Float64Array
  flags: Uint8Array
}

export function newBatch(room: number): RequestBatch {
  return {
    count: 0,
    times: new Float64Array(room),
    objects: new Int32Array(room),
    offsets: new Float64Array(room),
    bytes: new Float64Array(room),
    flags: new Uint8Array(room)
  }
}

/** Some requests of a batch, without copying them. */
export const requestsOf = (
  batch: RequestBatch,
  from: number,
  to: number,
  objects = batch.objects.subarray(from, to)
): RequestBatch => ({
  count: to - from,
  times: batch.times.subarray(from, to),
  objects,
  offsets: batch.offsets.subarray(from, to),
  bytes: batch.bytes.subarray(from, to),
  flags: batch.flags.subarray(from, to)
})

/** Totals for each object, numbered from 0. */
export interface ObjectTable {
  count: number
  /** The stated size, else the furthest byte touched; `EXTENT_BYTES` for an extent. */
  sizes: Float64Array
  /** The device of each object, numbered from 0; all 0 where the trace names none. */
  devices: Int32Array
  reads: Float64Array
  writes: Float64Array
  readBytes: Float64Array
  writeBytes: Float64Array
  name(object: number): string
}

export interface Trace {
  summary: TraceSummary
  objects: ObjectTable
  /** Can be called again and again. A long trace is read back from a spool file, so it is never whole in memory. */
  batches(): Iterable<RequestBatch>
}
