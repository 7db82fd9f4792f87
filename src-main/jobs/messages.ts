import type { Outcome } from '@shared/basics/errors'
import type { Progress } from '@shared/calls/jobs'
import type { TaskName } from './runner'

/** A worker is given one task at a time, and answers with any progress and then one outcome. */
export interface TaskRequest {
  name: TaskName
  input: unknown
}

export type TaskReply = { progress: Progress } | { outcome: Outcome<unknown> }
