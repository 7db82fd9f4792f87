<script setup lang="ts">
import { changedFigures } from '@shared/drives/catalog-update'
import { driveName } from '@shared/drives/drive-facts'
import { SOURCE_KINDS, type Drive } from '@shared/project/drive'
import { fieldText, sourceOf } from '@shared/wording/field-text'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'

const props = defineProps<{ before: Drive; after: Drive }>()

const rows = computed(() =>
  changedFigures(props.before, props.after).map(([field, info]) => [
    info.label,
    fieldText(props.before[field], info, ''),
    fieldText(props.after[field], info, ''),
    SOURCE_KINDS[sourceOf(props.after, field).kind]
  ])
)
</script>

<template>
  <DataTable
    :label="`Changes to ${driveName(before)}`"
    :columns="['Figure', 'Now', 'After', 'Source']"
    :rows
    :text="[3]"
  />
</template>
