import { driveName, estimatedFields } from '@shared/drives/drive-facts'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import { InputError } from '@shared/basics/errors'
import { formatBytes, formatCount, formatPercent, formatSeconds, formatWatts, NONE } from '@shared/quantities/format'
import type { FieldRate, Inspection } from '@shared/workload/inspection'
import type { Drive } from '@shared/project/drive'
import type { ImportOptions, Skipped } from '@shared/project/trace'
import type { Trace } from '../engine/workload/trace'
import type { Report } from '@shared/calls/jobs'
import { FailureTally } from './drives/failure-tally'
import { FileSet } from './file-set'
import type { Device, Format } from './format'
import { FileTally, INVENTORY_COLUMNS } from './inventory/file-tally'
import { Journal } from './journal'
import { FOR_REPLAY, FOR_SUMMARY, readRequests } from './requests/read-requests'
import { PREVIEW_COLUMNS } from './requests/sink'

const common = (format: Format, journal: Journal, columns: string[], rows = journal.preview) => ({
  format: format.id,
  formatName: format.name,
  skipped: journal.skipped,
  notes: journal.notes,
  preview: { columns, rows: rows.slice(0, 10) }
})

const RATE_COLUMNS = ['Model', 'Drive-days', 'Failures', 'AFR', '95% interval']
const rateRow = ({ model, driveDays, failures, afr, afrLow, afrHigh }: FieldRate) => [
  model,
  formatCount(driveDays),
  formatCount(failures),
  formatPercent(afr),
  `${formatPercent(afrLow)} to ${formatPercent(afrHigh)}`
]

const DRIVE_COLUMNS = ['Drive', 'Capacity', 'rpm', 'Idle power', 'Estimated figures']
const driveRow = (drive: Drive) => [
  driveName(drive),
  formatBytes(drive.capacityBytes),
  drive.rpm ? formatCount(drive.rpm) : NONE,
  formatWatts(drive.idleWatts),
  String(estimatedFields(drive).length)
]

const POINT_COLUMNS = ['Pattern', 'Request size', 'Writes', 'Depth', 'IOPS', 'Mean', 'p99']
const pointRow = (point: MeasuredPoint) => [
  point.sequential ? 'sequential' : 'random',
  formatBytes(point.requestBytes),
  formatPercent(point.writeShare),
  formatCount(point.depth),
  formatCount(point.iops),
  formatSeconds(point.meanSeconds),
  formatSeconds(point.p99Seconds)
]

/** Works out what the files are, and reads them as one. */
export async function inspectFiles(paths: string[], options: ImportOptions, report?: Report): Promise<Inspection> {
  const files = new FileSet(paths, options, report)
  const format = await files.detect()
  const journal = new Journal()
  switch (format.kind) {
    case 'requests': {
      const read = await readRequests(files, format, FOR_SUMMARY)
      read.store.release()
      const trace = {
        files: files.files,
        format: format.id,
        options,
        skipped: read.journal.skipped,
        summary: read.trace.summary
      }
      return { ...common(format, read.journal, PREVIEW_COLUMNS), kind: format.kind, trace }
    }
    case 'inventory': {
      const tally = new FileTally(journal)
      await files.each(journal, (input) => format.read(input, tally))
      if (tally.entries === 0) throw files.named(journal.nothingFound('files'))
      return { ...common(format, journal, INVENTORY_COLUMNS), kind: format.kind, ...tally.result() }
    }
    case 'field-rates': {
      const tally = new FailureTally()
      await files.each(journal, (input) => format.read(input, tally))
      const rates = tally.result()
      if (!rates) throw files.named(journal.nothingFound('drive-days'))
      return { ...common(format, journal, RATE_COLUMNS, rates.models.map(rateRow)), kind: format.kind, ...rates }
    }
    case 'smart': {
      const devices: Device[] = []
      await files.each(journal, (input) => format.read(input, devices))
      if (devices.length > 1)
        throw files.named(new InputError('Each smartctl report is one drive. Import them one at a time.'))
      return {
        ...common(format, journal, DRIVE_COLUMNS, [driveRow(devices[0].drive)]),
        kind: format.kind,
        ...devices[0]
      }
    }
    case 'benchmark': {
      const points: MeasuredPoint[] = []
      await files.each(journal, (input) => format.read(input, points))
      if (points.length === 0) throw files.named(journal.nothingFound('finished jobs'))
      return { ...common(format, journal, POINT_COLUMNS, points.map(pointRow)), kind: format.kind, points }
    }
    case 'catalog': {
      const drives: Drive[] = []
      await files.each(journal, (input) => format.read(input, drives))
      if (drives.length === 0) throw files.named(journal.nothingFound('drives'))
      return { ...common(format, journal, DRIVE_COLUMNS, drives.map(driveRow)), kind: format.kind, drives }
    }
  }
}

export interface LoadedTrace extends Trace {
  format: string
  skipped: Skipped[]
  /** Closes the spool of a long trace. The file has no name, so a process that ends without this leaves nothing. */
  release(): void
}

/** The requests of the files, in time order, for replay. */
export async function loadTrace(paths: string[], options: ImportOptions, report?: Report): Promise<LoadedTrace> {
  const files = new FileSet(paths, options, report)
  const format = await files.detect()
  if (format.kind !== 'requests')
    throw files.named(
      new InputError(`It holds no requests (${format.name}). Choose a request log, or give --format csv if it is one.`)
    )
  const { trace, journal, store } = await readRequests(files, format, FOR_REPLAY)
  return { ...trace, format: format.id, skipped: journal.skipped, release: () => store.release() }
}
