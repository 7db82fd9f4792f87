import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { outlineOf, pageCount, pdfInfo } from '../support/pdf'
import { openSmallProject, textOf } from './small-project'
import { fileAppears, pdfText } from './support'

it('prints what it previews, with the user’s title, notes, paper and sections', async () => {
  const { app, page, user, file } = await openSmallProject('report')
  const preview = page.getByTitle('Report preview')
  const previewed = () => expect.poll(() => preview.getAttribute('srcdoc'), { timeout: 60_000 })
  await previewed().toContain('id="energy"')
  expect(await preview.getAttribute('sandbox')).toBe('')

  await user.enter('Title', '<b>東京</b> archive')
  await user.field('Notes').fill('Одобрено закупками')
  await user.choose('Paper', 'Letter')
  await user.field('Energy').uncheck()
  await previewed().not.toContain('id="energy"')
  await app.answerSave(file('plan.pdf'))
  await user.click('Export PDF')
  await fileAppears(file('plan.pdf'))

  const pages = pdfText(file('plan.pdf')).split('\f').slice(0, -1)
  for (const text of ['東京', '</b> archive', 'For 100 disks', 'Одобрено закупками']) expect(pages[0]).toContain(text)
  expect(pages[0]).not.toContain('1. The design')
  expect(pages[1]).toMatch(/^\s*1\. The design/)
  pages.forEach((text, index) => expect(text).toContain(`Page ${index + 1} of ${pages.length}`))
  expect(pages.join()).not.toContain('Timer commands')
  // The charts are text and vectors, and not pictures.
  expect(pages.join()).toContain('Hottest share of the objects')
  expect(pdfInfo(file('plan.pdf'))).toMatch(/Tagged:\s+yes.*\(letter\)/s)
  expect(outlineOf(file('plan.pdf'))).toContainEqual({ title: '1. The design', page: 2 })

  await user.choose('Length', 'Two-page brief')
  await previewed().toContain('id="brief"')
  await app.answerSave(file('brief.pdf'))
  await user.click('Export PDF')
  await fileAppears(file('brief.pdf'))
  expect(pageCount(file('brief.pdf'))).toBe(2)
  expect(app.errors).toEqual([])
})

it('waits for the simulation of the last edit before it exports', async () => {
  const { app, user, file } = await openSmallProject('workload')
  await user.figure('disks')
  await app.answerSave(file('plan.html'))
  await user.enter('Data stored', '2048 TB')
  await app.menu('export-html')
  await fileAppears(file('plan.html'))
  expect(readFileSync(file('plan.html'), 'utf8')).toMatch(/For 200 disks.*id="sensitivity"/s)
})

it('says why there is no report for a scenario that cannot be planned', async () => {
  const { main } = await openSmallProject('report', { workload: { storedBytes: 1e20 } })
  await textOf(main).toMatch(/The report cannot be made yet.*“Sleeping”.*disks/s)
})

it.each(['A4', 'Letter'])('leaves no page of an example’s report nearly empty, on %s', async (paper) => {
  const { app, page, user, file } = await openSmallProject('start')
  await user.openExample(/backup/i)
  await page.locator('main[data-screen=results]').waitFor()
  await user.go('report')
  await user.choose('Paper', paper)
  await app.answerSave(file('plan.pdf'))
  await user.click('Export PDF')
  await fileAppears(file('plan.pdf'))
  const beforeTheLast = pdfText(file('plan.pdf')).split('\f').slice(0, -2)
  expect(Math.min(...beforeTheLast.map((text) => text.split(/\n+/).length))).toBeGreaterThan(20)
})
