<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { patternName, patternSchema } from '@shared/drives/measured-point'
import { restsOnEstimates } from '@shared/drives/service-figures'
import type { Drive } from '@shared/project/drive'
import { layoutName } from '@shared/project/layouts'
import { platformSchema } from '@shared/project/platform'
import { layoutSchema } from '@shared/project/scenario'
import { computed, watch } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import SchemaField from '../../components/SchemaField.vue'
import SelectField from '../../components/SelectField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import { useJob } from '../../jobs'
import { useBenchmarkStore } from '../../stores/benchmark'
import { useCatalogStore } from '../../stores/catalog'
import { useProjectStore } from '../../stores/project'
import { sorted } from './columns'
import { depthCharts, depthsFor } from './depth-charts'
import DriveFit from './DriveFit.vue'

const ONE_DISK = { layout: layoutSchema.parse({ data: 1, parity: 0 }), platform: platformSchema.parse({}) }

const props = defineProps<{ drive: Drive }>()
const emit = defineEmits<{ open: [id: string] }>()
const store = useProjectStore()
const catalog = useCatalogStore()
const benchmark = useBenchmarkStore()
const { run, output: curve, failure, running } = useJob('depthCurve')

const rig = computed(() => {
  const { layout, platform } = benchmark.on === 'disk' ? ONE_DISK : store.scenario
  return { drive: props.drive, layout, platform }
})
const name = computed(() => patternName(benchmark.pattern))
const runs = computed(() => benchmark.series.get(name.value) ?? [])
const seriesChoices = computed(() =>
  Object.fromEntries([
    ...(runs.value.length > 0 ? [] : [[name.value, 'None of this pattern']]),
    ...[...benchmark.series.keys()].map((each) => [each, each])
  ])
)
const estimates = computed(() => restsOnEstimates(props.drive, benchmark.pattern))
const isPlain = computed(
  () => (props.drive.media === 'ssd' ? props.drive.readIops : props.drive.reorderExponent) === null
)

watch(
  () => ({
    ...rig.value,
    pattern: benchmark.pattern,
    depths: depthsFor(runs.value, benchmark.on === 'disk' ? 64 : 256)
  }),
  (input) => void run(input),
  { immediate: true }
)
</script>

<template>
  <div class="study">
    <UiCard title="A closed loop, as fio runs" lead="Each request that ends is replaced at once.">
      <SelectField
        label="Drive"
        :value="drive.id"
        :choices="Object.fromEntries(sorted(catalog.drives, null, false).map((each) => [each.id, driveName(each)]))"
        :commit="(id) => emit('open', id)"
      />
      <SelectField
        label="Run on"
        :value="benchmark.on"
        :choices="{ disk: 'One disk', layout: `This scenario’s layout (${layoutName(store.scenario.layout)})` }"
        :commit="(on) => (benchmark.on = on)"
      />
      <SelectField
        v-if="benchmark.points.length"
        label="Measured runs"
        :value="name"
        :choices="seriesChoices"
        :commit="benchmark.choose"
      />
      <SchemaField
        v-for="(value, path) in benchmark.pattern"
        :key="path"
        :schema="patternSchema"
        :path
        :value
        :commit="(next: unknown) => (benchmark.pattern = { ...benchmark.pattern, [path]: next })"
        quiet
      />
      <p v-if="!benchmark.points.length" class="muted small">
        To compare with your own hardware, run fio with --direct=1 --output-format=json and drop its results on this
        window.
      </p>
    </UiCard>
    <div class="stack">
      <StateMessage v-if="failure" kind="error" title="This layout cannot be run" :text="failure.message" />
      <UiCard v-else-if="curve" :title="driveName(drive)" :lead="`${name}: ${curve.name}.`" :class="{ stale: running }">
        <div class="charts">
          <ChartView v-for="spec in depthCharts(curve.points, runs)" :key="spec.title" :spec :height="200" />
        </div>
        <p v-if="isPlain" class="warn small">
          This drive has no figures for its queue, so it serves one request at a time, in turn.
        </p>
        <p v-if="estimates.length" class="warn small">Estimated figures behind this: {{ estimates.join(', ') }}.</p>
      </UiCard>
      <StateMessage v-else kind="loading" title="Running the loop" />
      <DriveFit v-if="benchmark.points.length" :rig />
    </div>
  </div>
</template>

<style scoped>
.study {
  display: grid;
  grid-template-columns: 290px minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
}
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
  gap: var(--gap);
}
@media (max-width: 900px) {
  .study {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
