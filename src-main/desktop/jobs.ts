import { JOB_INPUTS, type JobInput, type JobName } from '@shared/calls/jobs'
import { Pool, workerCount } from '../jobs/pool'
import { runJob } from '../jobs/run-job'
import type { Runner } from '../jobs/runner'
import { requireGranted, requireReadableTrace } from './grants'
import { checked, type Handlers } from './ipc'
import { utilityProcessesOf } from './utility-processes'
import { send } from './window'

/** A stale estimate is left to finish, which is quicker than a new worker; one that takes this long is killed. */
const ESTIMATE_GRACE_MS = 2000

let simulations: Pool
let estimates: Pool
const running = new Map<string, AbortController>()

export const simulationPool = (): Runner => simulations

export function startWorkers(entry: string): void {
  simulations = new Pool(utilityProcessesOf(entry, 'Spindle simulation'), workerCount())
  estimates = new Pool(utilityProcessesOf(entry, 'Spindle estimate'), 1, ESTIMATE_GRACE_MS)
  estimates.warm()
}

export function stopWorkers(): void {
  simulations.close()
  estimates.close()
}

export const cancelAllJobs = (): void => running.forEach((job) => job.abort())

function requireReadable(name: JobName, input: JobInput<JobName>): void {
  if ('paths' in input) requireGranted(input.paths)
  else if ('project' in input && name !== 'estimate') requireReadableTrace(input.project)
}

export const jobHandlers = {
  async 'job:run'({ id, name: asked, input: payload }) {
    if (!Object.hasOwn(JOB_INPUTS, asked)) throw new Error('There is no such job.')
    const name = asked as JobName
    const input = checked<JobInput<JobName>>(JOB_INPUTS[name], payload)
    requireReadable(name, input)
    // A job replaces any earlier one with its id.
    running.get(id)?.abort()
    const job = new AbortController()
    running.set(id, job)
    try {
      return await runJob(name === 'estimate' ? estimates : simulations, name, input, {
        signal: job.signal,
        onProgress: (progress) => send('job:progress', { ...progress, id })
      })
    } finally {
      // When one task of a job fails, the others are no longer wanted.
      job.abort()
      if (running.get(id) === job) running.delete(id)
    }
  },
  'job:cancel': (id) => running.get(id)?.abort()
} satisfies Partial<Handlers>
