<script setup lang="ts">
import { formatOnAxis } from '@shared/charts/axis'
import { meanOverSeeds, sweepChart } from '@shared/charts/explore'
import { formatQuantity, NONE } from '@shared/quantities/format'
import { quantity } from '@shared/project/field'
import { OUTPUTS } from '@shared/results/outputs'
import { computed } from 'vue'
import { z } from 'zod'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import JobProgress from '../../components/JobProgress.vue'
import SchemaField from '../../components/SchemaField.vue'
import SelectField from '../../components/SelectField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'
import { useSweepStore } from '../../stores/sweep'
import OutputSelect from './OutputSelect.vue'
import RecommendedHint from './RecommendedHint.vue'
import StaleNotice from './StaleNotice.vue'

const store = useProjectStore()
const sweep = useSweepStore()

const groups = computed(() => {
  const byName: Record<string, typeof sweep.inputs> = {}
  for (const input of sweep.inputs) (byName[input.group] ??= []).push(input)
  return byName
})
const schema = computed(() => {
  const { unit, min, max } = sweep.input
  return z.object({
    from: quantity('From', unit, [min, max], 'The lowest value to try.'),
    to: quantity('To', unit, [min, max], 'The highest value to try.'),
    steps: quantity('Steps', 'count', [2, 100], 'How many values to try. A wide range is stepped by equal factors.'),
    seeds: quantity('Seeds', 'count', [1, 30], 'Runs of each value. Two or more give a confidence band.')
  })
})
const now = computed(() => {
  const { value, unit } = sweep.input
  return value === null ? 'Not set in this scenario.' : `Now ${formatQuantity(value, unit, store.currency)}.`
})

const shown = computed(() => {
  const { result, swept, output } = sweep
  if (!result || !swept) return null
  const spec = sweepChart(result, swept.axis, output, store.currency)
  const values = result.points.map(({ value }) => value)
  if (swept.value !== null && swept.value >= Math.min(...values) && swept.value <= Math.max(...values))
    spec.rules = [{ axis: 'x', value: swept.value, label: 'As planned' }]
  const { of, label } = OUTPUTS[output]
  const text = (value?: number) => formatOnAxis(value ?? null, spec.y)
  const rows = result.points.map(({ value, runs, error }) => {
    const mean = meanOverSeeds(runs.map(of))
    const missed = runs.some((run) => run.overloaded)
      ? 'Overloaded'
      : runs.some((run) => !run.meetsTargets) && 'Misses a target'
    const interval = mean?.low === undefined ? NONE : `${text(mean.low)} to ${text(mean.high)}`
    return [formatQuantity(value, swept.axis.unit, store.currency), text(mean?.y), interval, error ?? (missed || '')]
  })
  return { spec, rows, columns: [swept.axis.label, label, '95% interval', 'Remark'] }
})
</script>

<template>
  <RecommendedHint />
  <div class="split">
    <UiCard title="Sweep an input" lead="Of the scenario on show.">
      <SelectField label="Input" :value="sweep.input.path" :help="now" :commit="(path) => (sweep.path = path)">
        <optgroup v-for="(inputs, name) in groups" :key="name" :label="name">
          <option v-for="{ path, label } in inputs" :key="path" :value="path">{{ label }}</option>
        </optgroup>
      </SelectField>
      <div class="fields">
        <SchemaField
          v-for="(value, key) in sweep.settings"
          :key="`${sweep.input.path} ${key}`"
          :schema
          :path="key"
          :value
          :commit="(next: number) => (sweep.settings[key] = next)"
          quiet
        />
      </div>
      <button class="button primary" :disabled="sweep.running" @click="sweep.run()">Run the sweep</button>
    </UiCard>
    <div class="stack">
      <UiCard v-if="sweep.running"
        ><JobProgress :progress="sweep.progress" label="Sweeping" @cancel="sweep.cancel()"
      /></UiCard>
      <StaleNotice v-else-if="shown && sweep.stale" what="sweep" action="Sweep again" @again="sweep.run()" />
      <UiCard v-if="shown" :class="{ stale: sweep.stale }">
        <OutputSelect v-model="sweep.output" label="Show" />
        <ChartView :spec="shown.spec" :height="260" />
        <DataTable label="The sweep’s figures" :columns="shown.columns" :rows="shown.rows" :text="[3]" />
      </UiCard>
      <UiCard v-else-if="!sweep.running">
        <StateMessage v-if="sweep.failure" kind="error" title="The sweep could not run" :text="sweep.failure.message" />
        <StateMessage
          v-else
          kind="empty"
          title="No sweep yet"
          text="Each value is simulated with several seeds. Afterwards you can plot any output without running it again."
        />
      </UiCard>
    </div>
  </div>
</template>
