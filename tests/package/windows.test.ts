// The command on the Windows build of Node, which SPINDLE_WINDOWS_NODE names, under wine.
import { spawnSync } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { TRACE_TEXT } from '../projects/support'
import { ROOT, scratchFolder, spindleJson } from '../support/cli'
import { removeFolder } from '../support/folders'

const NODE = process.env.SPINDLE_WINDOWS_NODE
const onWindows = (path: string) => `Z:${path.replaceAll('/', '\\')}`

describe.runIf(NODE)('on Windows', () => {
  let prefix: string

  function wine(command: string, args: string[], cwd = prefix) {
    // Node cannot write to a Unix pipe under wine.
    const paths = ['stdout', 'stderr'].map((name) => join(prefix, name))
    const files = paths.map((path) => openSync(path, 'w'))
    // Without the overrides, wine offers to download Mono and Gecko.
    const settings = { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', DISPLAY: '' }
    const env = { ...process.env, ...settings, LC_ALL: 'C.UTF-8' }
    const { status } = spawnSync(command, args, { cwd, env, stdio: ['ignore', ...files] })
    files.forEach((file) => closeSync(file))
    const [stdout, stderr] = paths.map((path) => readFileSync(path, 'utf8'))
    return { status, stdout, stderr }
  }

  const SPINDLE = [onWindows(NODE ?? ''), onWindows(join(ROOT, 'out/cli/spindle.js'))]

  function json(cwd: string, ...args: string[]) {
    const { status, stdout, stderr } = wine('wine', [...SPINDLE, ...args, '--json'], cwd)
    expect(status, stderr).toBe(0)
    return JSON.parse(stdout)
  }

  const answerOf = ({ scenarios: [{ disks, averageWatts }] }: ReturnType<typeof json>) => ({
    disks: disks.total,
    watts: averageWatts.toPrecision(6)
  })

  beforeAll(() => {
    prefix = mkdtempSync(join(tmpdir(), 'spindle-wine-'))
    const { status, stderr } = wine('wine', ['winecfg', '-v', 'win10'])
    expect(status, stderr).toBe(0)
  })

  afterAll(async () => {
    wine('wineserver', ['--kill'])
    await removeFolder(prefix)
  })

  test('the example has the same answer as here, and its report is written', () => {
    const folder = scratchFolder()
    const planned = json(folder, 'plan', '--html', 'Архив 1.html')
    expect(answerOf(planned)).toEqual(answerOf(spindleJson('plan')))
    expect(readFileSync(join(folder, 'Архив 1.html'), 'utf8')).toContain(planned.scenarios[0].name)
  })

  test('wildcards name logs, in any case, and the saved project opens on both systems', () => {
    const folder = scratchFolder()
    const logs = ['web.1.csv', 'WEB.2.CSV'].map((name) => join(folder, 'logs (old)', name))
    mkdirSync(join(folder, 'logs (old)'))
    for (const path of [...logs, join(folder, 'logs (old)/other.csv')]) writeFileSync(path, TRACE_TEXT)

    const { requests } = spindleJson('inspect', ...logs)
    expect(requests).toBeGreaterThan(0)
    expect(json(folder, 'inspect', `${onWindows(folder)}\\l*\\web.?.csv`).requests).toBe(requests)

    const planned = json(
      folder,
      'plan',
      '--workload',
      'logs (old)\\web*.csv',
      '--data',
      '1PB',
      '--save',
      'plan.spindle'
    )
    const { files } = JSON.parse(readFileSync(join(folder, 'plan.spindle'), 'utf8')).project.workload.trace
    expect(files.map(({ path }: { path: string }) => path).sort()).toEqual([
      'logs (old)/WEB.2.CSV',
      'logs (old)/web.1.csv'
    ])
    expect(answerOf(spindleJson('plan', join(folder, 'plan.spindle')))).toEqual(answerOf(planned))
  })

  test('a temporary folder that is not there is blamed on TEMP', () => {
    const script = ['set TEMP=C:\\gone', 'set SPINDLE_BROWSER=chrome', `"${SPINDLE.join('" "')}" plan --pdf plan.pdf`]
    writeFileSync(join(prefix, 'print.bat'), script.join('\r\n'))
    expect(wine('wine', ['cmd', '/c', 'print.bat']).stderr).toMatch(/needs room in C:\\gone.* set TEMP\./)
  })
})
