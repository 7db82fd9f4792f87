import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { asPlain } from '@main/engine/disk/service'
import { EXOS, openSmallProject, textOf } from './small-project'
import { fileAppears } from './support'

it('changes the answer with an edit, credits the figure to the user, and resets it', async () => {
  const { app, page, user } = await openSmallProject('drives')
  const capacity = page.locator('[data-figure=capacityBytes]')
  await textOf(capacity).toContain('Datasheet')
  await user.enter('Capacity', '32 TB')
  await textOf(user.cell('disks').locator('.value')).toBe('50')
  await textOf(capacity).toContain('Entered by you')

  await user.enter('Standby power', '99 W')
  await textOf(page.locator('[data-figure=standbyWatts]')).toContain('must not be above the idle power')
  await user.click('Reset')
  await textOf(user.cell('disks').locator('.value')).toBe('100')
  await textOf(capacity).toContain('Datasheet')
  expect(app.errors).toEqual([])
})

it('searches, sorts, compares, duplicates and deletes', async () => {
  const { page, user, dialog } = await openSmallProject('drives')
  const rows = page.getByRole('table', { name: 'Drive catalog' }).locator('tbody tr')
  await user.field('Search drives').fill('exos x1')
  await user.click('Duplicate')
  await user.click(/^Capacity/)
  await user.click(/^Capacity/)
  await textOf(rows.first()).toContain('18 TB')
  await textOf(rows.filter({ hasText: '(copy)' })).toMatch(/Yours.*0\.679%\s+≈0\.35%/s)

  await rows.first().getByRole('checkbox').check()
  await rows.last().getByRole('checkbox').check()
  await user.click('Compare 2')
  await textOf(dialog).toMatch(/Capacity\s+(16 TB\s+18 TB|18 TB\s+16 TB)/)
  await page.keyboard.press('Escape')
  await user.click('Delete')
  await expect.poll(() => rows.filter({ hasText: '(copy)' }).count()).toBe(0)
})

it('exports the catalog, and imports it without overwriting an edit unasked', async () => {
  const { app, page, user, file, dialog } = await openSmallProject('drives')
  await app.answerSave(file('drives.csv'))
  await user.click('Export')
  await page.getByRole('menuitem', { name: 'All drives as CSV' }).click()
  await fileAppears(file('drives.csv'))
  expect(readFileSync(file('drives.csv'), 'utf8')).toContain(EXOS.partNumber)

  await user.enter('Price', '123')
  await app.drop(file('drives.csv'))
  await textOf(dialog).toMatch(/New drives\s+0.*Different from yours\s+1/s)
  expect(await user.button('Import 0 drives').isDisabled()).toBe(true)
  await dialog.getByText('Replace mine').click()
  await user.click('Import 1 drive')
  await expect.poll(() => user.field('Price').inputValue()).toBe(String(EXOS.price))
})

it('takes field rates, and a drive with its age and temperature from smartctl', async () => {
  const { app, user, file, dialog, main } = await openSmallProject('drives')
  await app.drop(file('fleet.csv', `model,drive_days,failures\n${EXOS.partNumber},73000000,4000\n`))
  await textOf(dialog).toContain('1.94% to 2.06%')
  await user.click('Update 1 drive')
  await textOf(main).toMatch(/AFR in plans\s+2%/)

  const report = {
    smartctl: { version: [7, 4] },
    device: { name: '/dev/sda', protocol: 'ATA' },
    model_name: 'ACME HD8000',
    user_capacity: { bytes: 8e12 },
    rotation_rate: 7200,
    power_on_time: { hours: 17_532 },
    temperature: { current: 38 }
  }
  await app.drop(file('sda.json', JSON.stringify(report)))
  await textOf(dialog).toContain('aged 2 y')
  await user.click('Add the drive')
  await textOf(user.cell('disks').locator('.value')).toBe('200')
  await user.go('site')
  expect(await user.field('Disk temperature').inputValue()).toBe('38 °C')
})

it('lays fio’s results over the chart, fits the drive to them, and undoes that', async () => {
  const { app, page, user, file, main } = await openSmallProject('drives')
  await page.getByRole('tab', { name: 'IOPS and latency' }).click()
  await textOf(main).toMatch(/on 10 disks.*Predicted: 8\d(\.\d)? at depth 1/s)

  // A disk that positions in 10 ms, and gains by the power 0.2 of the requests that wait.
  const job = (rw: string, depth: number, iops: number, groupid: number) => ({
    jobname: `${rw}-${depth}`,
    groupid,
    'job options': { rw, bs: '4k', iodepth: String(depth), ioengine: 'libaio', direct: '1' },
    [rw === 'randread' ? 'read' : 'write']: { iops, bw_bytes: 4096 * iops, lat_ns: { mean: (1e9 * depth) / iops } }
  })
  const reads = [1, 4, 16, 32].map((depth, i) => job('randread', depth, 100 * Math.max(1, depth - 1) ** 0.2, i))
  const results = { 'fio version': 'fio-3.36', jobs: [...reads, job('randwrite', 32, 450, 4)] }
  await app.drop(file('fio.json', JSON.stringify(results)))
  await user.click('Compare with the drive')
  await textOf(main).toMatch(/4 KiB random reads: one disk.*Measured mean/s)
  const offer = user.card('Fit the drive to your runs')
  await textOf(offer).toMatch(/Gain from reordering\s+0\.28\s+0\.(19|2)\d*\s+Fitted/)
  await textOf(offer).toMatch(/Write IOPS\s+301\s+4(49|50|51)\s/)
  await textOf(offer).toContain('The transfer rate cannot be told')

  await user.click('Fit the drive')
  await textOf(main).toMatch(/Predicted: (99(\.\d)?|100|101) at depth 1/)
  await textOf(offer).toContain('These runs change no figure')
  await page.getByRole('tab', { name: 'Drives' }).click()
  await page.getByText('Queue and writes').click()
  await textOf(page.locator('[data-figure=writeIops]')).toContain('Fitted to your benchmark')
  await app.menu('undo')
  await expect.poll(() => user.field('Write IOPS').inputValue()).toBe('301')
  expect(app.errors).toEqual([])
})

it('offers the catalog’s newer figures for a project’s drive, and keeps its price', async () => {
  const { reorderExponent, writeIops, writeCacheBytes, ...sources } = EXOS.sources
  expect([reorderExponent, writeIops, writeCacheBytes]).not.toContain(undefined)
  const { app, user, dialog, main } = await openSmallProject('drives', {
    drives: [{ ...asPlain(EXOS), sources, price: 123 }]
  })
  await user.click('Review the update')
  await textOf(dialog).toMatch(/Gain from reordering\s+served in turn\s+0\.28\s+Estimate/)
  await user.click('Update 1 drive')
  await textOf(main).not.toContain('newer figures')
  expect(await user.field('Price').inputValue()).toBe('123')
  await app.menu('undo')
  await textOf(main).toContain('newer figures')
  expect(app.errors).toEqual([])
})
