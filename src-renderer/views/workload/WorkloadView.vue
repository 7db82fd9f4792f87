<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { describedCharts } from '@shared/charts/described'
import { traceCharts } from '@shared/charts/trace'
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { formatCapacity } from '@shared/quantities/format'
import { workloadFacts } from '@shared/wording/workload-facts'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import FactList from '../../components/FactList.vue'
import ProjectField from '../../components/ProjectField.vue'
import ScreenPage from '../../components/ScreenPage.vue'
import UiCard from '../../components/UiCard.vue'
import UiSegments from '../../components/UiSegments.vue'
import { useImportQueueStore } from '../../stores/import-queue'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import DescribedForm from './DescribedForm.vue'
import TracePanel from './TracePanel.vue'

const store = useProjectStore()
const results = useResultsStore()
const queue = useImportQueueStore()

const workload = computed(() => store.project.workload)
const trace = computed(() => (workload.value.kind === 'trace' ? workload.value.trace : null))
const kind = computed({
  get: () => workload.value.kind,
  set: (value) => store.edit((draft) => (draft.workload.kind = value))
})
const facts = computed(() => workloadFacts(workload.value).map(([label, value]) => ({ label, value })))
const charts = computed(() => {
  const breakEven = breakEvenSeconds(store.drive)
  const groups = results.result?.tiers.find(({ role }) => role === 'main')?.groups ?? 1
  return trace.value ? traceCharts(trace.value.summary, breakEven) : describedCharts(workload.value, breakEven, groups)
})
const scaled = computed(() => trace.value && workload.value.traceCopies > 1)
</script>

<template>
  <ScreenPage title="Workload" lead="What the array must hold and serve. Every scenario shares it.">
    <template #actions>
      <button class="button" @click="queue.choose()"><FileUp />Import a file</button>
    </template>
    <div class="split">
      <div class="stack">
        <UiCard title="Data" :lead="formatCapacity(workload.storedBytes)">
          <div class="fields">
            <ProjectField path="workload.storedBytes" quiet />
            <ProjectField path="workload.growthPerYear" quiet />
          </div>
        </UiCard>
        <UiCard title="Requests">
          <template v-if="workload.trace" #actions>
            <UiSegments v-model="kind" label="Source" :choices="{ described: 'Described', trace: 'From the trace' }" />
          </template>
          <TracePanel v-if="trace" :trace />
          <DescribedForm v-else />
        </UiCard>
        <p v-if="!workload.trace" class="muted small">
          Have a log? Drop it on the window. Spindle reads block traces, web and S3 logs, spreadsheets and file
          listings, also gzipped or in several parts.
        </p>
      </div>
      <div class="stack">
        <UiCard
          :title="trace ? 'What the trace holds' : 'What this comes to'"
          :lead="scaled ? 'One copy, before scaling.' : ''"
        >
          <FactList :facts />
        </UiCard>
        <UiCard><ChartView :spec="charts[0]" :height="220" /></UiCard>
      </div>
    </div>
    <div class="columns">
      <UiCard v-for="spec in charts.slice(1)" :key="spec.title"><ChartView :spec :height="200" /></UiCard>
    </div>
  </ScreenPage>
</template>
