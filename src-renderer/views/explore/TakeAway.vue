<script setup lang="ts">
import MaterialsTable from '../../components/MaterialsTable.vue'
import SetupCommands from '../../components/SetupCommands.vue'
import TablesMenu from '../../components/TablesMenu.vue'
import BasisBadge from '../../components/BasisBadge.vue'
import UiCard from '../../components/UiCard.vue'
import WithResult from '../../components/WithResult.vue'
import { useProjectStore } from '../../stores/project'
import RecommendedHint from './RecommendedHint.vue'

const store = useProjectStore()
</script>

<template>
  <RecommendedHint />
  <WithResult v-slot="{ result }">
    <UiCard title="Bill of materials" :lead="`The first order for “${store.scenario.name}”.`">
      <template #actions>
        <BasisBadge :result of="cost" />
        <TablesMenu :scenario-ids="[store.scenario.id]" />
      </template>
      <MaterialsTable :cost="result.cost" />
    </UiCard>
    <SetupCommands :result />
  </WithResult>
</template>
