import { CancelledError, unwrap } from '@shared/basics/errors'
import type { JobInput, JobName, JobOutputs } from '@shared/calls/jobs'
import { computed, ref, type Ref } from 'vue'
import { useJob } from '../jobs'
import { onProjectOpened } from './project'

/** A job whose output holds for as long as the `key` of its input does. A null key means that there is nothing to do. */
export function useKeyedJob<N extends JobName>(name: N, key: Readonly<Ref<string | null>>, input: () => JobInput<N>) {
  const job = useJob(name)
  const doneKey = ref<string | null>(null)
  const stale = computed(() => doneKey.value !== key.value)
  let pending: { key: string; done: Promise<JobOutputs[N]> } | null = null

  function reset() {
    job.reset()
    doneKey.value = null
  }

  async function work(wanted: string): Promise<JobOutputs[N]> {
    const output = await job.run(input())
    if (!output && job.failure.value) unwrap({ ok: false, error: job.failure.value })
    if (!output) throw new CancelledError()
    doneKey.value = wanted
    return output
  }

  /** The output for the input as it is now, worked out only if need be. */
  async function ensure(): Promise<JobOutputs[N] | null> {
    const wanted = key.value
    if (wanted === null) reset()
    if (wanted === null || !stale.value) {
      // After an undo, a run for the undone input would replace an output that is current again.
      job.cancel()
      job.failure.value = null
      return job.output.value
    }
    if (!job.running.value || pending?.key !== wanted) pending = { key: wanted, done: work(wanted) }
    return pending.done
  }

  onProjectOpened(reset)
  const { output: result, running, progress, failure, cancel } = job
  return { result, key, stale, running, progress, failure, ensure, cancel }
}
