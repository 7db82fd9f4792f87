<script setup lang="ts">
import { responseChart, utilisationChart } from '@shared/charts/results'
import { formatPercent, formatSeconds, NONE } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { responseRows } from '@shared/wording/service'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import LabelledLines from '../../components/LabelledLines.vue'
import { useProjectStore } from '../../stores/project'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()

const rows = computed(() => responseRows(props.result, store.project))
const facts = computed(() => {
  const { overloaded, meanResponseSeconds, p99ResponseSeconds, utilisation, cacheHitShare, energy } = props.result
  const time = (seconds: number | null) => (overloaded ? 'Overloaded' : formatSeconds(seconds))
  const alwaysOn = formatSeconds(energy.alwaysOn.p99ResponseSeconds)
  const hits = (label: string, share: number | null) => share !== null && { label, value: formatPercent(share) }
  return [
    { label: 'Mean response', value: time(meanResponseSeconds) },
    {
      label: 'p99 response',
      value: time(p99ResponseSeconds),
      note: [NONE, time(p99ResponseSeconds)].includes(alwaysOn) ? undefined : `${alwaysOn} if always on`,
      help: '99 requests in 100 finish within this.'
    },
    {
      label: 'Utilisation by formula',
      value: formatPercent(utilisation.analytic),
      note: 'of the average disk',
      help: 'The share of time that the average disk is busy: request rate × service time, plus copying or migration.'
    },
    { label: 'Simulated utilisation', value: formatPercent(utilisation.simulated), note: 'of the average disk' },
    { label: 'Busiest disk', value: formatPercent(utilisation.busiest), note: 'of the time busy' },
    hits('Memory cache hits', cacheHitShare.memory),
    hits('Cache disk hits', cacheHitShare.disks)
  ]
})
</script>

<template>
  <ResultCard title="Response time" headline="response" :facts>
    <LabelledLines :rows />
    <div class="columns">
      <ChartView :spec="responseChart(result)" :height="200" />
      <ChartView v-if="result.utilisation.phases.length > 1" :spec="utilisationChart(result)" :height="183" />
    </div>
  </ResultCard>
</template>
