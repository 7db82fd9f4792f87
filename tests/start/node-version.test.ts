import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/cli'

const enginesOf = (folder: string) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).engines

test.each(['vite', 'electron-vite'])('Spindle asks for the Node versions that %s does', (tool) =>
  expect(enginesOf('.')).toEqual(enginesOf(`node_modules/${tool}`))
)

test('npm ci stops with the remedy on a Node that cannot require ES modules, as 22.11 cannot', () => {
  const { status, stderr } = spawnSync(process.execPath, ['--no-experimental-require-module', 'scripts/prepare.mjs'], {
    cwd: ROOT,
    encoding: 'utf8'
  })
  expect([status, stderr]).toEqual([1, expect.stringContaining('Install Node 22.12 or later')])
})
