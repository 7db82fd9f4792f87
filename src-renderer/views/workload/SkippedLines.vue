<script setup lang="ts">
import { formatCount, plural } from '@shared/quantities/format'
import type { Skipped } from '@shared/project/trace'
import { fileName } from '@shared/wording/field-text'
import UiCallout from '../../components/UiCallout.vue'

defineProps<{ skipped: Skipped[] }>()
</script>

<template>
  <UiCallout v-if="skipped.length" tone="warn">
    <p v-for="({ reason, count, firstLine, file }, index) in skipped" :key="index">
      {{ plural(count, 'line') }} skipped: {{ reason }} ({{ count > 1 ? 'first at ' : '' }}line
      {{ formatCount(firstLine) }}{{ file ? ` of ${fileName(file)}` : '' }}).
    </p>
  </UiCallout>
</template>
