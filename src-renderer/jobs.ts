import { toFailure, type Failure } from '@shared/basics/errors'
import type { JobInput, JobName, JobOutputs, Progress } from '@shared/calls/jobs'
import { computed, onScopeDispose, ref, shallowRef } from 'vue'
import { call } from './bridge'

export interface RunningJob<Output> {
  /** Rejects with `CancelledError` once cancelled. */
  done: Promise<Output>
  cancel: () => void
}

export function startJob<N extends JobName>(
  name: N,
  input: JobInput<N>,
  onProgress?: (progress: Progress) => void
): RunningJob<JobOutputs[N]> {
  const id = crypto.randomUUID()
  const stopListening = window.spindle.on('job:progress', (progress) => {
    if (progress.id === id) onProgress?.(progress)
  })
  const done = call('job:run', { id, name, input }).finally(stopListening) as Promise<JobOutputs[N]>
  return { done, cancel: () => void call('job:cancel', id) }
}

/** One job at a time, as reactive state. A new run cancels the last, whose outcome is then ignored. */
export function useJob<N extends JobName>(name: N) {
  const output = shallowRef<JobOutputs[N] | null>(null)
  const progress = shallowRef<Progress<JobOutputs[N]> | null>(null)
  const failure = shallowRef<Failure | null>(null)
  const running = ref(false)
  let latest: RunningJob<JobOutputs[N]> | null = null

  function finish() {
    latest = null
    running.value = false
    progress.value = null
  }

  function cancel() {
    latest?.cancel()
    finish()
  }

  /** For a job that reports its result as it goes. */
  const soFar = computed((): JobOutputs[N] | null => (running.value ? (progress.value?.partial ?? null) : output.value))

  /** Cancels, and keeps what has been found so far. */
  function stopShort() {
    output.value = soFar.value
    cancel()
  }

  function reset() {
    cancel()
    output.value = failure.value = null
  }

  /** Resolves to null if the job failed, was cancelled or was overtaken. */
  async function run(input: JobInput<N>): Promise<JobOutputs[N] | null> {
    cancel()
    failure.value = null
    running.value = true
    const job = startJob(name, input, (update) => {
      if (latest === job) progress.value = update as Progress<JobOutputs[N]>
    })
    latest = job
    try {
      const value: JobOutputs[N] = await job.done
      if (latest !== job) return null
      output.value = value
      return value
    } catch (error) {
      const cause = toFailure(error)
      if (latest === job && cause.kind !== 'cancelled') failure.value = cause
      return null
    } finally {
      if (latest === job) finish()
    }
  }

  onScopeDispose(cancel)
  return { run, cancel, stopShort, reset, running, progress, output, soFar, failure }
}
