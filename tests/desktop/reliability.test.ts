import axe from 'axe-core'
import { expect, it } from 'vitest'
import { ROOT } from '../support/cli'
import { startApp } from './support'

const SLOW = { timeout: 60_000 }

/** The mirror paper's pair, with a constant AFR of 1/30 and no read errors, so that each figure has a closed form. */
async function openScreen(tab: string) {
  const app = await startApp({ files: [`${ROOT}/resources/papers/mirrored-disks.spindle`] })
  const { page } = app
  await page.getByText('Simulated').first().waitFor(SLOW)
  await app.menu('go:reliability')
  const show = (name: string) => page.getByRole('tab', { name }).click()
  await show(tab)
  async function type(label: string, text: string) {
    await page.getByLabel(label, { exact: true }).fill(text)
    await page.keyboard.press('Enter')
  }
  const shows = (pattern: RegExp) => expect.poll(() => page.locator('main').innerText(), SLOW).toMatch(pattern)
  async function expectAccessible() {
    await page.locator('main .stale').waitFor({ state: 'detached', ...SLOW })
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run("main")')
    expect(
      violations.filter(({ impact }) => impact === 'serious' || impact === 'critical').map(({ id }) => id)
    ).toEqual([])
    expect(app.errors).toEqual([])
  }
  return { page, show, type, shows, expectAccessible }
}

it('follows the failure model and the temperature curve, and fits α to field rows', async () => {
  const { page, show, type, shows, expectAccessible } = await openScreen('Wear')
  await shows(/Mean AFR\s+3\.33%/)
  await page.getByLabel('Failure model', { exact: true }).selectOption('mint')
  await shows(/Mean AFR\s+8\.\d+%/)
  await page.getByText('Temperature curve').click()
  await type('Factor 1', '10')
  await shows(/Mean AFR\s+8\d\.?\d*%/)
  await page.getByRole('button', { name: 'Restore MINT’s curve' }).click()
  await shows(/Mean AFR\s+8\.\d+%/)
  await expectAccessible()

  await show('Fit to field data')
  await page.getByLabel('Field rows').fill('1000, many, 0, 0')
  await shows(/Line 1: "many" is not a whole number/)
  // Twice the 9.3% of an idle disk, and the adder's 0.0139%.
  await page.getByLabel('Field rows').fill('1000000, 186139, 0, 0')
  await page.getByRole('button', { name: 'Apply α and β' }).click()
  await page.getByRole('button', { name: 'Applied' }).waitFor()
  await expectAccessible()
  await show('Wear')
  expect(await page.getByLabel('α, weight of load and heat', { exact: true }).inputValue()).toBe('2')
})

it('shows the loss models side by side, and the cause', async () => {
  const { type, shows, expectAccessible } = await openScreen('Data loss')
  await shows(/parallel repair.*\s+Backblaze formula.*\s+Monte Carlo.*\s+Markov chain, serial repair/)
  await shows(/The main cause is failed disks/)
  await type('Read errors per bit', '1e-12')
  await shows(/The main cause is read errors/)
  await type('Rebuild share', '0%')
  await shows(/Rebuild share must be at least/)
  await expectAccessible()
})

it('offers the field rate of read errors', async () => {
  const { page, shows } = await openScreen('Data loss')
  await shows(/no parity left\s+none\s+no loss/)
  await page.getByRole('button', { name: 'Use the field rate' }).click()
  await shows(/no parity left\s+1 in .+\s+\d\.\d nines/)
  expect(Number(await page.getByLabel('Read errors per bit', { exact: true }).inputValue())).toBe(1.6e-16)
})

it('buys the enclosures to survive one, and follows the outage rates', async () => {
  const { page, type, shows, expectAccessible } = await openScreen('Hosts and racks')
  await shows(/Losing one enclosure loses data/)
  await page.getByLabel('Must survive the loss of', { exact: true }).selectOption('enclosure')
  await shows(/The data survives the loss of an enclosure/)
  await type('Rack outages a year', '0')
  // The one host, down 3.03 times for 15 minutes.
  await shows(/45\.[45] min down a year/)
  await expectAccessible()
})

it('solves the mirrored pair, and takes the best t', async () => {
  const { page, type, shows, expectAccessible } = await openScreen('Mirror study')
  await shows(/One mode\s+164,000 y\s+27 W[^]*Two modes, t = 0\.5\s+16,100 y\s+23\.7 W/)
  await page.getByRole('button', { name: 'Use the best t' }).click()
  await shows(/Two modes, t = 0\.2\s/)
  await expectAccessible()
  await type('Low-mode power', '20 W')
  await shows(/low-mode power is above the high-mode power/)
})
