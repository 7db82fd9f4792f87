import { inputKey } from '@shared/project/input-key'
import { driveById, driveIdsOf } from '@shared/project/project'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useCatalogStore } from './catalog'
import { useExploreStore } from './explore'
import { useKeyedJob } from './keyed-job'
import { useProjectStore } from './project'

const MAX_RIVALS = 20

/** The sensitivity of the scenario on show. Explore and the report share it. */
export const useSensitivityStore = defineStore('sensitivity', () => {
  const store = useProjectStore()
  const catalog = useCatalogStore()
  const explore = useExploreStore()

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
  const job = useKeyedJob('sensitivity', key, () => input.value)

  return {
    ...job,
    /** The result's own key does not cover the rivals. */
    current: computed(() => (job.result.value && !job.stale.value ? job.result.value : null)),
    rivalCount: computed(() => input.value.rivals.length)
  }
})
