import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SMALL_WINDOW, userOf } from './screens'
import { openSmallProject, textOf } from './small-project'
import { startApp } from './support'

test('each platform offers its own design, and an illegal layout is mended in one click', async () => {
  const { app, page, user, main } = await openSmallProject('array')
  const layout = () => user.field('Layout').locator('option:checked').innerText()
  expect(await user.field('Platform').inputValue()).toBe('generic')

  await user.choose('Platform', 'zfs')
  expect(await layout()).toBe('RAIDZ2 of 10')
  expect(await user.field('Placement').innerText()).not.toContain('MAID')
  await user.enter('Parity disks', '5')
  await textOf(main).toContain('RAIDZ has 1 to 3 parity disks, not 5.')
  await user.click(/^Use RAIDZ3 of 11/)
  await textOf(user.card('The disks')).toContain('By vdev')
  expect(await layout()).toBe('RAIDZ3 of 11')
  await user.choose('Layout', '8+2:24c:1s')
  await user.figure('disks')
  expect(await user.field('Disks in a dRAID vdev').inputValue()).toBe('24')

  await user.choose('Platform', 'minio')
  await textOf(user.card('Notices')).toContain('cannot carry out the policy')
  expect(await user.field('Power policy').count()).toBe(0)
  await textOf(user.card('Hot tier')).toContain('cannot have a hot tier')
  await user.enter('Set size', '12')
  expect(await layout()).toBe('Set of 12, EC:4')

  await user.choose('Platform', 'ceph')
  await user.choose('Layout', '1+2')
  expect(await user.field('Copies').inputValue()).toBe('3')
  await user.figure('disks')
  await user.go('results')
  await user.click('Copy the build commands')
  await expect
    .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toContain('ceph osd pool create')
  expect(await page.getByText('Timer commands').count()).toBe(0)
  expect(app.errors).toEqual([])
})

test('platforms are compared side by side, and the best of each can be adopted', async () => {
  const { app, page, user, main } = await openSmallProject('explore', {
    targets: { minNines: 2, survive: 'enclosure' }
  })
  await page.getByText('Drives to search').click()
  await user.click('None')
  await page.getByLabel('Seagate Exos X16').check()
  await user.field('Generic groups').uncheck()
  for (const platform of ['RAID', 'MinIO']) await user.field(platform).check()
  await user.click('Find the best design')
  await user.card('Recommended design').waitFor({ timeout: 240_000 })

  for (const [name, kind] of [
    ['RAID', 'raid'],
    ['MinIO', 'minio']
  ]) {
    await user.go('explore')
    await user.click(`Use ${name}`)
    expect(await user.card('The best of each platform').innerText()).toContain(await user.figure('cost'))
    expect(await main.innerText()).not.toContain('Out of date')
    await user.go('array')
    expect(await user.field('Platform').inputValue()).toBe(kind)
  }
  await user.go('results')
  await textOf(user.card('Verdict')).toMatch(/Survival\s+Met/)
  expect(app.errors).toEqual([])
})

test('“Compare them” searches every real platform', async () => {
  const app = await startApp({ size: SMALL_WINDOW })
  const user = userOf(app)
  await user.choose('Platform', 'compare')
  await user.click('Recommend a design')
  await textOf(user.card('The best of each platform')).toMatch(/OpenZFS.*Ceph.*MinIO.*RAID/s)
  expect(await user.field('Generic groups').isChecked()).toBe(false)
})

test('a result that the first release saved still displays', async () => {
  const file = join(import.meta.dirname, '../projects/fixtures/version-1-full.spindle')
  const app = await startApp({ files: [file], size: SMALL_WINDOW })
  const user = userOf(app)
  await textOf(user.card('Disks needed')).toMatch(/groups? of \d+ disks/)
  await user.go('array')
  await textOf(user.card('The disks')).toContain('By group')
  expect(await user.field('Platform').inputValue()).toBe('generic')
  expect(app.errors).toEqual([])
})
