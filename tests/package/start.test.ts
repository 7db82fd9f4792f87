import { execFile, execSync, spawnSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { acceptedFallback, installedElectron } from '@main/printing/programs'
import { startAdvice } from '../../scripts/electron/advice'
import { thisMachine } from '../../scripts/electron/machine'
import { electronForTests } from '../../scripts/electron/runtime'
import { openDisplay } from '../desktop/support/display'
import { NO_NETWORK_SETTINGS, proxyTo, serve } from '../start/servers'
import { ROOT, scratchFolder, spindleJson } from '../support/cli'
import { expectToOpenAndPlan } from './window'

const REPORT = join(ROOT, 'spindle-report.html')

/** What it prints. Rejects unless it exits 0. */
async function start(environment: Record<string, string>): Promise<string> {
  onTestFinished(() => rmSync(REPORT, { force: true }))
  const env = { ...process.env, ...NO_NETWORK_SETTINGS, DISPLAY: ':999', ...environment }
  return (await promisify(execFile)('npm', ['start'], { cwd: ROOT, env })).stdout
}

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('opens the window on the Electron in ELECTRON_OVERRIDE_DIST_PATH', async () =>
    expectToOpenAndPlan('npm', ['start', '--'], { ELECTRON_OVERRIDE_DIST_PATH: dirname(await electronForTests()) }))

  test('without a display plans the example, ends with the remedy, and exits 0', async () => {
    const printed = await start({ DISPLAY: '', WAYLAND_DISPLAY: '' })
    expect(printed).toMatch(/there is no display.*\nTo get the window, .*\s*$/)
    const { name } = spindleJson('plan').scenarios[0]
    expect(printed).toContain(name)
    expect(readFileSync(REPORT, 'utf8')).toContain(name)
  })

  test.skipIf(installedElectron(ROOT) || acceptedFallback(ROOT))(
    'behind a proxy that refuses the download says so, and uses no fallback unasked',
    async () => {
      const mirror = await serve((_, response) => response.end())
      const { address } = await proxyTo('nowhere')
      expect(
        await start({ ELECTRON_MIRROR: `http://${mirror}/`, https_proxy: `http://ann:secret@${address}` })
      ).toMatch(/could not be downloaded .*403.*\nTo get the window, run "npm run start:fallback"/)
    }
  )

  test('reads the cause from an Electron that ends at once', async () =>
    expect(
      await start({ ELECTRON_OVERRIDE_DIST_PATH: dirname(await electronForTests()), WAYLAND_DISPLAY: '' })
    ).toMatch(/the display cannot be reached/))
})

const SANDBOXED_PAGE = `const { app, BrowserWindow } = require('electron')
app.whenReady().then(() => new BrowserWindow().loadURL('data:,')).then(() => app.exit(0), () => app.exit(1))`
const NOBODY = 65534

test.runIf(process.platform === 'linux' && process.getuid?.() === 0)(
  'without user namespaces, as on Ubuntu 24.04, the remedy that is printed opens a window (needs root)',
  async () => {
    const [folder, display] = [scratchFolder(), await openDisplay()]
    onTestFinished(display.stop)
    const [electron, script, home] = ['dist/electron', 'page.js', 'home'].map((name) => join(folder, name))
    cpSync(dirname(await electronForTests()), dirname(electron), { recursive: true })
    writeFileSync(script, SANDBOXED_PAGE)
    mkdirSync(home)
    chmodSync(folder, 0o755)
    chmodSync(home, 0o777)
    const startAsUser = () =>
      spawnSync(electron, ['--disable-namespace-sandbox', script], {
        uid: NOBODY,
        gid: NOBODY,
        cwd: home,
        env: { DISPLAY: process.env.DISPLAY, ...display.environment, HOME: home },
        encoding: 'utf8',
        timeout: 120_000
      })

    const advice = startAdvice(startAsUser().stderr, electron, thisMachine())
    expect(advice?.cause).toContain('sandbox')
    execSync(advice!.remedy.split('\n').pop()!.replaceAll('sudo ', ''))
    const { status, stderr } = startAsUser()
    expect(status, stderr).toBe(0)
  }
)
