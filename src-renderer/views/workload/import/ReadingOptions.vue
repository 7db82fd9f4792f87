<script setup lang="ts">
import type { ImportOptions } from '@shared/project/trace'
import { quantityText } from '@shared/quantities/quantity-text'
import { parseQuantity, type Unit } from '@shared/quantities/units'
import SelectField from '../../../components/SelectField.vue'
import TextField from '../../../components/TextField.vue'
import UiDisclosure from '../../../components/UiDisclosure.vue'
import { withAnswer } from './answers'

const CHOICES = [
  [
    'holds',
    'What the file is',
    {
      requests: 'A log of requests',
      rates: 'IOPS or throughput over time',
      'per-second': 'Load, as amounts a second',
      'per-step': 'Load, as amounts in each step',
      counter: 'Load, as running counters',
      capacity: 'Used capacity over time',
      files: 'A list of files',
      pools: 'Pools or volumes',
      drives: 'Drive models'
    }
  ],
  ['repeats', 'Repeats', { together: 'At the same time', 'in-turn': 'One after another' }],
  ['timeUnit', 'Time unit', { s: 'Seconds', ms: 'Milliseconds', us: 'Microseconds', ns: 'Nanoseconds', d: 'Days' }],
  ['dateOrder', 'Date order', { dmy: 'Day first', mdy: 'Month first' }],
  ['decimalMark', 'Decimal mark', { '.': 'Point', ',': 'Comma' }]
] as const
const TEXTS = [
  ['format', 'Format'],
  ['encoding', 'Encoding'],
  ['sheet', 'Sheet']
] as const
const NUMBERS = [
  ['blockBytes', 'Block size', 'bytes', 'automatic'],
  ['requestsPerSecond', 'Request rate', 'perSecond', 'from the log’s times'],
  ['intervalSeconds', 'Time between reports', 'seconds', 'from the log’s times']
] as const
const REQUEST_COLUMNS = {
  time: 'Time',
  bytes: 'Size',
  object: 'Object',
  disk: 'Disk',
  op: 'Read or write',
  offset: 'Offset',
  count: 'Count'
}
const COLUMNS: Record<string, Record<string, string>> = {
  csv: REQUEST_COLUMNS,
  inventory: { name: 'Name', size: 'Size', accesses: 'Accesses', accessed: 'Last read', changed: 'Last changed' },
  rates: { time: 'Time' },
  capacity: { time: 'Time' },
  pools: { name: 'Name', used: 'Used', size: 'Size' }
}

/** `format` is absent while the file has not been read. */
const props = defineProps<{ options: ImportOptions; format?: string }>()
const emit = defineEmits<{ change: [options: ImportOptions] }>()
const set = (option: string) => (answer: string) => emit('change', withAnswer(props.options, option, answer.trim()))
const setNumber = (option: string, unit: Unit) => (text: string) =>
  set(option)(text.trim() && String(parseQuantity(text, unit)))
</script>

<template>
  <UiDisclosure title="Read it another way">
    <div class="fields">
      <SelectField
        v-for="[key, label, choices] in CHOICES"
        :key
        :label
        :value="(options[key] ?? '') as string"
        :choices="{ '': 'Automatic', ...(options[key] && { [options[key]]: options[key] }), ...choices }"
        :commit="set(key)"
      />
      <TextField
        v-for="[key, label, unit, placeholder] in NUMBERS"
        :key
        :label
        :value="options[key] ? quantityText(options[key], unit) : ''"
        :placeholder
        :commit="setNumber(key, unit)"
      />
      <TextField
        v-for="[key, label] in TEXTS"
        :key
        :label
        :value="options[key] ?? ''"
        placeholder="automatic"
        :commit="set(key)"
      />
      <TextField
        v-for="(label, role) in format ? COLUMNS[format] : REQUEST_COLUMNS"
        :key="role"
        :label="`${label} column`"
        :value="options.columns?.[role] ?? ''"
        placeholder="matched by its header"
        :commit="set(`columns.${role}`)"
      />
    </div>
    <div v-if="Object.keys(options).length">
      <button class="button" @click="emit('change', {})">Forget my answers</button>
    </div>
  </UiDisclosure>
</template>
