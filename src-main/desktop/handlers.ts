import { app, clipboard } from 'electron'
import type { Boot } from '@shared/calls/ipc'
import { CATALOG } from '../catalog/catalog'
import { CHASSIS_CATALOG } from '../catalog/chassis'
import { listExamples } from '../projects/examples'
import { chooseFiles } from './dialogs'
import { documentHandlers, offerRecovery } from './document'
import { exportHandlers } from './exports'
import { hardwareHandlers } from './hardware'
import type { Handlers } from './ipc'
import { jobHandlers } from './jobs'
import { closeWindow } from './lifecycle'
import { takeNotices } from './notices'
import { takeWaitingFiles } from './open-files'
import { recentFiles } from './recent-files'
import { settings, userDrives, userHardware } from './settings'
import { setTheme } from './theme'

const boot = async (): Promise<Boot> => ({
  version: app.getVersion(),
  platform: process.platform,
  theme: settings().theme,
  catalog: CATALOG,
  userDrives: await userDrives.load(),
  hardware: CHASSIS_CATALOG,
  userHardware: await userHardware.load(),
  examples: listExamples(),
  recentFiles: recentFiles(),
  recovered: await offerRecovery(),
  filesToOpen: takeWaitingFiles(),
  notices: takeNotices()
})

export const HANDLERS: Handlers = {
  'app:boot': boot,
  'app:set-theme': setTheme,
  'drives:save': userDrives.save,
  'files:choose': chooseFiles,
  'window:close': closeWindow,
  'clipboard:write': (text) => clipboard.writeText(text),
  ...documentHandlers,
  ...exportHandlers,
  ...hardwareHandlers,
  ...jobHandlers
}
