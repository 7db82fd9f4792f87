<script setup lang="ts">
import { costPartsChart, spendingChart, spendingOf } from '@shared/charts/results'
import { formatBytes, formatCount, formatMoney, formatWatts } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { carbonText, placeholderNote } from '@shared/wording/order'
import { dayOneCost } from '@shared/wording/tables'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import { useProjectStore } from '../../stores/project'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const money = (value: number) => formatMoney(value, store.currency)

const facts = computed(() => {
  const { totalCost, costPerTbMonth, cost } = props.result
  return [
    { label: 'Total cost', value: money(totalCost), note: `over the service life${placeholderNote(props.result)}` },
    { label: 'First order', value: money(dayOneCost(cost)) },
    { label: 'Monthly cost per usable TB', value: money(costPerTbMonth) },
    { label: 'Rack power', value: formatWatts(cost.rackAverageWatts), note: 'on average' },
    {
      label: 'Peak rack power',
      value: formatWatts(cost.rackPeakWatts),
      note: 'at spin-up',
      help: 'What the rack’s supply must be sized for.'
    }
  ]
})

const spent = computed(() => spendingOf(props.result.cost))
const planColumns = computed(() => [
  ...['Year', 'Data stored', 'Disks bought', 'In service', 'Racks'],
  ...spent.value.map(({ label }) => label)
])
const planRows = computed(() =>
  props.result.cost.years.map((year) => [
    String(year.year),
    formatBytes(year.storedBytes),
    ...[year.disksBought, year.disks, year.racks].map(formatCount),
    ...spent.value.map(({ key }) => money(year[key]))
  ])
)
</script>

<template>
  <ResultCard title="Cost" headline="cost" :facts>
    <div class="columns">
      <ChartView :spec="costPartsChart(result, store.currency)" :height="200" />
      <ChartView :spec="spendingChart(result, store.currency)" :height="183" />
    </div>
    <div>
      <h3>Purchase plan</h3>
      <p class="muted small">As of each year’s end. The first year holds the first order.</p>
    </div>
    <DataTable label="Purchase plan" :columns="planColumns" :rows="planRows" />
    <p class="muted small">Carbon over the service life: {{ carbonText(result.cost) }}.</p>
  </ResultCard>
</template>
