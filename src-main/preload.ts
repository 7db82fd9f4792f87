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

const carriesFiles = (event: DragEvent) => event.isTrusted && event.dataTransfer?.types.includes('Files')

function takeDrop(event: DragEvent): void {
  if (!carriesFiles(event) || event.defaultPrevented) return
  event.preventDefault()
  const paths = Array.from(event.dataTransfer!.files, (file) => webUtils.getPathForFile(file))
  // A file that a script made has no path.
  ipcRenderer.send(DROP_CHANNEL, paths.filter(Boolean))
}

/** The screen may change under a drag. Its drop then follows a lone `dragenter`, or goes to a detached element. */
function allowDrop(event: DragEvent): void {
  if (!carriesFiles(event)) return
  event.preventDefault()
  event.target?.addEventListener('drop', takeDrop as EventListener)
}

// Drops are read here, out of the page's reach, so that a page cannot pass off a path as dropped.
window.addEventListener('dragenter', allowDrop, true)
window.addEventListener('dragover', allowDrop, true)
window.addEventListener('drop', takeDrop, true)
