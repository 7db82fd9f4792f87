<script setup lang="ts">
import { formatBytes, formatCapacity, plural } from '@shared/quantities/format'
import { fieldsOf } from '@shared/project/field'
import { describedSchema, type Described } from '@shared/project/workload'
import { fieldText } from '@shared/wording/field-text'
import DataTable from '../../../components/DataTable.vue'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import type { Use } from './answers'
import { describeInventory, type Inventory } from './inventory'

const { inventory } = defineProps<{ inventory: Inventory }>()
const store = useProjectStore()

const { storedBytes, files } = inventory
const before = store.project.workload
// With a trace, the requests and their sizes come from the trace.
const changes = before.kind === 'described' ? describeInventory(inventory) : {}
const rows = [
  ['Data stored', formatBytes(before.storedBytes), formatBytes(storedBytes)],
  ...fieldsOf(describedSchema)
    .filter(([key]) => key in changes)
    .map(([key, info]) => [
      info.label,
      ...[before.described, changes].map((from) => fieldText(from[key as keyof Described], info, ''))
    ])
]

function apply() {
  store.edit(({ workload }) => {
    workload.storedBytes = storedBytes
    Object.assign(workload.described, changes)
  })
  useNavigationStore().go('workload')
}

defineExpose<Use>({ label: 'Use in the workload', ready: storedBytes > 0, apply })
</script>

<template>
  <p>
    It lists {{ formatCapacity(storedBytes) }}{{ files === null ? '' : ` in ${plural(files, 'file')}` }}. A listing has
    no times, so the request rate stays as it is.
  </p>
  <DataTable label="What will change" :columns="['Setting', 'Now', 'From the file']" :rows />
</template>
