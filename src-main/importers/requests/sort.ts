import { identity } from '@shared/basics/maths'
import { newBatch, type RequestBatch } from '../../engine/workload/trace'
import { RunStore, type ColumnName } from './run-store'

/** Slight disorder takes an insertion sort one pass; a shuffled batch falls back on the library's. Both are stable. */
function timeOrder(times: Float64Array, count: number): Int32Array {
  const order = identity(count)
  let budget = 40 * count
  for (let i = 1; i < count && budget > 0; i++) {
    let at = i
    for (; at > 0 && times[order[at - 1]] > times[i]; at--) order[at] = order[at - 1]
    order[at] = i
    budget -= i - at
  }
  return budget > 0 ? order : order.sort((a, b) => times[a] - times[b] || a - b)
}

export function sortBatch(batch: RequestBatch, columns: ColumnName[]): void {
  const order = timeOrder(batch.times, batch.count)
  for (const name of columns) {
    const column = batch[name]
    const before = column.slice(0, batch.count)
    for (let i = 0; i < order.length; i++) column[i] = before[order[i]]
  }
}

interface Cursor {
  /** The run's place in the file, which breaks ties. */
  rank: number
  time: number
  at: number
  batch: RequestBatch | undefined
  rest: Iterator<RequestBatch, undefined>
}

const precedes = (a: Cursor, b: Cursor) => a.time < b.time || (a.time === b.time && a.rank < b.rank)

function sink(heap: Cursor[]): void {
  const cursor = heap[0]
  let at = 0
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++
    if (!precedes(heap[child], cursor)) break
    heap[at] = heap[child]
    at = child
  }
  heap[at] = cursor
}

function copyRequest(from: RequestBatch, at: number, to: RequestBatch): void {
  const i = to.count++
  to.times[i] = from.times[at]
  to.flags[i] = from.flags[at]
  if (from.objects.length === 0) return
  to.objects[i] = from.objects[at]
  to.offsets[i] = from.offsets[at]
  to.bytes[i] = from.bytes[at]
}

/** Merges overlapping runs into `merged`. A spooled run is opened only once its turn comes. */
export function mergeRuns(store: RunStore, merged: RunStore): void {
  const heap = store.runs
    .map((run, rank): Cursor => ({
      rank,
      time: run.first,
      at: 0,
      batch: undefined,
      rest: store.read(run, () => newBatch(4096))
    }))
    .sort((a, b) => a.time - b.time || a.rank - b.rank)
  const out = newBatch(store.shape.runLength)
  while (heap.length > 0) {
    const cursor = heap[0]
    const batch = (cursor.batch ??= cursor.rest.next().value as RequestBatch)
    copyRequest(batch, cursor.at++, out)
    if (out.count === out.times.length) {
      merged.add(out)
      out.count = 0
    }
    if (cursor.at === batch.count) {
      cursor.at = 0
      cursor.batch = cursor.rest.next().value
    }
    if (cursor.batch) cursor.time = cursor.batch.times[cursor.at]
    else {
      heap[0] = heap[heap.length - 1]
      heap.pop()
    }
    if (heap.length > 1) sink(heap)
  }
  merged.add(out)
}
