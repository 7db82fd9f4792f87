<script setup lang="ts">
import ScreenPage from '../../components/ScreenPage.vue'
import SetupCommands from '../../components/SetupCommands.vue'
import TablesMenu from '../../components/TablesMenu.vue'
import WithResult from '../../components/WithResult.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import CatalogUpdate from '../drives/CatalogUpdate.vue'
import CapacityCard from './CapacityCard.vue'
import CaveatsCard from './CaveatsCard.vue'
import CostCard from './CostCard.vue'
import DisksCard from './DisksCard.vue'
import DoubtsCard from './DoubtsCard.vue'
import EnergyCard from './EnergyCard.vue'
import OrderCard from './OrderCard.vue'
import ReliabilityCard from './ReliabilityCard.vue'
import ResponseCard from './ResponseCard.vue'
import VerdictCard from './VerdictCard.vue'

const store = useProjectStore()
const navigation = useNavigationStore()
</script>

<template>
  <ScreenPage title="Results" lead="Click a figure in the strip above to see how it was worked out.">
    <template #actions>
      <TablesMenu :scenario-ids="[store.scenario.id]" />
      <button class="button primary" @click="navigation.go('report')">Make the report</button>
    </template>
    <p v-if="store.project.description" class="muted">{{ store.project.description }}</p>
    <CatalogUpdate />
    <WithResult v-slot="{ result }">
      <VerdictCard :result />
      <OrderCard :result />
      <DoubtsCard :result />
      <DisksCard :result />
      <CapacityCard v-if="result.capacity" :capacity="result.capacity" :has-other-tiers="result.tiers.length > 1" />
      <EnergyCard :result />
      <ResponseCard :result />
      <ReliabilityCard :result />
      <CostCard :result />
      <SetupCommands :result />
      <CaveatsCard :result />
    </WithResult>
  </ScreenPage>
</template>
