import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { VERSION_1 } from '../../projects/support'
import { scratchFolder } from '../../support/cli'
import { startApp, type App } from '.'
import type { LaunchOptions } from './app'

/** A small project of 100 TB, copied into `folder`. */
export function projectFile(name = 'plan', folder = scratchFolder()): string {
  const path = join(folder, `${name}.spindle`)
  copyFileSync(VERSION_1, path)
  return path
}

export async function startWith(path: string, options?: LaunchOptions): Promise<App> {
  const app = await startApp({ ...options, files: [path] })
  await expect.poll(app.title).toMatch(/\.spindle — Spindle$/)
  return app
}

async function storedField(app: App) {
  await app.menu('go:workload')
  return app.page.getByLabel('Data stored', { exact: true })
}

export const storedOnScreen = async (app: App) => (await storedField(app)).inputValue()

export const storedInFile = (path: string): number =>
  JSON.parse(readFileSync(path, 'utf8')).project.workload.storedBytes

export async function enterStored(app: App, text: string): Promise<void> {
  const field = await storedField(app)
  await field.fill(text)
  await field.press('Enter')
}

/** Makes an unsaved edit. */
export async function editStored(app: App, text: string): Promise<void> {
  await enterStored(app, text)
  await expect.poll(app.title).toMatch(/^• /)
}

/** The data stored in each autosaved draft. */
export function storedInDrafts({ userData }: App): number[] {
  const folder = join(userData, 'recovery')
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.spindle')) : []
  return names.map((name) => storedInFile(join(folder, name)))
}

export const noticesOf = ({ page }: App) => page.getByLabel('Notices').innerText()

/** As the close button does. The app may be gone before it can reply. */
export const closeWindow = (app: App) =>
  app.browserWindow.evaluate((window) => void setTimeout(() => window.close())).catch(() => {})
