<script setup lang="ts">
import { NO_STORED, spaceFacts } from '@shared/wording/measured-text'
import type { Pools } from '@shared/workload/inspection'
import FactList from '../../../components/FactList.vue'
import { asFacts } from '../../../components/facts'
import UiCallout from '../../../components/UiCallout.vue'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import type { Use } from './answers'

const { pools } = defineProps<{ pools: Pools }>()
const store = useProjectStore()

function apply() {
  store.edit(({ workload }) => (workload.storedBytes = pools.storedBytes ?? workload.storedBytes))
  useNavigationStore().go('workload')
}

defineExpose<Use>({ label: 'Set the data stored', ready: Boolean(pools.storedBytes), apply })
</script>

<template>
  <FactList :facts="asFacts(spaceFacts(pools))" />
  <UiCallout v-if="!pools.storedBytes" tone="warn">{{
    pools.storedBytes === null ? NO_STORED : 'The pools are empty.'
  }}</UiCallout>
</template>
