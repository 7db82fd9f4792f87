import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { Random } from './random'
import { traceSeconds } from './rhythm'
import { newBatch, type ObjectTable, type RequestBatch, type Trace } from './trace'

const MAX_SOURCE_REQUESTS = 2e7
const MAX_OBJECTS = 1e7
const MAX_REQUESTS = 2e9
const BATCH_REQUESTS = 65_536

/** Where each copy starts, as a share of the trace's length. Even steps would resonate with a daily cycle. */
export function copyShifts(copies: number, seed: number): number[] {
  const random = new Random(seed, 2)
  return Array.from({ length: copies }, (_, copy) => (copy === 0 ? 0 : random.next()))
}

/** More load from time-shifted copies on separate objects. Compressing time instead would destroy the idle gaps. */
export function overlay(trace: Trace, shifts: number[]): Trace {
  const copies = shifts.length
  if (copies === 1) return trace
  const { summary, objects } = trace
  const requests = summary.reads + summary.writes
  if (requests > MAX_SOURCE_REQUESTS || requests * copies > MAX_REQUESTS || objects.count * copies > MAX_OBJECTS)
    throw new InputError(
      `${formatCount(copies)} copies of this trace are too many: scaling takes up to ${formatCount(MAX_SOURCE_REQUESTS)} requests, and gives up to ${formatCount(MAX_REQUESTS)} on ${formatCount(MAX_OBJECTS)} objects. Use fewer copies, or turn the trace into a described workload.`
    )
  const whole = gather(trace, requests)
  return {
    ...trace,
    summary: { ...summary, reads: summary.reads * copies, writes: summary.writes * copies },
    objects: repeat(objects, copies),
    batches: () => merge(whole, shifts, traceSeconds(summary), objects.count)
  }
}

function gather(trace: Trace, requests: number): RequestBatch {
  const whole = newBatch(requests)
  for (const batch of trace.batches()) {
    for (const column of ['times', 'objects', 'offsets', 'bytes', 'flags'] as const)
      whole[column].set(batch[column].subarray(0, batch.count), whole.count)
    whole.count += batch.count
  }
  return whole
}

function repeat(table: ObjectTable, copies: number): ObjectTable {
  const count = table.count * copies
  const again = (values: Float64Array) => new Float64Array(count).map((_, i) => values[i % table.count])
  return {
    count,
    sizes: again(table.sizes),
    devices: new Int32Array(count),
    reads: again(table.reads),
    writes: again(table.writes),
    readBytes: again(table.readBytes),
    writeBytes: again(table.writeBytes),
    name: (i) => table.name(i % table.count) + (i < table.count ? '' : ` (copy ${Math.floor(i / table.count) + 1})`)
  }
}

/** Each copy starts part-way through and wraps round. A heap of copies gives the next request in time. */
function* merge(whole: RequestBatch, shifts: number[], seconds: number, objects: number): Iterable<RequestBatch> {
  const { times, count } = whole
  const starts = Int32Array.from(shifts, (shift) => firstFrom(times, count, shift * seconds))
  const places = starts.slice()
  const due = new Float64Array(shifts.length)
  function schedule(copy: number): void {
    const place = places[copy]
    const time = place < count ? times[place] : times[place - count] + seconds
    due[copy] = place === starts[copy] + count ? Infinity : time - shifts[copy] * seconds
  }
  shifts.forEach((_, copy) => schedule(copy))
  const heap = Int32Array.from(shifts.keys()).sort((a, b) => due[a] - due[b])
  const batch = newBatch(BATCH_REQUESTS)

  /** False if the requests ran out before the batch was full. */
  function fillUp(): boolean {
    for (batch.count = 0; batch.count < BATCH_REQUESTS;) {
      const copy = heap[0]
      if (due[copy] === Infinity) return false
      const place = places[copy]++
      const from = place < count ? place : place - count
      const to = batch.count++
      batch.times[to] = due[copy]
      batch.objects[to] = whole.objects[from] + copy * objects
      batch.offsets[to] = whole.offsets[from]
      batch.bytes[to] = whole.bytes[from]
      batch.flags[to] = whole.flags[from]
      schedule(copy)
      let at = 0
      for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
        if (child + 1 < heap.length) child += Number(due[heap[child + 1]] < due[heap[child]])
        if (due[heap[child]] >= due[copy]) break
        heap[at] = heap[child]
      }
      heap[at] = copy
    }
    return true
  }
  while (fillUp()) yield batch
  yield batch
}

function firstFrom(times: Float64Array, count: number, time: number): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (times[middle] < time) low = middle + 1
    else high = middle
  }
  return low
}
