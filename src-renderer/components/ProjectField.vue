<script setup lang="ts">
import { valueAt } from '@shared/project/field'
import { projectSchema } from '@shared/project/project'
import { computed } from 'vue'
import { useProjectStore } from '../stores/project'
import SchemaField from './SchemaField.vue'

/** `path` is dotted, such as `site.pue`; `scenario.` stands for the scenario on show. Other props go to SchemaField. */
const props = defineProps<{ path: string }>()
const store = useProjectStore()

const fullPath = computed(() =>
  props.path.replace(/^scenario\./, () => `scenarios.${store.project.scenarios.indexOf(store.scenario)}.`)
)
const keys = computed(() => fullPath.value.split('.'))

function commit(value: unknown) {
  store.edit(
    (draft) => ((valueAt(draft, keys.value.slice(0, -1)) as Record<string, unknown>)[keys.value.at(-1)!] = value)
  )
}
</script>

<template>
  <SchemaField :key="fullPath" :schema="projectSchema" :path="fullPath" :value="valueAt(store.project, keys)" :commit>
    <template #badge><slot name="badge" /></template>
  </SchemaField>
</template>
