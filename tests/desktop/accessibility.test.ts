import { SCREENS, type Screen } from '@shared/calls/ipc'
import { expect, test } from 'vitest'
import { findings, hasFocus, tabTo } from './accessibility'
import { SMALL_WINDOW, userOf } from './screens'
import { startApp } from './support'

test.each(['light', 'dark'])('every screen fits 1280 × 720 with no serious axe finding, %s', async (theme) => {
  const app = await startApp({ size: SMALL_WINDOW })
  const { page } = app
  const user = userOf(app)
  await user.choose('Theme', theme)
  await page.waitForFunction((wanted) => matchMedia(`(prefers-color-scheme: ${wanted})`).matches, theme)
  await user.openExample()
  await user.figure('disks')

  for (const screen of Object.keys(SCREENS) as Screen[]) {
    await user.go(screen)
    await page.getByRole('heading', { level: 1 }).waitFor()
    await expect.poll(() => page.getByRole('progressbar').count(), { timeout: 240_000 }).toBe(0)
    await page.locator('details').evaluateAll((all) => all.forEach((each) => each.toggleAttribute('open', true)))
    expect.soft(await findings(app), screen).toEqual([])
    for (const tab of (await page.getByRole('tab').all()).slice(1)) {
      await tab.click()
      expect.soft(await findings(app), `${screen}, ${await tab.innerText()}`).toEqual([])
    }
  }

  await user.go('results')
  for (const opener of [user.button('Help'), user.button('Rename scenario'), user.cell('cost')]) {
    await opener.click()
    await page.getByRole('dialog').waitFor()
    expect.soft(await findings(app), 'dialog').toEqual([])
    await page.keyboard.press('Escape')
  }
  expect(app.errors).toEqual([])
})

test('a design can be changed, explained and looked up by keyboard alone', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const { keyboard } = app.page
  const user = userOf(app)

  await tabTo(user.button('Array'))
  await keyboard.press('Enter')
  await tabTo(user.field('Parity disks'))
  await keyboard.type('3')
  await keyboard.press('Tab')
  expect(await user.field('Layout').inputValue()).toBe('8+3')

  await user.figure('nines')
  await tabTo(user.cell('nines'), 'Shift+Tab')
  await keyboard.press('Enter')
  await app.page.getByRole('dialog', { name: /^Chance of loss/ }).waitFor()
  await keyboard.press('Escape')
  await expect.poll(() => hasFocus(user.cell('nines'))).toBe(true)

  await app.menu('help')
  await app.page.getByRole('dialog').waitFor()
  await keyboard.press('ArrowRight')
  await tabTo(user.field('Search the terms'))
  await keyboard.type('pue')
  expect(await app.page.getByRole('tabpanel', { name: 'Terms' }).innerText()).toContain('Site power divided by')
})
