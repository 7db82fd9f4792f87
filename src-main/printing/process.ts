import type { ChildProcess } from 'node:child_process'

/** Not the `timeout` of `spawn`, whose timer keeps Node waiting when the program could not start. */
export const printDeadline = (): AbortSignal => AbortSignal.timeout(120_000)

/** Its last words may still be in the pipe when a program ends, and a child that it leaves may hold the pipe open. */
const LAST_WORDS_MS = 1000

/** Resolves when a program has ended or failed to start, with its last words or else its exit status. */
export function whenEnded(child: ChildProcess): Promise<string> {
  let lastLine = ''
  child.stderr?.on('data', (data) => (lastLine = String(data).trim().split('\n').pop() || lastLine))
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.name === 'AbortError' ? 'it took too long' : error.message))
    child.on('exit', () => setTimeout(() => child.stdio.forEach((pipe) => pipe?.destroy()), LAST_WORDS_MS).unref())
    child.on('close', (code, signal) => resolve(lastLine || `it ended with ${signal ?? `exit code ${code}`}`))
  })
}
