<script setup lang="ts">
import { placeholdersOf, siteSchema, type Site } from '@shared/project/site'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import UiBadge from '../../components/UiBadge.vue'
import { useProjectStore } from '../../stores/project'

/** A site figure, labelled as a placeholder for as long as it has its default value. */
const props = defineProps<{ name: keyof Site }>()
const store = useProjectStore()
const DEFAULTS = siteSchema.parse({})
const isPlaceholder = computed(() => {
  const { site } = store.project
  return site[props.name] === DEFAULTS[props.name] || placeholdersOf(site).includes(props.name)
})
</script>

<template>
  <ProjectField :path="`site.${name}`">
    <template #badge><UiBadge v-if="isPlaceholder" kind="placeholder" /></template>
  </ProjectField>
</template>
