import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import type { PlatformKind } from '@shared/project/platform'
import type { Scenario } from '@shared/project/scenario'
import { leaderOf } from '@shared/results/explore'
import type { ScenarioResult } from '@shared/results/plan'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { sameData } from '../bridge'
import { useJob } from '../jobs'
import { useCatalogStore } from './catalog'
import { useNoticesStore } from './notices'
import { onProjectOpened, useProjectStore } from './project'
import { useResultsStore } from './results'
import { useScenariosStore } from './scenarios'

const designOf = (scenario: Scenario) => ({ ...scenario, id: '', name: '' })

/** What the candidates take over from the scenario on show. */
const inherited = ({ platform, layout, placement, power, ...scenario }: Scenario) => [
  { ...platform, name: '', draidChildren: null, draidSpares: 0 },
  scenario.hardware,
  scenario.fillLimit,
  scenario.overhead,
  scenario.maxLoad,
  scenario.spares,
  scenario.skipSequentialSeeks,
  layout.chunkBytes,
  placement.memoryCacheBytes,
  placement.writeCacheBytes,
  power.wakeUpsPerDay,
  power.staggerSeconds
]

/** The search for the best design. It lives here so that it runs on while another screen is shown. */
export const useExploreStore = defineStore('explore', () => {
  const store = useProjectStore()
  const catalog = useCatalogStore()
  const job = useJob('search')
  const tab = ref<'search' | 'sweep' | 'sensitivity' | 'export'>('search')
  /** Null means the drives that are searched by default, including those added later. */
  const driveIds = shallowRef<string[] | null>(null)
  /** Null means the platform of the scenario on show. */
  const platformKinds = shallowRef<PlatformKind[] | null>(null)
  const exhaustive = ref(false)
  const searched = shallowRef<{ inputs: unknown[]; scenario: Scenario } | null>(null)
  /** The search was cancelled, and its result is what it had found by then. */
  const incomplete = ref(false)

  /** A project must have a scenario, so this one holds the place of the first recommendation. */
  const standIn = shallowRef<Scenario | null>(null)
  const awaitsFirst = computed(() => job.running.value && sameData(standIn.value, store.scenario))

  const drives = computed(() =>
    catalog.drives.filter((drive) => driveIds.value?.includes(drive.id) ?? isSearchedByDefault(drive))
  )
  const platforms = computed(() => platformKinds.value ?? [store.scenario.platform.kind])
  const inputs = computed(() => {
    const { workload, site, targets, reliability, seed, startDate } = store.project
    return [workload, site, targets, reliability, seed, startDate, drives.value, platformKinds.value]
  })
  const result = job.soFar
  /** Stands for the recommendation while the search runs, or if it was cancelled. */
  const leader = computed(() =>
    result.value && !result.value.best && !result.value.nearest ? leaderOf(result.value) : null
  )
  const stale = computed(() => {
    if (!result.value || !searched.value) return false
    const { best, nearest, frontier, runnersUp, platforms, onGenericGroups } = result.value
    const designs = [
      best,
      nearest,
      onGenericGroups,
      ...platforms.map(({ design }) => design),
      ...frontier,
      ...runnersUp
    ]
    // The search varies some of what it inherits, so adopting one of its designs is no change of input.
    const own = inherited(store.scenario)
    return (
      !sameData(searched.value.inputs, inputs.value) ||
      ![searched.value, ...designs].some((each) => each && sameData(inherited(each.scenario), own))
    )
  })

  async function search() {
    if (!drives.value.length) throw new InputError('Tick at least one drive to search.')
    if (!platforms.value.length) throw new InputError('Tick at least one platform to search.')
    tab.value = 'search'
    searched.value = { inputs: inputs.value, scenario: store.scenario }
    incomplete.value = false
    job.output.value = null
    await job.run({
      project: store.project,
      drives: drives.value,
      platforms: platforms.value,
      exhaustive: exhaustive.value
    })
    if (!job.running.value) replaceStandIn()
  }

  function cancel() {
    job.stopShort()
    incomplete.value = true
    replaceStandIn()
  }

  const scenarioLike = (design: Scenario) =>
    store.project.scenarios.find((scenario) => sameData(designOf(scenario), designOf(design)))

  /** Shows a design as a scenario, and adds it only if the project has none like it. */
  function adopt(design: Scenario, simulated?: ScenarioResult) {
    const replaced = untouchedStandIn()
    const known = scenarioLike(design)
    standIn.value = null
    if (known && known !== replaced) return store.choose(known.id)
    useScenariosStore().add(design, replaced?.id)
    if (simulated) useResultsStore().accept(simulated)
    if (!replaced) useNoticesStore().show(`Added the scenario “${store.scenario.name}”.`)
  }

  const untouchedStandIn = () => store.project.scenarios.find((scenario) => sameData(scenario, standIn.value))

  function replaceStandIn() {
    const found = result.value?.best ?? result.value?.nearest
    const design = found ?? leader.value
    if (design && untouchedStandIn()) adopt(design.scenario, found?.result)
  }

  /** The first search of a new project. What it finds becomes the project's only scenario. */
  function recommend() {
    standIn.value = store.scenario
    return search()
  }

  watch(awaitsFirst, (waits) => (useResultsStore().provisional = waits))
  onProjectOpened(() => {
    job.reset()
    driveIds.value = platformKinds.value = standIn.value = null
    exhaustive.value = false
    tab.value = 'search'
  })

  const { running, progress, failure } = job
  return {
    tab,
    driveIds,
    drives,
    platformKinds,
    platforms,
    exhaustive,
    result,
    leader,
    stale,
    incomplete,
    running,
    progress,
    failure,
    awaitsFirst,
    search,
    recommend,
    cancel,
    scenarioLike,
    adopt
  }
})
