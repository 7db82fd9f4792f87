<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { MAIN_CAUSES, OUTSIDE_THE_MODELS, causeTable, lossModelTable, pickRiskFacts } from '@shared/wording/risk'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import BasisBadge from '../../components/BasisBadge.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const FACTS = ['durability', 'annualLoss', 'lifeLoss', 'mttdl', 'bytesLost', 'rebuild'] as const
const hasMonteCarlo = computed(() => props.result.reliability.byLossModel.some(({ model }) => model === 'monte-carlo'))
</script>

<template>
  <UiCard title="Risk to the whole array">
    <template #actions><BasisBadge :result of="nines" /></template>
    <FactList :facts="pickRiskFacts(result, store.project, FACTS)" />
  </UiCard>
  <UiCard title="Causes" :lead="MAIN_CAUSES[result.reliability.mainCause]">
    <DataTable label="Loss by cause" v-bind="causeTable(result, store.project)" :text="[1]" />
    <p class="muted small">The durability target judges the marked row. {{ OUTSIDE_THE_MODELS }}</p>
  </UiCard>
  <UiCard
    title="The models side by side"
    lead="They differ by design, so always name the model beside a number of nines."
  >
    <DataTable label="Loss models side by side" v-bind="lossModelTable(result, store.project)" />
    <p v-if="!hasMonteCarlo" class="muted small">The Monte Carlo figure comes with the simulation.</p>
  </UiCard>
</template>
