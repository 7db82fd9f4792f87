<script setup lang="ts">
import UiCallout from '../../components/UiCallout.vue'
import UiSegments from '../../components/UiSegments.vue'
import { CLASH_CHOICES, type ClashChoice } from './merge-entries'

const NAMES_SHOWN = 8

/** `names` are of the imported entries that the catalog has with other figures. */
defineProps<{ names: string[] }>()
const choice = defineModel<ClashChoice>({ required: true })
</script>

<template>
  <UiCallout v-if="names.length" tone="warn">
    Your catalog has other figures for {{ names.slice(0, NAMES_SHOWN).join(', ')
    }}{{ names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '' }}.
    <template #actions><UiSegments v-model="choice" label="Those that differ" :choices="CLASH_CHOICES" /></template>
  </UiCallout>
</template>
