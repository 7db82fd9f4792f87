import { join } from 'node:path'
import { app, dialog } from 'electron'
import { toFailure } from '@shared/basics/errors'
import { HANDLERS } from './desktop/handlers'
import { setupIpc } from './desktop/ipc'
import { startWorkers } from './desktop/jobs'
import { setupLifecycle } from './desktop/lifecycle'
import { setupMenu } from './desktop/menu'
import { claimSingleInstance } from './desktop/open-files'
import { APP_URL, registerScheme, setupProtocol } from './desktop/protocol'
import { setupSecurity } from './desktop/security'
import { applyTheme } from './desktop/theme'
import { createWindow, mainWindow } from './desktop/window'

const OUT = join(__dirname, '..')

async function start(): Promise<void> {
  registerScheme()
  setupSecurity()
  await app.whenReady()
  setupProtocol(join(OUT, 'renderer'))
  applyTheme()
  createWindow(OUT)
  setupIpc(HANDLERS)
  setupMenu()
  setupLifecycle()
  startWorkers(join(OUT, 'main/worker.js'))
  // Loading also fails when the user closes the window first.
  mainWindow().loadURL(APP_URL).catch(console.error)
}

if (claimSingleInstance())
  start().catch((error: unknown) => {
    dialog.showErrorBox('Spindle could not start', toFailure(error).message)
    app.exit(1)
  })
else app.quit()
