import { tmpdir } from 'node:os'
import { InputError } from '@shared/basics/errors'
import { errorCode } from './file-errors'

/** `work` is the subject of the sentence. */
export function temporaryFolderError(work: string, error: unknown): InputError {
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR'
  return new InputError(
    `${work} needs room in ${tmpdir()}, which failed (${errorCode(error)}). Free some space, or set ${variable}.`
  )
}
