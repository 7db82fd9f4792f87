<script setup lang="ts">
import { driveSchema, SOURCE_KINDS, type Drive } from '@shared/project/drive'
import { sourceOf } from '@shared/wording/field-text'
import SchemaField from '../../components/SchemaField.vue'
import TermHelp from '../../components/TermHelp.vue'
import { useCatalogStore } from '../../stores/catalog'
import { withFigure } from './drive-edits'

const props = defineProps<{ drive: Drive; fields: (keyof Drive)[] }>()
const catalog = useCatalogStore()

const kindOf = (field: keyof Drive) => sourceOf(props.drive, field).kind

function citation(field: keyof Drive): string {
  const { kind, note, url } = sourceOf(props.drive, field)
  return note || url ? `${SOURCE_KINDS[kind]}. ${note} ${url}`.trim() : ''
}
</script>

<template>
  <div class="figures">
    <div v-for="field in fields" :key="field" :data-figure="field">
      <SchemaField
        :schema="driveSchema"
        :path="field"
        :value="drive[field]"
        :commit="(value: unknown) => catalog.save(withFigure(drive, field, value))"
        quiet
      />
      <p v-if="drive[field] !== null" class="small" :class="kindOf(field) === 'estimate' ? 'warn' : 'muted'">
        {{ SOURCE_KINDS[kindOf(field)].split(',')[0] }}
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
