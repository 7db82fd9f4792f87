import { spawnSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { simulateScenario } from '@main/engine/answers/plan'
import { openBrowser } from '@main/printing/browser'
import { installedBrowsers } from '@main/printing/programs'
import { parseProject, type Project } from '@shared/project/project'
import { renderReport } from '@shared/report/render'
import type { ScenarioResult } from '@shared/results/plan'
import { removeFolder } from '../support/folders'
import { outlineOf, pageCount, pageText, pdfInfo } from '../support/pdf'

const [browser] = installedBrowsers()
const canPrint = Boolean(browser) && !spawnSync('pdfinfo', ['-v']).error
const folder = mkdtempSync(join(tmpdir(), 'spindle-report-'))
let printer: ReturnType<typeof openBrowser> | undefined
afterAll(async () => {
  await printer?.close()
  await removeFolder(folder)
})

const long = (length: number) => 'Wide Words '.repeat(length).slice(0, length)
const drive = { ...CATALOG[0], model: long(150) }
const project = parseProject({
  name: long(200),
  startDate: '2027-01-01',
  workload: { storedBytes: 5e15, growthPerYear: 0.1, described: { requestsPerSecond: 0.1, durationSeconds: 3600 } },
  site: { serviceYears: 12, currency: 'Swiss francs' },
  targets: {
    minNines: 30,
    lossCounted: 'all',
    survive: 'rack',
    maxP99Seconds: 1,
    maxSiteWatts: 1,
    maxRacks: 1,
    maxCost: 1,
    minWearYears: 99
  },
  drives: [drive],
  scenarios: [{ id: 's1', name: long(200), driveId: drive.id, platform: { kind: 'zfs' } }]
})
const simulated = simulateScenario(project, project.scenarios[0], null)

/** A result with as many lines in its bill as any design has, and a surfeit of warnings and racks. */
function crowded(lines: number, targets: number): ScenarioResult {
  const { cost } = simulated
  const [line] = cost.billOfMaterials
  return {
    ...simulated,
    targets: simulated.targets.slice(0, targets),
    warnings: Array.from({ length: 12 }, () => long(215)),
    cost: {
      ...cost,
      parts: { ...cost.parts, servers: 1e9, replacements: 1e9, support: 1e9, rent: 1e9 },
      rackLayout: Array.from({ length: 5 }, () => cost.rackLayout[0]),
      billOfMaterials: Array.from({ length: lines }, (_, index) => ({ ...line, item: `${index} ${line.item}` }))
    }
  }
}

let printed = 0
async function print(report: Partial<Project['report']>, result: ScenarioResult) {
  const changed = { ...project, report: { ...project.report, ...report } }
  const html = renderReport({
    project: changed,
    results: [result],
    sensitivity: null,
    version: '1',
    date: '2027-01-01'
  })
  const path = join(folder, `${printed++}.pdf`)
  printer ??= openBrowser(browser, mkdtempSync(join(folder, 'profile')))
  writeFileSync(path, await printer.print(html, changed.report.paper))
  return { path }
}

describe.runIf(canPrint)('on paper', { timeout: 120_000 }, () => {
  it.each([
    ['A4', 7, 7, long(5000)],
    ['Letter', 7, 7, long(5000)],
    ['Letter', 3, 4, '']
  ] as const)('the brief has two pages on %s, with %d items and %d targets', async (paper, lines, targets, notes) => {
    const { path } = await print({ length: 'brief', paper, notes }, crowded(lines, targets))
    expect(pageCount(path)).toBe(2)
    expect(pageText(path, 2)).toMatch(/^For the engineer/)
  })

  it('the full report has tags and an outline', async () => {
    const { path } = await print({}, simulated)
    const outline = outlineOf(path)
    expect(pdfInfo(path)).toMatch(/Tagged:\s+yes/)
    expect(outline).toContainEqual({ title: 'What to buy', page: 1 })
    expect(outline).toContainEqual({ title: '1. The design', page: 2 })
  })
})
