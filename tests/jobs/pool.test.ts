import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import type { TaskReply } from '@main/jobs/messages'
import { withNodePool } from '@main/jobs/node-pool'
import { Pool } from '@main/jobs/pool'
import type { Runner, RunOptions } from '@main/jobs/runner'
import { CancelledError, InputError } from '@shared/basics/errors'
import { fileWith } from '../support/cli'

/** Resolves to the task's value or its error. */
const run = (runner: Runner, input: unknown, options?: RunOptions): Promise<unknown> =>
  runner.run('test' as never, input as never, options).catch((error) => error)

/** A pool whose workers answer only when the test tells them to. */
function scriptedPool(size: number, graceMs?: number) {
  const workers: { inputs: unknown[]; killed: boolean; finish(): void; reply(r: TaskReply): void; exit(): void }[] = []
  const pool = new Pool(
    (reply, onExit) => {
      const worker: (typeof workers)[number] = {
        inputs: [],
        killed: false,
        reply,
        finish: () => reply({ outcome: { ok: true, value: worker.inputs.at(-1) } }),
        exit: () => onExit('exit code 0')
      }
      workers.push(worker)
      return { post: ({ input }) => void worker.inputs.push(input), kill: () => void (worker.killed = true) }
    },
    size,
    graceMs
  )
  return { pool, workers }
}

describe('with scripted workers', () => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())

  test('tasks queue in order, and the worker used last gets the next one', async () => {
    const { pool, workers } = scriptedPool(2)
    const tasks = ['a', 'b', 'c'].map((input) => run(pool, input))
    for (const index of [0, 0, 1]) workers[index].finish()
    expect(await Promise.all(tasks)).toEqual(['a', 'b', 'c'])
    void run(pool, 'd')
    expect(workers.map(({ inputs }) => inputs.join(''))).toEqual(['ac', 'bd'])
  })

  test('a task goes back to the worker that had its topic', async () => {
    const { pool, workers } = scriptedPool(2)
    const tasks = ['a', 'b'].map((topic) => run(pool, topic, { topic }))
    for (const worker of workers) worker.finish()
    await Promise.all(tasks)
    void run(pool, 'c', { topic: 'a' })
    expect(workers.map(({ inputs }) => inputs.join(''))).toEqual(['ac', 'b'])
  })

  test('a task that arrives while another is being posted waits for the worker', async () => {
    const posted = []
    let reply
    const pool = new Pool((onReply) => {
      reply = onReply
      const post = ({ input }) => void (posted.push(input) === 1 && run(pool, 'second'))
      return { post, kill: () => {} }
    }, 1)
    const first = run(pool, 'first')
    expect(posted).toEqual(['first'])
    reply({ outcome: { ok: true, value: 1 } })
    expect(await first).toBe(1)
    expect(posted).toEqual(['first', 'second'])
  })

  test('a job of many tasks lets another job in', () => {
    const { pool, workers } = scriptedPool(2)
    const [sweep, edit] = [new AbortController().signal, new AbortController().signal]
    for (const input of 'abcd') void run(pool, input, { signal: sweep })
    void run(pool, 'X', { signal: edit })
    for (const index of [0, 1, 0]) workers[index].finish()
    expect(workers.map(({ inputs }) => inputs.join(''))).toEqual(['aXd', 'bc'])
  })

  test('an error keeps its kind and its question', async () => {
    const { pool, workers } = scriptedPool(1)
    const question = { option: 'timeUnit', flag: '--time-unit', prompt: 'Which?', choices: [] }
    const task = run(pool, 'a')
    workers[0].reply({ outcome: { ok: false, error: { kind: 'input', message: 'Say which.', question } } })
    expect(await task).toBeInstanceOf(InputError)
    expect(await task).toMatchObject({ question })
  })

  test('cancelling kills the worker, drops its late messages, and starts no queued task of that signal', async () => {
    const { pool, workers } = scriptedPool(1)
    const job = new AbortController()
    const onProgress = vi.fn()
    const tasks = ['a', 'b'].map((input) => run(pool, input, { signal: job.signal, onProgress }))
    job.abort()
    workers[0].reply({ progress: { done: 0.5, label: '' } })
    vi.runAllTimers()
    workers[0].finish()
    for (const task of tasks) expect(await task).toBeInstanceOf(CancelledError)
    expect(workers).toMatchObject([{ killed: true, inputs: ['a'] }])
    expect(onProgress).not.toHaveBeenCalled()
  })

  test('a stale task that ends within the grace keeps its warm worker, and one that does not loses it', async () => {
    const { pool, workers } = scriptedPool(1, 2000)
    pool.warm()
    const [first, second] = [new AbortController(), new AbortController()]
    void run(pool, 'a', { signal: first.signal })
    first.abort()
    void run(pool, 'b', { signal: second.signal })
    workers[0].finish()
    vi.runAllTimers()
    expect(workers).toMatchObject([{ killed: false, inputs: ['a', 'b'] }])
    second.abort()
    void run(pool, 'c')
    vi.runAllTimers()
    expect(workers).toMatchObject([{ killed: true }, { inputs: ['c'] }])
  })

  test('in any order of events, each task gets its own answer or an error, and no worker is left', async () => {
    const events = fc.array(fc.tuple(fc.constantFrom('run', 'cancel', 'finish', 'exit', 'wait'), fc.nat(7)), {
      size: 'medium'
    })
    const property = fc.asyncProperty(events, fc.constantFrom(0, 50), async (list, graceMs) => {
      const { pool, workers } = scriptedPool(2, graceMs)
      const jobs: AbortController[] = []
      const tasks: Promise<unknown>[] = []
      for (const [event, n] of list) {
        if (event === 'run') {
          jobs.push(new AbortController())
          tasks.push(run(pool, tasks.length, { signal: jobs.at(-1)!.signal }))
        } else if (event === 'cancel') jobs.at(-1 - n)?.abort()
        else if (event === 'wait') vi.advanceTimersByTime(10 * n)
        else workers.at(-1 - (n % 3))?.[event]()
        expect(workers.filter(({ killed }) => !killed).length).toBeLessThanOrEqual(2)
      }
      pool.close()
      for (const [index, end] of (await Promise.all(tasks)).entries())
        if (!(end instanceof Error)) expect(end).toBe(index)
      expect(workers.every(({ killed }) => killed)).toBe(true)
      expect(vi.getTimerCount()).toBe(0)
    })
    await fc.assert(property, { seed: 1, numRuns: 300 })
  })
})

describe('with threads', () => {
  const WORKER = `
    const { parentPort } = require('node:worker_threads')
    parentPort.on('message', ({ input }) => {
      parentPort.postMessage({ progress: { done: 0, label: input } })
      if (input === 'spin') for (;;);
      if (input === 'exit') process.exit(0)
      if (input === 'throw') throw new Error('broken')
      parentPort.postMessage({ outcome: { ok: true, value: input } })
    })`

  function withThread(work: (runner: Runner) => Promise<void>) {
    const entry = fileWith(WORKER, 'worker.cjs')
    return withNodePool(1, work, entry)
  }

  test.each(['exit', 'throw'])('a worker that ends by %s fails its own task alone', (input) =>
    withThread(async (runner) => {
      const [broken, next] = await Promise.all([run(runner, input), run(runner, 'next')])
      expect(String(broken)).toMatch(/stopped unexpectedly/)
      expect(next).toBe('next')
    })
  )

  test('an endless loop can be cancelled', () =>
    withThread(async (runner) => {
      const job = new AbortController()
      const spinning = run(runner, 'spin', { signal: job.signal, onProgress: () => job.abort() })
      expect(await run(runner, 'next')).toBe('next')
      expect(await spinning).toBeInstanceOf(CancelledError)
    }))

  test('input that cannot be sent fails, and the worker goes on', () =>
    withThread(async (runner) => {
      expect(String(await run(runner, () => {}))).toMatch(/could not be cloned/)
      expect(await run(runner, 'next')).toBe('next')
    }))
})
