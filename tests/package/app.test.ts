// Drives a build from a project to a PDF: each one in the folder SPINDLE_BUILDS, or else a tar.gz made here.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { extractFile, listPackage } from '@electron/asar'
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses'
import { expect, test, vi } from 'vitest'
import { ROOT_FLAGS } from '@main/printing/chromium-flags'
import { fileAppears, pdfText } from '../desktop/support'
import { projectFile, startWith } from '../desktop/support/editing'
import { scratchFolder } from '../support/cli'
import { outlineOf } from '../support/pdf'
import { buildsIn, buildTarball, install, releaseElectron } from './builds'
import { expectToOpenAndPlan } from './window'

const FUSES = {
  RunAsNode: false,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableNodeCliInspectArguments: false,
  EnableEmbeddedAsarIntegrityValidation: true,
  OnlyLoadAppFromAsar: true,
  GrantFileProtocolExtraPrivileges: false
}

async function expectSealed(executable: string) {
  const archive = join(dirname(executable), process.platform === 'darwin' ? '../Resources' : 'resources', 'app.asar')
  const packed = listPackage(archive, { isPack: false }).map((path) => path.replaceAll('\\', '/'))
  expect(packed.filter((path) => !/^\/out(\/(main|preload|renderer)|$)/.test(path)).sort()).toEqual([
    '/LICENSE',
    '/package.json'
  ])
  expect(JSON.parse(String(extractFile(archive, 'package.json'))).desktopName).toBe('spindle-desktop.desktop')
  const wire = await getCurrentFuseWire(executable)
  for (const [name, isOn] of Object.entries(FUSES))
    expect(wire[FuseV1Options[name as keyof typeof FUSES]] === '1'.charCodeAt(0), name).toBe(isOn)
}

/** Only the inspector can answer the native save dialog, so its fuse is turned back on in the test's own copy. */
async function expectToPrint(executable: string, electron: string) {
  const fuses = {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true
  }
  // Windows holds a program's file for a moment after it has ended.
  await vi.waitFor(() => flipFuses(executable, fuses), { timeout: 120_000, interval: 1000 })
  const app = await startWith(projectFile(), { executable })
  expect(await app.electron.evaluate(({ app }) => [app.isPackaged, process.versions.electron])).toEqual([
    true,
    electron
  ])
  const pdf = join(scratchFolder(), 'report.pdf')
  await app.answerSave(pdf)
  await app.menu('export-pdf')
  await fileAppears(pdf)
  const bytes = readFileSync(pdf, 'latin1')
  for (const mark of ['%PDF-', '/StructTreeRoot', '/Outlines', '%%EOF']) expect(bytes.includes(mark), mark).toBe(true)
  // Only there is poppler at hand.
  if (process.platform === 'linux') {
    expect(pdfText(pdf)).toMatch(/\b320\b.*Page 1 of \d+/s)
    expect(outlineOf(pdf)).toContainEqual({ title: '1. The design', page: 2 })
  }
  expect(app.errors).toEqual([])
}

async function expectToWork(file: string, electron: string) {
  const { program, executable } = install(file)
  await expectSealed(executable)
  await expectToOpenAndPlan(program, ROOT_FLAGS)
  await expectToPrint(executable, electron)
}

if (process.env.SPINDLE_BUILDS)
  test.each(buildsIn(process.env.SPINDLE_BUILDS))('%s goes from a project to a PDF', (file) =>
    expectToWork(file, releaseElectron())
  )
else
  test.runIf(process.platform === 'linux')('the tar.gz goes from a project to a PDF', async () => {
    const { file, electron } = await buildTarball()
    await expectToWork(file, electron)
  })
