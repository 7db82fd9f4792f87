<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { MAIN_CAUSES, pickRiskFacts, survivalSummary } from '@shared/wording/risk'
import { computed } from 'vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()
const navigation = useNavigationStore()
const store = useProjectStore()
const FACTS = [
  'durability',
  'groupLoss',
  'stripeLoss',
  'lifeLoss',
  'withDomains',
  'availability',
  'hostDown',
  'afr',
  'rebuild',
  'replacements',
  'ratings'
] as const
const facts = computed(() => pickRiskFacts(props.result, store.project, FACTS))
</script>

<template>
  <ResultCard title="Reliability" headline="nines" :facts>
    <p>
      {{ MAIN_CAUSES[result.reliability.mainCause] }} {{ survivalSummary(result) }}
      <button class="link" @click="navigation.go('reliability')">See wear and the loss models</button>
    </p>
  </ResultCard>
</template>
