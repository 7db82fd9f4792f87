<script setup lang="ts">
import type { Headline, ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import UiBadge from './UiBadge.vue'

/** What a figure rests on. A cost is never simulated, and a chance of loss only by Monte Carlo. */
const props = defineProps<{ result: ScenarioResult; of: Headline }>()
const ORIGIN = 'by formula, from the simulated run'

const isCalculated = computed(() => {
  const { result, of } = props
  const byFormula = of === 'nines' ? result.reliability.loss.model !== 'monte-carlo' : of === 'cost' || of === 'disks'
  return byFormula && result.basis === 'simulation'
})
</script>

<template>
  <UiBadge v-if="isCalculated" kind="calculated" :title="`Calculated ${ORIGIN}`">
    Calculated<span class="visually-hidden"> {{ ORIGIN }}</span>
  </UiBadge>
  <UiBadge v-else :kind="result.basis" />
</template>
