import { randomBytes } from 'node:crypto'
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { InputError } from '@shared/basics/errors'
import { errorCode, explainFileError } from './file-errors'

export type Contents = string | Uint8Array | Iterable<string>

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
async function replace(from: string, to: string, retries = process.platform === 'win32' ? 10 : 0): Promise<void> {
  try {
    await rename(from, to)
  } catch (error) {
    if (retries === 0 || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error
    await sleep(100)
    await replace(from, to, retries - 1)
  }
}

/**
 * Leaves either the old file or the whole new one, whenever the process dies or the disk fills. The write-file-atomic
 * package does not: it takes the short write of a full disk for success.
 */
export async function writeAtomically(path: string, contents: Contents): Promise<void> {
  const target = await realpath(path).catch(() => path)
  const old = await stat(target).catch(() => null)
  if (old && !old.isFile()) throw new InputError(`Cannot write ${path}: it is a folder or a device. Name a file.`)
  const temporary = join(dirname(target), `.spindle-${randomBytes(6).toString('hex')}.tmp`)
  try {
    // A rename would replace a read-only file without complaint.
    if (old) await access(target, constants.W_OK)
    const file = await open(temporary, 'wx', old?.mode)
    try {
      await writeFile(file, contents)
      // The umask has narrowed the mode. FAT and some shares have no modes to restore.
      if (old) await file.chmod(old.mode).catch(() => {})
      await file.sync()
    } finally {
      await file.close()
    }
    await replace(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {})
    throw explainFileError(error, 'write', path)
  }
}
