import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { temporaryFolderError } from '../../projects/temporary-folder'

function guarded<T>(action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw temporaryFolderError('A trace this long', error)
  }
}

/** A temporary file. It loses its name at once, so the system reclaims it even if the process is killed. */
export class Spool {
  private length = 0
  private readonly file = guarded(() => {
    const path = join(tmpdir(), `spindle-${process.pid}-${Math.random().toString(36).slice(2)}.spool`)
    const file = openSync(path, 'wx+', 0o600)
    unlinkSync(path)
    return file
  })

  /** Returns where the data starts. */
  append(data: NodeJS.TypedArray): number {
    const start = this.length
    for (let done = 0; done < data.byteLength;)
      done += guarded(() => writeSync(this.file, data, done, data.byteLength - done, start + done))
    this.length += data.byteLength
    return start
  }

  read(into: NodeJS.TypedArray, position: number): void {
    if (readSync(this.file, into, 0, into.byteLength, position) !== into.byteLength)
      throw new Error('The spool was cut short.')
  }

  close(): void {
    closeSync(this.file)
  }
}
