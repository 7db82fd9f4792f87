// An edit, to its estimate in the strip, at 100,000 disks: in the real app, and the worker's share of that alone.
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Locator } from 'playwright-core'
import { CATALOG } from '@main/catalog/catalog'
import { withNodePool } from '@main/jobs/node-pool'
import type { Runner } from '@main/jobs/runner'
import { startOnPlatform } from '@shared/project/change-platform'
import { PLATFORMS, type PlatformKind } from '@shared/project/platform'
import { driveById, newProject, type Project } from '@shared/project/project'
import { formatCount, formatSeconds } from '@shared/quantities/format'
import { userOf } from '../desktop/screens'
import { launchApp } from '../desktop/support/app'
import { report, run } from './measure'

const DISKS = 100_000
const TARGET_SECONDS = 0.1
const [WARM_UPS, EDITS] = [3, 9]
/** Long enough for the last edit's simulation to start, so that the next edit must cancel it, as in real use. */
const PAUSE_MS = 800
const PLATFORMS_TIMED: PlatformKind[] = ['generic', 'ceph']
/** Workload redraws charts after an edit, and Array the grid of disks. Every value is new, so no result is kept. */
const FIELDS = [
  { screen: 'workload', label: 'Data stored', text: (edit: number, bytes: number) => `${bytes / 1e15 + edit + 1} PB` },
  { screen: 'array', label: 'Compression ratio', text: (edit: number) => `${1 + (edit + 1) / 1000}` }
] as const

/** The median of the runs that follow the warm-up. */
async function warmMedian(seconds: (edit: number) => Promise<number>): Promise<number> {
  const all: number[] = []
  for (let edit = 0; edit < WARM_UPS + EDITS; edit++) all.push(await seconds(edit))
  return all.slice(WARM_UPS).sort((a, b) => a - b)[EDITS >> 1]
}

/** A growing store with a daily cycle, and 100 requests a second for each PB. */
function storeOf(kind: PlatformKind, storedBytes: number): Project {
  const project = newProject(driveById(CATALOG, 'seagate-exos-x24-24tb'), '2027-01-01')
  project.scenarios[0] = startOnPlatform(project.scenarios[0], kind)
  Object.assign(project.workload, { storedBytes, growthPerYear: 0.2 })
  Object.assign(project.workload.described, { requestsPerSecond: storedBytes / 1e13, writeShare: 0.2, dailySwing: 0.4 })
  Object.assign(project.targets, { maxP99Seconds: 1, minNines: 3 })
  return project
}

async function engineAlone(runner: Runner, kind: PlatformKind) {
  const estimate = (bytes: number) => runner.run('estimate', { project: storeOf(kind, bytes), scenarioId: 's1' })
  let bytes = 1e18
  // Disks do not grow quite in step with the data.
  for (let pass = 0; pass < 3; pass++)
    bytes = 1e15 * Math.ceil(((bytes / 1e15) * DISKS) / (await estimate(bytes)).disks.total)
  const seconds = await warmMedian(async (edit) => {
    const began = process.cpuUsage()
    await estimate(bytes + (edit + 1) * 1e15)
    const { user, system } = process.cpuUsage(began)
    return (user + system) / 1e6
  })
  return { project: storeOf(kind, bytes), disks: (await estimate(bytes)).disks.total, seconds }
}

/** By the page's own clock: from Enter until the frame that holds the fresh figures has been drawn. */
const secondsToStrip = (field: Locator): Promise<number> =>
  field.evaluate(
    (input) =>
      new Promise<number>((done, fail) => {
        const strip = document.querySelector('[aria-label="Current answer"] [aria-busy]')!
        const observer = new MutationObserver(() => {
          if (strip.getAttribute('aria-busy') === 'true') return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => done((performance.now() - began) / 1000)))
        })
        observer.observe(strip, { attributeFilter: ['aria-busy'] })
        setTimeout(() => fail(new Error('The strip showed no new estimate.')), 60_000)
        const began = performance.now()
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
      })
  )

async function inTheApp(folder: string, project: Project, work: string) {
  const path = join(folder, 'edit.spindle')
  writeFileSync(path, JSON.stringify({ format: 'spindle-project', version: 1, project }))
  const app = await launchApp({ files: [path] })
  try {
    await app.page.locator('main[data-screen=results]').waitFor()
    for (const { screen, label, text } of FIELDS) {
      await userOf(app).go(screen)
      const field = app.page.getByLabel(label, { exact: true })
      const seconds = await warmMedian(async (edit) => {
        await field.fill(text(edit, project.workload.storedBytes))
        await app.page.waitForTimeout(PAUSE_MS)
        return secondsToStrip(field)
      })
      report(`${work}: “${label}”, to the strip`, formatSeconds(seconds), 'under 100 ms', seconds < TARGET_SECONDS)
    }
  } finally {
    await app.close()
  }
}

export async function editToStrip(folder: string) {
  run(process.execPath, resolve('node_modules/electron-vite/bin/electron-vite.js'), 'build')
  for (const kind of PLATFORMS_TIMED) {
    const alone = await withNodePool(1, (runner) => engineAlone(runner, kind), resolve('out/cli/worker.js'))
    await inTheApp(folder, alone.project, `An edit at ${formatCount(alone.disks)} disks, ${PLATFORMS[kind]}`)
    report('Its estimate alone, in a warm worker', `${formatSeconds(alone.seconds)} of processor time`, '–', null)
  }
}
