<script setup lang="ts">
import ScreenPage from '../../components/ScreenPage.vue'
import UiTabs from '../../components/UiTabs.vue'
import { useExploreStore } from '../../stores/explore'
import SearchPanel from './SearchPanel.vue'
import SensitivityPanel from './SensitivityPanel.vue'
import SweepPanel from './SweepPanel.vue'
import TakeAway from './TakeAway.vue'

const TABS = { search: 'Best design', sweep: 'What if', sensitivity: 'Sensitivity', export: 'Take it away' }
const explore = useExploreStore()
</script>

<template>
  <ScreenPage title="Explore" lead="Find the cheapest array that meets your targets, and test it.">
    <UiTabs v-model="explore.tab" :tabs="TABS" label="Ways to explore">
      <template #search><SearchPanel /></template>
      <template #sweep><SweepPanel /></template>
      <template #sensitivity><SensitivityPanel /></template>
      <template #export><TakeAway /></template>
    </UiTabs>
  </ScreenPage>
</template>

<style scoped>
:deep(.split) {
  grid-template-columns: 300px minmax(0, 1fr);
}
:deep(.fields) {
  grid-template-columns: 1fr 1fr;
  gap: 10px 12px;
}
</style>
