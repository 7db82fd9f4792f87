import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron'
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from '@shared/calls/channels'
import type { Bridge } from '@shared/calls/ipc'

const bridge: Bridge = {
  call: (name, payload) => ipcRenderer.invoke(CALL_CHANNEL, name, payload),
  on(name, listener) {
    const channel = `${EVENT_CHANNEL}:${name}`
    const forward = (_event: IpcRendererEvent, payload: Parameters<typeof listener>[0]) => listener(payload)
    ipcRenderer.on(channel, forward)
    return () => void ipcRenderer.removeListener(channel, forward)
  }
}
contextBridge.exposeInMainWorld('spindle', bridge)

/** `webUtils` came with Electron 29, and `File.path` went in 32. A file that a script made has no path in either. */
const pathOf = (file: File): string =>
  webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path

const carriesFiles = (event: DragEvent) => event.isTrusted && event.dataTransfer?.types.includes('Files')

// Drops are read here, out of the page's reach, so that a page cannot pass off a path as dropped.
window.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault(), true)
window.addEventListener(
  'drop',
  (event) => {
    if (!carriesFiles(event)) return
    event.preventDefault()
    ipcRenderer.send(DROP_CHANNEL, Array.from(event.dataTransfer!.files, pathOf).filter(Boolean))
  },
  true
)
