<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { answersOf } from '@shared/wording/signing'
import UiBadge from '../../components/UiBadge.vue'
import { useProjectStore } from '../../stores/project'

/** What whoever signs wants to know first, as on page one of the report. */
defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
</script>

<template>
  <dl>
    <div v-for="{ label, value, note, placeholder, alarming } in answersOf(result, store.project)" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd class="row wrap">
        <span class="value" :class="{ bad: alarming }">{{ value }}</span>
        <UiBadge v-if="placeholder" kind="placeholder" />
      </dd>
      <dd class="muted small">{{ note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px var(--gap);
}
dd.row {
  gap: 0 8px;
}
.value {
  font-size: 15px;
  font-weight: 600;
}
</style>
