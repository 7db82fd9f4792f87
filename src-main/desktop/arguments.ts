import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A Linux desktop may pass a file as a `file://` address. */
function pathOf(argument: string): string {
  try {
    return /^file:\//i.test(argument) ? fileURLToPath(argument) : resolve(argument)
  } catch {
    // Such as the address of another host. Opening it reports that there is no such file.
    return argument
  }
}

/** The absolute paths of the files that a command line names. Switches are Chromium's. */
export const filesInArguments = (args: string[]): string[] =>
  args.filter((argument) => argument !== '' && !argument.startsWith('-')).map(pathOf)
