import { expect, test } from 'vitest'
import { SMALL_WINDOW, userOf } from './screens'
import { startApp } from './support'

test('every example and every paper’s experiment opens to a simulated answer', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.go('start')
  const { examples } = await app.call('app:boot', null)
  expect(new Set(examples.map(({ kind }) => kind))).toEqual(new Set(['planning', 'paper']))

  for (const { name } of examples) {
    await user.go('start')
    await app.page.getByText('Experiments from the papers').click()
    await app.page.getByRole('listitem').getByRole('button').getByText(name, { exact: true }).click()
    // An array that is already owned opens on its runway.
    await app.page.locator(`main[data-screen=${name === 'Ageing array' ? 'runway' : 'results'}]`).waitFor()
    await user.go('results')
    const disks = await user.figure('disks')
    expect(await user.card('Verdict').innerText(), name).toContain(`${disks} disk`)
  }
  expect(app.errors).toEqual([])
})

test('a multi-speed drive offers its speeds, and the predictor’s accuracy is shown', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await app.page.getByText('Experiments from the papers').click()
  await user.click(/^Idleness prediction/)
  await user.figure('power')
  expect(await user.card('Energy').innerText()).toMatch(/Accuracy\s+[\d.]+%/)

  await user.go('array')
  expect(await user.field('Speeds').locator('option').count()).toBe(3)
  await user.choose('Power policy', 'drpm')
  await user.choose('Drive', 'st3500630as')
  await user.card('Notices').getByText('cannot follow that power policy').waitFor()
  expect(await user.field('Power policy').inputValue()).toBe('always-on')
  expect(await user.field('Power policy').innerText()).not.toContain('DRPM')
})

test('a bad answer to a question holds back the search', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.enter('Data stored', 'plenty')
  await user.click('Recommend a design')
  expect(await user.field('Data stored').evaluate((input) => input === document.activeElement)).toBe(true)
  expect(await user.button('Untitled project').count()).toBe(1)
})

test('“I already have an array” leads to its description', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.click(/^I already have an array/)
  await user.card('Describe the array that you own').waitFor()
  expect(app.errors).toEqual([])
})
