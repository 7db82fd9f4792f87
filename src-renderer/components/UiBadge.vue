<script setup lang="ts">
import { computed } from 'vue'

const KINDS = {
  estimate: { text: 'Estimate', tone: 'warn' },
  simulation: { text: 'Simulated', tone: 'accent' },
  calculated: { text: 'Calculated', tone: 'neutral' },
  placeholder: { text: 'Placeholder', tone: 'warn' },
  met: { text: 'Met', tone: 'good' },
  missed: { text: 'Missed', tone: 'bad' },
  neutral: { text: '', tone: 'neutral' }
} as const

const { kind = 'neutral' } = defineProps<{ kind?: keyof typeof KINDS }>()
const look = computed(() => KINDS[kind])
</script>

<template>
  <span class="badge" :data-tone="look.tone">
    <slot>{{ look.text }}</slot>
  </span>
</template>

<style scoped>
.badge {
  display: inline-block;
  flex: none;
  padding: 0 6px;
  border-radius: 4px;
  background: var(--sunken);
  color: var(--muted);
  font-size: 11px;
  font-weight: 500;
  line-height: 17px;
  white-space: nowrap;
}
[data-tone='accent'] {
  background: var(--accent-soft);
  color: var(--accent);
}
[data-tone='good'] {
  background: var(--good-soft);
  color: var(--good);
}
[data-tone='warn'] {
  background: var(--warn-soft);
  color: var(--warn);
}
[data-tone='bad'] {
  background: var(--bad-soft);
  color: var(--bad);
}
</style>
