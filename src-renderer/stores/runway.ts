import { runwayKey } from '@shared/project/owned-array'
import type { FleetModel, InspectionOf, Pools } from '@shared/workload/inspection'
import { ownedFacts } from '@shared/workload/owned-facts'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useKeyedJob } from './keyed-job'
import { onProjectOpened, useProjectStore } from './project'

/** The runway of the project's owned array, and the files that wait to describe one. */
export const useRunwayStore = defineStore('runway', () => {
  const store = useProjectStore()
  const key = computed(() => runwayKey(store.project))
  const job = useKeyedJob('runway', key, () => ({ project: store.project }))
  const pools = shallowRef<Pools | null>(null)
  const fleet = shallowRef<FleetModel[] | null>(null)
  const facts = computed(() => (pools.value || fleet.value ? ownedFacts(pools.value, fleet.value) : null))

  function take(file: InspectionOf<'pools' | 'smart'>) {
    if (file.kind === 'pools') pools.value = file
    else fleet.value = file.fleet
  }

  function forgetFiles() {
    pools.value = fleet.value = null
  }

  onProjectOpened(forgetFiles)
  return { ...job, facts, take, forgetFiles }
})
