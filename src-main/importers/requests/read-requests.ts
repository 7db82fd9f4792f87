import { InputError } from '@shared/basics/errors'
import type { TraceSummary } from '@shared/project/trace'
import { formatBytes, formatNumber, plural } from '@shared/quantities/format'
import { summarize } from '../../engine/workload/summarize'
import type { Trace } from '../../engine/workload/trace'
import type { FileSet } from '../file-set'
import type { RequestFormat } from '../format'
import { Journal } from '../journal'
import { askRate } from '../questions'
import { ALL_COLUMNS, RunStore, type StoreShape } from './run-store'
import { RequestSink } from './sink'
import { mergeRuns } from './sort'
import type { TimeWindow } from './wild-times'

const RUNS = { runLength: 2 ** 18, inMemory: 6 * 2 ** 20 }
/** 29 bytes a request. */
export const FOR_REPLAY: StoreShape = { ...RUNS, columns: ALL_COLUMNS }
/** For a summary that a replay is to follow. A log without times is let through, so that its summary can say so. */
export const FOR_BOTH: StoreShape = { ...FOR_REPLAY }
/** The rate and the gaps need only these in time order. */
export const FOR_SUMMARY: StoreShape = { ...RUNS, columns: ['times', 'flags'] }

/** Thirty thousand years either way. */
const ANY_TIME: TimeWindow = { from: -1e12, to: 1e12 }

export interface ReadRequests {
  trace: Trace
  journal: Journal
  store: RunStore
}

function refuseAbsurd({ reads, writes, bytes, durationSeconds }: TraceSummary): void {
  const requests = reads + writes
  const figure =
    bytes / requests > 1e13
      ? `requests of ${formatBytes(bytes / requests)} each`
      : requests >= 1000 &&
        durationSeconds &&
        requests / durationSeconds > 1e8 &&
        `${formatNumber(requests / durationSeconds)} requests a second`
  if (figure)
    throw new InputError(
      `It comes to ${figure}, which cannot be right. Check its units, or say what it is with --holds.`
    )
}

/** A wild time is known only at the end. It is rare, so the files are then read again without it. */
export async function readRequests(files: FileSet, shape: StoreShape, window = ANY_TIME): Promise<ReadRequests> {
  const journal = new Journal()
  const rate = files.options.requestsPerSecond
  const read = new RunStore(shape)
  let store = read
  try {
    const sink = new RequestSink(journal, read, window, rate ?? 1)
    await files.each<RequestFormat>(journal, (input, format) => format.read(input, sink))
    sink.flush()
    if (sink.count === 0 || !sink.addressing) throw files.named(journal.nothingFound('requests'))
    files.asWhole(() => journal.refuseIfMostlyLost(sink.count))
    if (!sink.timed && !rate && shape === FOR_REPLAY) throw files.named(askRate())
    if (!sink.timed)
      journal.note(
        rate
          ? `The log has no times; its requests are spaced at ${rate} a second.`
          : 'The log has no times. To plan with it, give its rate with --log-rate.'
      )

    const verdict = sink.timed ? sink.calendar.judge() : null
    if (verdict?.wild && window === ANY_TIME) {
      read.release()
      read.runs = []
      return await readRequests(files, shape, verdict.window)
    }
    if (verdict?.outside)
      journal.note(
        `${plural(verdict.outside, 'request')} far in time from the others, but too many to be a slip, were kept.`
      )
    if (sink.disordered || !read.inOrder) journal.note('Requests were sorted by time.')
    if (!read.inOrder) {
      mergeRuns(read, (store = new RunStore(shape)))
      read.release()
      read.runs = []
    }
    const durationSeconds = store.runs[store.runs.length - 1].last - store.runs[0].first
    store.startAtZero()

    const { deviceCount, ...named } = sink.objects.finish(sink.addressing)
    const objects = { ...named, ...sink.totals.byObject(named.count) }
    const timeline = sink.timed || rate ? { durationSeconds, batches: store.batches() } : null
    const summary = summarize({
      objects,
      totals: sink.totals,
      addressing: sink.addressing,
      devices: deviceCount,
      timeline,
      recorded: sink.responses.result()
    })
    files.asWhole(() => refuseAbsurd(summary))
    return { trace: { summary, objects, batches: store.batches.bind(store) }, journal, store }
  } catch (error) {
    read.release()
    store.release()
    throw error
  }
}
