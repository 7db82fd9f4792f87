<script setup lang="ts">
import { capacityChart } from '@shared/charts/capacity'
import type { Capacity } from '@shared/results/capacity'
import { CAPACITY_COLUMNS, capacityRows, capacityTotals } from '@shared/wording/capacity'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import { capacityFact } from '../../components/facts'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'

const props = defineProps<{ capacity: Capacity; hasOtherTiers: boolean }>()

const facts = computed(() => capacityTotals(props.capacity).map(([label, bytes]) => capacityFact(label, bytes)))
</script>

<template>
  <UiCard title="Capacity">
    <FactList :facts />
    <ChartView :spec="capacityChart(capacity, hasOtherTiers)" :height="110 + 24 * capacity.steps.length" />
    <UiDisclosure title="Each step, and why">
      <DataTable label="Capacity steps" :columns="CAPACITY_COLUMNS" :rows="capacityRows(capacity)" :text="[1]" />
    </UiDisclosure>
  </UiCard>
</template>
