<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { formatQuantity } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { DRIVE_FIGURES, sourceOf } from '@shared/wording/field-text'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'
import UiDialog from '../../components/UiDialog.vue'
import { useProjectStore } from '../../stores/project'
import { COLUMNS } from './columns'

const props = defineProps<{ drives: Drive[] }>()
defineEmits<{ close: [] }>()
const store = useProjectStore()

const rows = computed(() => {
  const row = (label: string, cell: (drive: Drive) => [text: string, estimated: boolean]) => [
    label,
    ...props.drives.map(cell).map(([text, estimated]) => `${estimated ? '≈' : ''}${text}`)
  ]
  const headline = COLUMNS.map(({ label, unit, of, estimated }) =>
    row(label, (drive) => [formatQuantity(of(drive), unit, store.currency), of(drive) !== null && estimated(drive)])
  )
  const others = DRIVE_FIGURES.filter(
    ([field, info]) =>
      !COLUMNS.some(({ label }) => label === info.label) && props.drives.some((drive) => drive[field] !== null)
  ).map(([field, info]) =>
    row(info.label, (drive) => [
      formatQuantity(drive[field] as number | null, info.unit ?? 'number', store.currency),
      drive[field] !== null && sourceOf(drive, field).kind === 'estimate'
    ])
  )
  return [...headline, ...others]
})
</script>

<template>
  <UiDialog title="Compare drives" :width="Math.min(1100, 300 + 190 * drives.length)" @close="$emit('close')">
    <p class="muted small">≈ marks an estimate.</p>
    <DataTable label="Figures of the ticked drives" :columns="['Figure', ...drives.map(driveName)]" :rows />
  </UiDialog>
</template>
