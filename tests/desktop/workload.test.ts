import { renameSync } from 'node:fs'
import { expect, it } from 'vitest'
import { minute, stepped } from '../importers/support'
import { openSmallProject, textOf } from './small-project'
import { fileAppears, pdfText } from './support'

/** 200 requests of 4 kB, 30 s apart, a quarter of them writes. */
const REQUESTS = Array.from({ length: 200 }, (_, i) => `${i * 30},4096,file${i % 7},${i % 4 ? 'read' : 'write'}`)
const TRACE = ['time (s),bytes,object,op', ...REQUESTS].join('\n')

it('describes a workload, with each field shown only where it applies', async () => {
  const { app, page, user, main } = await openSmallProject('workload')
  expect(await user.figure('disks')).toBe('100')
  await user.enter('Data stored', '2048 TB')
  await textOf(user.cell('disks')).toContain('200')

  await page.getByText('Timing and cycles').click()
  expect(await user.field('Pareto shape').count()).toBe(0)
  await user.choose('Arrivals', 'pareto')
  await user.field('Pareto shape').waitFor()
  await user.enter('Busy hours a day', '6 h')
  await textOf(main).toContain('a peak of 144/h')
  expect(app.errors).toEqual([])
})

it('previews a trace with its skipped lines, charts it, scales it and describes it', async () => {
  const { app, page, user, file, dialog, main } = await openSmallProject('drives')
  await app.drop(file('log.csv', `${TRACE}\n6000,many,file1,read\n`))
  await textOf(dialog).toMatch(/1 line skipped: .*line 202.*Requests\s+200/s)
  await user.click('Use as the workload')
  await page.locator('main[data-screen=workload]').waitFor()
  for (const title of ['Request rate over time', 'Idle gaps', 'Popularity skew', 'Request sizes', 'Reads and writes'])
    await page.getByRole('application', { name: title }).waitFor()
  await textOf(main).toContain('Writes are 25% of the requests')

  await user.enter('Scale the trace', '10')
  await user.click('Turn into a described workload')
  expect(await user.field('Writes').inputValue()).toBe('25%')
  expect(await user.field('Request rate').inputValue()).toBe('0.335/s')
  expect(app.errors).toEqual([])
})

it('asks what a file leaves open, and never guesses', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(file('du.txt', '300\t./a\n700\t./b\n1000\t.\n'))
  await textOf(dialog).toContain('block size')
  expect(await user.button('Continue').isDisabled()).toBe(true)
  await dialog.getByLabel('1 MiB').check()
  await user.click('Continue')
  await user.click('Use in the workload')
  expect(await user.field('Data stored').inputValue()).toBe('1000 MiB')

  await app.drop(
    file('untimed.csv', `bytes,object,op\n${REQUESTS.map((line) => line.replace(/^\d+,/, '')).join('\n')}`)
  )
  await dialog.getByLabel('There is none').check()
  await user.click('Continue')
  const rate = dialog.getByLabel('This log has no times')
  await rate.fill('fast')
  await user.click('Continue')
  await textOf(dialog).toContain('is not a rate')
  await rate.fill('2/s')
  await rate.press('Enter')
  await textOf(dialog).toMatch(/Length\s+99.5 s/)
})

it('explains a file that it cannot read, and leaves the project as it was', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(file('empty.csv', ''))
  await textOf(dialog).toMatch(/cannot be imported.*empty/s)
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  expect(await user.button(/^Undo/).isDisabled()).toBe(true)
})

it('locates a trace that has moved, and keeps its settings', async () => {
  const { app, user, file, dialog, main } = await openSmallProject('workload')
  await app.drop(file('log.csv', TRACE))
  await user.click('Use as the workload')
  await user.enter('Scale the trace', '3')
  await app.menu('save')
  await app.page.getByText(/^Saved /).waitFor()
  renameSync(file('log.csv'), file('moved.csv'))
  await app.drop(file('small.spindle'))
  await app.page.locator('main[data-screen=results]').waitFor()
  await user.go('workload')
  await textOf(main).toMatch(/Not found.*Requests\s+200/s)

  await app.answerOpen(file('moved.csv'))
  await user.click('Locate the file')
  await textOf(dialog).toContain('This is the trace that the project was missing')
  await user.click('Use as the workload')
  await textOf(main).toContain('moved.csv')
  expect(await user.field('Scale the trace').inputValue()).toBe('3')
  expect(await user.figure('disks')).toBe('100')
})

it('takes files that do not belong together one at a time', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(file('log.csv', TRACE), file('du.txt', '300M\t./a\n700M\t./b\n1000M\t.\n'))
  await textOf(dialog).toContain('1 file of another kind will follow')
  await user.click('Use as the workload')
  await user.click('Use in the workload')
  expect(await user.field('Data stored').inputValue()).toBe('1000 MiB')
  await user.button('Turn into a described workload').waitFor()
})

it('points to its own fields where the command line has flags, and lets an answer be changed', async () => {
  const { app, page, user, file, dialog } = await openSmallProject('workload')
  await app.drop(file('blocks.csv', 'time,size,lbn\n1,512,10\n2,512,20\n3,512,30\n'))
  await textOf(dialog).toMatch(/set “Block size” below.*5120/s)
  expect(await dialog.innerText()).not.toMatch(/--|Device/)
  await page.getByText('Read it another way').click()
  await user.enter('Block size', '4 KiB')
  await textOf(dialog).toContain('40960')
})

it('cancels a long import, and then imports another file', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(
    ...Array.from({ length: 20 }, (_, i) => file(`log.${i}.csv`, TRACE + `\n${REQUESTS.join('\n')}`.repeat(1500)))
  )
  await dialog.getByRole('progressbar').waitFor()
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await dialog.waitFor({ state: 'detached' })
  expect(await user.button(/^Undo/).isDisabled()).toBe(true)
  await app.drop(file('log.csv', TRACE))
  await textOf(dialog).toMatch(/Requests\s+200\s/)
  expect(app.errors).toEqual([])
})

it('plans from an iostat log and a capacity history, and prints both', async () => {
  const { app, user, file, dialog, main } = await openSmallProject('drives')
  const iostat = stepped('Linux 6.1.0 (nas) 03/18/24', 101, (i) => [
    minute(15 * i),
    'Device r/s w/s rkB/s wkB/s',
    ...['sda', 'sda1', 'sdb'].map((device) => `${device} ${i === 50 ? 130 : 30}.00 10.00 1920.00 640.00`)
  ])
  const history = stepped('Date,Used (TB)', 13, (i) => `${minute(1440 * 30 * i).slice(0, 10)},${400 + 10 * i}`)
  await app.drop(file('iostat.txt', iostat), file('used.csv', history))
  await textOf(dialog).toMatch(/a partition of sda.*Requests\s+82\/s/s)
  await dialog.getByRole('checkbox', { name: /^sdb/ }).uncheck()
  expect(await user.button('Use as the workload').isDisabled()).toBe(true)
  await user.click('Read again with these')
  await textOf(dialog).toMatch(/Requests\s+41\/s/)
  await user.click('Use as the workload')
  await user.click('Set the data and its growth')
  expect(await user.field('Data stored').inputValue()).toBe('520 TB')
  await user.enter('Size for percentile', '100%')
  await textOf(main).toMatch(/Sized for the peak\s+140\/s/)

  await user.go('report')
  await app.answerSave(file('plan.pdf'))
  await user.click('Export PDF')
  await fileAppears(file('plan.pdf'))
  const printed = pdfText(file('plan.pdf')).replace(/\s+/g, ' ')
  for (const text of [
    'growing 122 TB a year',
    'Measured load',
    'iostat.txt',
    '41/s',
    'Capacity history and forecast',
    'used.csv',
    'An extrapolation'
  ])
    expect(printed).toContain(text)
  expect(app.errors).toEqual([])
})

it('asks what a series is, with its first lines, and then for the size of a request', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(
    file(
      'panel.csv',
      stepped('Time,Value', 9, (i) => `${minute(i)},${i % 2 ? 10 : 100}`)
    )
  )
  await textOf(dialog).toMatch(/What is this file\?\s+Time,Value/)
  await dialog.getByLabel('Requests read and written a second').check()
  await user.click('Continue')
  expect(await user.button('Use as the workload').isDisabled()).toBe(true)
  await user.enter('How large is a request?', '16 kB')
  await user.click('Use as the workload')
  expect(await user.field('Request rate').inputValue()).toBe('60/s')
  expect(await user.field('Request size').inputValue()).toBe('16 kB')
})

it('sets the active data and the hot tier from the ages in a listing', async () => {
  const { app, user, file, dialog } = await openSmallProject('workload')
  await app.drop(file('files.csv', 'path,size (TB),atime\n/a,62,2020-01-01\n/b,30,2023-10-01\n/c,8,2024-03-01\n'))
  await textOf(dialog).toContain('62% was not read for a year')
  await dialog.getByLabel('on a hot tier').check()
  await user.click('Use in the workload')
  expect(await user.field('Active data').inputValue()).toBe('38%')
  await user.go('array')
  expect(await user.field('Hot data').inputValue()).toBe('8%')
})
