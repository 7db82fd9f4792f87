<script setup lang="ts" generic="T extends Drive | Chassis">
import type { Chassis } from '@shared/project/chassis'
import { SOURCE_KINDS, type Drive } from '@shared/project/drive'
import { sourceOf } from '@shared/wording/field-text'
import type { z } from 'zod'
import SchemaField from '../../components/SchemaField.vue'
import TermHelp from '../../components/TermHelp.vue'

/** Figures of a catalog entry, each with where it is from. */
const props = defineProps<{
  schema: z.ZodType
  entry: T
  fields: (keyof T & string)[]
  commit: (field: keyof T & string, value: unknown) => void
}>()

function citation(field: string): string {
  const { kind, note, url } = sourceOf(props.entry, field)
  return note || url ? `${SOURCE_KINDS[kind]}. ${note} ${url}`.trim() : ''
}
</script>

<template>
  <div class="figures">
    <div v-for="field in fields" :key="field" :data-figure="field">
      <SchemaField
        :schema
        :path="field"
        :value="entry[field]"
        :commit="(value: unknown) => commit(field, value)"
        quiet
      />
      <p
        v-if="entry[field] !== null"
        class="small"
        :class="sourceOf(entry, field).kind === 'estimate' ? 'warn' : 'muted'"
      >
        {{ SOURCE_KINDS[sourceOf(entry, field).kind].split(',')[0] }}
        <TermHelp v-if="citation(field)" term="this source" :text="citation(field)" />
      </p>
    </div>
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: 10px 12px;
}
.figures p {
  margin-top: 2px;
}
</style>
