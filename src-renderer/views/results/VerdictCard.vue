<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { plainCheck } from '@shared/wording/signing'
import { verdictText } from '@shared/wording/verdict'
import { computed } from 'vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import OrderFacts from './OrderFacts.vue'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const navigation = useNavigationStore()
const checks = computed(() => props.result.targets.map((check) => ({ ...check, ...plainCheck(check, store.currency) })))
</script>

<template>
  <UiCard aria-label="Verdict">
    <div>
      <p class="verdict">{{ verdictText(result, store.currency) }}</p>
      <p class="muted">{{ result.design }}</p>
    </div>
    <OrderFacts :result />
    <ul v-if="checks.length" class="targets" aria-label="Targets">
      <li v-for="{ target, label, actual, limit, met } in checks" :key="target" class="tile">
        <span class="row small muted">
          <span class="grow">{{ label }}</span>
          <UiBadge :kind="met ? 'met' : 'missed'" />
        </span>
        <strong>{{ actual }}</strong>
        <span class="small muted">{{ limit }}</span>
      </li>
    </ul>
    <p v-else class="muted">
      There are no targets to check it against.
      <button class="link" @click="navigation.go('site')">Set targets</button>
    </p>
    <UiCallout v-if="result.overloaded || !result.meetsTargets" tone="bad">
      {{ result.overloaded ? 'This design cannot keep up with the workload.' : 'This design misses a target.' }}
      <template #actions>
        <button class="link" @click="navigation.go('explore')">Search for a better design</button>
      </template>
    </UiCallout>
    <UiCallout v-if="result.warnings.length" tone="warn"
      ><ul aria-label="Warnings" class="warnings">
        <li v-for="warning in result.warnings" :key="warning">{{ warning }}</li>
      </ul></UiCallout
    >
  </UiCard>
</template>

<style scoped>
.verdict {
  margin-bottom: 4px;
  font-size: 16px;
  font-weight: 500;
}
.warnings > li + li {
  margin-top: 4px;
}
.warnings:has(> :only-child) {
  padding: 0;
  list-style: none;
}
.targets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 8px;
  padding: 0;
}
li.tile {
  display: flex;
  flex-direction: column;
  padding: 8px 10px;
}
</style>
