import { useLagging } from '@renderer/charts/lagging'
import { useProjectStore } from '@renderer/stores/project'
import { expect, test } from 'vitest'
import { effectScope } from 'vue'
import { finish, openStores, pass } from './support'

test('a chart is not redrawn until the edit has its estimate', async () => {
  const jobs = openStores()
  await pass()
  await finish(jobs[0])
  const store = useProjectStore()
  const drawn = effectScope().run(() => useLagging(() => store.project.workload.storedBytes))!
  store.edit((draft) => (draft.workload.storedBytes = 5))
  await pass(200)
  expect(drawn.value).toBe(1e14)
  await finish(jobs[1])
  await pass(200)
  expect(drawn.value).toBe(5)
})
