import { realpathSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { InputError, toFailure } from '@shared/basics/errors'
import { printWithBrowser } from '../printing/browser'
import { printWithElectron } from '../printing/electron'
import type { Paper } from '../printing/page-setup'
import { acceptedFallback, installedBrowsers, installedElectron } from '../printing/programs'
import { writeAtomically } from '../projects/atomic-write'
import { temporaryFolderError } from '../projects/temporary-folder'

const REMEDY =
  'Install Chrome, Chromium or Edge (on Debian: apt-get install chromium), or set SPINDLE_BROWSER to the path of one. ' +
  'Or write the report with --html, and print that from any browser.'

/** Browsers come first, since they need no display. */
function printers(checkout: string): string[] {
  if (process.env.SPINDLE_BROWSER) return [process.env.SPINDLE_BROWSER]
  const electron = installedElectron(checkout) ?? acceptedFallback(checkout)
  return [...installedBrowsers(), ...(electron ? [electron] : [])]
}

/** Prints with the first program that works. `build` is the folder of the built command. */
export async function printPdf(
  html: string,
  paper: Paper,
  path: string,
  build = dirname(realpathSync(process.argv[1]))
): Promise<void> {
  const faults: string[] = []
  for (const program of printers(join(build, '../..'))) {
    const work = await mkdtemp(join(tmpdir(), 'spindle-print-')).catch((error: unknown) =>
      Promise.reject(temporaryFolderError('--pdf: printing', error))
    )
    const printing = /^electron(\.exe)?$/i.test(basename(program))
      ? printWithElectron(program, join(build, 'print.js'), html, paper, work)
      : printWithBrowser(program, html, paper, work)
    const pdf = await printing.catch((error: unknown) => void faults.push(`${program}: ${toFailure(error).message}`))
    await rm(work, { recursive: true, force: true, maxRetries: 5 }).catch(() => {})
    if (pdf) return writeAtomically(path, pdf)
  }
  const cause = faults.length > 0 ? `printing failed (${faults.join('; ')})` : 'no browser was found to print with'
  throw new InputError(`--pdf: ${cause}. ${REMEDY}`)
}
