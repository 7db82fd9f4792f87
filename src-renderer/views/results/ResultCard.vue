<script setup lang="ts">
import type { Headline } from '@shared/results/plan'
import BasisBadge from '../../components/BasisBadge.vue'
import FactList from '../../components/FactList.vue'
import type { Fact } from '../../components/facts'
import UiCard from '../../components/UiCard.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useResultsStore } from '../../stores/results'

/** A fact that does not apply is given as `false`. */
defineProps<{ title: string; headline: Headline; facts: (Fact | false)[] }>()
const navigation = useNavigationStore()
const results = useResultsStore()
</script>

<template>
  <UiCard :title>
    <template #actions>
      <BasisBadge v-if="results.result" :result="results.result" :of="headline" />
      <button class="link" @click="navigation.workings = headline">How it was worked out</button>
    </template>
    <FactList :facts="facts.filter((fact) => fact !== false)" class="facts" />
    <slot />
  </UiCard>
</template>

<style scoped>
.facts {
  padding-bottom: 14px;
  border-bottom: 1px solid var(--line);
}
</style>
