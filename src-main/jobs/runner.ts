import type { Report } from '@shared/calls/jobs'
import type { TASKS } from './tasks'

export type TaskName = keyof typeof TASKS
export type TaskInput<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0]
export type TaskOutput<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>

export interface RunOptions {
  signal?: AbortSignal
  onProgress?: Report
  /** The task goes to the worker that last had this topic, if that one is free. */
  topic?: string
}

/** Somewhere to run tasks: a pool of workers, or this process. A cancelled task rejects with `CancelledError`. */
export interface Runner {
  /** How many tasks run at once. */
  readonly size: number
  run<N extends TaskName>(name: N, input: TaskInput<N>, options?: RunOptions): Promise<TaskOutput<N>>
}
