import { app, clipboard } from 'electron'
import type { Boot } from '@shared/calls/ipc'
import { CATALOG } from '../catalog/catalog'
import { listExamples } from '../projects/examples'
import { chooseFiles } from './dialogs'
import { documentHandlers, offerRecovery } from './document'
import { exportHandlers } from './exports'
import type { Handlers } from './ipc'
import { jobHandlers } from './jobs'
import { closeWindow } from './lifecycle'
import { takeNotices } from './notices'
import { takeWaitingFiles } from './open-files'
import { recentFiles } from './recent-files'
import { loadUserDrives, saveUserDrives, settings } from './settings'
import { setTheme } from './theme'

const boot = async (): Promise<Boot> => ({
  version: app.getVersion(),
  platform: process.platform,
  theme: settings().theme,
  catalog: CATALOG,
  userDrives: await loadUserDrives(),
  examples: listExamples(),
  recentFiles: recentFiles(),
  recovered: await offerRecovery(),
  filesToOpen: takeWaitingFiles(),
  notices: takeNotices()
})

export const HANDLERS: Handlers = {
  'app:boot': boot,
  'app:set-theme': setTheme,
  'drives:save': saveUserDrives,
  'files:choose': chooseFiles,
  'window:close': closeWindow,
  'clipboard:write': (text) => clipboard.writeText(text),
  ...documentHandlers,
  ...exportHandlers,
  ...jobHandlers
}
