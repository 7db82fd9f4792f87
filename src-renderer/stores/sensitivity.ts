import { CancelledError, unwrap } from '@shared/basics/errors'
import { inputKey } from '@shared/project/input-key'
import { driveById, driveIdsOf } from '@shared/project/project'
import type { SensitivityResult } from '@shared/results/explore'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useJob } from '../jobs'
import { useCatalogStore } from './catalog'
import { useExploreStore } from './explore'
import { useProjectStore } from './project'

const MAX_RIVALS = 20

/** The sensitivity of the scenario on show. Explore and the report share it. */
export const useSensitivityStore = defineStore('sensitivity', () => {
  const store = useProjectStore()
  const catalog = useCatalogStore()
  const explore = useExploreStore()
  const job = useJob('sensitivity')
  const doneKey = ref('')
  let pending: { key: string; done: Promise<SensitivityResult> } | null = null

  /** The rivals are the other scenarios, and the finalists of a search that is still current. */
  const input = computed(() => {
    const found = explore.stale || explore.running ? null : explore.result
    const finalists = found
      ? [...(found.best ? [found.best] : []), ...found.runnersUp].map((each) => each.scenario)
      : []
    const rivals = [
      ...store.project.scenarios.filter((scenario) => scenario !== store.scenario),
      ...finalists.filter((design) => !explore.scenarioLike(design))
    ].slice(0, MAX_RIVALS)
    const ids = new Set([...store.project.scenarios, ...rivals].flatMap(driveIdsOf))
    const project = { ...store.project, drives: [...ids].map((id) => driveById(catalog.drives, id)) }
    return { project, scenarioId: store.scenario.id, rivals }
  })
  const key = computed(() => {
    const { project, rivals } = input.value
    return [store.scenario, ...rivals].map((scenario) => inputKey(project, scenario)).join()
  })
  const stale = computed(() => doneKey.value !== key.value)

  async function work(wanted: string): Promise<SensitivityResult> {
    const result = await job.run(input.value)
    if (!result && job.failure.value) unwrap({ ok: false, error: job.failure.value })
    if (!result) throw new CancelledError()
    doneKey.value = wanted
    return result
  }

  /** The result for the inputs as they are now, worked out only if need be. */
  async function ensure(): Promise<SensitivityResult> {
    if (!stale.value && job.output.value) return job.output.value
    if (!job.running.value || pending?.key !== key.value) pending = { key: key.value, done: work(key.value) }
    return pending.done
  }

  watch(
    () => store.opened,
    () => {
      job.cancel()
      job.output.value = job.failure.value = null
      doneKey.value = ''
    },
    { flush: 'sync' }
  )

  const { output: result, running, progress, failure, cancel } = job
  return {
    result,
    key,
    stale,
    running,
    progress,
    failure,
    rivalCount: computed(() => input.value.rivals.length),
    ensure,
    cancel
  }
})
