<script setup lang="ts">
import { describeTrace } from '@shared/workload/describe-trace'
import { formatBytes, plural } from '@shared/quantities/format'
import type { TraceReference } from '@shared/project/trace'
import { fileName } from '@shared/wording/field-text'
import ProjectField from '../../components/ProjectField.vue'
import UiBadge from '../../components/UiBadge.vue'
import { useImportQueueStore } from '../../stores/import-queue'
import { useNoticesStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import SkippedLines from './SkippedLines.vue'

const FILES_SHOWN = 5

const props = defineProps<{ trace: TraceReference }>()
const store = useProjectStore()
const queue = useImportQueueStore()

function describe() {
  store.edit(({ workload }) => {
    workload.described = describeTrace(props.trace.summary, workload.storedBytes)
    workload.described.requestsPerSecond *= workload.traceCopies
    workload.kind = 'described'
  })
  useNoticesStore().show('The workload is now described from the trace. The trace is kept, so you can switch back.')
}

function remove() {
  store.edit(({ workload }) => Object.assign(workload, { kind: 'described', trace: null, traceCopies: 1 }))
}
</script>

<template>
  <div class="tile stack tight">
    <div v-for="{ path, sizeBytes } in trace.files.slice(0, FILES_SHOWN)" :key="path" class="row">
      <strong class="grow truncate" :title="path">{{ fileName(path) }}</strong>
      <UiBadge v-if="store.missingFiles.includes(path)" kind="missed">Not found</UiBadge>
      <span class="muted">{{ formatBytes(sizeBytes) }}</span>
    </div>
    <p v-if="trace.files.length > FILES_SHOWN" class="muted">
      and {{ plural(trace.files.length - FILES_SHOWN, 'more file') }}
    </p>
    <div class="row">
      <button v-if="store.missingFiles.length" class="button primary" @click="queue.choose()">Locate the file</button>
      <button v-else class="button" @click="queue.choose()">Replace</button>
      <button class="button quiet" @click="remove">Remove</button>
    </div>
  </div>
  <SkippedLines :skipped="trace.skipped" />
  <ProjectField path="workload.traceCopies" />
  <div class="stack tight">
    <div><button class="button" @click="describe">Turn into a described workload</button></div>
    <p class="muted small">
      Takes the rate, sizes, mix and skew from the trace, for you to scale and change. It loses the trace’s exact idle
      gaps.
    </p>
  </div>
</template>
