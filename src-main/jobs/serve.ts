import { toFailure } from '@shared/basics/errors'
import type { TaskReply, TaskRequest } from './messages'
import type { Report } from '@shared/calls/jobs'
import { TASKS } from './tasks'

const PROGRESS_INTERVAL_MS = 50

/** The worker's side of the pool: runs one task, and replies. */
export async function serve({ name, input }: TaskRequest, reply: (message: TaskReply) => void): Promise<void> {
  let reportedAt = -Infinity
  const report: Report = (progress) => {
    const now = performance.now()
    if (progress.partial === undefined && now - reportedAt < PROGRESS_INTERVAL_MS) return
    reportedAt = now
    reply({ progress })
  }
  try {
    const task = TASKS[name] as (input: unknown, report: Report) => unknown
    reply({ outcome: { ok: true, value: await task(input, report) } })
  } catch (error) {
    reply({ outcome: { ok: false, error: toFailure(error) } })
  }
}
