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

export const tracedObjects = ({ objects, summary }: Trace, storedBytes: number): Demand =>
  demandOf(new Float64Array(objects.count).fill(1), objects, summary, storedBytes)
