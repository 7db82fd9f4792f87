import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { projectText } from '@main/projects/format'
import { SCREENS } from '@shared/calls/ipc'
import { projectWithTrace, sampleProject, TRACE_TEXT } from '../projects/support'
import { scratchFolder } from '../support/cli'
import { fileAppears, launchApp, pdfText, startApp, type App } from './support'
import { closeWindow, projectFile, startWith } from './support/editing'

/** The only address that these tests aim at. It counts connections, which includes those that send no request. */
async function loopbackServer() {
  const server = createServer((_request, response) => response.end('reached')).listen(0, '127.0.0.1')
  let connections = 0
  await once(
    server.on('connection', () => connections++),
    'listening'
  )
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  /** The test's own request shows that the server was listening, and it arrives after any other. */
  async function expectUnreached() {
    expect(await (await fetch(url)).text()).toBe('reached')
    expect(connections).toBe(1)
  }
  return { url, expectUnreached }
}

describe('a page', () => {
  let app: App
  beforeAll(async () => {
    app = await launchApp()
    await app.page.getByRole('main').waitFor()
    return app.close
  })

  test('has the bridge, and nothing of Node', async () => {
    const seen = await app.page.evaluate(() => ({
      bridge: Object.keys(window.spindle).sort(),
      node: ['require', 'process', 'Buffer', 'module'].filter((name) => name in window)
    }))
    expect(seen).toEqual({ bridge: ['call', 'on'], node: [] })
    const preferences = await app.browserWindow.evaluate((it) => it.webContents.getLastWebPreferences())
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true
    })
  })

  test('runs no inline script', async () => {
    const ran = await app.page.evaluate(async () => {
      const script = Object.assign(document.createElement('script'), { text: 'window.ran = 1' })
      const holder = Object.assign(document.createElement('div'), { innerHTML: '<img src=x onerror="window.ran = 1">' })
      document.body.append(script, holder)
      setTimeout('window.ran = 1')
      await new Promise((resolve) => holder.firstChild!.addEventListener('error', () => setTimeout(resolve)))
      return 'ran' in window
    })
    expect(ran).toBe(false)
  })

  test('is served nothing from outside the bundle', async () => {
    const statusOf = (url: string) =>
      app.electron.evaluate(({ net }, url) => net.fetch(url).then((it) => it.status), url)
    expect(await statusOf('spindle://app/index.html')).toBe(200)
    for (const url of [
      'app/..%2fmain/index.js',
      'app/%2e%2e/main/index.js',
      'app/..%5cmain%5cindex.js',
      'other/index.html'
    ])
      expect(await statusOf(`spindle://${url}`), url).toBeGreaterThanOrEqual(403)
  })

  test('is refused every permission', async () => {
    const states = await app.page.evaluate(async () => [
      await Notification.requestPermission(),
      (await navigator.permissions.query({ name: 'geolocation' })).state,
      await navigator.clipboard.readText().catch(() => 'denied')
    ])
    expect(states).toEqual(['denied', 'denied', 'denied'])
  })

  test('cannot reach the network, and neither can its session', async () => {
    const { url, expectUnreached } = await loopbackServer()
    await app.page.evaluate(async (url) => {
      const add = (tag: string, properties: object) =>
        document.body.append(Object.assign(document.createElement(tag), properties))
      for (const tag of ['img', 'script', 'iframe']) add(tag, { src: url })
      for (const rel of ['stylesheet', 'preconnect', 'prefetch']) add('link', { rel, href: url })
      navigator.sendBeacon(url)
      const socket = new Promise((resolve) => (new WebSocket(url.replace('http', 'ws')).onerror = resolve))
      await Promise.allSettled([fetch(url), socket])
    }, url)
    const fetched = app.electron.evaluate(({ net, session }, url) => {
      session.defaultSession.preconnect({ url })
      return net.fetch(url).then(() => 'reached')
    }, url)
    await expect(fetched).rejects.toThrow('ERR_BLOCKED_BY_CLIENT')
    await expectUnreached()
  })

  test('cannot make a call that is unknown or malformed', async () => {
    await expect(app.call('constructor' as never, null as never)).rejects.toThrow('no such call')
    await expect(app.call('app:set-theme', 'pink' as never)).rejects.toThrow(/light/)
    await expect(app.call('job:run', { id: '1', name: 'exportFileMap', input: {} })).rejects.toThrow('no such job')
    await expect(app.call('job:run', { id: '1', name: 'simulate', input: { project: 7 } })).rejects.toThrow(/project/)
  })

  test('cannot name a path of its own, by any route', async () => {
    const folder = scratchFolder()
    const secret = join(folder, 'secret.csv')
    writeFileSync(secret, TRACE_TEXT)
    await app.page.evaluate((path) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(Object.defineProperty(new File([''], path), 'path', { value: path }))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    }, secret)
    const project = projectWithTrace(secret)
    await app.answerSave(join(folder, 'laundered.spindle'))
    const attempts = [
      () => app.call('project:open', projectFile()),
      () => app.call('job:run', { id: '1', name: 'inspect', input: { paths: [secret], options: {} } }),
      () => app.call('job:run', { id: '1', name: 'simulate', input: { project, scenarioId: 's1' } }),
      () => app.call('export:file-map', { project, scenarioId: 's1' }),
      () => app.call('project:save', { project, results: [], saveAs: true }),
      () => app.call('project:changed', { project, results: [], dirty: true })
    ]
    for (const attempt of attempts) await expect(attempt()).rejects.toThrow('only files that you have chosen')
    expect(readdirSync(folder)).toEqual(['secret.csv'])
  })
})

test('another window cannot call the app, even with its preload and its page', async () => {
  const app = await startApp()
  const reply = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/out/preload/index.js` }
    })
    await other.loadURL('spindle://app/index.html')
    return other.webContents.executeJavaScript(`spindle.call('app:boot', null)`)
  })
  expect(reply).toMatchObject({ ok: false, error: { message: 'Only the main window may call the app.' } })
})

test('a page cannot navigate away or open a window', async () => {
  const { url, expectUnreached } = await loopbackServer()
  const app = await startWith(projectFile())
  // Playwright waits for ever on a navigation that was prevented, so the main process does the asking.
  const run = (script: string) =>
    app.browserWindow.evaluate((it, script) => it.webContents.executeJavaScript(script, true), script)
  for (const target of [url, `file://${projectFile()}`, 'spindle://app/other.html', 'about:blank']) {
    expect(await run(`window.open(${JSON.stringify(target)}) === null`)).toBe(true)
    if (target !== 'about:blank')
      await run(
        `window.stayed = true; location.href = ${JSON.stringify(target)}; new Promise((go) => setTimeout(go, 300))`
      )
    expect(await run(`[location.href, window.stayed]`)).toEqual(['spindle://app/index.html', true])
  }
  expect(app.electron.windows()).toHaveLength(1)
  await expectUnreached()
})

test('a whole session opens no socket and looks up no host', async () => {
  const folder = scratchFolder()
  const [log, pdf] = [join(folder, 'net.json'), join(folder, 'report.pdf')]
  const app = await startWith(projectFile(), { flags: [`--log-net-log=${log}`] })
  for (const screen of Object.keys(SCREENS)) await app.menu(`go:${screen}`)
  await app.page.getByLabel('Notes').click()
  await app.answerSave(pdf)
  await app.menu('export-pdf')
  await fileAppears(pdf)
  await closeWindow(app)
  await app.exited
  // Chromium's own log has its constants on the first line, then one event a line.
  const [first, ...lines] = readFileSync(log, 'utf8').split('\n')
  const types: [string, number][] = Object.entries(JSON.parse(`${first.replace(/,$/, '')}}`).constants.logEventTypes)
  const logged = new Set(lines.map((line) => Number(/"type":(\d+)\}\]?,?$/.exec(line)?.[1])))
  const events = types.filter(([, id]) => logged.has(id)).map(([name]) => name)
  expect(events.length).toBeGreaterThan(0)
  expect(events.filter((name) => /SOCKET|TCP|UDP|HOST_RESOLVER|URL_REQUEST|DNS_TRANSACTION/.test(name))).toEqual([])
})

describe('a project from a stranger', () => {
  test('runs no code, fetches nothing, and names no file to write', async () => {
    const { url, expectUnreached } = await loopbackServer()
    const folder = scratchFolder()
    const [victim, path] = [join(folder, 'victim.txt'), join(folder, 'gift.spindle')]
    writeFileSync(victim, 'mine')
    const markup = `../../<img src=${url} onerror=window.ran=1></title><script>window.ran=1</script>`
    const base = sampleProject()
    const project = {
      ...base,
      name: markup,
      drives: base.drives.map((drive) => ({ ...drive, model: markup })),
      scenarios: base.scenarios.map((scenario) => ({ ...scenario, name: markup })),
      report: { ...base.report, notes: markup }
    }
    writeFileSync(
      path,
      JSON.stringify({ ...JSON.parse(projectText({ project, results: [] })), path: victim, savedIn: victim })
    )
    const app = await startWith(path)
    await app.menu('save')
    const pdf = join(folder, 'report.pdf')
    await app.answerSave(pdf)
    await app.menu('export-pdf')
    await fileAppears(pdf)
    expect(pdfText(pdf)).toContain('onerror=window.ran=1>')
    const [{ defaultPath }] = await app.shownDialogs()
    expect(dirname(defaultPath!)).toBe(await app.electron.evaluate(({ app }) => app.getPath('documents')))
    expect(await app.page.evaluate(() => 'ran' in window)).toBe(false)
    expect(readFileSync(victim, 'utf8')).toBe('mine')
    expect(readdirSync(folder).sort()).toEqual(['gift.spindle', 'report.pdf', 'victim.txt'])
    await expectUnreached()
  })

  test('cannot have a pipe read as its trace, and still opens and saves', async () => {
    const folder = scratchFolder()
    const [pipe, path] = [join(folder, 'pipe'), join(folder, 'gift.spindle')]
    execFileSync('mkfifo', [pipe])
    const project = projectWithTrace(pipe)
    writeFileSync(path, projectText({ project, results: [] }))
    const app = await startWith(path)
    for (const job of [
      { name: 'simulate', input: { project, scenarioId: 's1' } },
      { name: 'inspect', input: { paths: [pipe], options: {} } }
    ])
      await expect(app.call('job:run', { id: '1', ...job })).rejects.toThrow('not an ordinary local file')
    expect(await app.call('project:save', { project, results: [], saveAs: false })).toBe(path)
  })
})
