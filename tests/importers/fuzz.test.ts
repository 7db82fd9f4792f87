import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { exportCatalog, tablesToXlsx } from '@main/exports'
import { inspectFiles } from '@main/importers'
import { readPackList } from '@main/importers/pack-list'
import { InputError } from '@shared/basics/errors'
import { driveSchema } from '@shared/project/drive'
import { agesSchema, historySchema, ratesSchema } from '@shared/project/measured'
import { traceReferenceSchema } from '@shared/project/trace'
import { SAMPLES } from './samples'
import { filesOf } from './support'

const RUNS = Number(process.env.SPINDLE_FUZZ_RUNS ?? 40)
const TOKENS = [
  ...'",;\t\n\r \0-.:/[]{}\\',
  '',
  '1e999',
  '-1',
  '1e-320',
  '9'.repeat(25),
  '9'.repeat(400),
  'null',
  'NaN',
  '__proto__',
  '1,234',
  '\uFEFF',
  'é'
]

const edit = fc.record({
  place: fc.nat(1e6),
  remove: fc.nat(12),
  insert: fc.oneof(
    fc.constantFrom(...TOKENS).map((token) => Buffer.from(token)),
    fc.uint8Array({ maxLength: 4 })
  )
})

const damaged = (clean: Buffer) =>
  fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((file, { place, remove, insert }) => {
      const at = (place * 7919) % (file.length + 1)
      return Buffer.concat([file.subarray(0, at), insert, file.subarray(at + remove)])
    }, clean)
  )

function expectSound(result: object): void {
  JSON.stringify(result, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`)
    return value
  })
  if ('trace' in result) traceReferenceSchema.parse(result.trace)
  if ('rates' in result) ratesSchema.parse(result.rates)
  if ('history' in result) historySchema.parse(result.history)
  if ('ages' in result) agesSchema.nullable().parse(result.ages)
  if ('drives' in result) driveSchema.array().parse(result.drives)
}

/** Whatever the damage, the outcome is a sound result or an error that names the file. */
async function fuzz(clean: Buffer, read: (path: string, named: boolean) => Promise<object>): Promise<void> {
  const [path] = filesOf('')
  const property = fc.asyncProperty(damaged(clean), fc.boolean(), async (file, named) => {
    // Emptying a file before each writing would take longer than the reading.
    writeFileSync(path, file, { flag: 'r+' })
    truncateSync(path, file.length)
    await read(path, named).then(expectSound, (error) => {
      if (!(error instanceof InputError)) throw error
      expect(error.message).toContain(path)
    })
  })
  await fc.assert(property, { seed: 11, numRuns: RUNS })
}

it.each(Object.keys(SAMPLES))('%s survives damage', (format) => {
  const { text, options } = SAMPLES[format]
  return fuzz(Buffer.from(text), (path, named) => inspectFiles([path], { ...options, ...(named ? { format } : {}) }))
})

it.each([
  ['gzip', async () => gzipSync(SAMPLES.csv.text)],
  [
    'xlsx',
    () =>
      tablesToXlsx([
        {
          name: 'Data',
          rows: [
            ['time', 'disk', 'bytes'],
            [0, 0, 1]
          ]
        }
      ])
  ],
  ['an exported table', () => exportCatalog(CATALOG.slice(0, 1), 'csv')],
  ['exported JSON', () => exportCatalog(CATALOG.slice(0, 1), 'json')],
  ['dates', async () => Buffer.from('date;time;file;size (kB)\n13/03/2024;10:00:01;a;1,5\n14/03/2024;9:00 PM;b;2 MB\n')]
])('%s survives damage', async (_, make) => fuzz(await make(), (path) => inspectFiles([path], {})))

it('a pack list survives damage', () =>
  fuzz(Buffer.from('name,size,load\na,100,0.5\nb,2 GB,1%\n'), (path) => readPackList(path, {})))

describe('named for a file of any other format', () => {
  const folder = mkdtempSync(join(tmpdir(), 'spindle-test-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const paths = Object.values(SAMPLES).map(({ text }, i) => {
    writeFileSync(join(folder, `file${i}`), text)
    return join(folder, `file${i}`)
  })

  it.each(Object.keys(SAMPLES))('%s is sound or refused', async (format) => {
    for (const path of paths)
      await inspectFiles([path], { format, timeUnit: 's', blockBytes: 1 }).then(expectSound, (error) =>
        expect(error).toBeInstanceOf(InputError)
      )
  })
})
