import { app, dialog, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import { SCREENS, type MenuCommand, type Screen } from '@shared/calls/ipc'
import { openFiles } from './open-files'
import { clearRecent, recentFiles, whenRecentFilesChange } from './recent-files'
import { settings } from './settings'
import { setTheme } from './theme'
import { mainWindow, send } from './window'

const isMac = process.platform === 'darwin'
const separator: Item = { type: 'separator' }

const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
  id,
  label,
  accelerator,
  click: () => send('menu', id)
})

const recentMenu = (): Item[] => [
  // An ampersand in a label marks the access key.
  ...recentFiles().map((path, index) => ({
    id: `recent:${index}`,
    label: path.replaceAll('&', '&&'),
    click: () => openFiles([path])
  })),
  separator,
  { id: 'clear-recent', label: 'Clear the List', enabled: recentFiles().length > 0, click: clearRecent }
]

const themeMenu = (): Item[] =>
  (['system', 'light', 'dark'] as const).map((theme) => ({
    id: `theme:${theme}`,
    label: theme[0].toUpperCase() + theme.slice(1),
    type: 'radio',
    checked: settings().theme === theme,
    click: () => setTheme(theme)
  }))

const showAbout = () =>
  void dialog.showMessageBox(mainWindow(), {
    title: 'About Spindle',
    message: `Spindle ${app.getVersion()}`,
    detail: `An offline capacity planner for disk arrays.\nMIT licence. Electron ${process.versions.electron}.`
  })

const template = (): Item[] => [
  ...(isMac ? [{ role: 'appMenu' } as const] : []),
  {
    label: '&File',
    submenu: [
      command('new', '&New Project', 'CmdOrCtrl+N'),
      command('open', '&Open…', 'CmdOrCtrl+O'),
      { label: 'Open &Recent', submenu: recentMenu() },
      separator,
      command('save', '&Save', 'CmdOrCtrl+S'),
      command('save-as', 'Save &As…', 'CmdOrCtrl+Shift+S'),
      separator,
      command('import', '&Import…', 'CmdOrCtrl+I'),
      command('export-pdf', 'Export &PDF…', 'CmdOrCtrl+P'),
      command('export-html', 'Export &HTML…', 'CmdOrCtrl+Shift+P'),
      separator,
      { role: isMac ? 'close' : 'quit' }
    ]
  },
  {
    label: '&Edit',
    submenu: [
      command('undo', '&Undo', 'CmdOrCtrl+Z'),
      command('redo', '&Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
      separator,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      { role: 'selectAll' },
      separator,
      command('duplicate-scenario', '&Duplicate Scenario', 'CmdOrCtrl+D')
    ]
  },
  {
    label: '&View',
    submenu: [
      ...Object.entries(SCREENS).map(([screen, label], index) =>
        command(`go:${screen as Screen}`, label, `CmdOrCtrl+${(index + 1) % 10}`)
      ),
      command('go:runway', 'Runway', 'CmdOrCtrl+U'),
      separator,
      { label: '&Theme', submenu: themeMenu() },
      { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
      { role: 'zoomOut' },
      // The usual shortcut belongs to the tenth screen.
      { role: 'resetZoom', accelerator: 'CmdOrCtrl+Alt+0' },
      { role: 'togglefullscreen' },
      ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const])
    ]
  },
  ...(isMac ? [{ role: 'windowMenu' } as const] : []),
  {
    label: '&Help',
    role: 'help',
    submenu: [command('help', 'Spindle &Help', 'F1'), { id: 'about', label: '&About Spindle', click: showAbout }]
  }
]

export function setupMenu(): void {
  const install = () => Menu.setApplicationMenu(Menu.buildFromTemplate(template()))
  whenRecentFilesChange(install)
  install()
  mainWindow().webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup()
  })
}
