import { lstat, readlink } from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep, win32 } from 'node:path'
import { InputError } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'

/** UNC and device paths, and the automounter's folders. Merely looking one up contacts the host that it names. */
const REMOTE = /^(?:[\\/]{2}[^\\/]*[\\/]*[^\\/]*|[\\/]\?\?[\\/]|\/(?:System\/Volumes\/Data\/)?(?:net|afs|smb)\/[^/]*)/i
const WINDOWS_DEVICE = /^(?:con|conin\$|conout\$|prn|aux|nul|com\d|lpt\d)(?:[. :]|$)/i
const MAX_LINKS = 16

const shareOf = (path: string): string | undefined => REMOTE.exec(path)?.[0].toLowerCase()

export const tracePathsOf = ({ workload }: Project): string[] => workload.trace?.files.map(({ path }) => path) ?? []

export const missingTraceError = (path: string): InputError =>
  new InputError(`The trace file ${path} is missing, or is not an ordinary local file. Locate it, or import it again.`)

/**
 * The size of an ordinary file; null for anything else. Links are followed by hand, so that none leads to a network
 * share other than the one that the project itself is on.
 */
async function ordinarySize(path: string, projectFolder: string, links = 0): Promise<number | null> {
  const shares = [shareOf(path), shareOf(resolve(path))]
  if (shares.some((share) => share && share !== shareOf(projectFolder)) || links > MAX_LINKS) return null
  let reached = parse(path).root
  const parts = path.slice(reached.length).split(sep)
  for (const [index, part] of parts.entries()) {
    if (process.platform === 'win32' && WINDOWS_DEVICE.test(part)) return null
    reached = join(reached, part)
    const stats = await lstat(reached).catch(() => null)
    if (!stats) return null
    if (stats.isSymbolicLink()) {
      const target = resolve(dirname(reached), await readlink(reached), ...parts.slice(index + 1))
      return ordinarySize(target, projectFolder, links + 1)
    }
    // The files of /proc claim to be empty, and reading some of them never ends.
    if (index === parts.length - 1 && stats.isFile() && stats.size > 0) return stats.size
  }
  return null
}

function withPaths(project: Project, paths: string[]): Project {
  const { trace } = project.workload
  if (!trace) return project
  const files = trace.files.map((file, index) => ({ ...file, path: paths[index] }))
  return { ...project, workload: { ...project.workload, trace: { ...trace, files } } }
}

/** Paths from the project's folder, with forward slashes, so that the two can move together to any system. */
export function withRelativeTraces(project: Project, folder: string): Project {
  const portable = (path: string) => {
    if (shareOf(path) !== shareOf(folder) || (win32.isAbsolute(path) && !isAbsolute(path))) return path
    return relative(folder, resolve(path)).split(sep).join('/')
  }
  return withPaths(project, tracePathsOf(project).map(portable))
}

/** Looks for each file from the project's folder, from the folder where it was saved, and beside the project. */
export async function locateTraces(
  project: Project,
  folder: string,
  savedIn: string | null
): Promise<{ project: Project; missingFiles: string[] }> {
  const localStart = savedIn && !shareOf(savedIn) ? savedIn : folder
  const paths: string[] = []
  const missingFiles: string[] = []
  for (const { path, sizeBytes } of project.workload.trace?.files ?? []) {
    const named = shareOf(path) ? [path] : [resolve(folder, path), resolve(localStart, path)]
    const candidates = [...named, join(folder, basename(path.replaceAll('\\', '/')))]
    const sizes = await Promise.all(candidates.map((candidate) => ordinarySize(candidate, folder)))
    const found = candidates.find((_, i) => sizes[i] === sizeBytes) ?? named.find((_, i) => sizes[i] !== null)
    paths.push(found ?? named[0])
    if (!found) missingFiles.push(named[0])
  }
  return { project: withPaths(project, paths), missingFiles }
}
