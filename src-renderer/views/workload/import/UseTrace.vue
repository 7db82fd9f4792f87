<script setup lang="ts">
import { formatBytes } from '@shared/quantities/format'
import type { TraceReference } from '@shared/project/trace'
import { workloadSchema } from '@shared/project/workload'
import { traceFacts } from '@shared/wording/workload-facts'
import { ref } from 'vue'
import { sameData } from '../../../bridge'
import FactList from '../../../components/FactList.vue'
import { asFacts } from '../../../components/facts'
import SchemaField from '../../../components/SchemaField.vue'
import UiCallout from '../../../components/UiCallout.vue'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import type { Use } from './answers'

const { trace } = defineProps<{ trace: TraceReference }>()
const store = useProjectStore()

const { touchedBytes } = trace.summary
const facts = asFacts(traceFacts(trace.summary))
const wasMissing = store.missingFiles.length > 0
const same = sameData(store.project.workload.trace?.summary, trace.summary)
const located = wasMissing && same
const storedBytes = ref(Math.max(store.project.workload.storedBytes, located ? 0 : touchedBytes))

function apply() {
  store.edit(({ workload }) => {
    Object.assign(workload, { kind: 'trace', trace, storedBytes: storedBytes.value })
    if (!same) workload.traceCopies = 1
  })
  store.markFound(trace.files.map(({ path }) => path))
  if (!located) useNavigationStore().go('workload')
}

defineExpose<Use>({ label: 'Use as the workload', ready: true, apply })
</script>

<template>
  <FactList :facts />
  <UiCallout v-if="located" tone="good">This is the trace that the project was missing.</UiCallout>
  <template v-else>
    <UiCallout v-if="wasMissing" tone="warn">
      This differs from the trace that the project is missing, so the results will change.
    </UiCallout>
    <SchemaField
      :schema="workloadSchema"
      path="storedBytes"
      :value="storedBytes"
      :help="`The trace touches ${formatBytes(touchedBytes)}. Enter all the data that the array holds; the rest counts as cold.`"
      :commit="(value: number) => (storedBytes = value)"
    />
  </template>
</template>
