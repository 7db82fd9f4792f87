import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/cli'
import { findings, tabTo } from './accessibility'
import { SMALL_WINDOW, userOf } from './screens'
import { textOf } from './small-project'
import { fileAppears, startApp } from './support'

async function openSmallOffice(userData?: string) {
  const app = await startApp({ size: SMALL_WINDOW, userData })
  const user = userOf(app)
  await user.click(/^Small office/)
  await user.figure('disks')
  const bill = app.page.getByRole('table', { name: 'Items to buy' })
  async function openHardware() {
    await user.go('drives')
    await app.page.getByRole('tab', { name: 'Enclosures and servers' }).click()
  }
  return { app, user, page: app.page, bill, openHardware }
}

test('the strip and Results lead with the order, and follow the horizon, the lead time and the prices', async () => {
  const { app, user, bill } = await openSmallOffice()
  await textOf(user.cell('disks')).toMatch(/First order.*9 disks, 5,980 USD.*next order: none needed/s)
  await textOf(user.card('Verdict')).toContain('The first order is 9 disks and 1 server, for 5,980 USD')
  await textOf(user.card('The first order')).toContain('No rack needed')
  for (const headline of ['cost', 'nines'] as const)
    expect(await user.cell(headline).locator('.badge').innerText()).toMatch(/^Calculated/)
  expect(await user.figure('nines')).toMatch(/^1 in [\d,]+$/)

  await user.go('site')
  await user.enter('Service life', '10')
  await user.enter('Lead time', '10 d')
  const dateShown = async () => {
    await user.figure('disks')
    return Date.parse(/next order by (\S+)/.exec(await user.cell('disks').innerText())![1])
  }
  const before = await dateShown()
  await user.enter('Lead time', '40 d')
  expect((before - (await dateShown())) / 86_400_000).toBe(30)
  await user.enter('Buy ahead', '7')
  expect(Number(await user.figure('disks'))).toBeGreaterThan(9)

  await user.enter('Price of a TB', '50')
  await user.go('results')
  await textOf(bill.getByRole('row').nth(1)).toMatch(/20 TB.*\s1,000\.00\s/)
  expect(await bill.getByRole('row').nth(1).innerText()).not.toContain('placeholder')
  expect(app.errors).toEqual([])
})

test('a server and an enclosure are named by keyboard, priced, and drawn in their rack', async () => {
  const { app, user, page, bill } = await openSmallOffice()
  await user.go('array')
  await tabTo(user.field('Server'))
  await page.keyboard.type('Head')
  await page.keyboard.press('Tab')
  await page.keyboard.type('NetApp DE1')
  await expect.poll(() => user.field('Enclosure').inputValue()).toBe('netapp-de1600')
  await user.figure('disks')
  await user.field('By enclosure').check()
  expect(await findings(app)).toEqual([])

  await user.go('site')
  const support = page.getByRole('group', { name: 'Head server, no bays' }).locator('[data-figure=supportPerYear]')
  await textOf(support).toContain('Estimate')
  await support.getByRole('textbox').fill('0')
  await page.keyboard.press('Enter')
  await textOf(support).toContain('Entered by you')
  await user.enter('Rack height (U)', '12')
  await user.figure('disks')
  await user.go('results')
  await textOf(bill).toMatch(/Head server, no bays.*NetApp DE1600/s)
  await page.getByRole('img', { name: /^Rack 1: .*Height 4 U of 12 U/ }).waitFor()
  expect(await findings(app)).toEqual([])
  expect(app.errors).toEqual([])
})

test('enclosures and servers are edited, exported, imported and kept for the next start', async () => {
  const [folder, userData] = [scratchFolder(), scratchFolder()]
  const [exported, own] = [join(folder, 'all.csv'), join(folder, 'own.csv')]
  const { app, user, page, openHardware } = await openSmallOffice(userData)
  const dialog = page.getByRole('dialog')
  await openHardware()
  await app.answerSave(exported)
  await user.click('Export')
  await page.getByRole('menuitem', { name: 'Enclosures and servers as CSV' }).click()
  await fileAppears(exported)

  await tabTo(user.button('Tower server, 8 bays'))
  await page.keyboard.press('Enter')
  await textOf(page.locator('[data-figure=price]')).toContain('Estimate')
  await user.enter('Price', '1200')
  await textOf(user.cell('disks')).toContain('4,980 USD')
  await user.enter('Date of the price', 'last May')
  await textOf(page.getByRole('alert')).toContain('must be a date')
  await page.keyboard.press('Escape')

  await app.answerOpen(exported)
  await user.click('Import')
  await textOf(dialog).toMatch(/New\s+0.*Different from yours\s+1/s)
  expect(await user.button('Import 0').isDisabled()).toBe(true)
  expect(await findings(app)).toEqual([])
  await dialog.getByText('Replace mine').click()
  await user.click('Import 1')
  await textOf(user.cell('disks')).toContain('5,980 USD')

  writeFileSync(own, 'model,bays\nShelf,many\n')
  await app.answerOpen(own)
  await user.click('Import')
  await textOf(user.card('Notices')).toMatch(/own\.csv.*many/s)
  writeFileSync(own, 'model,bays,price\n<b>Shelf</b>,16,900\n')
  await app.answerOpen(own)
  await user.click('Import')
  await user.click('Import 1')
  await textOf(user.card('<b>Shelf</b>').locator('[data-figure=watts]')).toContain('Estimate')
  await expect.poll(() => readFileSync(join(userData, 'hardware.json'), 'utf8')).toContain('<b>Shelf</b>')
  expect(app.errors).toEqual([])
  await app.kill()

  const again = await startApp({ userData })
  const { project } = await again.call('project:new', null)
  expect(project.site.chassis).toContainEqual(expect.objectContaining({ model: '<b>Shelf</b>', price: 900 }))
})
