import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ROOT, scratchFolder, spindleJson } from '../support/cli'

/** Without the settings that `npm run` passes down, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local|global)_prefix)/.test(name))
)
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, encoding: 'utf8' })

function expectToPlanOnceInstalled(source: string, global = false) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'package.json'), '{}')
  npm(folder, 'install', source, '--no-audit', '--no-fund', ...(global ? ['--global', '--prefix', folder] : []))
  const printed = execFileSync(join(folder, global ? 'bin' : 'node_modules/.bin', 'spindle'), ['plan', '--json'], {
    cwd: folder
  })
  const [installed, here] = [JSON.parse(String(printed)), spindleJson('plan')].map(({ scenarios }) => scenarios[0])
  expect(installed.disks.total).toBeGreaterThan(0)
  expect(installed).toMatchObject({ disks: here.disks, averageWatts: here.averageWatts })
}

test('the command plans the example when installed from npm pack', () => {
  const folder = scratchFolder()
  const archive = npm(ROOT, 'pack', '--pack-destination', folder).trim().split('\n').pop()!
  expectToPlanOnceInstalled(join(folder, archive))
})

test.each([false, true])('the command plans the example when installed from a git URL (global: %s)', (global) =>
  expectToPlanOnceInstalled(`git+${pathToFileURL(ROOT)}`, global)
)
