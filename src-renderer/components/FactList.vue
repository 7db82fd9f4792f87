<script setup lang="ts">
import type { Fact } from './facts'
import TermHelp from './TermHelp.vue'

defineProps<{ facts: Fact[] }>()
</script>

<template>
  <dl>
    <div v-for="fact in facts" :key="fact.label">
      <dt class="muted small">{{ fact.label }} <TermHelp v-if="fact.help" :term="fact.label" :text="fact.help" /></dt>
      <dd class="value">{{ fact.value }}</dd>
      <dd v-if="fact.note" class="muted small">{{ fact.note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(145px, 1fr));
  gap: 12px var(--gap);
}
.value {
  font-size: 15px;
  font-weight: 600;
}
</style>
