<script setup lang="ts">
import { formatCount, formatNumber, formatPercent } from '@shared/quantities/format'
import type { Coefficient, WearFit } from '@shared/results/studies'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const MAX_SHOWN_ROWS = 100
const COLUMNS = ['Row', 'Disk-years', 'Busy', 'Spin-ups a day', 'AFR seen', 'Model now', 'Fitted']

const props = defineProps<{ fit: WearFit; stale: boolean }>()
const store = useProjectStore()

const fact = (label: string, { value, interval }: Coefficient) => ({
  label,
  value: formatNumber(value),
  note: interval ? `95%: ${formatNumber(interval.low)} to ${formatNumber(interval.high)}` : 'kept as it is'
})
const rows = computed(() =>
  props.fit.rows
    .slice(0, MAX_SHOWN_ROWS)
    .map(({ diskYears, load, spinUpsPerDay, observed, before, fitted }, index) => [
      formatCount(index + 1),
      formatNumber(diskYears),
      formatPercent(load),
      formatNumber(spinUpsPerDay),
      ...[observed, before, fitted].map(formatPercent)
    ])
)

const rounded = ({ value }: Coefficient) => Number(value.toPrecision(3))
const fitted = computed(() => ({ alpha: rounded(props.fit.alpha), beta: rounded(props.fit.beta) }))
const isApplied = computed(() => {
  const { alpha, beta } = store.project.reliability
  return alpha === fitted.value.alpha && beta === fitted.value.beta
})
const apply = () => store.edit((draft) => Object.assign(draft.reliability, fitted.value))
</script>

<template>
  <UiCard
    title="The fit"
    lead="Poisson regression. α and β then hold for every hard disk in the project."
    :class="{ stale }"
  >
    <template #actions>
      <button class="button primary" :disabled="stale || isApplied" @click="apply">
        {{ isApplied ? 'Applied' : 'Apply α and β' }}
      </button>
    </template>
    <FactList :facts="[fact('α, load and heat', fit.alpha), fact('β, spin-ups', fit.beta)]" />
    <UiCallout v-for="note in fit.notes" :key="note" tone="warn">{{ note }}</UiCallout>
    <DataTable label="Field rows against the model" :columns="COLUMNS" :rows />
    <p v-if="fit.rows.length > rows.length" class="muted small">
      The first {{ rows.length }} rows are shown; all {{ formatCount(fit.rows.length) }} are in the fit.
    </p>
  </UiCard>
</template>
