import { join } from 'node:path'
import { BrowserWindow, nativeImage, nativeTheme, screen, type Rectangle } from 'electron'
import { EVENT_CHANNEL } from '@shared/calls/channels'
import type { Events } from '@shared/calls/ipc'
import icon from '../../resources/icons/icon.png?inline'
import { remember, settings } from './settings'

const MINIMUM = { width: 960, height: 600 }
const PREFERRED = { width: 1440, height: 900 }

let window: BrowserWindow

export const mainWindow = (): BrowserWindow => window

export function send<E extends keyof Events>(name: E, payload: Events[E]): void {
  if (!window.isDestroyed() && !window.webContents.isCrashed())
    window.webContents.send(`${EVENT_CHANNEL}:${name}`, payload)
}

/** The remembered place, moved and shrunk onto a display that is still attached. */
function startingBounds(): Partial<Rectangle> {
  const saved = settings().window
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea
  const width = Math.min((saved ?? PREFERRED).width, area.width)
  const height = Math.min((saved ?? PREFERRED).height, area.height)
  if (!saved) return { width, height }
  const x = Math.max(area.x, Math.min(saved.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(saved.y, area.y + area.height - height))
  return { x, y, width, height }
}

/** `out` is the folder of the build. */
export function createWindow(out: string): void {
  window = new BrowserWindow({
    ...startingBounds(),
    minWidth: MINIMUM.width,
    minHeight: MINIMUM.height,
    title: 'Spindle',
    icon: nativeImage.createFromDataURL(icon),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f6f7f9',
    webPreferences: {
      preload: join(out, 'preload/index.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  if (settings().window?.maximized) window.maximize()
  window.on('page-title-updated', (event) => event.preventDefault())
  window.on('close', () => remember({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }))
}

export function bringToFront(): void {
  if (!window || window.isDestroyed()) return
  if (window.isMinimized()) window.restore()
  window.focus()
}
