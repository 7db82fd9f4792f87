import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type MessageBoxOptions, type OpenDialogOptions } from 'electron'
import { safeFileName } from '../projects/file-name'
import { grant } from './grants'
import { remember, settings } from './settings'
import { mainWindow } from './window'

type Purpose = 'project' | 'data' | 'export'

const FILE_TYPES = {
  spindle: 'Spindle project',
  pdf: 'PDF document',
  html: 'Web page',
  csv: 'CSV table',
  xlsx: 'Excel workbook',
  json: 'JSON'
}

export type FileType = keyof typeof FILE_TYPES

/** Windows has none when it is redirected to a share that is offline. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return homedir()
  }
}

function lastFolder(purpose: Purpose): string {
  const { folders } = settings()
  const known = [folders[purpose], folders.project].find((folder) => folder && existsSync(folder))
  return known ?? documentsFolder()
}

const rememberFolder = (purpose: Purpose, file: string) =>
  remember({ folders: { ...settings().folders, [purpose]: dirname(file) } })

/** Shows a message with one button for each key of `buttons`. The first is the default, and Escape means the last. */
export async function ask<K extends string>(
  options: Pick<MessageBoxOptions, 'message' | 'detail' | 'signal'>,
  buttons: Record<K, string>
): Promise<K> {
  const keys = Object.keys(buttons) as K[]
  const { response } = await dialog.showMessageBox(mainWindow(), {
    ...options,
    type: 'warning',
    title: 'Spindle',
    buttons: Object.values(buttons),
    defaultId: 0,
    cancelId: keys.length - 1,
    noLink: true
  })
  return keys[response]
}

const ANY_FILE = { name: 'All files', extensions: ['*'] }

const OPEN_DIALOGS = {
  project: {
    title: 'Open a project',
    properties: ['openFile'],
    filters: [{ name: FILE_TYPES.spindle, extensions: ['spindle'] }, ANY_FILE]
  },
  data: {
    title: 'Import a log, monitoring data, a listing or drive data',
    properties: ['openFile', 'multiSelections']
  },
  hardware: {
    title: 'Import enclosures and servers',
    properties: ['openFile'],
    filters: [{ name: 'Tables', extensions: ['csv', 'xlsx', 'json'] }, ANY_FILE]
  }
} satisfies Record<string, OpenDialogOptions>

export async function chooseFiles(kind: keyof typeof OPEN_DIALOGS): Promise<string[]> {
  const purpose = kind === 'project' ? kind : 'data'
  const { canceled, filePaths } = await dialog.showOpenDialog(mainWindow(), {
    defaultPath: lastFolder(purpose),
    ...OPEN_DIALOGS[kind]
  })
  if (canceled || filePaths.length === 0) return []
  rememberFolder(purpose, filePaths[0])
  return grant(filePaths)
}

/** Every file that the app writes for the user is named here. `name` only suggests; null means cancelled. */
export async function chooseDestination(name: string, extension: FileType): Promise<string | null> {
  const purpose = extension === 'spindle' ? 'project' : 'export'
  const { canceled, filePath } = await dialog.showSaveDialog(mainWindow(), {
    defaultPath: join(lastFolder(purpose), `${safeFileName(name)}.${extension}`),
    filters: [{ name: FILE_TYPES[extension], extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation']
  })
  if (canceled || !filePath) return null
  rememberFolder(purpose, filePath)
  if (extname(filePath).toLowerCase() === `.${extension}`) return filePath
  // GTK adds no extension, so its own question about replacing a file was about another name.
  const completed = `${filePath}.${extension}`
  if (!existsSync(completed)) return completed
  const message = `${basename(completed)} already exists. Replace it?`
  return (await ask({ message }, { replace: 'Replace', cancel: 'Cancel' })) === 'replace' ? completed : null
}
