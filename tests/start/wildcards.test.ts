import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { collectFiles } from '@main/cli/wildcards'
import { scratchFolder } from '../support/cli'

const FILES = ['a/log.2', 'a/log.1', 'a/log.10', 'a/logs1', 'a/.log.swp', 'b (x86) [1]/log.1']

test.each([
  ['a/log.*', ['a/log.1', 'a/log.10', 'a/log.2']],
  ['a/log.?', ['a/log.1', 'a/log.2']],
  ['*/log.1', ['a/log.1', 'b (x86) [1]/log.1']],
  ['b (x86) [?]/*', ['b (x86) [1]/log.1']],
  ['a/*p', ['a/*p']],
  ['a/.*', ['a/.log.swp']],
  ['a/log.1/*', ['a/log.1/*']],
  ['a/none', ['a/none']]
])('%s stands for %j', (pattern, expected) => {
  const folder = scratchFolder()
  const at = (name: string) => join(folder, name)
  for (const path of FILES.map(at)) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, '')
  }
  expect(collectFiles(at(pattern), ['first'])).toEqual(['first', ...expected.map(at)])
})
