import { useHistoryStore } from '@renderer/stores/history'
import { useProjectStore } from '@renderer/stores/project'
import { useScenariosStore } from '@renderer/stores/scenarios'
import { useSensitivityStore } from '@renderer/stores/sensitivity'
import { expect, test } from 'vitest'
import { finish, openStores } from './support'

async function workedOut() {
  const jobs = openStores()
  const sensitivity = useSensitivityStore()
  const start = () => {
    sensitivity.ensure().catch(() => {})
    return jobs.filter(({ name }) => name === 'sensitivity').at(-1)!
  }
  await finish(start())
  return { sensitivity, start }
}

test('a run for an edit that was undone does not replace the result', async () => {
  const { sensitivity, start } = await workedOut()
  const before = sensitivity.result
  useProjectStore().edit((draft) => (draft.workload.storedBytes = 5))
  const undone = start()
  useHistoryStore().undo()
  start()
  await finish(undone)
  expect(undone.cancelled).toBe(true)
  expect(sensitivity.current).toBe(before)
})

test('a result is no longer current once the rivals have changed', async () => {
  const { sensitivity } = await workedOut()
  expect(sensitivity.current).not.toBeNull()
  useScenariosStore().duplicate()
  useProjectStore().choose('s1')
  expect(sensitivity.current).toBeNull()
})
