import { stat } from 'node:fs/promises'
import { InputError } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import type { TraceReference } from '@shared/project/trace'
import { loadTrace, type LoadedTrace } from '../importers'
import { missingTraceError } from '../projects/trace-paths'
import type { Report } from '@shared/calls/jobs'

let cached: { key: string; trace: LoadedTrace } | null = null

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

/** A project's requests, or null for a described workload. The last trace is kept, since edits come in runs. */
export async function traceOf({ workload }: Project, report: Report): Promise<LoadedTrace | null> {
  if (workload.kind !== 'trace' || !workload.trace) return null
  const { files, format, options } = workload.trace
  const paths = files.map(({ path }) => path)
  const key = JSON.stringify([await Promise.all(paths.map(versionOf)), format, options])
  if (cached?.key !== key) {
    cached?.trace.release()
    cached = null
    cached = { key, trace: await loadTrace(paths, { ...options, format }, report) }
  }
  checkUnchanged(workload.trace, cached.trace)
  return cached.trace
}
