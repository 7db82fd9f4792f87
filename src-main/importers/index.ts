import { InputError } from '@shared/basics/errors'
import type { Report } from '@shared/calls/jobs'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import type { ImportOptions, Skipped } from '@shared/project/trace'
import { formatBytes } from '@shared/quantities/format'
import type { Inspection } from '@shared/workload/inspection'
import type { Trace } from '../engine/workload/trace'
import { FailureTally } from './drives/failure-tally'
import { Fleet } from './drives/fleet'
import { doesNotBelong, FileSet } from './file-set'
import type { Input } from './format'
import { FileTally, INVENTORY_COLUMNS } from './inventory/file-tally'
import { Journal } from './journal'
import { PoolTally } from './pools/pool-tally'
import { devicePreview, drivePreview, fieldRatePreview, pointPreview, poolPreview, readingPreview } from './previews'
import { asks, REQUESTS_CHOICE } from './questions'
import { FOR_BOTH, FOR_REPLAY, FOR_SUMMARY, readRequests, type ReadRequests } from './requests/read-requests'
import { PREVIEW_COLUMNS } from './requests/sink'
import { CapacityTally } from './series/capacity-tally'
import { readRates } from './series/read-rates'

const loaded = ({ trace, journal, store }: ReadRequests, format: string): LoadedTrace => ({
  ...trace,
  format,
  skipped: journal.skipped,
  release: () => store.release()
})

/** Works out what the first file is, and reads it as one with those that go with it. `keep` is handed any requests. */
export async function inspectFiles(
  paths: string[],
  options: ImportOptions,
  report?: Report,
  keep?: (trace: LoadedTrace) => void
): Promise<Inspection> {
  const files = new FileSet(paths, options, report)
  const format = await files.detect()
  const journal = new Journal()
  const common = (preview: Inspection['preview'], { skipped, notes } = journal) => ({
    format: format.id,
    formatName: format.name,
    skipped,
    notes,
    preview,
    unread: files.unread
  })
  /** Every format that is read with the first is of its kind, and so takes the same collector. */
  async function fill<C>(_first: { read(input: Input, collector: C): Promise<void> }, collector: C): Promise<C> {
    await files.each(journal, (input, own) => own.read(input, collector as never))
    return collector
  }
  switch (format.kind) {
    case 'requests': {
      const read = await readRequests(files, keep ? FOR_BOTH : FOR_SUMMARY)
      if (keep) keep(loaded(read, format.id))
      else read.store.release()
      const trace = {
        files: files.files,
        format: format.id,
        options,
        skipped: read.journal.skipped,
        summary: read.trace.summary
      }
      return {
        ...common({ columns: PREVIEW_COLUMNS, rows: read.journal.preview }, read.journal),
        kind: format.kind,
        trace
      }
    }
    case 'rates': {
      const { rates, members, journal } = await readRates(files)
      return { ...common(devicePreview(members), journal), kind: format.kind, rates, members }
    }
    case 'capacity': {
      const tally = await fill(format, new CapacityTally(journal))
      const found = files.asWhole(() => tally.result(files.source, options))
      return { ...common(readingPreview(found.history.points)), kind: format.kind, ...found }
    }
    case 'pools': {
      const tally = await fill(format, new PoolTally(journal, options))
      const found = files.asWhole(() => tally.result())
      return { ...common(poolPreview(found.pools)), kind: format.kind, ...found }
    }
    case 'inventory': {
      const tally = await fill(format, new FileTally(journal))
      if (tally.entries === 0) throw files.named(journal.nothingFound('files'))
      files.asWhole(() => journal.refuseIfMostlyLost(tally.entries))
      if (tally.storedBytes > 1e20)
        throw files.named(
          new InputError(`It comes to ${formatBytes(tally.storedBytes)}, which cannot be right. Check its units.`)
        )
      return { ...common({ columns: INVENTORY_COLUMNS, rows: journal.preview }), kind: format.kind, ...tally.result() }
    }
    case 'field-rates': {
      const rates = (await fill(format, new FailureTally())).result()
      if (!rates) throw files.named(journal.nothingFound('drive-days'))
      return { ...common(fieldRatePreview(rates.models)), kind: format.kind, ...rates }
    }
    case 'smart': {
      const fleet = await fill(format, new Fleet(journal))
      const found = files.asWhole(() => fleet.result())
      return { ...common(drivePreview(found.fleet.map(({ drive }) => drive))), kind: format.kind, ...found }
    }
    case 'benchmark': {
      const points = await fill<MeasuredPoint[]>(format, [])
      if (points.length === 0) throw files.named(journal.nothingFound('finished jobs'))
      return { ...common(pointPreview(points)), kind: format.kind, points }
    }
    case 'catalog': {
      const drives = await fill<Drive[]>(format, [])
      if (drives.length === 0) throw files.named(journal.nothingFound('drives'))
      return { ...common(drivePreview(drives)), kind: format.kind, drives }
    }
  }
}

export const holdsRequests = async (paths: string[], options: ImportOptions): Promise<boolean> =>
  (await new FileSet(paths, options).detect()).kind === 'requests'

export interface LoadedTrace extends Trace {
  format: string
  skipped: Skipped[]
  /** Closes the spool of a long trace. The file has no name, so a process that ends without this leaves nothing. */
  release(): void
}

/** The requests of the files, in time order, for replay. */
export async function loadTrace(paths: string[], options: ImportOptions, report?: Report): Promise<LoadedTrace> {
  let files = new FileSet(paths, options, report)
  // Whoever asks for a trace has said what a table in doubt is.
  const format = await files.detect().catch((error: unknown) => {
    if (!asks(error, 'holds') || !error.question.choices.some(({ value }) => value === REQUESTS_CHOICE[0])) throw error
    files = new FileSet(paths, { ...options, holds: REQUESTS_CHOICE[0] }, report)
    return files.detect()
  })
  if (format.kind !== 'requests')
    throw files.named(
      new InputError(
        `It holds no requests (${format.name}). Choose a request log, or give --holds requests if it is one.`
      )
    )
  const read = await readRequests(files, FOR_REPLAY)
  if (files.unread.length > 0) {
    read.store.release()
    throw doesNotBelong(files.unread[0], format.name)
  }
  return loaded(read, format.id)
}
