<script setup lang="ts">
import { diskAfrChart, survivalChart } from '@shared/charts/results'
import type { ScenarioResult } from '@shared/results/plan'
import { EXTRAPOLATED, failureModelTable, pickRiskFacts, ratingTable, yearTable } from '@shared/wording/risk'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import BasisBadge from '../../components/BasisBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const FACTS = ['afr', 'weakest', 'replacements', 'spares'] as const
const ratings = computed(() => ratingTable(props.result, store.project))
</script>

<template>
  <UiCard title="Does spinning down pay?">
    <template #actions><BasisBadge :result of="cost" /></template>
    <p>{{ result.spinDownVerdict }}</p>
    <FactList :facts="pickRiskFacts(result, store.project, FACTS)" />
    <UiCallout v-if="result.reliability.extrapolated" tone="warn">{{ EXTRAPOLATED }}</UiCallout>
  </UiCard>
  <UiCard title="Ratings" lead="How long each lasts on the hardest-worked disk, from new.">
    <DataTable v-if="ratings.rows.length" label="Years until each rating is used up" v-bind="ratings" :text="[1, 2]" />
    <p v-else class="muted">This design uses up none of the drive’s ratings.</p>
  </UiCard>
  <UiCard><ChartView :spec="diskAfrChart(result)" /></UiCard>
  <UiCard>
    <ChartView :spec="survivalChart(result)" />
    <DataTable label="Failures year by year" v-bind="yearTable(result)" />
  </UiCard>
  <UiCard title="How far the failure model matters">
    <DataTable label="Failure models side by side" v-bind="failureModelTable(result, store.project)" />
  </UiCard>
</template>
