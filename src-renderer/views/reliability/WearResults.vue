<script setup lang="ts">
import { diskAfrChart, survivalChart } from '@shared/charts/results'
import { formatCount, formatNumber, formatPercent, formatQuantity, formatSeconds } from '@shared/quantities/format'
import { FAILURE_MODELS } from '@shared/project/reliability'
import type { ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const reliability = computed(() => props.result.reliability)

const RATINGS = [
  ['startStopYears', 'Start/stop', 'Spindle starts'],
  ['loadUnloadYears', 'Load/unload', 'Head parks'],
  ['workloadYears', 'Workload', 'TB a year, over the warranty'],
  ['enduranceYears', 'Write endurance', 'Bytes written']
] as const

const facts = computed(() => {
  const { afr, weakest, replacements, sparesFor99 } = reliability.value
  const restock = formatSeconds(store.project.reliability.restockSeconds)
  return [
    { label: 'Mean AFR', value: formatPercent(afr), note: 'over the service life', help: 'Failures a disk-year.' },
    { label: 'Weakest disk', value: formatPercent(weakest.afr), note: `disk ${formatCount(weakest.disk + 1)}` },
    { label: 'Replacements', value: formatNumber(replacements), note: 'of the day-one disks' },
    {
      label: 'Spares to hold',
      value: formatCount(sparesFor99),
      note: `cover ${restock}, 99% sure`,
      help: 'Enough for the failures during one restocking delay, in the worst year of service.'
    }
  ]
})

const ratings = computed(() =>
  RATINGS.flatMap(([key, name, counts]) => {
    const years = reliability.value.wear[key]
    if (years === null) return []
    const { site, reliability: settings } = store.project
    const outlook = years < settings.ageYears + site.serviceYears ? 'Used up in service' : 'Outlasts the service life'
    return [[name, counts, formatQuantity(years, 'years'), outlook]]
  })
)
const years = computed(() =>
  reliability.value.years.map(({ year, afr, failures, disksSurviving }) => [
    String(year),
    formatPercent(afr),
    formatNumber(failures),
    formatPercent(disksSurviving)
  ])
)
const models = computed(() =>
  reliability.value.byFailureModel.map(({ model, afr, annualLossProbability }) => [
    FAILURE_MODELS[model],
    formatPercent(afr),
    formatNumber(annualLossProbability)
  ])
)
const chosenModel = computed(() =>
  reliability.value.byFailureModel.findIndex(({ model }) => model === store.project.reliability.failureModel)
)
</script>

<template>
  <UiCard title="Does spinning down pay?">
    <template #actions><UiBadge :kind="result.basis" /></template>
    <p>{{ result.spinDownVerdict }}</p>
    <FactList :facts />
    <UiCallout v-if="reliability.extrapolated" tone="warn">
      Some disks change state more than the 500 times a month that MINT covers, so their AFR is extrapolated.
    </UiCallout>
  </UiCard>
  <UiCard title="Ratings" lead="How long each lasts on the hardest-worked disk, from new.">
    <DataTable
      v-if="ratings.length"
      label="Years until each rating is used up"
      :columns="['Rating', 'What it counts', 'Lasts', 'Outlook']"
      :rows="ratings"
      :text="[1, 3]"
    />
    <p v-else class="muted">This design uses up none of the drive’s ratings.</p>
  </UiCard>
  <UiCard><ChartView :spec="diskAfrChart(result)" /></UiCard>
  <UiCard>
    <ChartView :spec="survivalChart(result)" />
    <DataTable label="Failures year by year" :columns="['Year', 'AFR', 'Failures', 'First disks left']" :rows="years" />
  </UiCard>
  <UiCard title="How far the failure model matters">
    <DataTable
      label="Failure models side by side"
      :columns="['Model', 'Mean AFR', 'Loss a year']"
      :rows="models"
      :selected="chosenModel"
    />
  </UiCard>
</template>
