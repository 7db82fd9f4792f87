import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SCREENS, type Screen } from '@shared/calls/ipc'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/cli'
import { SMALL_WINDOW, userOf } from './screens'
import { fileAppears, pdfText, startApp } from './support'

const MARKUP = '<img src=x onerror=alert(1)>'
const named = (kind: string) => `${kind}${MARKUP}`

// Windows allows no angle brackets in a file's name.
test.skipIf(process.platform === 'win32')('markup in any kind of name stays text', async () => {
  const folder = scratchFolder()
  const [trace, file, pdf] = [`${named('Log')}.csv`, `${named('File')}.spindle`, 'report.pdf'].map((name) =>
    join(folder, name)
  )
  const requests = Array.from({ length: 200 }, (_, i) => `${i * 90},${named('Object')}${i % 7},4096,read`)
  writeFileSync(trace, ['time (s),object,bytes,op', ...requests].join('\n'))

  const app = await startApp({ size: SMALL_WINDOW })
  const { page } = app
  const user = userOf(app)
  const alerts: string[] = []
  page.on('dialog', (dialog) => alerts.push(dialog.message()) && dialog.dismiss())
  const shows = (kind: string) => page.locator('main').getByText(named(kind)).first().waitFor({ state: 'attached' })
  const images = async () => (await Promise.all(page.frames().map((frame) => frame.locator('img').count()))).join('')

  await user.go('start')
  await app.drop(trace)
  await user.button('Use as the workload').waitFor()
  expect(await page.getByRole('dialog').innerText()).toContain(named('Log'))
  expect(await images()).toBe('0')
  await user.click('Use as the workload')

  await user.click('Untitled project')
  await user.enter('Name', named('Project'))
  await user.click('Rename scenario')
  await user.enter('Name', named('Scenario'))
  await user.click('Duplicate scenario')
  await user.go('site')
  await user.enter('Currency', '<img src=x>')
  await user.go('drives')
  await page.getByText('Name and kind').click()
  for (const label of ['Maker', 'Model', 'Part number']) await user.enter(label, named(label))
  await user.go('report')
  await user.enter('Title', named('Title'))
  await user.field('Notes').fill(named('Notes'))
  await app.answerSave(file)
  await app.menu('save')
  await user.card('Notices').getByText(named('File')).waitFor()
  await expect.poll(app.title).toContain(MARKUP)

  const expected = { start: 'File', workload: 'Log', drives: 'Model', results: 'Part number', compare: 'Scenario' }
  for (const screen of Object.keys(SCREENS) as Screen[]) {
    await user.go(screen)
    if (screen in expected) await shows(expected[screen as keyof typeof expected])
    if (screen === 'report') await page.frameLocator('iframe').getByText(named('Notes')).waitFor()
    expect(await images(), screen).toMatch(/^0+$/)
  }

  await app.answerSave(pdf)
  await user.click('Export PDF')
  await fileAppears(pdf)
  for (const kind of ['Title', 'Notes']) expect(pdfText(pdf)).toContain(named(kind))
  expect([alerts, app.errors]).toEqual([[], []])
})
