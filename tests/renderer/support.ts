import { CATALOG } from '@main/catalog/catalog'
import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { useCatalogStore } from '@renderer/stores/catalog'
import { useFilesStore } from '@renderer/stores/files'
import { useHardwareStore } from '@renderer/stores/hardware'
import type { Outcome } from '@shared/basics/errors'
import { inputKey } from '@shared/project/input-key'
import { newProject, scenarioById, type Project } from '@shared/project/project'
import type { ScenarioResult } from '@shared/results/plan'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { onTestFinished, vi } from 'vitest'

interface Job {
  id: string
  name: string
  input: { project: Project; scenarioId: string }
  cancelled: boolean
  settle: (outcome: Outcome<unknown>) => void
}

/** Lets promises, watchers and timers run. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** Fresh stores on a new project, with a bridge whose jobs end only when, and in the order that, the test says. */
export function openStores() {
  const jobs: Job[] = []
  const call = async (name: string, payload: unknown) => {
    if (name === 'job:run') return new Promise((settle) => jobs.push({ ...(payload as Job), cancelled: false, settle }))
    if (name === 'job:cancel') jobs.find(({ id }) => id === payload)!.cancelled = true
    return { ok: true, value: null }
  }
  vi.useFakeTimers()
  vi.stubGlobal('window', { spindle: { call, on: () => () => {} } })
  const pinia = createPinia()
  setActivePinia(pinia)
  onTestFinished(() => {
    disposePinia(pinia)
    vi.useRealTimers()
  })
  useCatalogStore().load(CATALOG, [])
  useHardwareStore().load(CHASSIS_CATALOG, [])
  useFilesStore().load({ project: newProject(CATALOG[0], '2027-01-01'), results: [], path: null, missingFiles: [] })
  return jobs
}

/** Answers with a result that is told apart by `usableBytes`, which echoes the data stored. */
export function finish({ name, input: { project, scenarioId }, settle }: Job) {
  const value: Partial<ScenarioResult> = {
    scenarioId,
    basis: name === 'estimate' ? 'estimate' : 'simulation',
    inputKey: inputKey(project, scenarioById(project, scenarioId)),
    usableBytes: project.workload.storedBytes
  }
  settle({ ok: true, value })
  return pass()
}
