import { stat } from 'node:fs/promises'
import { isDeepStrictEqual } from 'node:util'
import { InputError } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import type { ImportOptions, TraceReference } from '@shared/project/trace'
import type { Inspection } from '@shared/workload/inspection'
import { inspectFiles, loadTrace, type LoadedTrace } from '../importers'
import { missingTraceError } from '../projects/trace-paths'
import type { Report } from '@shared/calls/jobs'

let cached: { key: unknown; trace: LoadedTrace } | null = null

async function versionOf(path: string): Promise<string> {
  const stats = await stat(path).catch(() => null)
  if (!stats?.isFile()) throw missingTraceError(path)
  return `${path} ${stats.size} ${stats.mtimeMs}`
}

/** Results are filed under the trace's summary, so a file that no longer matches it must not be simulated. */
function checkUnchanged({ summary, files }: TraceReference, trace: LoadedTrace): void {
  if ((['reads', 'writes', 'bytes'] as const).some((key) => trace.summary[key] !== summary[key]))
    throw new InputError(`The trace ${files[0].path} has changed since it was imported. Import it again.`)
}

/** Going through JSON drops the options that are not set. */
const keyOf = async ({ files, format, options }: TraceReference): Promise<unknown> =>
  JSON.parse(JSON.stringify([await Promise.all(files.map(({ path }) => versionOf(path))), format, options]))

function forget(): void {
  cached?.trace.release()
  cached = null
}

/** Inspects files, and keeps any requests in them for the simulations that are to follow, which saves a second reading. */
export async function inspectAndKeep(paths: string[], options: ImportOptions): Promise<Inspection> {
  const inspection = await inspectFiles(paths, options, undefined, (trace) => {
    forget()
    cached = { key: null, trace }
  })
  if (cached && inspection.kind === 'requests' && inspection.trace.summary.durationSeconds !== null)
    cached.key = await keyOf(inspection.trace).catch(() => null)
  return inspection
}

/** A project's requests, or null for a described workload. The last trace is kept, since edits come in runs. */
export async function traceOf({ workload }: Project, report: Report): Promise<LoadedTrace | null> {
  if (workload.kind !== 'trace' || !workload.trace) return null
  const { files, format, options } = workload.trace
  const key = await keyOf(workload.trace)
  if (!cached || !isDeepStrictEqual(cached.key, key)) {
    forget()
    const paths = files.map(({ path }) => path)
    cached = { key, trace: await loadTrace(paths, { ...options, format }, report) }
  }
  checkUnchanged(workload.trace, cached.trace)
  return cached.trace
}
