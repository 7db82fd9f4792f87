<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { OUTSIDE_THE_MODELS, pickRiskFacts, survivalOf } from '@shared/wording/risk'
import FactList from '../../components/FactList.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const FACTS = ['durability', 'withDomains', 'availability', 'hostDown'] as const
</script>

<template>
  <UiCard title="What the data survives">
    <UiCallout
      v-for="{ domain, survives, text } in survivalOf(result)"
      :key="domain"
      :tone="survives ? 'good' : 'warn'"
    >
      {{ text }}
    </UiCallout>
  </UiCard>
  <UiCard title="Durability and availability" :lead="OUTSIDE_THE_MODELS">
    <FactList :facts="pickRiskFacts(result, store.project, FACTS)" />
  </UiCard>
</template>
