import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads'
import { expect, onTestFinished } from 'vitest'

export const ROOT = resolve(import.meta.dirname, '../..')
/** Reference data that is not part of the repository. Only tests/reference and tests/desktop may read it. */
export const SHARED = process.env.SPINDLE_SHARED ?? resolve(ROOT, '../shared')

export const referenceJson = (name: string) => JSON.parse(readFileSync(join(SHARED, 'reference', name), 'utf8'))

export const COMMAND = join(ROOT, 'out/cli/spindle.js')

/** Runs the built command in a process of its own, for what only a process shows. */
export const spindleProcess = (args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 })

function startThread(heapMegabytes?: number) {
  const { port1, port2 } = new MessageChannel()
  const done = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(join(import.meta.dirname, 'cli-thread.mjs'), {
    workerData: { command: COMMAND, port: port2, done },
    transferList: [port2],
    env: SHARE_ENV,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes }
  })
  worker.unref()
  return { worker, port: port1, done }
}

const threads = new Map<number | undefined, ReturnType<typeof startThread>>()
const PATIENCE_MS = 600_000

/** Runs the built command in a thread that stays, since most calls cost less than loading and warming the code. */
export const spindle = (...args: string[]) => spindleWithin(undefined, args)

/** The same in a thread whose heap has a limit. One that runs out of it never answers. */
export function spindleWithin(heapMegabytes, args: string[]): { status: number; stdout: string; stderr: string } {
  if (!threads.has(heapMegabytes)) threads.set(heapMegabytes, startThread(heapMegabytes))
  const { worker, port, done } = threads.get(heapMegabytes)
  Atomics.store(done, 0, 0)
  port.postMessage(args.map(String))
  Atomics.wait(done, 0, 0, PATIENCE_MS)
  const reply = receiveMessageOnPort(port)
  if (reply) return reply.message
  threads.delete(heapMegabytes)
  void worker.terminate()
  throw new Error(`"spindle ${args.join(' ')}" crashed or hung.`)
}

export function spindleJson(...args) {
  const { status, stdout, stderr } = spindle(...args, '--json')
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

const answers = new Map()

/** The answer to a command line without files, which is run once for all the tests that read it. */
export function answerTo(line: string) {
  if (!answers.has(line)) answers.set(line, spindleJson(...line.split(' ')))
  return answers.get(line)
}

/** A folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'spindle-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The path of a new file, alone in a scratch folder. */
export function fileWith(contents: string | Uint8Array, name = 'file'): string {
  const path = join(scratchFolder(), name)
  writeFileSync(path, contents)
  return path
}
