import { InputError } from '@shared/basics/errors'
import { identity, roundUp } from '@shared/basics/maths'
import { copyShifts, overlay } from '../workload/overlay'
import { Random } from '../workload/random'
import { newBatch, SEQUENTIAL, type ObjectTable, type RequestBatch, type Trace } from '../workload/trace'

/** An object with more than this share of the requests is too large a lump to take whole or leave. */
const LUMP = 0.01

/** How much of each object goes into a part of a copy: whole objects of every heat, and that share of any lump. */
function sharesOf({ count, reads, writes }: ObjectTable, all: number, part: number): Float64Array {
  const requestsOf = (object: number) => reads[object] + writes[object]
  const shares = new Float64Array(count)
  let owed = 0
  for (const object of identity(count).sort((a, b) => requestsOf(b) - requestsOf(a) || a - b)) {
    const requests = Math.max(1, requestsOf(object))
    shares[object] = requests > LUMP * all ? part : Number(owed + part * requests >= requests / 2)
    owed += (part - shares[object]) * requests
  }
  return shares
}

function overlaid(trace: Trace, copies: number, seed: number): Trace {
  try {
    return overlay(trace, copyShifts(roundUp(copies), seed))
  } catch (error) {
    if (!(error instanceof InputError) || Number.isInteger(copies)) throw error
    throw new InputError(`Buying ahead grows the trace by copying it. ${error.message}`)
  }
}

/** Time-shifted copies of a trace, of which the last may be a part. */
export function grownTrace(trace: Trace, copies: number, seed: number): Trace {
  const whole = overlaid(trace, copies, seed)
  const part = copies - (roundUp(copies) - 1)
  if (part > 1 - 1e-9) return whole
  const { summary, objects } = trace
  const shares = sharesOf(objects, summary.reads + summary.writes, part)
  const first = whole.objects.count - objects.count
  const shareOf = (object: number) => (object < first ? 1 : shares[object - first])
  const kept = identity(whole.objects.count).filter((object) => shareOf(object) > 0)
  const numbers = new Int32Array(whole.objects.count)
  kept.forEach((object, number) => (numbers[object] = number))
  const cut = (values: Float64Array) => Float64Array.from(kept, (object) => values[object] * shareOf(object))

  function* batches(): Iterable<RequestBatch> {
    const random = new Random(seed, 3)
    let batch = newBatch(0)
    for (const from of whole.batches()) {
      if (batch.times.length < from.count) batch = newBatch(from.count)
      batch.count = 0
      for (let i = 0; i < from.count; i++) {
        const share = shareOf(from.objects[i])
        if (share === 0 || (share < 1 && random.next() >= share)) continue
        const to = batch.count++
        batch.times[to] = from.times[i]
        batch.objects[to] = numbers[from.objects[i]]
        batch.offsets[to] = from.offsets[i]
        batch.bytes[to] = from.bytes[i]
        batch.flags[to] = share < 1 ? from.flags[i] & ~SEQUENTIAL : from.flags[i]
      }
      yield batch
    }
  }
  const { sizes, reads, writes, readBytes, writeBytes, name } = whole.objects
  return {
    // Its counts stay those of whole copies, as an upper bound.
    ...whole,
    objects: {
      count: kept.length,
      devices: new Int32Array(kept.length),
      sizes: cut(sizes),
      reads: cut(reads),
      writes: cut(writes),
      readBytes: cut(readBytes),
      writeBytes: cut(writeBytes),
      name: (object) => name(kept[object])
    },
    batches
  }
}
