import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import { CancelledError, toFailure, unwrap, type Outcome } from '@shared/basics/errors'
import type { Report } from '@shared/calls/jobs'
import type { TaskReply, TaskRequest } from './messages'
import type { Runner, RunOptions, TaskInput, TaskName, TaskOutput } from './runner'

/** One worker for each core, up to eight: each may hold a whole trace, so memory runs out before cores do. */
export const workerCount = (): number => Math.min(availableParallelism(), 8)

export interface Worker {
  post(request: TaskRequest): void
  kill(): void
}

/** Starts a process or a thread. Either callback may still be called after `kill`, and `onExit` more than once. */
export type Spawn = (onReply: (reply: TaskReply) => void, onExit: (cause: string) => void) => Worker

interface Task {
  request: TaskRequest
  /** Shared by the tasks of one job. */
  signal?: AbortSignal
  topic?: string
  report: Report
  settle(outcome: Outcome<unknown>): void
}

interface Slot {
  worker: Worker
  task: Task | null
  topics: Set<string>
  killTimer?: NodeJS.Timeout
}

const failed = (error: unknown): Outcome<never> => ({ ok: false, error: toFailure(error) })

/**
 * Workers start on demand and stay, since each caches the trace that it has loaded. A task is a synchronous loop that
 * hears no message, so cancelling it means killing its worker, unless it ends within `cancelGraceMs`.
 */
export class Pool implements Runner {
  /** The most recently used first, which is the likeliest to hold the trace. */
  private slots: Slot[] = []
  private queue: Task[] = []
  private closed = false

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
    private readonly cancelGraceMs = 0
  ) {}

  /** Starts the workers ahead of the first task. */
  warm(): void {
    while (this.slots.length < this.size) this.addSlot()
  }

  async run<N extends TaskName>(name: N, input: TaskInput<N>, options: RunOptions = {}): Promise<TaskOutput<N>> {
    const { signal, onProgress, topic } = options
    if (this.closed || signal?.aborted) throw new CancelledError()
    const outcome = await new Promise<Outcome<unknown>>((resolve) => {
      const cancel = () => this.cancel(task)
      const task: Task = {
        request: { name, input },
        signal,
        topic,
        report: (progress) => signal?.aborted || onProgress?.(progress),
        settle(result) {
          signal?.removeEventListener('abort', cancel)
          resolve(result)
        }
      }
      if (signal) setMaxListeners(Infinity, signal)
      signal?.addEventListener('abort', cancel)
      this.queue.push(task)
      this.dispatch()
    })
    return unwrap(outcome) as TaskOutput<N>
  }

  /** Cancels every task, and kills every worker. */
  close(): void {
    this.closed = true
    for (const task of this.queue.splice(0)) task.settle(failed(new CancelledError()))
    for (const slot of this.slots) this.retire(slot, new CancelledError())
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = this.slots.filter(({ task }) => task === null)
      if (idle.length === 0 && this.slots.length >= this.size) return
      const task = this.takeNext()
      const { topic } = task
      let slot: Slot | undefined
      try {
        slot = idle.find(({ topics }) => topic && topics.has(topic)) ?? idle[0] ?? this.addSlot()
        if (topic) this.noteTopic(slot, topic)
        // Electron can run other jobs' pending steps inside `post`, and those must find this worker taken.
        slot.task = task
        slot.worker.post(task.request)
      } catch (error) {
        if (slot?.task === task) slot.task = null
        task.settle(failed(error))
      }
    }
  }

  private noteTopic(slot: Slot, topic: string): void {
    for (const { topics } of this.slots) topics.delete(topic)
    slot.topics.add(topic)
  }

  /** A job that has no worker yet goes first, so that a long sweep does not hold up an edit's simulation. */
  private takeNext(): Task {
    const waiting = this.queue.findIndex(({ signal }) => !this.slots.some(({ task }) => task?.signal === signal))
    return this.queue.splice(Math.max(waiting, 0), 1)[0]
  }

  private addSlot(): Slot {
    const slot: Slot = {
      task: null,
      topics: new Set(),
      worker: this.spawn(
        (reply) => ('progress' in reply ? slot.task?.report(reply.progress) : this.finish(slot, reply.outcome)),
        (cause) =>
          this.retire(
            slot,
            new Error(
              `The calculation stopped unexpectedly (${cause}), perhaps for lack of memory. ` +
                'The project is unharmed. Try again, or use a shorter trace or fewer copies of it.'
            )
          )
      )
    }
    this.slots.push(slot)
    return slot
  }

  private finish(slot: Slot, outcome: Outcome<unknown>): void {
    if (!slot.task) return
    this.release(slot, outcome)
    this.slots.unshift(slot)
    this.dispatch()
  }

  private retire(slot: Slot, error: Error): void {
    if (!this.slots.includes(slot)) return
    this.release(slot, failed(error))
    slot.worker.kill()
    this.dispatch()
  }

  /** Settles the slot's task, and takes the slot off the list. */
  private release(slot: Slot, outcome: Outcome<unknown>): void {
    clearTimeout(slot.killTimer)
    slot.task?.settle(outcome)
    slot.task = null
    this.slots = this.slots.filter((other) => other !== slot)
  }

  private cancel(task: Task): void {
    task.settle(failed(new CancelledError()))
    this.queue = this.queue.filter((other) => other !== task)
    const slot = this.slots.find((candidate) => candidate.task === task)
    // Even with no grace the kill waits a turn, so that queued tasks on the same signal leave before a worker is free.
    if (slot) slot.killTimer = setTimeout(() => this.retire(slot, new CancelledError()), this.cancelGraceMs)
  }
}
