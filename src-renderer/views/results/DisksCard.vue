<script setup lang="ts">
import { growthChart, limitsChart } from '@shared/charts/results'
import { formatCapacity, formatCount, plural } from '@shared/quantities/format'
import { layoutName } from '@shared/project/layouts'
import type { ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()

const facts = computed(() => {
  const { disks, sizedBy, usableBytes, cost } = props.result
  const [decimal, binary] = formatCapacity(usableBytes).split(/ \(|\)/)
  return [
    { label: 'Disks to buy', value: formatCount(disks.total), note: `set by ${sizedBy}` },
    {
      label: 'Data and parity',
      value: `${formatCount(disks.data)} + ${formatCount(disks.parity)}`,
      note: disks.cache ? `and ${plural(disks.cache, 'cache disk')}` : undefined
    },
    { label: 'Spares', value: formatCount(disks.spare), note: 'unpowered, on the shelf' },
    {
      label: 'Usable capacity',
      value: decimal,
      note: binary,
      help: 'After parity, the fill limit and filesystem overhead.'
    },
    { label: 'Enclosures', value: formatCount(cost.enclosures), note: `in ${plural(cost.racks, 'rack')}` },
    cost.fillsOn !== null && { label: 'Full on', value: cost.fillsOn, note: 'unless more is bought' }
  ]
})
const tierRows = computed(() =>
  props.result.tiers.map((tier) => [
    tier.role[0].toUpperCase() + tier.role.slice(1),
    tier.driveName,
    layoutName(tier),
    formatCount(tier.groups),
    formatCount(tier.spares)
  ])
)
const sized = computed(() => props.result.tiers.filter(({ role }) => role !== 'cache'))
</script>

<template>
  <ResultCard title="Disks needed" headline="disks" :facts>
    <DataTable
      v-if="tierRows.length > 1"
      label="Tiers"
      :columns="['Tier', 'Drive', 'Layout', 'Groups', 'Spares']"
      :rows="tierRows"
      :text="[1]"
    />
    <div class="columns">
      <ChartView v-for="tier in sized" :key="tier.role" :spec="limitsChart(tier)" :height="200" />
      <ChartView :spec="growthChart(result)" :height="183" :class="{ wide: sized.length > 1 }" />
    </div>
  </ResultCard>
</template>
