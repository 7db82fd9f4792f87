<script setup lang="ts">
import { costPartsChart, spendingChart } from '@shared/charts/results'
import { formatBytes, formatCount, formatMoney, formatNumber, formatWatts } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { dayOneCost } from '@shared/wording/tables'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import MaterialsTable from '../../components/MaterialsTable.vue'
import { useProjectStore } from '../../stores/project'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const money = (value: number) => formatMoney(value, store.currency)

const facts = computed(() => {
  const { totalCost, costPerTbMonth, cost } = props.result
  return [
    { label: 'Total cost', value: money(totalCost), note: 'over the service life' },
    { label: 'Day-one purchase', value: money(dayOneCost(cost)) },
    { label: 'A usable TB-month', value: money(costPerTbMonth) },
    { label: 'Rack power', value: formatWatts(cost.rackAverageWatts), note: 'on average' },
    {
      label: 'Peak rack power',
      value: formatWatts(cost.rackPeakWatts),
      note: 'at spin-up',
      help: 'What the rack’s supply must be sized for.'
    },
    { label: 'Carbon', value: `${formatNumber(cost.kgCo2 / 1000)} t CO₂e`, note: 'over the service life' }
  ]
})

const PLAN_COLUMNS = [
  'Year',
  'Data stored',
  'Disks bought',
  'In service',
  'Racks',
  'Hardware',
  'Energy',
  'Replacements'
]
const planRows = computed(() =>
  props.result.cost.years.map((year) => [
    String(year.year),
    formatBytes(year.storedBytes),
    ...[year.disksBought, year.disks, year.racks].map(formatCount),
    ...[year.hardwareCost, year.energyCost, year.replacementCost].map(money)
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
      <p class="muted small">
        As of each year’s end. The first year holds the day-one purchase and that year’s growth.
      </p>
    </div>
    <DataTable label="Purchase plan" :columns="PLAN_COLUMNS" :rows="planRows" />
    <h3>Bill of materials, day one</h3>
    <MaterialsTable :cost="result.cost" />
  </ResultCard>
</template>
