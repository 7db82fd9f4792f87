import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import type { Scenario } from '@shared/project/scenario'
import type { ScenarioResult } from '@shared/results/plan'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { sameData } from '../bridge'
import { useJob } from '../jobs'
import { useCatalogStore } from './catalog'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useResultsStore } from './results'
import { useScenariosStore } from './scenarios'

const designOf = (scenario: Scenario) => ({ ...scenario, id: '', name: '' })

/** The search for the best design. It lives here so that it runs on while another screen is shown. */
export const useExploreStore = defineStore('explore', () => {
  const store = useProjectStore()
  const catalog = useCatalogStore()
  const job = useJob('search')
  const tab = ref<'search' | 'sweep' | 'sensitivity' | 'export'>('search')
  /** Null means the drives that are searched by default, including those added later. */
  const driveIds = shallowRef<string[] | null>(null)
  const searched = shallowRef({ inputs: [] as unknown[], maxLoad: 0 })
  /** The search was cancelled, and its result is what it had found by then. */
  const incomplete = ref(false)

  const drives = computed(() =>
    catalog.drives.filter((drive) => driveIds.value?.includes(drive.id) ?? isSearchedByDefault(drive))
  )
  const inputs = computed(() => {
    const { workload, site, targets, reliability, seed, startDate } = store.project
    const { fillLimit, overhead, spares, skipSequentialSeeks, layout, placement, power } = store.scenario
    // What every candidate takes over from the scenario on show.
    const inherited = [
      fillLimit,
      overhead,
      spares,
      skipSequentialSeeks,
      layout.chunkBytes,
      placement.memoryCacheBytes,
      power.wakeUpsPerDay,
      power.staggerSeconds
    ]
    return [workload, site, targets, reliability, seed, startDate, inherited, drives.value]
  })
  const result = computed(() => (job.running.value ? (job.progress.value?.partial ?? null) : job.output.value))
  const stale = computed(() => {
    if (!result.value) return false
    const { best, nearest, frontier, runnersUp } = result.value
    // The search also tries lower load limits, so adopting one of its designs is no change of input.
    const loads = [searched.value, ...[best, nearest, ...frontier, ...runnersUp].map((design) => design?.scenario)]
    return (
      !sameData(searched.value.inputs, inputs.value) || !loads.some((each) => each?.maxLoad === store.scenario.maxLoad)
    )
  })

  async function search() {
    if (!drives.value.length) throw new InputError('Tick at least one drive to search.')
    tab.value = 'search'
    searched.value = { inputs: inputs.value, maxLoad: store.scenario.maxLoad }
    incomplete.value = false
    job.output.value = null
    await job.run({ project: store.project, drives: drives.value, exhaustive: false })
  }

  function cancel() {
    job.output.value = result.value
    incomplete.value = true
    job.cancel()
  }

  const scenarioLike = (design: Scenario) =>
    store.project.scenarios.find((scenario) => sameData(designOf(scenario), designOf(design)))

  /** Shows a design as a scenario, and adds it only if the project has none like it. */
  function adopt(design: Scenario, simulated?: ScenarioResult) {
    const known = scenarioLike(design)
    if (known) return store.choose(known.id)
    useScenariosStore().add(design)
    if (simulated) useResultsStore().accept(simulated)
    useNoticesStore().show(`Added the scenario “${store.scenario.name}”.`)
  }

  watch(
    () => store.opened,
    () => {
      job.cancel()
      job.output.value = job.failure.value = driveIds.value = null
      tab.value = 'search'
    },
    { flush: 'sync' }
  )

  const { running, progress, failure } = job
  return {
    tab,
    driveIds,
    drives,
    result,
    stale,
    incomplete,
    running,
    progress,
    failure,
    search,
    cancel,
    scenarioLike,
    adopt
  }
})
