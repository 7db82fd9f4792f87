import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { build } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readProjectFile } from '@main/projects/project-file'
import { sampleProject } from '../projects/support'
import { ROOT, scratchFolder } from '../support/cli'
import { startApp } from './support'
import { editStored, noticesOf, projectFile, startWith, storedInFile, storedOnScreen } from './support/editing'

describe('killed during a save', () => {
  /** Each save has one number as both its seed and its name. */
  async function expectWhole(path: string): Promise<number> {
    const { project } = await readProjectFile(path)
    expect(project.name).toBe(`Version ${project.seed}`)
    return project.seed
  }

  test('the saving code leaves the last file or the next, 200 times over', { timeout: 600_000 }, async () => {
    const outDir = scratchFolder()
    await build({
      configFile: false,
      root: ROOT,
      logLevel: 'error',
      resolve: { tsconfigPaths: true },
      ssr: { noExternal: true },
      build: { ssr: 'tests/desktop/support/save-forever.ts', outDir }
    })
    const path = projectFile()
    for (let round = 0; round < 200; round++) {
      const saver = spawn(process.execPath, [join(outDir, 'save-forever.mjs'), path])
      let saved = ''
      await once(
        saver.stdout.on('data', (data) => (saved += data)),
        'data'
      )
      await sleep(round % 20)
      saver.kill('SIGKILL')
      await once(saver, 'close')
      const last = Number(saved.trim().split('\n').pop())
      expect([last, last + 1]).toContain(await expectWhole(path))
    }
    // Each temporary file is from a kill that came in the middle of a write.
    expect(readdirSync(dirname(path)).filter((name) => name.endsWith('.tmp')).length).toBeGreaterThan(10)
  })

  async function killWhileSaving(times: number) {
    const [path, userData] = [projectFile(), scratchFolder()]
    for (let round = 0; round < times; round++) {
      const before = await expectWhole(path)
      const app = await startWith(path, { userData })
      await app.page.evaluate(
        (project) => {
          const save = (seed: number): unknown =>
            window.spindle
              .call('project:save', {
                project: { ...project, seed, name: `Version ${seed}` },
                results: [],
                saveAs: false
              })
              .then(() => save(seed + 1))
          save(project.seed + 1)
        },
        { ...sampleProject(), seed: before }
      )
      await expect.poll(() => expectWhole(path)).toBeGreaterThan(before)
      await sleep(round % 20)
      await app.close()
    }
    await expectWhole(path)
  }

  const kills = Number(process.env.SPINDLE_KILLS ?? 4)
  // Starting the app is most of the cost, and uses little more than one core.
  test(`the whole app does too, ${kills} times over`, { timeout: kills * 60_000 }, () =>
    Promise.all([Math.ceil(kills / 2), Math.floor(kills / 2)].map(killWhileSaving))
  )
})

const canMount = spawnSync('unshare', ['--mount', 'true']).status === 0

describe.skipIf(!canMount)('on a small disk of its own (needs root)', () => {
  function smallDisk(): string {
    const folder = scratchFolder()
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=256k', 'spindle-test', folder])
    onTestFinished(() => void execFileSync('umount', ['--lazy', folder]))
    return folder
  }

  test('a full disk and a read-only folder harm neither the file nor the edits', async () => {
    const disk = smallDisk()
    const path = projectFile('plan', disk)
    const app = await startWith(path)
    await editStored(app, '2 PB')

    // One block stays free, so that the write starts well and then comes up short.
    writeFileSync(join(disk, 'block'), 'x')
    expect(() => writeFileSync(join(disk, 'filler'), Buffer.alloc(2 ** 20))).toThrow('ENOSPC')
    rmSync(join(disk, 'block'))
    await app.menu('save')
    await expect.poll(() => noticesOf(app)).toContain('the disk is full')
    rmSync(join(disk, 'filler'))

    execFileSync('mount', ['-o', 'remount,ro', disk])
    await app.menu('save')
    await expect.poll(() => noticesOf(app)).toContain('read-only')
    expect([storedInFile(path), readdirSync(disk)]).toEqual([1e14, ['plan.spindle']])
    expect(await app.title()).toBe('• plan.spindle — Spindle')

    execFileSync('mount', ['-o', 'remount,rw', disk])
    await app.menu('save')
    await expect.poll(() => storedInFile(path)).toBe(2e15)
  })
})

test('a project changed by another program is overwritten only when the user says so', async () => {
  const path = projectFile()
  const app = await startWith(path)
  const changeOutside = (file: string) => writeFileSync(file, readFileSync(file, 'utf8').replace('Version 1', 'Theirs'))
  const isTheirs = (file: string) => readFileSync(file, 'utf8').includes('Theirs')

  utimesSync(path, 1, 1)
  await editStored(app, '2 PB')
  await app.menu('save')
  await expect.poll(app.title).toBe('plan.spindle — Spindle')
  expect(await app.shownDialogs()).toEqual([])

  changeOutside(path)
  await editStored(app, '3 PB')
  await app.menu('save')
  await expect.poll(app.shownDialogs).toMatchObject([{ message: 'plan.spindle has been changed by another program.' }])
  const copy = join(dirname(path), 'mine.spindle')
  await app.answerMessage('Save a Copy…')
  await app.answerSave(copy)
  await app.menu('save')
  await expect.poll(app.title).toBe('mine.spindle — Spindle')
  expect([isTheirs(path), storedInFile(path), storedInFile(copy)]).toEqual([true, 2e15, 3e15])

  changeOutside(copy)
  await app.answerMessage('Overwrite')
  await app.menu('save')
  await expect.poll(() => isTheirs(copy)).toBe(false)
})

test('a damaged project and a newer one are refused and untouched, and the open one is unharmed', async () => {
  const path = projectFile()
  const text = readFileSync(path, 'utf8')
  const app = await startWith(path)
  await editStored(app, '2 PB')
  const faults = {
    'damaged or cut short': text.slice(0, 500),
    'newer version': text.replace('"version": 1', '"version": 99')
  }
  for (const [message, contents] of Object.entries(faults)) {
    const bad = join(scratchFolder(), 'bad.spindle')
    writeFileSync(bad, contents)
    await app.answerMessage('Don’t Save')
    await app.drop(bad)
    await expect.poll(() => noticesOf(app)).toContain(message)
    expect(readFileSync(bad, 'utf8')).toBe(contents)
  }
  expect(await storedOnScreen(app)).toBe('2 PB')
  await app.menu('save')
  await expect.poll(() => storedInFile(path)).toBe(2e15)
})

test.each([
  ['cut short', '{"theme": "da', '{"drives": [', []],
  [
    'of the wrong shape',
    '{"recentFiles": 7}',
    JSON.stringify({ drives: [7, ...sampleProject().drives] }),
    ['st3500630as']
  ]
])('settings and drives that are %s are set aside, and the app starts', async (_, settings, drives, kept) => {
  const userData = scratchFolder()
  writeFileSync(join(userData, 'settings.json'), settings)
  writeFileSync(join(userData, 'drives.json'), drives)
  const app = await startApp({ userData })
  await expect.poll(() => noticesOf(app)).toMatch(/settings was damaged.*drives was damaged/s)
  const aside = readdirSync(userData).filter((name) => name.includes('.damaged-'))
  expect(aside.sort().map((name) => readFileSync(join(userData, name), 'utf8'))).toEqual([drives, settings])
  const boot = await app.call('app:boot', null)
  expect([boot.userDrives.map(({ id }) => id), boot.notices]).toEqual([kept, []])
  await app.call('drives:save', sampleProject().drives)
  expect((await app.call('app:boot', null)).userDrives).toEqual(sampleProject().drives)
})
