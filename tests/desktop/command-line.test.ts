import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { installedBrowsers } from '@main/printing/programs'
import { electronForTests } from '../../scripts/electron/runtime'
import { ROOT, scratchFolder } from '../support/cli'
import { outlineOf, pdfInfo } from '../support/pdf'
import { pdfText } from './support'
import { projectFile } from './support/editing'

const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '' }

describe('plan --pdf, without a display', () => {
  function plan(environment: Record<string, string>, build = join(ROOT, 'out/cli')) {
    const project = projectFile()
    writeFileSync(
      project,
      readFileSync(project, 'utf8').replace('"A4"', '"Letter"').replace('Version 1', 'Архив <b>1</b>')
    )
    const pdf = join(scratchFolder(), 'plan.pdf')
    const { status, stderr } = spawnSync(process.execPath, [join(build, 'spindle.js'), 'plan', project, '--pdf', pdf], {
      env: { ...process.env, ...NO_DISPLAY, ...environment },
      encoding: 'utf8'
    })
    return { status, stderr, pdf }
  }

  function expectReport({ status, stderr, pdf }: ReturnType<typeof plan>) {
    expect(status, stderr).toBe(0)
    const pages = pdfText(pdf).split('\f').slice(0, -1)
    expect(pages[0]).toMatch(/\b320\b/)
    expect(pages.length).toBeGreaterThan(2)
    pages.forEach((page, index) =>
      expect(page).toMatch(new RegExp(`Архив <b>1</b>.* Page ${index + 1} of ${pages.length}`))
    )
    expect(pdfInfo(pdf)).toMatch(/Tagged:\s+yes.*\(letter\)/s)
    expect(outlineOf(pdf)).toContainEqual({ title: '1. The design', page: 2 })
  }

  test.skipIf(installedBrowsers().length === 0)('prints through an installed browser', () => expectReport(plan({})))

  test('prints through Electron', async () => expectReport(plan({ SPINDLE_BROWSER: await electronForTests() })))

  test.skipIf(process.platform !== 'linux')('says what to do if there is neither, or if the browser fails', () => {
    const elsewhere = join(scratchFolder(), 'out/cli')
    cpSync(join(ROOT, 'out/cli'), elsewhere, { recursive: true })
    for (const environment of [{ PATH: '' }, { SPINDLE_BROWSER: '/bin/false' }, { SPINDLE_BROWSER: '/no/such' }]) {
      const { status, stderr, pdf } = plan(environment, elsewhere)
      expect([status, existsSync(pdf)]).toEqual([2, false])
      expect(stderr).toMatch(/--pdf: .*Install Chrome, Chromium or Edge.*--html/)
    }
  })
})
