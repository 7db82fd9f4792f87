import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder, spindle, spindleJson } from '../support/cli'
import { flagsOf, keysOf } from '../support/interface'

/** For each command, the flags that the first release took, and the keys that it printed for one call. */
const { files, commands } = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/release-1.json'), 'utf8'))

test.each(commands)('$name keeps the flags and the JSON keys of the first release', ({ name, args, flags, keys }) => {
  const folder = scratchFolder()
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
  const printed = keysOf(spindleJson(name, ...args.map((arg) => (arg in files ? join(folder, arg) : arg))))
  const offered = flagsOf(spindle(name, '--help').stdout)
  expect(flags.filter((flag) => !offered.includes(flag))).toEqual([])
  expect(keys.filter((key) => !printed.includes(key))).toEqual([])
})
