import { CancelledError, InputError, toFailure, type Failure } from '@shared/basics/errors'
import type { Scenario } from '@shared/project/scenario'
import { reportedScenarios } from '@shared/report/subject'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { call } from '../bridge'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useResultsStore } from './results'
import { useRunwayStore } from './runway'
import { useSensitivityStore } from './sensitivity'

export const useReportStore = defineStore('report', () => {
  const store = useProjectStore()
  const results = useResultsStore()
  const sensitivity = useSensitivityStore()
  const runway = useRunwayStore()
  const exporting = ref(false)
  const failure = shallowRef<Failure | null>(null)

  const ids = computed(() => reportedScenarios(store.project).map(({ id }) => id))
  /** Changes when the report needs other results. */
  const key = computed(() => [...ids.value.map(results.keyOf), sensitivity.key, runway.key].join())

  /** What the report is made from; null until all of it is current. */
  const content = computed(() => {
    if (!ids.value.every(results.isSimulated) || sensitivity.stale || runway.stale) return null
    return {
      project: store.project,
      results: ids.value.flatMap((id) => results.answerOf(id).result ?? []),
      sensitivity: sensitivity.result
    }
  })

  const progress = computed(() => results.progress ?? sensitivity.progress)

  /** The fault may lie in a scenario that is not on show, so the message names it. */
  async function simulate({ id, name }: Scenario) {
    try {
      await results.simulate(id)
    } catch (error) {
      throw error instanceof InputError ? new InputError(`In the scenario “${name}”: ${error.message}`) : error
    }
  }

  async function prepare() {
    const wanted = key.value
    failure.value = null
    try {
      await Promise.all(reportedScenarios(store.project).map(simulate))
      await Promise.all([sensitivity.ensure(), runway.ensure()])
    } catch (error) {
      if (key.value === wanted) failure.value = toFailure(error)
      throw error
    }
  }

  function cancel() {
    results.cancel()
    sensitivity.cancel()
  }

  /** Waits for current results, and starts over if the inputs change meanwhile. */
  async function settle(): Promise<NonNullable<typeof content.value>> {
    const { opened } = store
    while (!content.value) {
      const wanted = key.value
      await prepare().catch((error) => (key.value === wanted ? Promise.reject(error) : null))
      if (store.opened !== opened) throw new CancelledError()
    }
    return content.value
  }

  async function exportAs(format: 'pdf' | 'html') {
    if (exporting.value) return
    const notices = useNoticesStore()
    exporting.value = true
    try {
      if (!content.value) notices.show('The report will be exported once its simulations are done.')
      notices.saved(await call('export:report', { ...(await settle()), format }))
    } finally {
      exporting.value = false
    }
  }

  return { key, content, progress, failure, exporting, prepare, cancel, exportAs }
})
