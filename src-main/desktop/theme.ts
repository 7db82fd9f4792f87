import { Menu, nativeTheme } from 'electron'
import type { Theme } from '@shared/calls/ipc'
import { remember, settings } from './settings'
import { send } from './window'

/** The page follows through `prefers-color-scheme`. */
export const applyTheme = (): void => void (nativeTheme.themeSource = settings().theme)

export function setTheme(theme: Theme): void {
  remember({ theme })
  applyTheme()
  const item = Menu.getApplicationMenu()?.getMenuItemById(`theme:${theme}`)
  if (item) item.checked = true
  send('theme', theme)
}
