import { app, ipcMain } from 'electron'
import { z } from 'zod'
import { DROP_CHANNEL } from '@shared/calls/channels'
import { filesInArguments } from './arguments'
import { grant } from './grants'
import { isFromApp } from './ipc'
import { bringToFront, send } from './window'

/** Files wait here until the page has started; null once it has. */
let waiting: string[] | null = []

export function openFiles(paths: string[]): void {
  grant(paths)
  if (waiting) waiting.push(...paths)
  else if (paths.length > 0) send('open-files', paths)
}

export function takeWaitingFiles(): string[] {
  const paths = waiting ?? []
  waiting = null
  return paths
}

export const holdFiles = (): void => void (waiting ??= [])

const pathsIn = (data: unknown): string[] => z.array(z.string()).safeParse(data).data ?? []

/** False if Spindle is running already; that instance has then been given the files. Must run before `ready`. */
export function claimSingleInstance(): boolean {
  // From a checkout, the first argument is the app's own folder.
  const files = filesInArguments(process.argv.slice(1)).slice(process.defaultApp ? 1 : 0)
  // On Linux, Electron 33 loses data that holds any character beyond Latin-1.
  if (!app.requestSingleInstanceLock({ files: files.map((path) => Buffer.from(path).toString('hex')) })) return false
  openFiles(files)
  app.on('second-instance', (_event, _argv, _folder, data) => {
    bringToFront()
    const encoded = pathsIn((data as { files?: unknown } | null)?.files)
    openFiles(encoded.map((hex) => Buffer.from(hex, 'hex').toString()))
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    bringToFront()
    openFiles([path])
  })
  ipcMain.on(DROP_CHANNEL, (event, paths) => isFromApp(event) && openFiles(pathsIn(paths)))
  return true
}
