import { CancelledError, toFailure, type Failure } from '@shared/basics/errors'
import type { Progress } from '@shared/calls/jobs'
import { inputKey } from '@shared/project/input-key'
import { scenarioById } from '@shared/project/project'
import type { ScenarioResult } from '@shared/results/plan'
import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, watch } from 'vue'
import { startJob, type RunningJob } from '../jobs'
import { useProjectStore } from './project'

/** What there is to show for a scenario. A stale result is from before the last edit. */
export interface Answer {
  result: ScenarioResult | null
  stale: boolean
  failure: Failure | null
}

/** Long enough to let a run of edits finish, and short enough to feel like part of the edit. */
const PAUSE_MS = 350
/** Simulations of inputs that no scenario has any more, kept so that undo needs no new run. */
const SPARE_RESULTS = 8

/** Results are filed under the key of their inputs, so a late one cannot take the place of a newer one. */
export const useResultsStore = defineStore('results', () => {
  const store = useProjectStore()
  const byKey = shallowReactive(new Map<string, ScenarioResult>())
  const failures = shallowReactive(new Map<string, Failure>())
  const runs = shallowReactive(new Map<string, RunningJob<ScenarioResult>>())
  const progressByKey = shallowReactive(new Map<string, Progress>())
  /** By scenario id: what to show while its new inputs have no result. */
  const lastShown = new Map<string, ScenarioResult>()
  const lastSimulated = new Map<string, ScenarioResult>()
  const estimating = shallowReactive(new Set<string>())
  /** The scenario on show is about to be replaced, and so is not worth simulating unasked. */
  const provisional = ref(false)
  let pause: ReturnType<typeof setTimeout> | undefined

  const keys = computed(() => {
    const scenarios = store.opened ? store.project.scenarios : []
    return new Map(scenarios.map((scenario) => [scenario.id, inputKey(store.project, scenario)]))
  })
  const keyOf = (id: string) => keys.value.get(id) ?? ''
  const isWanted = (key: string) => [...keys.value.values()].includes(key)
  const isSimulated = (id: string) => byKey.get(keyOf(id))?.basis === 'simulation'
  /** Cancelling stops the simulation alone, and is no fault of the inputs. */
  const hasFailed = (key: string) => failures.has(key) && failures.get(key)?.kind !== 'cancelled'

  /** Scenarios with equal inputs share a result, and a rename does not change the key. */
  function named(result: ScenarioResult, id: string): ScenarioResult {
    const { name } = scenarioById(store.project, id)
    return result.scenarioId === id && result.name === name ? result : { ...result, scenarioId: id, name }
  }

  function answerOf(id: string): Answer {
    const fresh = byKey.get(keyOf(id))
    const result = fresh ?? lastShown.get(id)
    return { result: result ? named(result, id) : null, stale: !fresh, failure: failures.get(keyOf(id)) ?? null }
  }

  function remember() {
    for (const [id, key] of keys.value) {
      const result = byKey.get(key)
      if (result) lastShown.set(id, result)
      if (result?.basis === 'simulation') lastSimulated.set(id, result)
    }
  }

  function accept(result: ScenarioResult) {
    if (byKey.get(result.inputKey)?.basis !== 'simulation') byKey.set(result.inputKey, result)
    remember()
    const spare = [...byKey.keys()].filter((key) => !isWanted(key))
    spare.slice(0, -SPARE_RESULTS).forEach((key) => byKey.delete(key))
  }

  /** One at a time for each scenario: edits made meanwhile are covered by the next. */
  async function estimate(scenarioId: string) {
    const key = keyOf(scenarioId)
    if (!key || estimating.has(scenarioId) || byKey.has(key) || hasFailed(key)) return
    estimating.add(scenarioId)
    try {
      accept(await startJob('estimate', { project: store.project, scenarioId }).done)
    } catch (error) {
      if (isWanted(key) && !byKey.has(key)) failures.set(key, toFailure(error))
    }
    estimating.delete(scenarioId)
    if (key !== keyOf(scenarioId)) await estimate(scenarioId)
  }

  function stop(key: string) {
    runs.get(key)?.cancel()
    runs.delete(key)
    progressByKey.delete(key)
  }

  function startRun(scenarioId: string, key: string): RunningJob<ScenarioResult> {
    const isLive = () => runs.get(key) === run
    const job = startJob('simulate', { project: store.project, scenarioId }, (update) => {
      if (isLive()) progressByKey.set(key, update)
    })
    const done = job.done
      .then((result) => {
        if (!isLive()) throw new CancelledError()
        failures.delete(key)
        accept(result)
        return result
      })
      .catch((error) => {
        if (isLive()) failures.set(key, toFailure(error))
        throw error
      })
      .finally(() => isLive() && runs.delete(key) && progressByKey.delete(key))
    const run = { done, cancel: job.cancel }
    failures.delete(key)
    runs.set(key, run)
    return run
  }

  /** The simulation of a scenario as it is now, run only if need be. An edit meanwhile cancels it. */
  async function simulate(id: string): Promise<ScenarioResult> {
    const key = keyOf(id)
    return named(isSimulated(id) ? byKey.get(key)! : await (runs.get(key) ?? startRun(id, key)).done, id)
  }

  const simulateAll = () => Promise.all([...keys.value.keys()].map(simulate))

  /** Starts whatever a scenario still lacks. A failure shows in `answerOf`. */
  function refine(id: string) {
    failures.delete(keyOf(id))
    void estimate(id)
    if (!store.missingFiles.length) simulate(id).catch(() => {})
  }

  function cancel() {
    clearTimeout(pause)
    for (const key of [...runs.keys()]) {
      stop(key)
      failures.set(key, toFailure(new CancelledError()))
    }
  }

  function follow() {
    clearTimeout(pause)
    remember()
    for (const key of [...runs.keys()]) if (!isWanted(key)) stop(key)
    for (const key of [...failures.keys()]) if (!isWanted(key)) failures.delete(key)
    const { id } = store.scenario
    void estimate(id)
    pause = setTimeout(() => provisional.value || failures.has(keyOf(id)) || refine(id), PAUSE_MS)
  }

  function load(results: ScenarioResult[]) {
    cancel()
    for (const map of [byKey, failures, lastShown, lastSimulated]) map.clear()
    for (const result of results) {
      byKey.set(result.inputKey, result)
      lastShown.set(result.scenarioId, result)
      lastSimulated.set(result.scenarioId, result)
    }
  }

  /** The last simulation of each scenario, stale or not, for the project file. */
  const toSave = (): ScenarioResult[] =>
    [...lastSimulated].filter(([id]) => keys.value.has(id)).map(([id, result]) => named(result, id))

  watch(
    () =>
      store.opened &&
      [store.opened, store.scenario.id, store.missingFiles.length, provisional.value, ...keys.value].join(),
    follow
  )

  const current = computed(() => answerOf(store.scenario.id))
  return {
    current,
    result: computed(() => current.value.result),
    /** Over all the simulations that are running; null if none is. */
    progress: computed((): Progress | null => {
      const updates = [...runs.keys()].map((key) => progressByKey.get(key)?.done ?? 0)
      if (!updates.length) return null
      return { done: updates.reduce((sum, done) => sum + done) / updates.length, label: 'Simulating' }
    }),
    isEstimating: computed(() => estimating.size > 0),
    provisional,
    answerOf,
    keyOf,
    isSimulated,
    accept,
    simulate,
    simulateAll,
    refine,
    cancel,
    load,
    toSave
  }
})
