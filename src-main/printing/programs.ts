import { readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, isAbsolute, join, resolve } from 'node:path'

/** In a checkout, this file names the fallback Electron once the user has asked for it. */
export const FALLBACK_MARKER = '.cache/fallback-electron'

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

const textOf = (file: string): string | null => (isFile(file) ? readFileSync(file, 'utf8').trim() : null)

function programAt(folder: string, name: string | null): string | null {
  const path = name && resolve(folder, name)
  return path && isFile(path) ? path : null
}

const ELECTRON_PROGRAMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe'
}

/** Where the electron package would look. Requiring it would start a download. */
export function installedElectron(checkout: string): string | null {
  const ownCopy = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (ownCopy) return programAt(ownCopy, ELECTRON_PROGRAMS[process.platform] ?? 'electron')
  // The installer writes path.txt last, so a download that was cut short does not count.
  const folder = join(checkout, 'node_modules/electron')
  return programAt(join(folder, 'dist'), textOf(join(folder, 'path.txt')))
}

export const acceptedFallback = (checkout: string): string | null =>
  programAt(checkout, textOf(join(checkout, FALLBACK_MARKER)))

const within = (folders: (string | undefined)[], names: string[]): string[] =>
  names.flatMap((name) => folders.flatMap((folder) => (folder && isAbsolute(folder) ? [join(folder, name)] : [])))

export const onPath = (...names: string[]): string[] =>
  within((process.env.PATH ?? '').split(delimiter), names).filter(isFile)

/** Chrome, Chromium and Edge, wherever each system keeps them. */
export function installedBrowsers(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env
  if (process.platform === 'win32')
    return within(
      [PROGRAMFILES, programFiles32, LOCALAPPDATA],
      [
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
        'Chromium/Application/chrome.exe'
      ]
    ).filter(isFile)
  if (process.platform === 'darwin')
    return within(
      ['/Applications', join(homedir(), 'Applications')],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`)
    ).filter(isFile)
  return onPath(
    'google-chrome',
    'google-chrome-stable',
    'chromium',
    'chromium-browser',
    'microsoft-edge',
    'microsoft-edge-stable'
  )
}
