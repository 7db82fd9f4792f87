import { sum } from '@shared/basics/maths'
import type { TraceSummary } from '@shared/project/trace'
import { readsAndWrites, type Demand } from './demand'
import { traceSeconds } from './rhythm'
import type { ObjectTable, Trace } from './trace'

type Totals = Pick<ObjectTable, 'sizes' | 'reads' | 'writes' | 'readBytes' | 'writeBytes'>

function demandOf(objects: Float64Array, totals: Totals, summary: TraceSummary, storedBytes: number): Demand {
  const [seconds, { sequentialShare }] = [traceSeconds(summary), summary]
  const stream = (counts: Float64Array, bytes: Float64Array) => ({
    rates: objects.map((_, i) => counts[i] / seconds),
    bytes: objects.map((_, i) => bytes[i] / counts[i] || 0)
  })
  const sizes = totals.sizes.subarray(0, objects.length)
  const streams = readsAndWrites(stream(totals.reads, totals.readBytes), stream(totals.writes, totals.writeBytes))
  return {
    objects,
    storedBytes: sizes,
    streams,
    sizeSigma: 0,
    sequentialShare,
    coldBytes: Math.max(0, storedBytes - sum(sizes))
  }
}

/** From the summary alone, so that estimates work while the file is away. */
export function tracedClasses(summary: TraceSummary, copies: number, storedBytes: number): Demand {
  const column = (key: keyof TraceSummary['classes'][number]) =>
    Float64Array.from(summary.classes, (c) => c[key] * copies)
  const totals = {
    sizes: column('storedBytes'),
    reads: column('reads'),
    writes: column('writes'),
    readBytes: column('readBytes'),
    writeBytes: column('writeBytes')
  }
  return demandOf(column('objects'), totals, summary, storedBytes)
}

/** Past this many, what a search derives from a demand would fill the memory. */
const MOST_OBJECTS_KEPT = 100_000
const lastDemand = new WeakMap<ObjectTable, { storedBytes: number; demand: Demand }>()

/** A search asks again for each design, and whatever is worked out from a demand is kept with it. */
export function tracedObjects({ objects, summary }: Trace, storedBytes: number): Demand {
  const last = lastDemand.get(objects)
  if (last?.storedBytes === storedBytes) return last.demand
  const demand = demandOf(new Float64Array(objects.count).fill(1), objects, summary, storedBytes)
  if (objects.count <= MOST_OBJECTS_KEPT) lastDemand.set(objects, { storedBytes, demand })
  return demand
}
