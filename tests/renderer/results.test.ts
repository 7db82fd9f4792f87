import { useFilesStore } from '@renderer/stores/files'
import { useHistoryStore } from '@renderer/stores/history'
import { useProjectStore } from '@renderer/stores/project'
import { useResultsStore } from '@renderer/stores/results'
import { useScenariosStore } from '@renderer/stores/scenarios'
import { expect, test } from 'vitest'
import { finish, openStores, pass } from './support'

const PAUSE_MS = 1000

function store(bytes: number) {
  useProjectStore().edit((draft) => (draft.workload.storedBytes = bytes))
  return pass()
}

function shown() {
  const { result, stale } = useResultsStore().current
  return [result?.basis, result?.usableBytes, stale]
}

async function simulated() {
  const jobs = openStores()
  await pass(PAUSE_MS)
  for (const job of jobs.splice(0)) await finish(job)
  return jobs
}

test('an edit marks the answer stale, estimates at once and simulates after a pause', async () => {
  const jobs = await simulated()
  await store(5)
  expect(shown()).toEqual(['simulation', 1e14, true])
  expect(jobs.map(({ name }) => name)).toEqual(['estimate'])
  await finish(jobs[0])
  expect(shown()).toEqual(['estimate', 5, false])
  await pass(PAUSE_MS)
  await finish(jobs[1])
  expect(shown()).toEqual(['simulation', 5, false])
})

test('a simulation that was overtaken is cancelled, and ignored if it still arrives', async () => {
  const jobs = await simulated()
  await store(5)
  await finish(jobs[0])
  await pass(PAUSE_MS)
  await store(6)
  await finish(jobs[2])
  expect(jobs[1].cancelled).toBe(true)
  await finish(jobs[1])
  expect(shown()).toEqual(['estimate', 6, false])
})

test('cancelling a simulation does not drop an estimate that waits behind an earlier one', async () => {
  const jobs = await simulated()
  await store(5)
  await store(6)
  await pass(PAUSE_MS)
  useResultsStore().cancel()
  await finish(jobs[0])
  expect(jobs.map(({ name }) => name)).toEqual(['estimate', 'simulate', 'estimate'])
  await finish(jobs[2])
  expect(shown()).toEqual(['estimate', 6, false])
  expect(useResultsStore().current.failure).toMatchObject({ kind: 'cancelled' })
})

test('a late estimate does not replace the simulation', async () => {
  const jobs = await simulated()
  await store(5)
  await pass(PAUSE_MS)
  await finish(jobs[1])
  await finish(jobs[0])
  expect(shown()).toEqual(['simulation', 5, false])
})

test('edits made during an estimate lead to one more, of the last', async () => {
  const jobs = await simulated()
  for (const bytes of [5, 6, 7]) await store(bytes)
  await finish(jobs[0])
  expect(shown()[2]).toBe(true)
  await finish(jobs[1])
  expect([jobs.length, ...shown()]).toEqual([2, 'estimate', 7, false])
})

test('undo, rename and duplicate need no new simulation', async () => {
  const jobs = await simulated()
  await store(5)
  await finish(jobs.pop()!)
  useHistoryStore().undo()
  useScenariosStore().duplicate()
  useScenariosStore().rename('Other')
  await pass(PAUSE_MS)
  expect(jobs).toEqual([])
  expect(useResultsStore().result).toMatchObject({ basis: 'simulation', name: 'Other', scenarioId: 's2' })
})

test('a cancelled simulation stays cancelled until it is asked for again', async () => {
  const jobs = await simulated()
  const results = useResultsStore()
  await store(5)
  await finish(jobs[0])
  await pass(PAUSE_MS)
  results.cancel()
  await pass(PAUSE_MS)
  expect([jobs.length, results.progress, results.current.failure?.kind]).toEqual([2, null, 'cancelled'])
  results.refine('s1')
  await pass()
  await finish(jobs[2])
  expect(results.current).toMatchObject({ failure: null, result: { basis: 'simulation' } })
})

test('a failure shows for its own inputs alone', async () => {
  const jobs = await simulated()
  await store(5)
  jobs[0].settle({ ok: false, error: { kind: 'input', message: 'Too small.' } })
  await pass(PAUSE_MS)
  expect(useResultsStore().current).toMatchObject({ stale: true, failure: { message: 'Too small.' } })
  useHistoryStore().undo()
  expect(useResultsStore().current).toMatchObject({ stale: false, failure: null })
})

test('saved results show on reopening without a new run', async () => {
  const jobs = await simulated()
  const results = useResultsStore().toSave()
  useFilesStore().load({ project: useProjectStore().project, results, path: 'a.spindle', missingFiles: [] })
  await pass(PAUSE_MS)
  expect([jobs.length, ...shown()]).toEqual([0, 'simulation', 1e14, false])
})
