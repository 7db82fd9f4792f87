<script setup lang="ts">
import { ratesChart } from '@shared/charts/measured'
import { DEFAULT_PERCENTILE, percentileFields, type Rates } from '@shared/project/measured'
import { describedSchema } from '@shared/project/workload'
import { rateFacts, rateLimits } from '@shared/wording/measured-text'
import { describeRates, needsRequestSize } from '@shared/workload/rates'
import { computed, reactive, ref } from 'vue'
import ChartView from '../../../charts/ChartView.vue'
import FactList from '../../../components/FactList.vue'
import { asFacts } from '../../../components/facts'
import SchemaField from '../../../components/SchemaField.vue'
import TextField from '../../../components/TextField.vue'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import { parseRequestSize, type Use } from './answers'

const { rates } = defineProps<{ rates: Rates }>()
const store = useProjectStore()

const percentile = ref(store.project.workload.described.measured?.percentile ?? DEFAULT_PERCENTILE)
const size = reactive({ text: '', bytes: null as number | null })
const setSize = (text: string) => Object.assign(size, { text, bytes: text.trim() ? parseRequestSize(text) : null })
const chart = computed(() =>
  ratesChart(
    { ...rates, percentile: percentile.value },
    rates.totalIops ?? rates.bytesPerSecond ?? 0,
    rates.totalIops === null ? 'bytesPerSecond' : 'perSecond'
  )
)

function apply() {
  store.edit(({ workload }) => {
    const described = describeRates(workload.described, rates, size.bytes)
    workload.kind = 'described'
    workload.described = describedSchema.parse({ ...described, measured: { ...rates, percentile: percentile.value } })
  })
  useNavigationStore().go('workload')
}

defineExpose<Use>({
  label: 'Use as the workload',
  get ready() {
    return !needsRequestSize(rates) || size.bytes !== null
  },
  apply
})
</script>

<template>
  <FactList :facts="asFacts(rateFacts(rates))" />
  <div class="fields">
    <TextField
      v-if="needsRequestSize(rates)"
      label="How large is a request?"
      :help="`The file lacks ${rates.totalIops === null ? 'the number of requests' : 'their bytes'}, so a plan needs this.`"
      placeholder="such as 64 KiB"
      :value="size.text"
      :commit="setSize"
    />
    <SchemaField
      quiet
      :schema="percentileFields"
      path="percentile"
      :value="percentile"
      :commit="(value: number) => (percentile = value)"
    />
  </div>
  <ChartView v-if="rates.samples > 1" :spec="chart" :height="160" />
  <p class="muted small">{{ rateLimits(rates).join(' ') }}</p>
</template>
