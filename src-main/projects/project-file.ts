import { readFile, stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { InputError } from '@shared/basics/errors'
import type { OpenedProject } from '@shared/calls/ipc'
import { writeAtomically } from './atomic-write'
import { explainFileError } from './file-errors'
import { MAX_FILE_BYTES, parseProjectText, projectText, type ProjectDocument } from './format'
import { locateTraces, withRelativeTraces } from './trace-paths'

/** Notepad and PowerShell may save UTF-16, or add a byte order mark. */
const decode = (bytes: Buffer): string =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)

async function readText(path: string): Promise<string> {
  try {
    const stats = await stat(path)
    if (!stats.isFile()) throw new InputError(`Cannot open ${path}: it is a folder or a device. Name a .spindle file.`)
    if (stats.size > MAX_FILE_BYTES)
      throw new InputError(
        `Cannot open ${path}: a project is at most ${MAX_FILE_BYTES / 2 ** 20} MiB. If it is a trace, import it instead.`
      )
    return decode(await readFile(path))
  } catch (error) {
    throw explainFileError(error, 'read', path)
  }
}

/** The trace paths come back absolute. Those in `missingFiles` must not be opened. */
export async function readProjectFile(path: string): Promise<OpenedProject> {
  const { project, results, savedIn } = parseProjectText(await readText(path), path)
  const absolute = resolve(path)
  return { ...(await locateTraces(project, dirname(absolute), savedIn)), results, path: absolute }
}

/** What the file at `path` is to hold. Trace paths start from its folder. */
export function projectFileText(path: string, { project, results }: ProjectDocument): string {
  const folder = dirname(resolve(path))
  const savedIn = project.workload.trace ? folder : undefined
  return projectText({ project: withRelativeTraces(project, folder), results }, savedIn)
}

export const writeProjectFile = async (path: string, document: ProjectDocument): Promise<void> =>
  writeAtomically(path, projectFileText(path, document))
