import type { Project } from '@shared/project/project'
import { requestsOf, type RequestBatch } from './trace'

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
  let times = new Float64Array(0)
  for (const batch of batches)
    for (let window = 0; window < WINDOWS; window++) {
      const start = window * partSeconds + ((window * GOLDEN_RATIO) % 1) * (partSeconds - windowSeconds)
      const [from, to] = [indexAt(batch, start), indexAt(batch, start + windowSeconds)]
      if (from === to) continue
      if (times.length < to - from) times = new Float64Array(batch.times.length)
      for (let i = from; i < to; i++) times[i - from] = window * windowSeconds + (batch.times[i] - start)
      yield { ...requestsOf(batch, from, to), times }
    }
}
