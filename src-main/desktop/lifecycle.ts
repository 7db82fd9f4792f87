import { app } from 'electron'
import { clearAutosave, flushAutosave, flushAutosaveSync } from './autosave'
import { ask } from './dialogs'
import { abandonDocument, isDirty, whenSaved } from './document'
import { cancelAllJobs, stopWorkers } from './jobs'
import { notify } from './notices'
import { holdFiles } from './open-files'
import { APP_URL } from './protocol'
import { mainWindow, send } from './window'

/** A page that dies twice within this time is not reloaded without asking. */
const CRASH_LOOP_MS = 10_000

let mayClose = false
let crashedAt = -Infinity

/** The page's word that nothing is left to save. */
export async function closeWindow(): Promise<void> {
  await whenSaved()
  await clearAutosave()
  mayClose = true
  mainWindow().close()
}

async function restartPage(reason: string): Promise<void> {
  abandonDocument()
  cancelAllJobs()
  holdFiles()
  await flushAutosave()
  const again = Date.now() - crashedAt < CRASH_LOOP_MS
  crashedAt = Date.now()
  const question = { message: `The window keeps stopping (${reason}).`, detail: 'Unsaved work is kept for recovery.' }
  if (again && (await ask(question, { reload: 'Try Again', quit: 'Quit' })) === 'quit') return app.quit()
  notify(`The window stopped unexpectedly (${reason}), and has been restarted.`)
  if (!mainWindow().isDestroyed()) await mainWindow().loadURL(APP_URL)
}

async function offerRestart(): Promise<void> {
  const recovered = new AbortController()
  mainWindow().once('responsive', () => recovered.abort())
  const answer = await ask(
    {
      message: 'The window is not responding.',
      detail: 'Unsaved work is kept for recovery.',
      signal: recovered.signal
    },
    { restart: 'Restart the Window', wait: 'Wait' }
  )
  if (answer === 'restart') mainWindow().webContents.forcefullyCrashRenderer()
}

export function setupLifecycle(): void {
  const window = mainWindow()
  window.on('close', (event) => {
    if (mayClose || !isDirty()) return
    event.preventDefault()
    void flushAutosave()
    send('menu', 'close')
  })
  window.on('unresponsive', offerRestart)
  // Windows ends the process as soon as this listener returns.
  window.on('session-end', flushAutosaveSync)
  window.webContents.on('render-process-gone', (_event, { reason }) => void restartPage(reason).catch(console.error))
  // Not `window-all-closed`: a hidden window may still be printing.
  window.on('closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    stopWorkers()
    void Promise.all([whenSaved(), flushAutosave()]).finally(() => app.exit())
  })
}
