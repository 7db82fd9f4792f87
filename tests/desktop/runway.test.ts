import axe from 'axe-core'
import { expect, it } from 'vitest'
import { ROOT, scratchFolder } from '../support/cli'
import { ownedFile } from '../support/owned-files'
import { SMALL_WINDOW, userOf } from './screens'
import { startApp } from './support'

const SLOW = { timeout: 90_000 }

async function openRunway(files: string[] = []) {
  const app = await startApp({ size: SMALL_WINDOW, files })
  const { page } = app
  const user = userOf(app)
  const main = page.locator('main')
  await page.locator(files.length > 0 ? 'main:not([data-screen=start])' : 'main').waitFor(SLOW)
  await user.go('runway')
  const shows = (pattern: RegExp) => expect.poll(() => main.innerText(), SLOW).toMatch(pattern)
  async function expectAccessible() {
    await expect.poll(() => main.locator('.stale').count(), SLOW).toBe(0)
    await main.locator('details').evaluateAll((all) => all.forEach((each) => each.toggleAttribute('open', true)))
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
    expect(await main.evaluate((it) => it.scrollWidth > it.clientWidth)).toBe(false)
    expect(app.errors).toEqual([])
  }
  return { app, page, user, shows, expectAccessible }
}

it('takes an array by keyboard alone, and follows an edit', async () => {
  const { page, user, shows, expectAccessible } = await openRunway()
  const { keyboard } = page
  async function tabTo(target: ReturnType<typeof user.field>) {
    const hasFocus = () => target.evaluate((it) => it === document.activeElement)
    for (let presses = 0; presses < 40 && !(await hasFocus()); presses++) await keyboard.press('Tab')
    expect(await hasFocus()).toBe(true)
  }
  await shows(/Still needed: the drive, the layout, the number of vdevs, the age, the data stored/)
  await expectAccessible()
  const typed = {
    Layout: 'raidz2:10',
    Drive: 'Seagate Exos X16',
    Vdevs: '4',
    Age: '6 y',
    'Data stored': '300 TB',
    'Growth a year': '20%'
  }
  for (const [label, text] of Object.entries(typed)) {
    await tabTo(user.field(label))
    await keyboard.type(text)
  }
  await tabTo(user.button('Show the runway'))
  await keyboard.press('Enter')
  // Four vdevs safely hold 438 TB, and ln(438 ÷ 300) ÷ ln 1.2 is 2.1.
  await shows(/runs out of capacity in about 2\.1 years[^]*Replace in 4 years/)
  await user.enter('Vdevs', '2')
  await shows(/already run out of capacity/)
  await expectAccessible()

  await user.click('Plan the replacement')
  await page.locator('main[data-screen=results]').waitFor()
  await user.go('runway')
  await shows(/The replacement is the scenario “Replacement on/)
})

it('reads dropped files, and asks for what they leave open', async () => {
  const { app, user, shows } = await openRunway()
  const folder = scratchFolder()
  await app.drop(ownedFile(folder, 'zpool.txt'), ownedFile(folder, 'smart.json'))
  await user.click('Use for the array that I own')
  await app.page.getByRole('dialog').getByText('EXAMPLE 12000').first().waitFor()
  await user.click('Use for the array that I own')
  await shows(/Still needed: the layout, the number of vdevs\./)
  await user.enter('Layout', 'raidz2:6')
  expect(await user.field('Vdevs').inputValue()).toBe('2')
  await user.click('Show the runway')
  await shows(/12 disks in 2 vdevs[^]*Stored\s+7[12](\.\d)? TB[^]*Age\s+6 years/)

  await app.drop(ownedFile(folder, 'used.csv'))
  await user.click('Set the data and its growth')
  await shows(/By the band of the forecast/)
})

it('advises on the ageing example, in the dark theme too', async () => {
  const { user, shows, expectAccessible } = await openRunway([`${ROOT}/resources/examples/ageing-array.spindle`])
  await user.choose('Theme', 'dark')
  await shows(/runs out of capacity[^]*Replace now\s+Advised/)
  await expectAccessible()
})
