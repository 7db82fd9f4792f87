import { expect, test } from 'vitest'
import { SMALL_WINDOW, userOf } from './screens'
import { startApp } from './support'

test('a field takes units, explains a bad value in place, and leaves the project unharmed', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  const alert = app.page.getByRole('alert')
  await user.go('workload')
  const before = await user.figure('disks')

  for (const [text, message] of [
    ['lots', 'is not a size such as 2 PB'],
    ['-5 TB', 'Data stored must be at least 1 B'],
    ['1,500 TB', 'could mean 1500 or 1.500'],
    ['', 'Data stored needs a value']
  ]) {
    await user.enter('Data stored', text)
    expect(await alert.innerText()).toContain(message)
  }
  expect([await user.figure('disks'), await user.button('Undo').isDisabled()]).toEqual([before, true])
  await app.page.keyboard.press('Escape')
  expect([await user.field('Data stored').inputValue(), await alert.count()]).toEqual(['100 TB', 0])

  await user.enter('Data stored', '500tib')
  expect(await user.field('Data stored').inputValue()).toBe('500 TiB')
  const after = await user.figure('disks')
  expect(Number(after)).toBeGreaterThan(Number(before))
  await app.menu('undo')
  await expect.poll(() => user.figure('disks')).toBe(before)
  await app.menu('redo')
  await expect.poll(() => user.figure('disks')).toBe(after)
  expect(app.errors).toEqual([])
})

test('the strip goes from out of date to estimate to simulated, and marks each target', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.go('site')
  await user.figure('cost')
  const seen = await user.cell('power').evaluateHandle((cell) => {
    const badges = new Set()
    const note = () => badges.add(cell.querySelector('.badge')?.textContent)
    new MutationObserver(note).observe(cell, { subtree: true, childList: true, characterData: true })
    return badges
  })
  await user.enter('Budget', '1k')
  await user.figure('cost')
  expect(await seen.evaluate((badges) => [...badges])).toEqual(['Out of date', 'Estimate', 'Simulated'])
  expect(await user.cell('cost').textContent()).toContain('Target missed')
  await user.enter('Budget', '50M')
  await user.figure('cost')
  expect(await user.cell('cost').textContent()).toContain('Target met')

  const placeholders = user.card('Prices').getByText('Placeholder', { exact: true })
  expect(await placeholders.count()).toBe(3)
  await user.enter('Price of a TB', '45')
  expect(await placeholders.count()).toBe(2)
})

test('scenarios are duplicated, renamed, compared with a baseline, deleted and brought back', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  const names = () => user.field('Scenario').locator('option').allInnerTexts()
  const row = (name: string) =>
    app.page.getByRole('row').filter({ has: app.page.getByRole('rowheader', { name, exact: true }) })

  await user.go('compare')
  await user.click('Duplicate and edit')
  await user.choose('Layout', '8+3')
  await user.click('Rename scenario')
  await user.enter('Name', 'Safer')
  expect(await names()).toEqual(['Scenario 1', 'Safer'])

  await user.go('compare')
  await expect.poll(() => app.page.getByRole('columnheader').getByText('Simulated').count()).toBe(2)
  expect(await row('Total cost').getByRole('cell').nth(1).innerText()).toMatch(/% higher/)
  await user.choose('Baseline', 's2')
  expect(await row('Total cost').getByRole('cell').nth(0).innerText()).toMatch(/% lower/)

  await user.click('Delete scenario')
  expect([await names(), await user.button('Delete scenario').isDisabled()]).toEqual([['Scenario 1'], true])
  await user.click('Undo')
  expect([await names(), await user.field('Baseline').inputValue()]).toEqual([['Scenario 1', 'Safer'], 's2'])
  expect(app.errors).toEqual([])
})
