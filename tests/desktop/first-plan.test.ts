import { join } from 'node:path'
import { formatCount, formatMoney, formatSeconds, formatWatts } from '@shared/quantities/format'
import { HEADLINES } from '@shared/results/plan'
import { lossOdds } from '@shared/wording/verdict'
import { expect, test } from 'vitest'
import { scratchFolder, SHARED } from '../support/cli'
import { SMALL_WINDOW, userOf } from './screens'
import { fileAppears, pdfText, startApp } from './support'

const flat = (text: string) => text.replace(/\s+/g, ' ')

test('a real trace goes in, a drive is edited, the project is reopened, and the PDF has its numbers', async () => {
  const folder = scratchFolder()
  const [file, pdf] = [join(folder, 'research.spindle'), join(folder, 'research.pdf')]
  const first = await startApp({ size: SMALL_WINDOW })
  const user = userOf(first)

  await first.answerOpen(join(SHARED, 'samples/msr/rsrch_1.csv'))
  await user.click(/Drop a log/)
  await first.page.getByRole('dialog').getByText('13,780').first().waitFor()
  await user.enter('Data stored', '100 TB')
  await user.click('Use as the workload')

  await user.go('array')
  await user.choose('Platform', 'generic')
  await user.choose('Drive', 'st3500630as')
  await user.choose('Layout', '8+2')
  await user.choose('Power policy', 'timeout')
  await first.page.getByText('Advanced', { exact: true }).click()
  await user.enter('Filesystem overhead', '0')
  await user.enter('Spares', '0')
  // 100 TB over groups of 8 × 500 GB × 80% is 31.25 groups.
  expect(await user.figure('disks')).toBe('320')

  await user.go('drives')
  await user.enter('Capacity', '1 TB')
  expect(await user.figure('disks')).toBe('160')
  const shown = await Promise.all(HEADLINES.map(user.figure))
  await first.answerSave(file)
  await user.click('Save')
  await fileAppears(file)
  expect(first.errors).toEqual([])
  await first.kill()

  const second = await startApp({ files: [file], size: SMALL_WINDOW })
  expect(await Promise.all(HEADLINES.map(userOf(second).figure))).toEqual(shown)
  await second.answerSave(pdf)
  await second.menu('export-pdf')
  await fileAppears(pdf)

  const [result] = (await second.call('project:open', file)).results
  expect(result.run?.requests).toBe(13_780)
  expect(shown).toEqual([
    formatCount(result.disks.total),
    formatWatts(result.averageWatts),
    formatSeconds(result.p99ResponseSeconds),
    lossOdds(result),
    formatMoney(result.totalCost, 'USD')
  ])
  const text = flat(pdfText(pdf))
  for (const figure of [...shown, 'rsrch_1.csv', '13,780']) expect(text).toContain(figure)
  expect(second.errors).toEqual([])
})

test.each([
  {
    use: 'backup',
    platform: 'zfs',
    title: 'Backup target, 3 PB',
    words: ['zpool create', 'vdevs of', 'Timer commands']
  },
  {
    use: 'objects',
    platform: 'ceph',
    title: 'Busy object store, 3 PB',
    words: ['ceph osd pool create', 'One host down']
  }
])(
  'six answers lead from the first launch to the PDF of $title on $platform',
  async ({ use, platform, title, words }) => {
    const pdf = join(scratchFolder(), 'plan.pdf')
    const app = await startApp({ size: SMALL_WINDOW })
    const user = userOf(app)

    await user.enter('Data stored', '3 PB')
    await user.choose('Use', use)
    await user.choose('Platform', platform)
    await user.enter('Price of a TB', '45')
    await user.click('Recommend a design')
    await user.card('Recommended design').waitFor({ timeout: 240_000 })
    const scenarios = await user.field('Scenario').locator('option').allInnerTexts()
    expect([scenarios.length, scenarios.includes('First plan')]).toEqual([1, false])
    expect(await user.cell('disks').innerText()).toMatch(/next order by \d{4}-/)
    expect(await app.page.locator('main').innerText()).not.toMatch(/MAID|DRPM|α/)
    await user.click('Make the report')
    await app.answerSave(pdf)
    await user.click('Export PDF')
    await fileAppears(pdf)

    await user.go('results')
    const pages = pdfText(pdf).split('\f').map(flat)
    expect(pages[0]).toContain(title)
    expect(pages[0]).toContain(await user.figure('cost'))
    for (const text of [...words, 'From raw to safe capacity', 'One disk down']) {
      expect(pages.join(' ')).toContain(text)
      expect(await app.page.locator('main').innerText()).toContain(text)
    }
    expect(await user.card('Timer commands').count()).toBe(+words.includes('Timer commands'))
    expect(await user.card('Verdict').getByText('Met', { exact: true }).count()).toBe(2)
    expect(app.errors).toEqual([])
  }
)
