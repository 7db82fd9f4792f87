import { InputError } from '@shared/basics/errors'

const NO_SPACE = 'the disk is full. Free some space, or choose another disk'
const NO_PERMISSION = 'permission is denied. Change the permissions, or choose another place'
const NOT_THERE = 'there is no such file or folder. Check the path'

const CAUSES: Record<string, string> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: 'the file is larger than this disk or account allows. Choose another disk',
  EROFS: 'the folder is read-only. Choose another folder',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: 'another program is using it. Close that program, or choose another name',
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  ENAMETOOLONG: 'the name is too long. Choose a shorter one'
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code

/** A fault of the file system as a message with its remedy. Any other error is returned as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = errorCode(error)
  if (!code) return error
  return new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? `the system reports ${code}`}.`)
}
