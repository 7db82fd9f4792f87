import { execFileSync } from 'node:child_process'
import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { safeFileName } from '@main/projects/file-name'
import { MAX_FILE_BYTES, parseProjectText, projectJsonSchema, projectText } from '@main/projects/format'
import { FILE_VERSION, migrate } from '@main/projects/migrate'
import { readProjectFile, writeProjectFile } from '@main/projects/project-file'
import { InputError } from '@shared/basics/errors'
import { fileWith, ROOT, scratchFolder, spindleWithin } from '../support/cli'
import { sampleProject, VERSION_1 } from './support'

const TEXT = readFileSync(VERSION_1, 'utf8')
const changed = (change: object) => JSON.stringify({ ...JSON.parse(TEXT), ...change })

test('a saved project opens the same', async () => {
  const project = { ...sampleProject(), name: 'Архив "日本" \\ [{' }
  const path = fileWith('')
  await writeProjectFile(path, { project, results: [] })
  expect(await readProjectFile(path)).toEqual({ project, results: [], path, missingFiles: [] })
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ format: 'spindle-project', version: FILE_VERSION })
})

test.each(Array.from({ length: FILE_VERSION }, (_, i) => i + 1))('a file of version %i opens', async (version) => {
  const { project } = await readProjectFile(join(import.meta.dirname, `fixtures/version-${version}.spindle`))
  expect(project.workload.storedBytes).toBe(1e14)
  expect(project.scenarios[0]).toMatchObject({ driveId: 'st3500630as', layout: { data: 8, parity: 2 }, spares: 0 })
})

test('a file of version 1 opens with every value that it holds, results included', () => {
  const text = readFileSync(join(import.meta.dirname, 'fixtures/version-1-full.spindle'), 'utf8')
  const { project, results } = JSON.parse(text)
  expect(results).toHaveLength(1)
  expect(parseProjectText(text, 'the fixture')).toMatchObject({ project, results })
})

test('migration runs the steps after the file’s version, in order', () => {
  const steps = ['a', 'b', 'c'].map((letter) => (file: Record<string, unknown>) => ({ log: file.log + letter }))
  expect([1, 2, 4].map((version) => migrate({ log: '' }, version, steps).log)).toEqual(['abc', 'bc', ''])
})

test.each([
  ['a byte order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['Windows line endings', TEXT.replaceAll('\n', '\r\n')],
  ['results that are not a list', changed({ results: 'none' })],
  ['results that cannot be read', changed({ results: [null, 7, { scenarioId: 's1', disks: 'many' }] })],
  ['keys that are not known', changed({ comment: 'mine' })]
])('a file with %s opens', async (_, contents) => {
  expect(await readProjectFile(fileWith(contents))).toMatchObject({ project: sampleProject(), results: [] })
})

describe('a file is refused, and left untouched', () => {
  test.each([
    ['empty', '', /not a Spindle project/],
    ['a trace', 'time,bytes\n1,2\n', /not a Spindle project/],
    ['other JSON', '{"version":1}', /not a Spindle project/],
    ['cut short', TEXT.slice(0, 900), /damaged or cut short.*backup/s],
    ['from a newer version', changed({ version: 99, project: 'unknown' }), /newer version.*Update Spindle/],
    ['wrong in one value', TEXT.replace('"fillLimit": 0.8', '"fillLimit": 8'), /Fill limit .* at most 100%/],
    ['nested too deeply', '['.repeat(1e6), /32 levels of nesting/],
    ['made of too many objects', `[${'{},'.repeat(2.1e6)}{}]`, /more than 2,000,000 objects/]
  ])('when it is %s', async (_, contents, message) => {
    const path = fileWith(contents)
    const error = await readProjectFile(path).catch((caught) => caught)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toMatch(message)
    expect(error.message).toContain(path)
    expect(readFileSync(path, 'utf8') === contents).toBe(true)
  })

  test('when it is too large, without being read', async () => {
    const path = fileWith('')
    truncateSync(path, MAX_FILE_BYTES + 1)
    await expect(readProjectFile(path)).rejects.toThrow(/at most 256 MiB/)
  })

  test.skipIf(process.platform === 'win32')('when it is missing, a folder or a pipe', async () => {
    const folder = scratchFolder()
    execFileSync('mkfifo', [join(folder, 'pipe')])
    await expect(readProjectFile(join(folder, 'none'))).rejects.toThrow(/no such file/)
    await expect(readProjectFile(folder)).rejects.toThrow(/folder or a device/)
    await expect(readProjectFile(join(folder, 'pipe'))).rejects.toThrow(/folder or a device/)
  })
})

describe('under a memory cap of 512 MB', () => {
  const repeated = (entry: string, count: number) => `[${`${entry},`.repeat(count)}${entry}]`
  const plan = (text: string) => spindleWithin(512, ['plan', fileWith(text)])

  test.each([
    ['"results": []', 'results', '0', 2.1e7, /more than 20,000,000 entries/],
    ['"drives": [', 'drives', '{}', 1e6, /more than 100,000 objects/],
    ['"drives": [', 'drives', '{}', 99_000, /drives/]
  ])('a flood at %s is refused', (anchor, key, entry, count, message) => {
    const { status, stderr } = plan(TEXT.replace(anchor, `"${key}": ${repeated(entry, count)}, "_${anchor.slice(1)}`))
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
  })

  test('a result made of faults is dropped', () => {
    const result = `{"scenarioId": "s1", "warnings": ${repeated('0', 1e7)}}`
    expect(plan(TEXT.replace('"results": []', `"results": [${result}]`)).status).toBe(0)
  })
})

test('results that would make a file too large to open are left out', () => {
  // A list that is joined from others has no holes, and so is written several times as fast.
  const load = [].concat(...Array(2000).fill(Array.from({ length: 10_000 }, () => 0)))
  const results = [{ load: [0] }, { load }] as never
  expect(JSON.parse(projectText({ project: sampleProject(), results })).results).toEqual([{ load: [0] }])
})

test('any damage gives a project or a clear refusal', () => {
  const damage = fc.tuple(fc.nat(TEXT.length), fc.nat(30), fc.string({ maxLength: 5 }))
  const property = fc.property(damage, ([at, removed, inserted]) => {
    try {
      const { project } = parseProjectText(TEXT.slice(0, at) + inserted + TEXT.slice(at + removed), 'x')
      expect(project.scenarios).toHaveLength(1)
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a file cannot reach the prototype of objects', () => {
  const text = TEXT.replaceAll(/("(?:project|sources|workload)": \{)/g, '$1 "__proto__": { "kind": "estimate" },')
  expect(parseProjectText(text, 'x').project).toEqual(sampleProject())
  expect({}).not.toHaveProperty('kind')
})

test.each([
  ['../../.bashrc', 'bashrc'],
  ['C:\\Windows\\a', 'C Windows a'],
  ['Plan: 2 PB?\n', 'Plan 2 PB'],
  ['計画 Q3.', '計画 Q3'],
  ['..', 'Untitled'],
  ['😀'.repeat(200), '😀'.repeat(60)]
])('the title %j suggests a plain file name', (title, name) => expect(safeFileName(title)).toBe(name))

test('the JSON Schema in docs is current (npm run docs:schema)', () => {
  const published = JSON.parse(readFileSync(join(ROOT, 'docs/project.schema.json'), 'utf8'))
  expect(published).toEqual(JSON.parse(JSON.stringify(projectJsonSchema())))
})
