<script setup lang="ts">
import { energyByStateChart, powerSavingCharts } from '@shared/charts/results'
import { formatNumber, formatPercent, formatQuantity, formatWatts } from '@shared/quantities/format'
import { energySaving, type ScenarioResult } from '@shared/results/plan'
import { POLLS_TITLE } from '@shared/wording/commands'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import FactList from '../../components/FactList.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()

const facts = computed(() => {
  const { averageWatts, kwhPerYear, spinUpsPerDiskPerDay, cost } = props.result
  const saving = energySaving(props.result)
  return [
    { label: 'Disk power', value: formatWatts(averageWatts), note: 'on average' },
    { label: 'Disk energy', value: formatQuantity(kwhPerYear, 'kwh'), note: 'a year' },
    Math.abs(saving) > 1e-4 && {
      label: saving > 0 ? 'Energy saved' : 'Extra energy',
      value: formatPercent(Math.abs(saving)),
      note: 'against always on'
    },
    { label: 'Spin-ups', value: formatNumber(spinUpsPerDiskPerDay), note: 'per disk per day' },
    {
      label: 'Site power',
      value: formatWatts(cost.siteWatts),
      note: 'of the first order',
      help: 'Disks, enclosures and servers, multiplied by PUE.'
    },
    { label: 'Heat', value: `${formatNumber(cost.heatBtuPerHour)} BTU/h`, note: 'of the first order' }
  ]
})

const predictorFacts = computed(() => {
  const { prediction } = props.result
  if (!prediction) return null
  const share = (label: string, value: number, note: string) => ({ label, value: formatPercent(value), note })
  return [
    share('Accuracy', prediction.accuracy, 'of all disk-periods'),
    share('Always guessing “on”', prediction.alwaysOnAccuracy, 'the score to beat'),
    share('Wrongly off', prediction.performanceMisses, 'costs performance'),
    share('Wrongly on', prediction.energyMisses, 'costs energy'),
    share('Performance penalty', prediction.performancePenalty, 'rise in the run’s length')
  ]
})
</script>

<template>
  <ResultCard title="Energy" headline="power" :facts>
    <div class="columns">
      <ChartView :spec="energyByStateChart(result)" :height="133" />
      <ChartView v-for="spec in powerSavingCharts(result)" :key="spec.title" :spec :height="150" />
    </div>
    <UiCallout v-if="result.spinDownVerdict">{{ result.spinDownVerdict }}</UiCallout>
    <template v-if="result.polls">
      <h3>{{ POLLS_TITLE }}</h3>
      <p>{{ result.polls.summary }}</p>
      <UiDisclosure v-if="result.polls.advice.length" title="What to set">
        <ul class="stack tight">
          <li v-for="advice in result.polls.advice" :key="advice">{{ advice }}</li>
        </ul>
      </UiDisclosure>
    </template>
    <template v-if="predictorFacts">
      <h3>Idleness predictor</h3>
      <FactList :facts="predictorFacts" />
    </template>
  </ResultCard>
</template>
