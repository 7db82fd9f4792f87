import { InputError } from '@shared/basics/errors'
import type { OpenedProject } from '@shared/calls/ipc'
import type { Project } from '@shared/project/project'
import { missingTraceError, tracePathsOf } from '../projects/trace-paths'

/** Files that the user chose, and the traces of their projects. The page may have these read, and no others. */
const readable = new Set<string>()
/** Traces that an opened project named in vain. The page may save these names again, but not have them read. */
const missing = new Set<string>()

export function grant(paths: string[]): string[] {
  for (const path of paths) readable.add(path)
  return paths
}

export function grantTraces({ project, missingFiles }: OpenedProject): void {
  const gone = new Set(missingFiles)
  for (const path of tracePathsOf(project)) (gone.has(path) ? missing : readable).add(path)
}

export function requireGranted(paths: string[]): void {
  const path = paths.find((candidate) => !readable.has(candidate))
  if (path === undefined) return
  if (missing.has(path)) throw missingTraceError(path)
  throw new InputError(`Spindle opens only files that you have chosen. Choose ${path} from the File menu, or drop it.`)
}

export function requireReadableTrace(project: Project): void {
  if (project.workload.kind === 'trace') requireGranted(tracePathsOf(project))
}

/** Without this, a page could save a path of its own as a trace, and be granted it on opening the project again. */
export const requireKnownTrace = (project: Project): void =>
  requireGranted(tracePathsOf(project).filter((path) => !missing.has(path)))
