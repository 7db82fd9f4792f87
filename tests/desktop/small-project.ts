import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import type { Locator } from 'playwright-core'
import { CATALOG } from '@main/catalog/catalog'
import type { Screen } from '@shared/calls/ipc'
import { driveById, parseProject, type ProjectInput } from '@shared/project/project'
import { scratchFolder } from '../support/cli'
import { SMALL_WINDOW, userOf } from './screens'
import { startApp } from './support'

export const EXOS = driveById(CATALOG, 'seagate-exos-x16-16tb')

export const textOf = (locator: Locator) => expect.poll(() => locator.innerText(), { timeout: 180_000 })

/** The app on one screen of a project that simulates quickly: 1,024 TB fills exactly ten groups of 8+2. */
export async function openSmallProject(screen: Screen, changes: Partial<ProjectInput> = {}) {
  const folder = scratchFolder()
  function file(name: string, contents?: string): string {
    if (contents !== undefined) writeFileSync(join(folder, name), contents)
    return join(folder, name)
  }
  const project = parseProject({
    name: 'Small archive',
    startDate: '2027-01-01',
    workload: { storedBytes: 1.024e15, described: { requestsPerSecond: 0.01, durationSeconds: 86_400 } },
    drives: [EXOS],
    scenarios: [
      {
        id: 's1',
        name: 'Sleeping',
        driveId: EXOS.id,
        overhead: 0,
        spares: 0,
        power: { policy: 'timeout', timeoutSeconds: 600 }
      }
    ],
    ...changes
  })
  const path = file('small.spindle', JSON.stringify({ format: 'spindle-project', version: 1, project }))
  const app = await startApp({ files: [path], size: SMALL_WINDOW })
  const user = userOf(app)
  await app.page.locator('main[data-screen=results]').waitFor()
  await user.go(screen)
  return { app, page: app.page, user, file, dialog: app.page.getByRole('dialog'), main: app.page.locator('main') }
}
