import { spawn, type ChildProcess } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import { OFFLINE_SWITCHES, ROOT_FLAGS } from './chromium-flags'
import { PAPER_INCHES, PRINT_OPTIONS, type Paper } from './page-setup'
import { printDeadline, whenEnded } from './process'

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--disable-sync',
  '--password-store=basic',
  '--use-mock-keychain',
  ...Object.entries(OFFLINE_SWITCHES).map(([name, value]) => `--${name}=${value}`),
  ...ROOT_FLAGS
]

interface Reply {
  id?: number
  result?: Record<string, string>
  error?: { message: string }
}

/** The DevTools protocol on descriptors 3 and 4, where a NUL ends each message. Only it can set the page footer. */
function connect(browser: ChildProcess) {
  const [input, output] = [browser.stdio[3] as Writable, browser.stdio[4] as Readable]
  const waiting: ((reply: Reply) => void)[] = []
  let partial = ''
  // A broken pipe means that the browser has ended, which is reported with its cause.
  for (const pipe of [input, output]) pipe.on('error', () => {})
  output.setEncoding('utf8').on('data', (chunk: string) => {
    const [first, ...rest] = chunk.split('\0')
    const messages = [partial + first, ...rest]
    partial = messages.pop()!
    for (const reply of messages.map((message): Reply => JSON.parse(message)))
      if (reply.id) waiting[reply.id - 1](reply)
  })
  return (method: string, params: object = {}, sessionId?: string) =>
    new Promise<Record<string, string>>((resolve, reject) => {
      const id = waiting.push(({ result = {}, error }) => (error ? reject(new Error(error.message)) : resolve(result)))
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`)
    })
}

async function print(send: ReturnType<typeof connect>, html: string, paper: Paper): Promise<Buffer> {
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' })
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true })
  await send('Emulation.setScriptExecutionDisabled', { value: true }, sessionId)
  // A page's main frame has the id of its target.
  await send('Page.setDocumentContent', { frameId: targetId, html }, sessionId)
  const { width: paperWidth, height: paperHeight } = PAPER_INCHES[paper]
  const { data } = await send('Page.printToPDF', { ...PRINT_OPTIONS, paperWidth, paperHeight }, sessionId)
  return Buffer.from(data, 'base64')
}

/** Starts a headless Chrome, Chromium or Edge, whose profile goes into the empty folder `work`. */
export function openBrowser(program: string, work: string) {
  const browser = spawn(program, [...FLAGS, `--user-data-dir=${work}`], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    signal: printDeadline(),
    killSignal: 'SIGKILL'
  })
  const ended = whenEnded(browser)
  const send = connect(browser)
  return {
    print: (html: string, paper: Paper): Promise<Buffer> =>
      Promise.race([print(send, html, paper), ended.then((cause) => Promise.reject(new Error(cause)))]),
    async close(): Promise<void> {
      send('Browser.close').catch(() => {})
      await ended
    }
  }
}

export async function printWithBrowser(program: string, html: string, paper: Paper, work: string): Promise<Buffer> {
  const { print, close } = openBrowser(program, work)
  return print(html, paper).finally(close)
}
