<script setup lang="ts">
import { resultTables } from '@shared/wording/tables'
import { call } from '../bridge'
import { useNoticesStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { useResultsStore } from '../stores/results'
import UiMenu from './UiMenu.vue'

const props = defineProps<{ scenarioIds: string[] }>()
const store = useProjectStore()
const results = useResultsStore()

/** A CSV file holds one table, and a workbook all of them. */
async function save(format: 'csv' | 'xlsx', only?: number) {
  const { project } = store
  const all = resultTables(project, await Promise.all(props.scenarioIds.map(results.simulate)))
  const tables = only === undefined ? all : [all[only]]
  const name = `${project.name.slice(0, 150)} ${tables[0].name.toLowerCase()}`
  useNoticesStore().saved(await call('export:tables', { name, format, tables }))
}

const items = [
  { label: 'All tables as xlsx', run: () => save('xlsx') },
  { label: 'Results as CSV', run: () => save('csv', 0) },
  { label: 'Bill of materials as CSV', run: () => save('csv', 1) },
  { label: 'Purchase plan as CSV', run: () => save('csv', 2) }
]
</script>

<template>
  <UiMenu label="Export tables" :items />
</template>
