<script setup lang="ts">
import { rackDrawings } from '@shared/charts/racks'
import type { ScenarioResult } from '@shared/results/plan'
import { orderRows } from '@shared/wording/order'
import { computed } from 'vue'
import LabelledLines from '../../components/LabelledLines.vue'
import MaterialsTable from '../../components/MaterialsTable.vue'
import UiCard from '../../components/UiCard.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import RackPictures from './RackPictures.vue'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const navigation = useNavigationStore()

const rows = computed(() => orderRows(props.result, store.project).filter(([label]) => label !== 'First order'))
const racks = computed(() => rackDrawings(props.result.cost))
</script>

<template>
  <UiCard title="The first order">
    <template #actions><button class="link" @click="navigation.go('site')">Enter your prices</button></template>
    <MaterialsTable :cost="result.cost" />
    <LabelledLines :rows />
    <RackPictures v-if="racks.length" :racks />
  </UiCard>
</template>
