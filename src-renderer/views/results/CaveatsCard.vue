<script setup lang="ts">
import { formatSeconds, plural } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()

const basis = computed(() => {
  const { run } = props.result
  if (!run) return 'Estimated from closed forms, without simulation.'
  const sample = run.sampled ? ', on a sample of the array' : ''
  return `Simulated: ${plural(run.requests, 'request')} over ${formatSeconds(run.seconds)}${sample}, with seed ${store.project.seed}.`
})
</script>

<template>
  <UiCard title="Assumptions" :lead="basis">
    <ul class="stack tight">
      <li v-for="assumption in result.assumptions" :key="assumption">{{ assumption }}</li>
    </ul>
  </UiCard>
</template>
