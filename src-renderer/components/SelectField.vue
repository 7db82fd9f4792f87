<script setup lang="ts" generic="T extends string">
import { toFailure } from '@shared/basics/errors'
import { ref, useId, watch } from 'vue'
import FieldFrame from './FieldFrame.vue'

const props = defineProps<{
  label: string
  value: T
  /** The label of each value. Further options can come through the slot. */
  choices?: Partial<Record<T, string>>
  commit: (value: T) => void
  help?: string
  quiet?: boolean
}>()

const id = useId()
const error = ref('')

function onChange(event: Event) {
  const select = event.target as HTMLSelectElement
  try {
    props.commit(select.value as T)
    error.value = ''
  } catch (cause) {
    error.value = toFailure(cause).message
    select.value = props.value
  }
}

watch(
  () => props.value,
  () => (error.value = '')
)
</script>

<template>
  <FieldFrame :id :label :help :quiet :error>
    <select :id :value :aria-describedby="`${id}-note`" @change="onChange">
      <option v-for="(name, key) in choices" :key :value="key">{{ name }}</option>
      <slot />
    </select>
    <template #badge><slot name="badge" /></template>
  </FieldFrame>
</template>
