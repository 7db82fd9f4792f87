import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { CancelledError } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import { sampleProject } from '../projects/support'
import type { App } from './support'
import { closeWindow, editStored, projectFile, startWith, storedInFile } from './support/editing'
import { liveProcesses } from './support/processes'

const job = (app: App, name: 'estimate' | 'simulate', id: string, project = sampleProject()) =>
  app.call('job:run', { id, name, input: { project, scenarioId: 's1' } })

const PLANNED = { disks: { total: 320 } }

/** Two hundred long simulations, so that it is still running whatever the test does to it. */
function startLongJob(app: App, id: string): Promise<unknown> {
  const base = sampleProject()
  const described = { ...base.workload.described, requestsPerSecond: 200, durationSeconds: 1e6 }
  const project: Project = { ...base, workload: { ...base.workload, described } }
  const input = { project, scenarioId: 's1', input: 'workload.storedBytes', values: Array(100).fill(1e14), seeds: 2 }
  return app.call('job:run', { id, name: 'sweep', input }).catch((error) => error)
}

const hasProgress = ({ page }: App, id: string) =>
  page.evaluate(
    (id) => new Promise<void>((seen) => window.spindle.on('job:progress', (it) => it.id === id && seen())),
    id
  )

const processesOf = (app: App) => app.electron.evaluate(({ app }) => app.getAppMetrics())
const workersOf = async (app: App, name: string) =>
  (await processesOf(app)).filter((it) => it.name === `Spindle ${name}`).map(({ pid }) => pid)

const isRunning = (pid: number) => liveProcesses().some((it) => it.pid === pid)

/** The app, once its first simulation is over and every worker is busy with the job `long`. */
async function busyApp() {
  const path = projectFile()
  const app = await startWith(path)
  await app.page.locator('[data-figure=power]', { hasText: 'Simulated' }).waitFor()
  const started = hasProgress(app, 'long')
  const long = startLongJob(app, 'long')
  await started
  return { app, path, long }
}

test('an estimate does not wait for simulations, and a stale one does not cost its worker', async () => {
  const { app } = await busyApp()
  const worker = await workersOf(app, 'estimate')
  const burst = await Promise.allSettled([1, 2, 3, 4].map(() => job(app, 'estimate', 'same')))
  expect(burst[3]).toMatchObject({ value: { ...PLANNED, basis: 'estimate' } })
  expect(worker).toHaveLength(1)
  expect(await workersOf(app, 'estimate')).toEqual(worker)
})

test('workers that crash fail their job, and are replaced', async () => {
  const { app, long } = await busyApp()
  const killed = [...(await workersOf(app, 'simulation')), ...(await workersOf(app, 'estimate'))]
  for (const pid of killed) process.kill(pid, 'SIGKILL')
  expect(String(await long)).toContain('stopped unexpectedly')
  await expect.poll(() => killed.some(isRunning)).toBe(false)
  expect(await job(app, 'simulate', 'next')).toMatchObject(PLANNED)
  expect(await job(app, 'estimate', 'next')).toMatchObject(PLANNED)
})

test.skipIf(process.platform !== 'linux')('a worker that runs out of memory fails its job, and no more', async () => {
  const { app, long, path } = await busyApp()
  for (const pid of await workersOf(app, 'simulation')) execFileSync('prlimit', [`--pid=${pid}`, '--data=1000000'])
  expect(String(await long)).toContain('memory')
  await editStored(app, '2 PB')
  await app.menu('save')
  await expect.poll(() => storedInFile(path)).toBe(2e15)
  expect(await job(app, 'simulate', 'next')).toMatchObject(PLANNED)
})

test('a job can be cancelled at any moment, and its workers end', async () => {
  const { app, long } = await busyApp()
  const busy = await workersOf(app, 'simulation')
  await app.call('job:cancel', 'long')
  expect(await long).toBeInstanceOf(CancelledError)
  await expect.poll(() => busy.some(isRunning)).toBe(false)
  // From before a worker has spawned until it is well under way.
  for (const delayMs of [0, 1, 5, 20, 60, 150, 400, 1000]) {
    const running = startLongJob(app, 'again')
    await sleep(delayMs)
    await app.call('job:cancel', 'again')
    expect(await running).toBeInstanceOf(CancelledError)
  }
  await expect.poll(() => workersOf(app, 'simulation')).toEqual([])
  await app.call('job:cancel', 'again')
  expect(await job(app, 'simulate', 'next')).toMatchObject(PLANNED)
})

test('after a renderer crash the window comes back, with the last edit on offer', async () => {
  const { app, path } = await busyApp()
  const busy = await workersOf(app, 'simulation')
  await editStored(app, '2 PB')
  const renderer = await app.browserWindow.evaluate((it) => it.webContents.getOSProcessId())
  process.kill(renderer, 'SIGKILL')
  await expect.poll(() => busy.some(isRunning)).toBe(false)
  // Playwright does not attach to a crashed page again, so the main process looks.
  const inPage = (script: string) =>
    app.browserWindow.evaluate((it, code) => it.webContents.executeJavaScript(code), script)
  await expect.poll(() => inPage('document.body.innerText')).toContain('has been restarted')
  await inPage(`[...document.querySelectorAll('button')].find((it) => it.innerText === 'Recover').click()`)
  await expect.poll(app.title).toBe('• plan.spindle — Spindle')
  await app.menu('save')
  await expect.poll(() => storedInFile(path)).toBe(2e15)
})

test.each([
  ['quitting', closeWindow],
  ['a kill of the main process', (app: App) => app.electron.process().kill('SIGKILL')]
])('%s with jobs running leaves no process behind', async (_, end) => {
  const { app } = await busyApp()
  const pids = (await processesOf(app)).map(({ pid }) => pid)
  expect(pids.filter(isRunning).length).toBeGreaterThan(3)
  await end(app)
  await expect.poll(() => pids.filter(isRunning)).toEqual([])
})
