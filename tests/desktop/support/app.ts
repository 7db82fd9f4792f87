import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { unwrap } from '@shared/basics/errors'
import type { Bridge, Call, Payload, Replies } from '@shared/calls/ipc'
import { electronEnvironment, ROOT_FLAGS } from '@main/printing/chromium-flags'
import { CHECKOUT, electronForTests } from '../../../scripts/electron/runtime'
import { removeFolder } from '../../support/folders'
import { scriptDialogs } from './dialogs'
import { openDisplay } from './display'
import { killTree } from './processes'

declare const window: { spindle: Bridge; innerWidth: number }

export interface LaunchOptions {
  /** Settings and recovery files. By default a fresh folder, which is removed on `close`. */
  userData?: string
  /** Files to open, as the system would pass them. */
  files?: string[]
  /** Switches for Chromium. */
  flags?: string[]
  /** Of the page, in CSS pixels. */
  size?: { width: number; height: number }
  /** A packaged build to run in place of the checkout. */
  executable?: string
}

/** While the main process is still starting, the inspector can lose the answer to a call that may simply be repeated. */
async function atStart<T>(call: () => Promise<T>, tries = 5): Promise<T> {
  try {
    return await call()
  } catch (error) {
    if (tries === 1 || !/garbage collected/.test(String(error))) throw error
    return atStart(call, tries - 1)
  }
}

/** Starts the built app in real Electron. It does not need vitest, so scripts can use it; they must call `close`. */
export async function launchApp(options: LaunchOptions = {}) {
  const executablePath = options.executable ?? (await electronForTests())
  const userData = options.userData ?? mkdtempSync(join(tmpdir(), 'spindle-user-'))
  const display = await openDisplay()
  const args = [
    ...ROOT_FLAGS,
    ...(options.flags ?? []),
    `--user-data-dir=${userData}`,
    ...(options.executable ? [] : [CHECKOUT])
  ]
  const env = { ...electronEnvironment(), ...display.environment }
  const electron = await _electron
    .launch({
      executablePath,
      args: [...args, ...(options.files ?? [])],
      env,
      cwd: userData,
      colorScheme: null,
      chromiumSandbox: ROOT_FLAGS.length === 0
    })
    .catch((error) => {
      display.stop()
      throw error
    })
  const child = electron.process()
  const exited = once(child, 'exit')
  const page = await electron.firstWindow({ timeout: 90_000 })
  page.setDefaultTimeout(90_000)
  /** Uncaught errors and console errors of the page. */
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  const dialogs = await atStart(() => scriptDialogs(electron))
  await page.waitForURL('spindle://app/**')
  const browserWindow = await atStart(() => electron.browserWindow(page))

  async function resize(width: number, height: number) {
    await browserWindow.evaluate((it, size) => it.setContentSize(size.width, size.height), { width, height })
    await page.waitForFunction((wanted) => window.innerWidth === wanted, width)
  }
  if (options.size) await resize(options.size.width, options.size.height)

  return {
    electron,
    page,
    browserWindow,
    userData,
    errors,
    exited,
    ...dialogs,
    resize,
    kill: () => killTree(child),
    /** Clicks the native menu item with this id: a `MenuCommand`, `recent:0`, `clear-recent` or `theme:dark`. */
    menu: (id: string) =>
      electron.evaluate(({ Menu }, id) => {
        const item = Menu.getApplicationMenu()?.getMenuItemById(id)
        if (!item) throw new Error(`There is no menu item "${id}".`)
        item.click()
      }, id),
    title: (): Promise<string> => browserWindow.evaluate((it) => it.getTitle()),
    /** Drops files on the window, through the browser's own input path. */
    async drop(...files: string[]) {
      const session = await page.context().newCDPSession(page)
      const data = { items: [], files, dragOperationsMask: 1 }
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data })
      await session.detach()
    },
    /** Calls the main process as the page would, and throws what it refuses. */
    call: async <C extends Call>(name: C, payload: Payload<C>) =>
      unwrap(
        await page.evaluate((it) => window.spindle.call(it.name as Call, it.payload as never), {
          name: name as string,
          payload: payload as unknown
        })
      ) as Replies[C],
    screenshot: (path: string) => page.screenshot({ path }),
    /** Starts a second instance from `cwd`, and waits until it has handed over its files and left. */
    launchAgain: (cwd: string, ...files: string[]) =>
      void execFileSync(executablePath, [...args, ...files], { env, cwd, stdio: 'ignore', timeout: 60_000 }),
    async close() {
      await killTree(child)
      display.stop()
      if (!options.userData) await removeFolder(userData)
    }
  }
}

export type App = Awaited<ReturnType<typeof launchApp>>
