<script setup lang="ts">
import MaterialsTable from '../../components/MaterialsTable.vue'
import SetupCommands from '../../components/SetupCommands.vue'
import TablesMenu from '../../components/TablesMenu.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import WithResult from '../../components/WithResult.vue'
import { useProjectStore } from '../../stores/project'
import RecommendedHint from './RecommendedHint.vue'

const store = useProjectStore()
</script>

<template>
  <RecommendedHint />
  <WithResult v-slot="{ result }">
    <UiCard title="Bill of materials" :lead="`To buy on day one for “${store.scenario.name}”.`">
      <template #actions>
        <UiBadge :kind="result.basis" />
        <TablesMenu :scenario-ids="[store.scenario.id]" />
      </template>
      <MaterialsTable :cost="result.cost" />
    </UiCard>
    <SetupCommands :result />
  </WithResult>
</template>
