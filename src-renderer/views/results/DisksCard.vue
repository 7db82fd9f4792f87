<script setup lang="ts">
import { growthChart, limitsChart } from '@shared/charts/results'
import { formatCount, plural } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { sparesNote, TIER_COLUMNS, tierRows } from '@shared/wording/tiers'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import { capacityFact } from '../../components/facts'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()

const facts = computed(() => {
  const { disks, sizedBy, usableBytes, cost, tiers } = props.result
  return [
    { label: 'Disks to buy', value: formatCount(disks.total), note: `set by ${sizedBy}` },
    {
      label: 'Data and parity',
      value: `${formatCount(disks.data)} + ${formatCount(disks.parity)}`,
      note: disks.cache ? `and ${plural(disks.cache, 'cache disk')}` : undefined
    },
    { label: 'Spares', value: formatCount(disks.spare), note: sparesNote(props.result) },
    {
      ...capacityFact('Usable capacity', usableBytes),
      help: 'What is safe to store, after parity, metadata and the room kept free.'
    },
    {
      label: tiers[0].hosts !== null ? 'Hosts' : cost.servers > 0 ? 'Chassis with disks' : 'Enclosures',
      value: formatCount(cost.hosts || cost.enclosures),
      note: cost.racks > 0 ? `in ${plural(cost.racks, 'rack')}` : 'no rack needed'
    },
    cost.fillsOn !== null && { label: 'Full on', value: cost.fillsOn, note: 'unless more is bought' }
  ]
})
const sized = computed(() => props.result.tiers.filter(({ role }) => role !== 'cache'))
</script>

<template>
  <ResultCard title="Disks needed" headline="disks" :facts>
    <DataTable label="Tiers" :columns="TIER_COLUMNS" :rows="tierRows(result)" :text="[1, 2, 3]" />
    <div class="columns">
      <ChartView v-for="tier in sized" :key="tier.role" :spec="limitsChart(tier)" :height="200" />
      <ChartView :spec="growthChart(result)" :height="183" :class="{ wide: sized.length > 1 }" />
    </div>
  </ResultCard>
</template>
