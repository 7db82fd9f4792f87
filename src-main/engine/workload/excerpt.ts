import type { Project } from '@shared/project/project'
import type { RequestBatch } from './trace'

const WINDOWS = 24
/** Its multiples never fall into step with a day or a week. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2

/** An excerpt is this share of a trace, or more if it would otherwise have fewer requests than this. */
export const EXCERPT_SHARE = 0.02
export const LEAST_EXCERPT = 1.5e5

/** The requests of a project's trace, with its copies; 0 for a described workload. */
export const tracedRequests = ({ workload: { kind, trace, traceCopies } }: Project): number =>
  kind === 'trace' && trace ? (trace.summary.reads + trace.summary.writes) * traceCopies : 0

/** Whether a trace is long enough for an excerpt to save much. */
export const isExcerpted = (project: Project): boolean => tracedRequests(project) >= 4 * LEAST_EXCERPT

/** The first request at or after a time. */
function indexAt({ count, times }: RequestBatch, time: number): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = (low + high) >> 1
    if (times[middle] < time) low = middle + 1
    else high = middle
  }
  return low
}

/** A share of the time of a long trace: one window from each of its equal parts, with the windows put end to end. */
export function* excerpt(batches: Iterable<RequestBatch>, seconds: number, share: number): Iterable<RequestBatch> {
  const partSeconds = seconds / WINDOWS
  const windowSeconds = partSeconds * share
  for (const batch of batches)
    for (let window = 0; window < WINDOWS; window++) {
      const start = window * partSeconds + ((window * GOLDEN_RATIO) % 1) * (partSeconds - windowSeconds)
      const [from, to] = [indexAt(batch, start), indexAt(batch, start + windowSeconds)]
      if (from === to) continue
      // It is a copy, which can be kept.
      yield {
        count: to - from,
        times: batch.times.slice(from, to).map((time) => window * windowSeconds + (time - start)),
        objects: batch.objects.slice(from, to),
        offsets: batch.offsets.slice(from, to),
        bytes: batch.bytes.slice(from, to),
        flags: batch.flags.slice(from, to)
      }
    }
}
