// The fixtures were written by `spindle plan --save` of release 46f674c. Never regenerate them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { parseProjectText, projectText } from '@main/projects/format'

const FOLDER = join(import.meta.dirname, 'fixtures/first-release')

test.each(readdirSync(FOLDER))('%s opens with every value and every result, and saving it loses none', (name) => {
  const text = String(gunzipSync(readFileSync(join(FOLDER, name))))
  const { version, project, results } = JSON.parse(text)
  expect([version, results.length]).toEqual([1, project.scenarios.length])
  const opened = parseProjectText(text, name)
  expect(opened).toMatchObject({ project, results })
  expect(parseProjectText(projectText(opened), name)).toEqual(opened)
})
