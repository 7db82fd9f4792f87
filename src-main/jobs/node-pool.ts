import { realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { Pool, type Spawn } from './pool'
import type { Runner } from './runner'

const threadsOf =
  (entry: string): Spawn =>
  (onReply, onExit) => {
    const worker = new Worker(entry)
      .on('message', onReply)
      .on('error', (error: Error) => onExit(error.message))
      .on('exit', (code) => onExit(`exit code ${code}`))
    return { post: (request) => worker.postMessage(request), kill: () => void worker.terminate() }
  }

/** Runs `work` with `size` threads, and ends them afterwards. By default, the entry lies beside the command. */
export async function withNodePool<T>(
  size: number,
  work: (runner: Runner) => Promise<T>,
  entry = join(dirname(realpathSync(process.argv[1])), 'worker.js')
): Promise<T> {
  const pool = new Pool(threadsOf(entry), size)
  try {
    pool.warm()
    return await work(pool)
  } finally {
    pool.close()
  }
}
