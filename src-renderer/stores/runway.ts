import { CancelledError, unwrap } from '@shared/basics/errors'
import { runwayKey } from '@shared/project/owned-array'
import type { Runway } from '@shared/results/runway'
import type { FleetModel, Pools } from '@shared/workload/inspection'
import { ownedFacts } from '@shared/workload/owned-facts'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useJob } from '../jobs'
import { useProjectStore } from './project'

/** The runway of the project's owned array, and the files that wait to describe one. */
export const useRunwayStore = defineStore('runway', () => {
  const store = useProjectStore()
  const job = useJob('runway')
  const pools = shallowRef<Pools | null>(null)
  const fleet = shallowRef<FleetModel[] | null>(null)
  let pending: { key: string; done: Promise<Runway> } | null = null

  /** Null without an owned array. */
  const key = computed(() => runwayKey(store.project))
  const stale = computed(() => (job.output.value?.inputKey ?? null) !== key.value)

  async function work(): Promise<Runway> {
    const result = await job.run({ project: store.project })
    if (!result && job.failure.value) unwrap({ ok: false, error: job.failure.value })
    if (!result) throw new CancelledError()
    return result
  }

  /** The result for the inputs as they are now, worked out only if need be; null without an owned array. */
  async function ensure(): Promise<Runway | null> {
    if (key.value === null || !stale.value) {
      job.cancel()
      job.failure.value = null
      if (key.value === null) job.output.value = null
      return job.output.value
    }
    if (!job.running.value || pending?.key !== key.value) pending = { key: key.value, done: work() }
    return pending.done
  }

  function forgetFiles() {
    pools.value = fleet.value = null
  }

  watch(
    () => store.opened,
    () => {
      job.cancel()
      job.output.value = job.failure.value = null
      forgetFiles()
    },
    { flush: 'sync' }
  )

  const facts = computed(() => (pools.value || fleet.value ? ownedFacts(pools.value, fleet.value) : null))
  return { result: job.output, failure: job.failure, key, stale, ensure, pools, fleet, facts, forgetFiles }
})
