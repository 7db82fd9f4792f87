<script setup lang="ts">
import type { Skipped } from '@shared/project/trace'
import { skippedText } from '@shared/wording/workload-facts'
import UiCallout from '../../components/UiCallout.vue'

defineProps<{ skipped: Skipped[] }>()
</script>

<template>
  <UiCallout v-if="skipped.length" tone="warn">
    <p v-for="(each, index) in skipped" :key="index">{{ skippedText(each) }}</p>
  </UiCallout>
</template>
