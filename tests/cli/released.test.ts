import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { FORMATS } from '@main/importers/registry'
import { listExamples } from '@main/projects/examples'
import { answerTo, fileWith, spindle, spindleJson } from '../support/cli'

/** What the first release took and printed, with a call for each shape of answer, and the files that the calls read. */
const { files, ids, commands, calls } = JSON.parse(
  readFileSync(join(import.meta.dirname, 'fixtures/release-1.json'), 'utf8')
)

/** Every key of a JSON value, by dotted path. The entries of a list share one path, and so do those of a map of sources. */
function keysOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((each) => keysOf(each, `${path}[]`)))]
  if (value === null || typeof value !== 'object' || path.endsWith('.sources')) return []
  return Object.entries(value).flatMap(([key, each]) => [`${path}.${key}`, ...keysOf(each, `${path}.${key}`)])
}

const flagsOf = (help) => [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)
const lost = (released, current) => released.filter((each) => !current.includes(each))

test.each(commands)('$name keeps the flags of the first release, and their choices', ({ name, flags, choices }) => {
  expect(lost(flags, flagsOf(spindle(name, '--help').stdout))).toEqual([])
  for (const [flag, values] of Object.entries(choices)) {
    // A value is checked before the help is printed, so nothing has to be run.
    const isTaken = (value) => spindle(name, flag, value, '--help').status === 0
    expect([...values, 'no-such-choice'].filter(isTaken), flag).toEqual(values)
  }
})

test.each(calls)('$line keeps the JSON keys of the first release', ({ line, keys }) => {
  const args = line.split(' ').map((arg) => (arg in files ? fileWith(files[arg], arg) : arg))
  const answer = args.join(' ') === line ? answerTo(line) : spindleJson(...args)
  expect(lost(keys, keysOf(answer))).toEqual([])
})

test.each([
  ['drives', () => CATALOG],
  ['examples', listExamples],
  ['formats', () => FORMATS]
])('the %s of the first release keep their ids', (kind, list) => {
  const current = list().map(({ id }) => id)
  expect(lost(ids[kind], current)).toEqual([])
})
