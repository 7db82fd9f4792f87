<script setup lang="ts" generic="T extends Drive | Chassis">
import type { Chassis } from '@shared/project/chassis'
import { SOURCE_KINDS, type Drive, type Source } from '@shared/project/drive'
import type { z } from 'zod'
import SchemaField from '../../components/SchemaField.vue'
import TermHelp from '../../components/TermHelp.vue'

/** Figures of a catalog entry, each with where it is from. One with no recorded source is the user's own. */
const props = defineProps<{
  schema: z.ZodType
  entry: T
  fields: (keyof T & string)[]
  commit: (field: keyof T & string, value: unknown) => void
}>()

const sourceOf = (field: string): Source => props.entry.sources[field] ?? { kind: 'user', note: '', url: '' }

function citation(field: string): string {
  const { kind, note, url } = sourceOf(field)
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
      <p v-if="entry[field] !== null" class="small" :class="sourceOf(field).kind === 'estimate' ? 'warn' : 'muted'">
        {{ SOURCE_KINDS[sourceOf(field).kind].split(',')[0] }}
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
