import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, vi } from 'vitest'
import { electronEnvironment } from '@main/printing/chromium-flags'
import { openDisplay } from '../desktop/support/display'
import { projectFile } from '../desktop/support/editing'
import { killTree } from '../desktop/support/processes'
import { ROOT, scratchFolder } from '../support/cli'

const timeout = 180_000

/**
 * Runs a command that starts the app, and sees the window simulate a project. It watches through Chromium's debugging
 * port, which no fuse closes, so the app needs no change.
 */
export async function expectToOpenAndPlan(command: string, args: string[], environment: Record<string, string> = {}) {
  const [userData, display] = [scratchFolder(), await openDisplay()]
  const app = spawn(command, [...args, '--remote-debugging-port=0', `--user-data-dir=${userData}`, projectFile()], {
    cwd: ROOT,
    env: { ...electronEnvironment(), ...display.environment, ...environment },
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe']
  })
  let output = ''
  app.stderr.on('data', (data) => (output += data))
  const exited = once(app, 'exit')
  const portFile = join(userData, 'DevToolsActivePort')
  try {
    const port = await Promise.race([
      vi.waitUntil(() => existsSync(portFile) && parseInt(readFileSync(portFile, 'utf8')), { timeout }),
      exited.then(() => Promise.reject(new Error(`${command} ended without a window.\n${output}`)))
    ])
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { timeout })).contexts()
    const page = await vi.waitUntil(() => context.pages()[0], { timeout })
    const disks = page.locator('[aria-label="Current answer"] [data-figure=disks]', { hasText: 'Simulated' })
    await expect.poll(() => disks.allInnerTexts(), { timeout }).toEqual([expect.stringMatching(/\b320\b/)])
  } finally {
    await killTree(app).finally(display.stop)
  }
}
