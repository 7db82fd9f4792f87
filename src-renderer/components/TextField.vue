<script setup lang="ts">
import { toFailure } from '@shared/basics/errors'
import { computed, ref, useId, watch } from 'vue'
import FieldFrame from './FieldFrame.vue'

const props = defineProps<{
  label: string
  value: string
  /** Called on Enter and on leaving the field. What it throws is shown in place. */
  commit: (text: string) => void
  help?: string
  placeholder?: string
  /** A unit that is shown in the box but not typed, such as a currency. */
  suffix?: string
  quiet?: boolean
  multiline?: boolean
  type?: 'text' | 'date'
}>()

const id = useId()
/** What has been typed and not yet accepted. */
const typed = ref<string | null>(null)
const error = ref('')
const text = computed(() => typed.value ?? props.value)

function reset() {
  typed.value = null
  error.value = ''
}

function accept() {
  try {
    if (text.value !== props.value) props.commit(text.value)
    reset()
  } catch (cause) {
    // The path in "Label (a.b.c) must be…" is for those who edit the file.
    error.value = toFailure(cause).message.replace(/ \([a-z][\w.]*\)(?= must)/, '')
  }
}

function onKey(event: KeyboardEvent) {
  if (event.isComposing) return
  if (event.key === 'Enter' && !props.multiline) accept()
  if (event.key === 'Escape' && typed.value !== null) {
    event.stopPropagation()
    reset()
  }
}

watch(() => props.value, reset)
</script>

<template>
  <FieldFrame :id :label :help :quiet :error>
    <div class="box">
      <component
        :is="multiline ? 'textarea' : 'input'"
        :id
        :value="text"
        :type="multiline ? undefined : (type ?? 'text')"
        :rows="multiline ? 4 : undefined"
        :placeholder
        :aria-invalid="!!error"
        :aria-describedby="`${id}-note`"
        :data-settled="typed === null || undefined"
        spellcheck="false"
        @input="typed = ($event.target as HTMLInputElement).value"
        @blur="accept"
        @settle="accept"
        @keydown="onKey"
      />
      <span v-if="suffix" class="suffix small muted truncate">{{ suffix }}</span>
    </div>
    <template #badge><slot name="badge" /></template>
  </FieldFrame>
</template>

<style scoped>
.box {
  position: relative;
  display: flex;
  flex-direction: column;
  justify-content: center;
}
.suffix {
  position: absolute;
  right: 9px;
  max-width: 30%;
  pointer-events: none;
}
</style>
