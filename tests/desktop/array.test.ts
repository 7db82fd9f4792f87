import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PLACEMENTS } from '@shared/project/scenario'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/cli'
import { SMALL_WINDOW, userOf } from './screens'
import { fileAppears, startApp } from './support'

async function openArray(workload: Record<string, string>) {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.go('workload')
  for (const [label, text] of Object.entries(workload)) await user.enter(label, text)
  await user.go('array')
  await user.choose('Platform', 'generic')
  await user.choose('Server', 'none')
  await user.choose('Enclosure', 'site')
  return { app, user, page: app.page }
}

test('every placement and policy can be planned, with the parameters that apply to it', async () => {
  const { app, user, page } = await openArray({ 'Request rate': '200/day' })
  const parameters = ['Groups filled in turn (v)', 'Migration period', 'Cache disks', 'Timeout', 'Standby_Z timer']
  const applies: Record<string, string> = {
    packdisks: parameters[0],
    pdc: parameters[1],
    'maid-1': parameters[2],
    'maid-2': parameters[2],
    timeout: parameters[3],
    epc: parameters[4],
    predictor: 'Prediction scheme'
  }
  const steps = [
    ...Object.keys(PLACEMENTS).map((kind) => ['Placement', kind]),
    ['Placement', 'random'],
    ...['epc', 'clairvoyant', 'predictor', 'timeout'].map((policy) => ['Power policy', policy])
  ]
  for (const [label, choice] of steps) {
    await user.choose(label, choice)
    expect(await user.figure('power')).toMatch(/W$/)
    for (const parameter of [...parameters, 'Prediction scheme', 'Speeds'])
      expect(await user.field(parameter).count(), `${parameter} with ${choice}`).toBe(+(applies[choice] === parameter))
  }
  const lane = user.card('Power states over time').getByRole('img').first()
  expect(await lane.getAttribute('aria-label')).toMatch(/^Disk 1, group 1: .*Standby \d/)

  await user.field('Keep the hot data on its own disks').check()
  await user.figure('disks')
  await user.go('results')
  expect(await page.getByRole('group', { name: 'Tiers' }).innerText()).toMatch(/Hot.*1\+2/)
  expect(app.errors).toEqual([])
})

test('100,000 disks can be read by keyboard and by pointer', async () => {
  const { app, user, page } = await openArray({ 'Data stored': '1 TB' })
  await page.getByText('Advanced', { exact: true }).click()
  await user.enter('Spares', '0')
  await user.enter('Minimum groups', '10000')
  expect(await user.figure('disks')).toBe('100,000')

  const grid = page.getByRole('application', { name: /^Disks, coloured by/ })
  const reading = () => user.field('Disk under the cursor').innerText()
  await grid.press('End')
  expect(await reading()).toMatch(/^Disk 100,000, group 10,000: .* busy .* AFR/)
  await grid.press('Home')
  await grid.press('ArrowRight')
  expect(await reading()).toMatch(/^Disk 2, group 1:/)

  await user.field('By enclosure').check()
  await grid.hover({ position: { x: 2, y: 28 } })
  expect(await reading()).toMatch(/^Disk 1, group 1, enclosure 1:/)
  expect(app.errors).toEqual([])
})

test('the cursor stays on its disk when a new result arrives', async () => {
  const { app, user, page } = await openArray({ 'Request rate': '200/day' })
  const grid = page.getByRole('application', { name: /^Disks, coloured by/ })
  const reading = () => user.field('Disk under the cursor').innerText()
  await user.choose('Power policy', 'timeout')
  await user.figure('power')
  await grid.press('Home')
  await grid.press('ArrowRight')
  await expect.poll(reading).toMatch(/^Disk 2, .* [1-9][\d.]*% asleep/)
  await app.menu('undo')
  await expect.poll(reading).toMatch(/^Disk 2, .* 0% asleep/)
})

test('the file map and the tables are exported, and the workings and timer commands are at hand', async () => {
  const { app, user, page } = await openArray({ 'Mean object size': '100 GB', 'Request rate': '20/day' })
  const [map, materials, workbook] = ['map.csv', 'parts.csv', 'all.xlsx'].map((name) => join(scratchFolder(), name))
  await user.choose('Power policy', 'timeout')
  await user.enter('Timeout', '10 min')
  await app.answerSave(map)
  await user.click('Export the file map')
  await fileAppears(map)
  expect(readFileSync(map, 'utf8')).toMatch(/group/i)

  await user.go('results')
  for (const [path, name] of [
    [materials, 'Bill of materials as CSV'],
    [workbook, 'All tables as xlsx']
  ]) {
    await app.answerSave(path)
    await user.click('Export tables')
    await page.getByRole('menuitem', { name }).click()
    await fileAppears(path)
  }
  expect(readFileSync(materials, 'utf8')).toMatch(/enclosure/i)
  expect(readFileSync(workbook, 'latin1').slice(0, 2)).toBe('PK')

  const disks = await user.figure('disks')
  await user.cell('disks').click()
  expect(await page.getByRole('list', { name: 'Steps' }).innerText()).toContain(disks)
  await page.keyboard.press('Escape')

  await user.click('Copy the hdparm command')
  // hdparm counts this range in steps of 5 s.
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toContain('-S 120')
  expect(app.errors).toEqual([])
})
