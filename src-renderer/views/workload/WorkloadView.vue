<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { describedCharts } from '@shared/charts/described'
import { dataCharts } from '@shared/charts/measured'
import { traceCharts } from '@shared/charts/trace'
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { formatCapacity } from '@shared/quantities/format'
import { AGE_LIMITS, ageText, historyNotes } from '@shared/wording/measured-text'
import { workloadFacts } from '@shared/wording/workload-facts'
import { canRest } from '@shared/project/platform-abilities'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import FactList from '../../components/FactList.vue'
import { asFacts } from '../../components/facts'
import ProjectField from '../../components/ProjectField.vue'
import ScreenPage from '../../components/ScreenPage.vue'
import UiCard from '../../components/UiCard.vue'
import UiSegments from '../../components/UiSegments.vue'
import { useImportQueueStore } from '../../stores/import-queue'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import DescribedForm from './DescribedForm.vue'
import MeasuredPanel from './MeasuredPanel.vue'
import SourceTile from './SourceTile.vue'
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
const facts = computed(() => asFacts(workloadFacts(workload.value)))
/** Apart, so that a result with as many groups as the last makes no new charts. */
const groups = computed(() => results.result?.tiers.find(({ role }) => role === 'main')?.groups ?? 1)
const charts = computed(() => {
  const breakEven = breakEvenSeconds(store.drive)
  const rests = canRest(store.scenario.platform.kind)
  return trace.value
    ? traceCharts(trace.value.summary, breakEven, rests)
    : describedCharts(workload.value, breakEven, groups.value, rests)
})
const ofData = computed(() => dataCharts(workload.value, store.project.site.serviceYears))
const forget = (key: 'history' | 'ages') => store.edit((draft) => (draft.workload[key] = null))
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
            <ProjectField path="workload.growthBytesPerYear" quiet />
          </div>
          <SourceTile
            v-if="workload.history"
            :name="workload.history.source"
            what="capacity history"
            @remove="forget('history')"
          >
            {{ historyNotes(workload.history).join(' ') }}
          </SourceTile>
          <SourceTile
            v-if="workload.ages"
            :name="ageText(workload.ages)"
            what="ages of the data"
            @remove="forget('ages')"
          >
            From a listing. {{ AGE_LIMITS[workload.ages.basis] }}
          </SourceTile>
        </UiCard>
        <UiCard title="Requests">
          <template v-if="workload.trace" #actions>
            <UiSegments v-model="kind" label="Source" :choices="{ described: 'Described', trace: 'From the trace' }" />
          </template>
          <TracePanel v-if="trace" :trace />
          <template v-else>
            <MeasuredPanel v-if="workload.described.measured" :measured="workload.described.measured" />
            <DescribedForm />
          </template>
        </UiCard>
        <p v-if="!workload.trace && !workload.described.measured" class="muted small">
          Have measurements? Drop them on the window. Spindle reads iostat and sar, Grafana and PerfMon exports, used
          capacity over time, pool and file listings, and request logs.
        </p>
      </div>
      <div class="stack">
        <UiCard
          :title="trace ? 'What the trace holds' : 'What this comes to'"
          :lead="scaled ? 'One copy, before scaling.' : ''"
        >
          <FactList :facts />
        </UiCard>
        <UiCard v-for="spec in [charts[0], ...ofData]" :key="spec.title"><ChartView :spec :height="220" /></UiCard>
      </div>
    </div>
    <div class="columns">
      <UiCard v-for="spec in charts.slice(1)" :key="spec.title"><ChartView :spec :height="200" /></UiCard>
    </div>
  </ScreenPage>
</template>
