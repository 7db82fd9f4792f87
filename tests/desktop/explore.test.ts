import { readFileSync } from 'node:fs'
import readWorkbook from 'read-excel-file/node'
import { expect, it } from 'vitest'
import { EXOS, openSmallProject, textOf } from './small-project'
import { fileAppears } from './support'

async function openWithOneDrive(changes: Parameters<typeof openSmallProject>[1]) {
  const opened = await openSmallProject('explore', changes)
  await opened.page.getByText('Drives to search').click()
  await opened.user.click('None')
  await opened.page.getByLabel('Seagate Exos X16').check()
  return opened
}

it('recommends a design, turns points into scenarios, and says when it is out of date', async () => {
  const { app, page, user, main } = await openWithOneDrive({ targets: { minNines: 5 } })
  const scenarios = () => page.getByLabel('Scenario', { exact: true }).locator('option').count()
  await user.click('Find the best design')
  const card = user.card('Recommended design')
  await textOf(card).toMatch(/Exos X16.*The first order is/s)
  await user.click('Use this design')
  expect(await card.innerText()).toContain(await user.figure('cost'))
  expect(await scenarios()).toBe(2)

  const frontier = page.getByRole('application', { name: 'The frontier' })
  for (const key of ['End', 'ArrowLeft', 'Enter', 'Enter']) await frontier.press(key)
  expect(await scenarios()).toBe(3)
  await app.menu('undo')
  await expect.poll(scenarios).toBe(2)
  await frontier.click({ position: { x: 700, y: 40 } })
  await expect.poll(scenarios).toBe(3)
  expect(await main.innerText()).not.toContain('Out of date')

  await user.enter('Durability (nines)', '6')
  await textOf(main).toContain('Out of date')
  await frontier.focus()
  await user.go('results')
  expect(app.errors).toEqual([])
})

it('stays current when a design on another drive is adopted', async () => {
  const { page, user, main } = await openWithOneDrive({})
  await page.getByLabel('Seagate Exos X16').uncheck()
  await page.getByLabel('Toshiba MG08').check()
  await user.click('Find the best design')
  await user.card('Recommended design').waitFor()
  await user.click('Use this design')
  await user.figure('cost')
  expect(await main.innerText()).not.toContain('Out of date')
})

it('says which target to relax, and finds a design once it is relaxed', async () => {
  const { user } = await openWithOneDrive({ targets: { maxCost: 1000 } })
  await user.click('Find the best design')
  await textOf(user.card('No design meets every target')).toMatch(
    /Budget: relax it from at most 1,000 USD to [\d,]+ USD/
  )
  await user.click('Relax and search again')
  await user.card('Recommended design').waitFor()
})

it('cancels a search, and can search again', async () => {
  const { app, user, main } = await openSmallProject('explore')
  await user.click('Find the best design')
  await main.getByRole('button', { name: 'Cancel' }).click()
  await textOf(main).toMatch(/No search yet|was cancelled/)
  expect(await user.button('Find the best design').isEnabled()).toBe(true)
  expect(app.errors).toEqual([])
})

it('sweeps an input against any output, and shows what moves the answer', async () => {
  const { app, page, user, main } = await openSmallProject('explore')
  await page.getByRole('tab', { name: 'What if' }).click()
  await user.choose('Input', 'workload.storedBytes')
  await user.enter('From', '512 TB')
  await user.enter('To', '1536 TB')
  await user.enter('Steps', '3')
  await user.click('Run the sweep')
  await user.choose('Show', 'disks')
  await textOf(main).toMatch(/512 TB\s+50\s+50 to 50.*1.02 PB\s+100\s.*1.54 PB\s+150\s/s)
  await user.go('workload')
  await user.enter('Growth a year', '10%')
  await user.go('explore')
  await textOf(main).toContain('Out of date')

  await page.getByRole('tab', { name: 'Sensitivity' }).click()
  await user.choose('Show', 'disks')
  await textOf(main).toMatch(/Data stored\s+\+20%\s+120\s+Holds/)
  await textOf(main).toMatch(/Failure model\s+Estimate/)
  expect(app.errors).toEqual([])
})

it('hands over the bill of materials and the timer commands', async () => {
  const { app, page, user, file } = await openSmallProject('explore')
  await page.getByRole('tab', { name: 'Take it away' }).click()
  await user.click('Copy the hdparm command')
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('hdparm -S 120 /dev/sdX')

  await app.answerSave(file('materials.csv'))
  await user.click('Export tables')
  await page.getByRole('menuitem', { name: 'Bill of materials as CSV' }).click()
  await fileAppears(file('materials.csv'))
  expect(readFileSync(file('materials.csv'), 'utf8')).toContain(
    `${EXOS.partNumber},100,${EXOS.price},${100 * EXOS.price}`
  )

  await app.answerSave(file('all.xlsx'))
  await user.click('Export tables')
  await page.getByRole('menuitem', { name: 'All tables as xlsx' }).click()
  await fileAppears(file('all.xlsx'))
  const sheets = await readWorkbook(file('all.xlsx'))
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Results', 'Bill of materials', 'Purchase plan'])
  expect(sheets[1].data[1]).toContain(100 * EXOS.price)
})

it('does not say that a design holds when it misses a target as planned', async () => {
  const { page, user } = await openSmallProject('explore', { targets: { maxCost: 1000 } })
  await page.getByRole('tab', { name: 'Sensitivity' }).click()
  await textOf(user.card('Each case')).toContain('Still misses')
  expect(await user.card('Each case').innerText()).not.toContain('Holds')
})
