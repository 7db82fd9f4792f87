<script setup lang="ts">
import { InputError } from '@shared/basics/errors'
import { fieldAt } from '@shared/project/field'
import { editScale, quantityText } from '@shared/quantities/quantity-text'
import { parseQuantity, type Unit } from '@shared/quantities/units'
import { computed } from 'vue'
import type { z } from 'zod'
import { useProjectStore } from '../stores/project'
import CheckField from './CheckField.vue'
import SelectField from './SelectField.vue'
import TextField from './TextField.vue'

const props = defineProps<{
  schema: z.ZodType
  /** Dotted, within `schema`. */
  path: string
  value: unknown
  /** Gets only values that the field's own schema accepts. What it throws is shown in place. */
  commit: (value: never) => void
  label?: string
  help?: string
  quiet?: boolean
  /** The values of a choice that are on offer, if not all. */
  only?: readonly string[]
}>()

const store = useProjectStore()
const info = computed(() => {
  const field = fieldAt(props.schema, props.path.split('.'))
  if (!field) throw new Error(`The schema describes no field at ${props.path}.`)
  return field
})
const common = computed(() => ({ label: props.label ?? info.value.label, help: props.help ?? info.value.help }))
const choices = computed(() => {
  const offered = ([key]: [string, string]) => key === props.value || (props.only?.includes(key) ?? true)
  return Object.fromEntries(Object.entries(info.value.choices ?? {}).filter(offered))
})
const number = computed(() => (typeof props.value === 'number' ? props.value : null))

function accept(value: unknown) {
  const parsed = info.value.schema.safeParse(value)
  if (!parsed.success) throw new InputError(`${common.value.label} ${parsed.error.issues[0].message}.`)
  props.commit(parsed.data as never)
}

/** A bare number keeps the unit on show: 200 typed over "100 TB" is 200 TB. */
function acceptText(text: string, unit: Unit) {
  if (text.trim()) return accept(parseQuantity(text, unit, editScale(number.value ?? 0, unit)[1]))
  if (!info.value.empty) throw new InputError(`${common.value.label} needs a value.`)
  accept(null)
}
</script>

<template>
  <TextField
    v-if="info.unit"
    v-bind="common"
    :quiet
    :value="number === null ? '' : quantityText(number, info.unit)"
    :placeholder="info.empty"
    :suffix="info.unit === 'money' ? store.currency : undefined"
    :commit="(text) => acceptText(text, info.unit!)"
  >
    <template #badge><slot name="badge" /></template>
  </TextField>
  <SelectField v-else-if="info.choices" v-bind="common" :quiet :value="String(value)" :choices :commit="accept">
    <template #badge><slot name="badge" /></template>
  </SelectField>
  <CheckField v-else v-bind="common" :value="value === true" :commit="accept" />
</template>
