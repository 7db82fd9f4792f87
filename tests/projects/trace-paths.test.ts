import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, promises, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { projectText } from '@main/projects/format'
import { readProjectFile, writeProjectFile } from '@main/projects/project-file'
import { tracePathsOf } from '@main/projects/trace-paths'
import { scratchFolder } from '../support/cli'
import { projectWithTrace, TRACE_TEXT } from './support'

const SHARE = /\/net\b|nas\.invalid/

/** Records the paths looked up, and lets none outside this machine's own folders reach the system. */
function watchLookUps(): string[] {
  const paths: string[] = []
  const { lstat } = promises
  const spy = vi.spyOn(promises, 'lstat').mockImplementation((path: string) => {
    paths.push(path)
    return SHARE.test(path) ? Promise.reject(new Error()) : lstat(path)
  })
  onTestFinished(() => spy.mockRestore())
  return paths
}

/** `old/plans/a.spindle`, with its trace in `old/logs`. */
async function savedProject() {
  const root = scratchFolder()
  const at = (path: string) => join(root, path)
  for (const folder of ['old/plans', 'old/logs']) mkdirSync(at(folder), { recursive: true })
  writeFileSync(at('old/logs/t.csv'), TRACE_TEXT)
  await writeProjectFile(at('old/plans/a.spindle'), { project: projectWithTrace(at('old/logs/t.csv')), results: [] })
  return at
}

async function traceOf(path: string) {
  const { project, missingFiles } = await readProjectFile(path)
  return { path: tracePathsOf(project)[0], missing: missingFiles.length > 0 }
}

test('the file holds a relative path', async () => {
  const at = await savedProject()
  expect(readFileSync(at('old/plans/a.spindle'), 'utf8')).toContain('"path": "../logs/t.csv"')
})

test('a copy of both uses its own trace', async () => {
  const at = await savedProject()
  cpSync(at('old'), at('new'), { recursive: true })
  expect(await traceOf(at('new/plans/a.spindle'))).toEqual({ path: at('new/logs/t.csv'), missing: false })
})

test('a project that moved alone finds the trace where it was', async () => {
  const at = await savedProject()
  renameSync(at('old/plans/a.spindle'), at('old/a.spindle'))
  expect(await traceOf(at('old/a.spindle'))).toEqual({ path: at('old/logs/t.csv'), missing: false })
})

test('a trace beside the project is taken only if its size is right', async () => {
  const at = await savedProject()
  renameSync(at('old/logs/t.csv'), at('old/plans/t.csv'))
  expect(await traceOf(at('old/plans/a.spindle'))).toEqual({ path: at('old/plans/t.csv'), missing: false })
  writeFileSync(at('old/plans/t.csv'), 'another file')
  expect(await traceOf(at('old/plans/a.spindle'))).toEqual({ path: at('old/logs/t.csv'), missing: true })
})

test('a project whose trace is gone keeps its summary', async () => {
  const at = await savedProject()
  rmSync(at('old/logs'), { recursive: true })
  const { project, missingFiles } = await readProjectFile(at('old/plans/a.spindle'))
  expect(missingFiles).toEqual([at('old/logs/t.csv')])
  expect(project.workload.trace?.summary.reads).toBe(2)
})

describe.skipIf(process.platform === 'win32')('a stranger’s project', () => {
  async function naming(path: string, savedIn?: string) {
    const folder = scratchFolder()
    execFileSync('mkfifo', [join(folder, 'pipe')])
    writeFileSync(join(folder, 'real.csv'), TRACE_TEXT)
    writeFileSync(join(folder, 'empty'), '')
    const links = { loop: 'loop', 'to-pipe': 'pipe', 'to-share': '/net/nas.invalid', 'to-real': 'real.csv' }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
    writeFileSync(join(folder, 'a.spindle'), projectText({ project: projectWithTrace(path), results: [] }, savedIn))
    const lookedUp = watchLookUps()
    return { ...(await traceOf(join(folder, 'a.spindle'))), lookedUp: lookedUp.join() }
  }

  test.each(['pipe', 'to-pipe', 'loop', 'empty', '.', '/dev/null', 'a\0b'])(
    'cannot use %j as a trace',
    async (path) => {
      expect((await naming(path)).missing).toBe(true)
    }
  )

  test.each([
    ['\\\\nas.invalid\\logs\\t.csv'],
    ['//nas.invalid/logs/t.csv'],
    ['/net/nas.invalid/t.csv'],
    ['/tmp/../net/nas.invalid/t.csv'],
    ['to-share/t.csv'],
    ['t.csv', '/net/nas.invalid'],
    ['t.csv', '//nas.invalid/logs']
  ])('cannot have the share in %j looked up (%j)', async (path, savedIn = undefined) => {
    const { missing, lookedUp } = await naming(path, savedIn)
    expect(missing).toBe(true)
    expect(lookedUp).not.toMatch(SHARE)
  })

  test('may link to an ordinary file', async () => {
    expect(await naming('to-real')).toMatchObject({ missing: false, lookedUp: expect.stringContaining('real.csv') })
  })
})
