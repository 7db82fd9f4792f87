<script setup lang="ts">
import { formatOnAxis } from '@shared/charts/axis'
import { outputAxis } from '@shared/charts/comparison'
import { sensitivityChart } from '@shared/charts/explore'
import { plural } from '@shared/quantities/format'
import { caseOutcome } from '@shared/wording/sensitivity-outcome'
import { OUTPUTS, type OutputId } from '@shared/results/outputs'
import { computed, onMounted, ref } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import JobProgress from '../../components/JobProgress.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'
import { useSensitivityStore } from '../../stores/sensitivity'
import OutputSelect from './OutputSelect.vue'
import RecommendedHint from './RecommendedHint.vue'
import StaleNotice from './StaleNotice.vue'

const store = useProjectStore()
const sensitivity = useSensitivityStore()

const output = ref<OutputId>('totalCost')
const cases = computed(
  () =>
    sensitivity.result?.rows.flatMap((row) =>
      row.cases.map((each) => ({ ...each, row, outcome: caseOutcome(each) }))
    ) ?? []
)
const rivals = computed(() =>
  sensitivity.rivalCount
    ? `The choice holds if the design meets its targets and is not overtaken on cost by a rival that meets them too (${plural(sensitivity.rivalCount, 'rival')} tried).`
    : 'The choice holds if the design keeps its targets. Run a search, or add scenarios, to test it against rivals too.'
)

/** A failure is shown in place of the result. */
const run = () => sensitivity.ensure().catch(() => {})
onMounted(run)
</script>

<template>
  <RecommendedHint @switched="run" />
  <UiCard v-if="sensitivity.running">
    <JobProgress
      :progress="sensitivity.progress"
      label="Changing one assumption at a time"
      @cancel="sensitivity.cancel()"
    />
  </UiCard>
  <UiCard v-else-if="sensitivity.failure || !sensitivity.result">
    <StateMessage
      :kind="sensitivity.failure ? 'error' : 'empty'"
      :title="sensitivity.failure ? 'The sensitivity could not be worked out' : 'Not worked out yet'"
      :text="sensitivity.failure?.message"
    >
      <button class="button" @click="run">Work it out</button>
    </StateMessage>
  </UiCard>
  <StaleNotice v-else-if="sensitivity.stale" what="analysis" action="Work it out again" @again="run" />
  <div v-if="sensitivity.result" class="stack" :class="{ stale: sensitivity.stale }">
    <UiCallout :tone="cases.every(({ outcome }) => outcome.good) ? 'good' : 'warn'">{{
      sensitivity.result.summary
    }}</UiCallout>
    <UiCard title="Which assumptions move the answer" lead="Of the scenario on show.">
      <template #actions>
        <UiBadge :kind="sensitivity.result.base.basis" />
        <OutputSelect v-model="output" label="Show" />
      </template>
      <ChartView :spec="sensitivityChart(sensitivity.result, output, store.currency)" />
    </UiCard>
    <UiCard title="Each case" :lead="rivals">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Assumption</th>
            <th scope="col">Changed to</th>
            <th scope="col" class="number">{{ OUTPUTS[output].label }}</th>
            <th scope="col" class="number">The choice</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ row, label, figures, outcome }, index) in cases" :key="index">
            <th scope="row">{{ row.label }} <UiBadge v-if="row.estimated" kind="estimate" /></th>
            <td>{{ label }}</td>
            <td class="number">
              {{ formatOnAxis(OUTPUTS[output].of(figures), outputAxis(output, store.currency)) }}
            </td>
            <td class="number">
              <UiBadge :kind="outcome.good ? 'met' : 'missed'">{{ outcome.label }}</UiBadge>
            </td>
          </tr>
        </tbody>
      </table>
    </UiCard>
  </div>
</template>
