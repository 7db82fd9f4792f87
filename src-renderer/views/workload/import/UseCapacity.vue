<script setup lang="ts">
import { historyChart } from '@shared/charts/measured'
import type { History } from '@shared/project/measured'
import { historyFacts, historyNotes } from '@shared/wording/measured-text'
import { describeHistory } from '@shared/workload/history'
import ChartView from '../../../charts/ChartView.vue'
import FactList from '../../../components/FactList.vue'
import { asFacts } from '../../../components/facts'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import type { Use } from './answers'

const { history } = defineProps<{ history: History }>()
const store = useProjectStore()

function apply() {
  store.edit(({ workload }) => Object.assign(workload, describeHistory(history)))
  useNavigationStore().go('workload')
}

defineExpose<Use>({ label: history.fit ? 'Set the data and its growth' : 'Set the data stored', ready: true, apply })
</script>

<template>
  <FactList :facts="asFacts(historyFacts(history))" />
  <ChartView v-if="history.readings > 1" :spec="historyChart(history, store.project.site.serviceYears)" :height="170" />
  <p class="muted small">{{ historyNotes(history).join(' ') }}</p>
</template>
