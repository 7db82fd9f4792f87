// The fixtures are the files as release 46f674c stores them.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { ROOT, scratchFolder } from '../support/cli'
import { userOf } from './screens'
import { startApp } from './support'
import { startWith } from './support/editing'

const STORED = join(import.meta.dirname, 'fixtures/settings-1')
const read = (folder: string, name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'))

test('the settings and drives of the first release open whole, and are written back whole', async () => {
  const userData = scratchFolder()
  cpSync(STORED, userData, { recursive: true })
  const [settings, { drives }] = [read(STORED, 'settings.json'), read(STORED, 'drives.json')]
  const app = await startApp({ userData })
  const boot = await app.call('app:boot', null)
  expect(boot).toMatchObject({ theme: settings.theme, recentFiles: settings.recentFiles, userDrives: drives })
  const bounds = await app.browserWindow.evaluate((it) => ({ ...it.getBounds(), maximized: it.isMaximized() }))
  expect(bounds).toEqual(settings.window)

  await app.call('app:set-theme', 'light')
  await app.call('drives:save', boot.userDrives)
  expect(read(userData, 'settings.json')).toMatchObject({ ...settings, theme: 'light' })
  expect(read(userData, 'drives.json')).toMatchObject({ drives })
  expect(readdirSync(userData).filter((name) => name.includes('.damaged-'))).toEqual([])
})

test('a project that the first release saved with its results opens to an answer', async () => {
  const path = join(scratchFolder(), 'store.spindle')
  writeFileSync(
    path,
    gunzipSync(readFileSync(join(ROOT, 'tests/projects/fixtures/first-release/object-store.spindle.gz')))
  )
  const app = await startWith(path)
  const user = userOf(app)
  const disks = await user.figure('disks')
  expect(await user.card('Verdict').innerText()).toContain(`${disks} disk`)
  await user.go('compare')
  expect(app.errors).toEqual([])
})
