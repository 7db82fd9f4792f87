import { copyFileSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, it } from 'vitest'
import { inspectFiles } from '@main/importers'
import { scratchFolder, SHARED, spindle, spindleJson } from '../support/cli'

const FOLDER = join(SHARED, 'intake')
const CASES: { file: string; must: string; expect: Record<string, unknown> }[] = JSON.parse(
  readFileSync(join(FOLDER, 'expected.json'), 'utf8')
)

/** The one answer that each file in doubt needs. It must be among those that are offered. */
const ANSWERS: Record<string, [flag: string, value: string]> = {
  'small/series-iops-bytes.csv': ['--holds', 'per-step'],
  'small/grafana-throughput.csv': ['--holds', 'per-second'],
  'small/grafana-old.csv': ['--holds', 'per-second'],
  'small/du-hosts.txt': ['--repeats', 'together'],
  'small/web-reqlen-first.log': ['--column', 'bytes=second'],
  'real/grafana.csv': ['--holds', 'bytes-per-second'],
  'real/cloudwatch.csv': ['--holds', 'write-bytes-per-step']
}
const NAMED: Record<string, RegExp> = {
  'small/fio-bw.log': /a fio log.*--output-format=json/,
  'small/smart-raid-volume.txt': /a RAID volume.*-d megaraid,N/
}

it.each(CASES)('$file: $must, under any name', async ({ file, must, expect: figures }) => {
  const renamed = join(scratchFolder(), 'renamed.xlsx')
  copyFileSync(join(FOLDER, file), renamed)
  if (NAMED[file]) {
    expect(must).toBe('read, or name it')
    return expect(spindle('inspect', renamed)).toMatchObject({ status: 2, stderr: expect.stringMatching(NAMED[file]) })
  }
  const answer = ANSWERS[file] ?? []
  if (answer.length > 0) {
    expect(must).toBe('read, or ask')
    const { question } = await inspectFiles([renamed], {}).catch((error) => error)
    expect(question.flag).toBe(answer[0])
    expect(question.choices.map(({ value }) => value)).toContain(answer[1].replace(/.*=/, ''))
    expect(question.choices.length).toBeLessThan(10)
  }
  // Only the name that a report cites may differ.
  const original = await inspectFiles([join(FOLDER, file)], {}).catch((error) => error.question)
  const copy = await inspectFiles([renamed], {}).catch((error) => error.question)
  expect(JSON.stringify(copy)).toBe(
    JSON.stringify(original).replace(join(FOLDER, file), renamed).replace(basename(file), 'renamed.xlsx')
  )
  const found = spindleJson('inspect', renamed, ...answer)
  for (const [key, value] of Object.entries(figures))
    if (found.kind === 'rates' && typeof value === 'number') {
      expect(found[key], key).not.toBeNull()
      expect(Math.abs(found[key] - value), key).toBeLessThanOrEqual(0.02 * value)
    } else expect(found[key], key).toBe(value)
})

const inspect = (file: string) => spindleJson('inspect', join(FOLDER, 'small', file))

it('gives what the notes beside the figures say', () => {
  expect(inspect('capacity-history.csv').growthBytesPerYear / 120e12).toBeCloseTo(1, 1)
  expect(inspect('price-list-perTB.csv').drives).toMatchObject([{ price: 350 }, { price: 256 }])
  expect(inspect('price-list-type.csv').drives).toMatchObject([{ media: 'ssd' }, { media: 'hdd', rpm: 5400 }])
  expect(inspect('smart-packed-hours.txt').powerOnHours).toBe(26_000)
  expect(inspect('smart-loop.json').readings).toMatchObject([{ model: 'EXAMPLE4000' }, { model: 'EXAMPLE8000' }])
  expect(inspect('smart-loop-old-sas.txt').fleet).toHaveLength(2)
  expect(inspect('iostat-x.txt').durationSeconds).toBeNull()
  expect(inspect('robinhood.csv').storedBytes / 9e12).toBeCloseTo(1, 2)
})

it.each([
  ['hm_0_part', [1.6, 0.12, 17.8]],
  ['rsrch_1', [0.39, 0.17, 2.8]]
])('keeps the response times that %s recorded', (name, milliseconds) => {
  const { meanSeconds, medianSeconds, p99Seconds } = spindleJson(
    'inspect',
    join(SHARED, `samples/msr/${name}.csv`)
  ).recorded
  ;[meanSeconds, medianSeconds, p99Seconds].forEach((seconds, i) =>
    expect((1000 * seconds) / milliseconds[i]).toBeCloseTo(1, 1)
  )
})
