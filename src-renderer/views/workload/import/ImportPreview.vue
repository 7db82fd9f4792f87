<script setup lang="ts">
import type { Inspection } from '@shared/workload/inspection'
import { computed } from 'vue'
import DataTable from '../../../components/DataTable.vue'
import { inDialogWords } from './answers'

const { inspection } = defineProps<{ inspection: Inspection }>()

/** The panels for rates and for failures already show all that the records would. */
const showsRecords = computed(() => inspection.kind !== 'rates' && inspection.kind !== 'field-rates')

/** Without the columns that this format does not have. */
const preview = computed(() => {
  const { columns, rows } = inspection.preview
  const filled = (_: string, column: number) => rows.some((row) => row[column])
  return { columns: columns.filter(filled), rows: rows.map((row) => row.filter(filled)) }
})
</script>

<template>
  <div v-if="inspection.notes.length || showsRecords" class="stack tight">
    <h3>What Spindle understood</h3>
    <ul v-if="inspection.notes.length" class="notes scroll muted small" tabindex="0" aria-label="Notes">
      <li v-for="note in inspection.notes" :key="note">{{ inDialogWords(note) }}</li>
    </ul>
    <DataTable
      v-if="preview.rows.length && showsRecords"
      class="preview small"
      label="The first records"
      :columns="preview.columns"
      :rows="preview.rows"
      :text="preview.columns.map((_, index) => index)"
    />
  </div>
</template>

<style scoped>
.notes {
  flex: none;
  max-height: 90px;
}
.preview {
  flex: none;
  max-height: 180px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  white-space: nowrap;
}
</style>
