<script setup lang="ts">
import type { Progress } from '@shared/calls/jobs'

/** `label` stands in until the first progress arrives. */
defineProps<{ progress: Progress | null; label: string }>()
defineEmits<{ cancel: [] }>()
</script>

<template>
  <div class="row">
    <span class="muted truncate">{{ progress?.label || label }}</span>
    <progress :value="progress?.done ?? 0" :aria-label="label" />
    <button type="button" class="button quiet" @click="$emit('cancel')">Cancel</button>
  </div>
</template>

<style scoped>
progress {
  flex: 1 0 80px;
  width: 80px;
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  appearance: none;
}
::-webkit-progress-bar {
  background: var(--line);
}
::-webkit-progress-value {
  background: var(--accent);
}
</style>
