<script setup lang="ts">
import { InputError, toFailure } from '@shared/basics/errors'
import { parseQuantity } from '@shared/quantities/units'
import type { FileQuestion } from '@shared/workload/inspection'
import { computed, onMounted, ref, useId, useTemplateRef } from 'vue'
import FieldFrame from '../../../components/FieldFrame.vue'
import { NUMERIC_OPTIONS } from './answers'

const props = defineProps<{ question: FileQuestion }>()
const emit = defineEmits<{ answer: [value: string] }>()
const id = useId()
const form = useTemplateRef('form')
// Nothing is chosen at first: a default would be a guess.
const answer = ref('')
const error = ref('')

function submit() {
  const unit = !props.question.choices.length && NUMERIC_OPTIONS[props.question.option]
  try {
    const number = unit ? parseQuantity(answer.value, unit) : null
    if (number !== null && number <= 0) throw new InputError('It must be above zero.')
    if (answer.value) emit('answer', String(number ?? answer.value))
  } catch (cause) {
    error.value = toFailure(cause).message
  }
}

onMounted(() => form.value?.querySelector('input')?.focus())
defineExpose({ submit, ready: computed(() => answer.value !== '') })
</script>

<template>
  <form ref="form" @submit.prevent @keydown.enter.prevent="submit">
    <div v-if="question.choices.length" class="stack tight" role="radiogroup" :aria-labelledby="id">
      <strong :id>{{ question.prompt }}</strong>
      <pre v-if="question.preview" class="tile small scroll" role="group" tabindex="0" aria-label="The first lines">{{
        question.preview.join('\n')
      }}</pre>
      <label v-for="{ value, label } in question.choices" :key="value" class="tile row">
        <input v-model="answer" type="radio" :name="id" :value />
        <span class="grow">{{ label }}</span>
      </label>
    </div>
    <FieldFrame v-else :id :label="question.prompt" :error help="With its unit, such as 50/s for a rate.">
      <input :id v-model="answer" :aria-invalid="!!error" :aria-describedby="`${id}-note`" />
    </FieldFrame>
  </form>
</template>
