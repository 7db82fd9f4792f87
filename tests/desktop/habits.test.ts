import { rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { SCREENS } from '@shared/calls/ipc'
import { TRACE_TEXT } from '../projects/support'
import { scratchFolder } from '../support/cli'
import { fileAppears, startApp, type App } from './support'
import {
  closeWindow,
  editStored,
  enterStored,
  noticesOf,
  projectFile,
  startWith,
  storedInDrafts,
  storedInFile,
  storedOnScreen
} from './support/editing'

/** Playwright's keyboard does not reach the native menu; Electron's own input events do. */
const shortcut = (app: App, keyCode: string, ...more: 'shift'[]) =>
  app.browserWindow.evaluate(
    ({ webContents }, event) => {
      webContents.sendInputEvent({ ...event, type: 'keyDown' })
      webContents.sendInputEvent({ ...event, type: 'keyUp' })
    },
    { keyCode, modifiers: [process.platform === 'darwin' ? 'meta' : 'control', ...more] }
  )

const isDark = ({ page }: App) => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)

test('menus and shortcuts change screen, undo, redo and save', async () => {
  const path = projectFile()
  const app = await startWith(path)
  const screen = () => app.page.getByRole('main').getAttribute('aria-label')
  for (const [index, label] of Object.values(SCREENS).entries()) {
    await shortcut(app, String((index + 1) % 10))
    await expect.poll(screen).toBe(label)
  }
  await editStored(app, '2 PB')
  await app.menu('undo')
  await expect.poll(() => storedOnScreen(app)).toBe('100 TB')
  await app.menu('redo')
  await expect.poll(() => storedOnScreen(app)).toBe('2 PB')
  await shortcut(app, 's')
  await expect.poll(app.title).toBe('plan.spindle — Spindle')
  expect(storedInFile(path)).toBe(2e15)
  expect(await app.shownDialogs()).toEqual([])
})

test('Save As adds the extension, and asks before that replaces another file', async () => {
  const path = projectFile()
  const other = projectFile('other', dirname(path))
  const app = await startWith(path)
  await editStored(app, '2 PB')
  await app.answerSave(join(dirname(path), 'other'))
  await app.menu('save-as')
  await expect
    .poll(app.shownDialogs)
    .toMatchObject([{ defaultPath: expect.stringMatching(/plan\.spindle$/) }, { kind: 'message' }])
  await app.answerSave(join(dirname(path), 'v1.2'))
  await app.menu('save-as')
  await expect.poll(app.title).toBe('v1.2.spindle — Spindle')
  expect([path, other, join(dirname(path), 'v1.2.spindle')].map(storedInFile)).toEqual([1e14, 1e14, 2e15])
})

test('projects open from a drop, a second instance and the system, and data from a drop', async () => {
  const folder = scratchFolder()
  const app = await startWith(projectFile('first', folder))
  await app.drop(projectFile('dropped', folder))
  await expect.poll(app.title).toBe('dropped.spindle — Spindle')
  projectFile('計画 two', folder)
  app.launchAgain(folder, '計画 two.spindle')
  await expect.poll(app.title).toBe('計画 two.spindle — Spindle')
  app.launchAgain(folder, pathToFileURL(projectFile('50% from the dock')).href)
  await expect.poll(app.title).toBe('50% from the dock.spindle — Spindle')
  expect(app.electron.windows()).toHaveLength(1)
  await app.electron.evaluate(({ app }, path) => app.emit('open-file', new Event('open'), path), projectFile('finder'))
  await expect.poll(app.title).toBe('finder.spindle — Spindle')
  writeFileSync(join(folder, 'requests.csv'), TRACE_TEXT)
  await app.drop(join(folder, 'requests.csv'))
  await expect.poll(() => app.page.getByRole('dialog').innerText()).toContain('requests.csv')
})

test.each([
  ['just before', 1],
  ['at the moment of', 2]
])('a drop counts when what is under it is replaced %s the release', async (_, moves) => {
  const app = await startApp()
  await app.page.getByRole('navigation').waitFor()
  await app.page.evaluate((left) => {
    const cover = document.body.appendChild(document.createElement('div'))
    cover.style.cssText = 'position:fixed;inset:0;z-index:9999'
    cover.addEventListener('dragover', () => --left === 0 && cover.remove())
  }, moves)
  await app.drop(projectFile('dropped'))
  await expect.poll(app.title).toBe('dropped.spindle — Spindle')
})

test('dialogs start at home on a system that has no Documents folder', async () => {
  const app = await startApp()
  await app.page.getByRole('navigation').waitFor()
  await app.electron.evaluate(({ app }) => {
    const getPath = app.getPath.bind(app)
    app.getPath = (name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path")
      return getPath(name)
    }
  })
  await app.menu('open')
  await expect.poll(app.shownDialogs).toEqual([{ kind: 'open', defaultPath: homedir() }])
})

test('the window, the theme, the folder and the recent files are remembered', async () => {
  const userData = scratchFolder()
  const [a, b] = [projectFile('a'), projectFile('b')]
  const first = await startWith(a, { userData })
  await first.answerOpen(b)
  await first.menu('open')
  await expect.poll(first.title).toBe('b.spindle — Spindle')
  await first.menu('theme:dark')
  await expect.poll(() => isDark(first)).toBe(true)
  const bounds = { x: 40, y: 60, width: 1100, height: 700 }
  await first.browserWindow.evaluate((window, to) => window.setBounds(to), bounds)
  await first.page.waitForFunction((width) => innerWidth === width, bounds.width)
  await closeWindow(first)
  expect(await first.exited).toEqual([0, null])

  const app = await startApp({ userData })
  expect(await app.browserWindow.evaluate((window) => window.getBounds())).toEqual(bounds)
  expect(await isDark(app)).toBe(true)
  await app.page.getByText(a).waitFor()
  await app.menu('open')
  await expect.poll(app.shownDialogs).toEqual([{ kind: 'open', defaultPath: dirname(b) }])
  await app.menu('recent:1')
  await expect.poll(app.title).toBe('a.spindle — Spindle')
  rmSync(b)
  await app.menu('recent:1')
  await expect.poll(() => noticesOf(app)).toContain('no such file')
  await expect(app.menu('recent:1')).rejects.toThrow('no menu item')
  await app.menu('clear-recent')
  await expect(app.menu('recent:0')).rejects.toThrow('no menu item')
  await app.menu('theme:light')
  await expect.poll(() => isDark(app)).toBe(false)
})

test('a window last seen on a display that is gone comes back on screen', async () => {
  const userData = scratchFolder()
  const window = { x: 9000, y: -5000, width: 1000, height: 650, maximized: false }
  writeFileSync(join(userData, 'settings.json'), JSON.stringify({ window }))
  const app = await startApp({ userData })
  const bounds = await app.browserWindow.evaluate((it) => it.getBounds())
  const area = await app.electron.evaluate(({ screen }, it) => screen.getDisplayMatching(it).workArea, bounds)
  expect(bounds.x + bounds.width).toBeLessThanOrEqual(area.x + area.width)
  expect(bounds.y).toBeGreaterThanOrEqual(area.y)
})

describe('closing with unsaved edits', () => {
  test.each([
    ['Save', 2e15],
    ['Don’t Save', 1e14]
  ])('stays open on Cancel, and obeys %s', async (answer, stored) => {
    const path = projectFile()
    const app = await startWith(path)
    await editStored(app, '2 PB')
    await app.electron.evaluate(({ app }) => app.quit())
    await expect.poll(app.shownDialogs).toMatchObject([{ message: 'Save the changes to plan.spindle?' }])
    expect(await storedOnScreen(app)).toBe('2 PB')
    await app.answerMessage(answer)
    await closeWindow(app)
    expect(await app.exited).toEqual([0, null])
    expect(storedInFile(path)).toBe(stored)
    expect(storedInDrafts(app)).toEqual([])
  })

  test('stays open if a new project is given no name', async () => {
    const app = await startApp()
    await editStored(app, '2 PB')
    await app.answerMessage('Save')
    await closeWindow(app)
    await expect.poll(app.shownDialogs).toMatchObject([{ kind: 'message' }, { kind: 'save' }])
    const path = join(scratchFolder(), 'named.spindle')
    await app.answerSave(path)
    await app.menu('save')
    await fileAppears(path)
    expect(storedInFile(path)).toBe(2e15)
  })
})

describe('after a crash', () => {
  async function crashWith(text: string, bytes: number, path: string, userData: string) {
    const app = await startWith(path, { userData })
    await editStored(app, text)
    await expect.poll(() => storedInDrafts(app)).toContain(bytes)
    await app.kill()
  }

  test('unsaved work is recovered, and saves to its own file', async () => {
    const [path, userData] = [projectFile(), scratchFolder()]
    await crashWith('2 PB', 2e15, path, userData)
    expect(storedInFile(path)).toBe(1e14)
    const app = await startApp({ userData })
    await app.page.getByRole('button', { name: 'Recover' }).click()
    await expect.poll(app.title).toBe('• plan.spindle — Spindle')
    await app.menu('save')
    await expect.poll(app.title).toBe('plan.spindle — Spindle')
    expect(storedInFile(path)).toBe(2e15)
    await expect.poll(() => storedInDrafts(app)).toEqual([])
  })

  test('the last edit is kept when the process ends straight after the session does, as on Windows', async () => {
    const userData = scratchFolder()
    const app = await startWith(projectFile(), { userData })
    await app.browserWindow.evaluate((window) => {
      // The title changes just before the autosave is scheduled.
      window.setTitle = (title: string) =>
        title.startsWith('•') &&
        queueMicrotask(() => {
          window.emit('session-end')
          process.kill(process.pid, 'SIGKILL')
        })
    })
    // The app may be gone before the key press is acknowledged.
    await enterStored(app, '2 PB').catch(() => {})
    expect(await app.exited).toEqual([null, 'SIGKILL'])
    expect(storedInDrafts(app)).toEqual([2e15])
  })

  test('work that was not recovered outlives a second crash, and goes only when discarded', async () => {
    const userData = scratchFolder()
    await crashWith('2 PB', 2e15, projectFile(), userData)
    await crashWith('3 PB', 3e15, projectFile(), userData)
    const app = await startApp({ userData })
    await app.page.getByRole('button', { name: 'Discard' }).click()
    await expect.poll(() => storedInDrafts(app)).toEqual([2e15])
  })
})
